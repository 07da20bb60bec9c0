"""Write UD features in the UniMorph schema."""

from morphkit.model.analysis import Analysis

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
    "Variant": {"Short": "LGSPEC1"},
}


def unimorph_tag(analysis: Analysis) -> str:
    """Give a tag such as N;GEN;INAN;FEM;PL. What the schema cannot say is left out."""
    feats = analysis.feats
    pos = _VERB_FORMS.get(feats.get("VerbForm", "")) or _PARTS_OF_SPEECH.get(analysis.pos, analysis.pos)
    parts = [pos, *(values.get(feats.get(name, "")) for name, values in _FEATURES.items())]
    if person := feats.get("Person[psor]"):
        number = _NUMBERS.get(feats.get("Number[psor]", ""), "")[:1]
        parts.append(f"PSS{person}{number}")
    return ";".join(filter(None, parts))
