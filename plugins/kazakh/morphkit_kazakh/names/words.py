"""Read one word of a name: its nominative, and what the lexicon and its ending say about it."""

from collections.abc import Iterator
from typing import NamedTuple

from morphkit.plugin import Feats
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.names.endings import GIVEN, Ending, ending_of, possessed_endings

_MIN_STEM, _MAX_SUFFIXES = 2, 7
_MIN_UNKNOWN_STEM = 4
_NOMINATIVE = Feats({"Case": "Nom", "Number": "Sing"})
# Names end as the other cases do: Аманкелді, Сағида.
_UNMISTAKABLE_CASES = ("Gen", "Dat", "Abl", "Ins")


class NameWord(NamedTuple):
    """`text` is the nominative, and `feats` are those of the word as it was written."""

    text: str
    feats: Feats
    ending: Ending | None
    is_given: bool
    is_known: bool
    gender: str | None

    @property
    def is_family_name(self) -> bool:
        """A surname or a patronymic, beyond doubt."""
        return self.ending is not None and self.ending.is_sure

    @property
    def is_possessed(self) -> bool:
        return self.is_family_name and self.text.lower().endswith(possessed_endings())


class NameWords:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def as_written(self, text: str, feats: Feats = _NOMINATIVE) -> NameWord:
        """A double name is judged by its last part, unless the lexicon has it whole."""
        names = self._names(text) or self._names(text.rpartition("-")[2])
        given = [entry for entry in names if "NameType=Giv" in entry.feats]
        if given:
            genders = {self._lexicon.lexemes.features.parse(entry.feats).get("Gender") for entry in given}
            return NameWord(text, feats, None, True, True, genders.pop() if len(genders) == 1 else None)
        ending = ending_of(text)
        return NameWord(text, feats, ending, False, bool(names), ending and ending.gender)

    def in_any_case(self, text: str) -> NameWord:
        """Take off the suffixes, if what is left is a likelier name than the whole."""
        return max([self.as_written(text), *self._without_suffixes(text)], key=_likelihood)

    def is_common_word(self, text: str) -> bool:
        return any(reading.pos != "PROPN" for reading in self._lexicon.read(text.lower(), False))

    def _names(self, text: str) -> list[Entry]:
        return [entry for entry in self._lexicon.entries(text.lower()) if entry.pos == "PROPN"]

    def _without_suffixes(self, text: str) -> Iterator[NameWord]:
        for cut in range(max(len(text) - _MAX_SUFFIXES, _MIN_STEM), len(text)):
            name = self.as_written(text[:cut])
            # Print wavers in the harmony of names: Ахметовтің, Ахметовтың.
            overrides = "back possessed / front possessed" if name.is_possessed else "back / front"
            for reading in self._lexicon.lexemes.read(Entry(name.text, "PROPN", overrides), text.lower()):
                is_family = name.is_family_name and not name.is_possessed  # Ахметовтерге
                if reading.feats.keys() == _NOMINATIVE.keys() and (is_family or reading.feats["Number"] == "Sing"):
                    yield name._replace(feats=reading.feats)


def _likelihood(name: NameWord) -> tuple[float, int]:
    """Of two equal readings, the longer name wins."""
    if name.is_given or name.is_family_name:
        evidence = 3.0
    elif name.is_known:
        evidence = 2.0
    elif name.feats == _NOMINATIVE:
        evidence = 1.5 if name.ending and name.ending.role == GIVEN else 0.5
    else:
        is_unmistakable = name.feats["Case"] in _UNMISTAKABLE_CASES and len(name.text) >= _MIN_UNKNOWN_STEM
        evidence = 1.0 if name.ending or is_unmistakable else 0.0
    return evidence, len(name.text)
