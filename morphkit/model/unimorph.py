"""Write UD features in the UniMorph schema."""

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Feats

_PARTS_OF_SPEECH = {"NOUN": "N", "VERB": "V", "PRON": "PRO", "CCONJ": "CONJ", "SCONJ": "COMP"}
_VERB_FORMS = {"Part": "V.PTCP", "Conv": "V.CVB", "Ger": "V.MSDR"}
_NUMBERS = {"Sing": "SG", "Dual": "DU", "Plur": "PL"}
_CASES = {name: name.upper() for name in ("Nom", "Gen", "Dat", "Acc", "Ins", "Abl", "Voc", "Erg", "Abs", "Com", "All")}
# In the order in which a tag lists them.
_FEATURES = {
    "VerbForm": {"Inf": "NFIN"},
    "Mood": {"Ind": "IND", "Imp": "IMP", "Cnd": "COND", "Sub": "SBJV", "Opt": "OPT", "Des": "INTEN", "Pot": "POT"},
    "Voice": {"Act": "ACT", "Mid": "MID", "Pass": "PASS", "Rfl": "REFL", "Rcp": "RECP", "Cau": "CAUS"}
    | {"CauPass": "CAUS;PASS"},
    "Tense": {"Pres": "PRS", "Past": "PST", "Fut": "FUT"},
    "Aspect": {"Imp": "IPFV", "Perf": "PFV", "Hab": "HAB", "Prog": "PROG", "Prosp": "PROSP"},
    "Evident": {"Fh": "FH", "Nfh": "NFH"},
    "Degree": {"Cmp": "CMPR", "Sup": "SPRL"},
    "Case": {**_CASES, "Loc": "ESS", "Par": "PRT", "Equ": "EQTV", "Abe": "PRIV", "Tra": "TRANS"},
    "Animacy": {"Anim": "ANIM", "Inan": "INAN"},
    "Gender": {"Masc": "MASC", "Fem": "FEM", "Neut": "NEUT"},
    "Person": {person: person for person in "123"},
    "Number": _NUMBERS,
    "Polite": {"Infm": "INFM", "Form": "FORM"},
    "Polarity": {"Neg": "NEG"},
    "Interrog": {"Yes": "INT"},
    "ConvType": {"Lim": "TERM"},
    # The schema has no names for these, and keeps numbered ones for such a need.
    "Variant": {"Short": "LGSPEC1"},
    "Poss": {"Yes": "LGSPEC2"},
    "Attr": {"Yes": "LGSPEC3"},
    "Emph": {"Yes": "LGSPEC4"},
    "NumType": {"Coll": "LGSPEC5"},
}
_POLITENESS = {"Form": "F", "Infm": "I"}


def unimorph_tag(analysis: Analysis) -> str:
    """Give a tag such as N;GEN;INAN;FEM;PL. What the schema cannot say is left out."""
    return unimorph_tags(analysis)[0]


def unimorph_tags(analysis: Analysis) -> list[str]:
    """The schema has no possessor without a number, so a form that leaves the number open has two tags."""
    feats = analysis.feats
    possessors = _possessors(feats)
    is_polite_possessor = feats.get("Person[psor]") == "2" and "Person" not in feats
    own = {name: value for name, value in feats.items() if not (name == "Polite" and is_polite_possessor)}
    parts = [_part_of_speech(analysis), *(values.get(own.get(name, "")) for name, values in _FEATURES.items())]
    parts += _subject(feats)
    politeness = _POLITENESS.get(feats.get("Polite", ""), "") if is_polite_possessor else ""
    return [";".join(filter(None, [*parts, possessor + politeness])) for possessor in possessors]


def _part_of_speech(analysis: Analysis) -> str:
    if analysis.pos == "NUM" and analysis.feats.get("NumType") == "Ord":
        return "ADJ"
    return _VERB_FORMS.get(analysis.feats.get("VerbForm", "")) or _PARTS_OF_SPEECH.get(analysis.pos, analysis.pos)


def _possessors(feats: Feats) -> list[str]:
    person, number = feats.get("Person[psor]"), _NUMBERS.get(feats.get("Number[psor]", ""))
    return [f"PSS{person}{letter}" for letter in (number[0] if number else "SP")] if person else [""]


def _subject(feats: Feats) -> list[str]:
    """A nominal predicate agrees with its subject, which the schema calls its nominative argument."""
    person, number = feats.get("Person[subj]"), _NUMBERS.get(feats.get("Number[subj]", "Sing"), "S")
    return [f"ARGNO{person}{number[0]}", _FEATURES["Polite"].get(feats.get("Polite[subj]", ""), "")] if person else []
