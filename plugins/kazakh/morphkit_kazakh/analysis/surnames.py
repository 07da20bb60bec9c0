"""Read a surname or a patronymic that the lexicon lacks, by its ending: Тілеубергеноваға, Ержанқызына."""

from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lazy_analysis import Reading
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.lexicon.name_endings import PATRONYMIC, SURNAME, Ending, ending_of, has_sure_ending, sure_endings

_NAME_TYPES = {SURNAME: "NameType=Sur", PATRONYMIC: "NameType=Pat"}
# The chance that a new name goes on with such an ending.
_SUFFIXED = 0.002
_MIN_ROOT = 3


def read_surnames(guesser: Guesser, lexemes: Lexemes, text: str) -> list[Reading]:
    """The text is in lower case, and was capitalised."""
    if not has_sure_ending(text):
        return []
    readings = []
    for cut in range(_MIN_ROOT + 1, len(text) + 1):
        stem = text[:cut]
        ending = ending_of(stem) if stem.endswith(sure_endings()) else None
        if ending and ending.is_sure and len(root := stem.removesuffix(ending.letters)) >= _MIN_ROOT:
            weight = guesser.weight(stem, "PROPN") + _SUFFIXED * guesser.weight(root, "PROPN")
            for way in guesser.ways(stem, "PROPN"):
                entry = Entry(stem.capitalize(), "PROPN", way.overrides, weight * way.share, "guess", _feats(ending))
                readings += lexemes.read(entry, text)
    return readings


def _feats(ending: Ending) -> str:
    return f"Gender={ending.gender}|" * bool(ending.gender) + _NAME_TYPES[ending.role]
