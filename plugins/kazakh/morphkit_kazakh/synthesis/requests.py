"""Turn what a word has, and what is asked of it, into the features of one form."""

from collections.abc import Mapping
from functools import cache

from morphkit.plugin import InputError, read_toml
from morphkit_kazakh.lexicon.entries import VERBAL
from morphkit_kazakh.paths import data_file
from morphkit_kazakh.suffixes.shapes import Pairs

_TENSES = ("Tense", "Mood", "Aspect", "VerbForm", "Evident", "ConvType")
# Asking for a category gives up what the word had in these.
_DISPLACES = {
    "Person[psor]": ("Number[psor]", "Polite"),
    "Person": ("Polite",),
    "Person[subj]": ("Polite[subj]",),
    **dict.fromkeys(_TENSES, (*_TENSES, "Emph")),
}
_LEXICAL = frozenset(["NameType", "Gender", "Abbr", "Foreign"])  # No suffix gives or keeps these.
_KEPT_BY_VERBS = ("Polarity", "Voice")
_AS_PREDICATE = {"Person": "Person[subj]", "Number": "Number[subj]"}


def merged(own: Mapping[str, str], feats: Mapping[str, str]) -> dict[str, str]:
    displaced = _LEXICAL.union(*(_DISPLACES.get(asked, ()) for asked in feats))
    # The nominative is no case to keep: келу gives келді, and not the verbal noun келген.
    return {**{name: value for name, value in own.items() if name not in displaced and value != "Nom"}, **feats}


def verb_afresh(own: Mapping[str, str], feats: Mapping[str, str]) -> dict[str, str]:
    """A verb gives up its tense, person or case: барды, баруға."""
    return {**{name: value for name, value in own.items() if name in _KEPT_BY_VERBS}, **feats}


def wanted_pairs(feats: Mapping[str, str], pos: str) -> Pairs:
    """On a noun or adjective, Person asks for a predicative ending: студентпін."""
    if "Person" not in feats or pos in (*VERBAL, "PRON"):
        return frozenset(feats.items())
    if feats["Person"] == "3":
        return frozenset(feats.items()) - {("Person", "3")}
    names = _AS_PREDICATE | ({"Polite": "Polite[subj]"} if feats["Person"] == "2" else {})
    return frozenset((names.get(name, name), value) for name, value in feats.items())


def before_postposition(feats: Mapping[str, str], word: str) -> dict[str, str]:
    """Add the case that a postposition takes.

    >>> before_postposition({"Number": "Plur"}, "дейін")
    {'Number': 'Plur', 'Case': 'Dat'}
    """
    case = _postpositions().get(word.lower())
    if case is None:
        raise InputError(f"Kazakh has no prepositions, and {word} is no postposition such as үшін, дейін or кейін")
    if feats.get("Case", case) != case:
        raise InputError(f"{word} takes Case={case}, not Case={feats['Case']}")
    return {**feats, "Case": case}


@cache
def _postpositions() -> dict[str, str]:
    return {word: case for case, words in read_toml(data_file("postpositions.toml")).items() for word in words.split()}
