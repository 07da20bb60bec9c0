"""Read one word of a name: its nominative, and what the lexicon and its ending say about it."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from morphkit.plugin import Feats
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.name_endings import GIVEN, Ending, ending_of, possessed_endings

_MIN_STEM, _MAX_SUFFIXES = 2, 7
NOMINATIVE = Feats({"Case": "Nom", "Number": "Sing"})
# How many letters of an unknown name must be left before each case. Names end as the last two do: Аманкелді, Сағида.
_LEAST_STEM = {"Nom": 0, "Gen": 3, "Dat": 4, "Abl": 4, "Ins": 4, "Acc": inf, "Loc": inf}


class NameWord(NamedTuple):
    """`text` is the nominative, and `feats` are those of the word as it was written.

    `listed_as` is the NameType that the lexicon gives it, or "" for a name of no type.
    """

    text: str
    feats: Feats
    ending: Ending | None
    listed_as: str | None
    gender: str | None

    @property
    def is_given(self) -> bool:
        return self.listed_as == "Giv"

    @property
    def is_family_name(self) -> bool:
        """A surname or a patronymic, beyond doubt."""
        return self.ending is not None and self.ending.is_sure

    @property
    def is_personal(self) -> bool:
        return self.listed_as in ("Giv", "Sur") or self.is_family_name

    @property
    def is_possessed(self) -> bool:
        return self.is_family_name and self.text.lower().endswith(possessed_endings())


class NameWords:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def as_written(self, text: str, feats: Feats = NOMINATIVE) -> NameWord:
        """A double name is judged by its last part, unless the lexicon has it whole."""
        listed = self._listed(text) or self._listed(text.rpartition("-")[2])
        if listed and listed.get("NameType") == "Giv":
            return NameWord(text, feats, None, "Giv", listed.get("Gender"))
        ending, listed_as = ending_of(text), None if listed is None else listed.get("NameType", "")
        return NameWord(text, feats, ending, listed_as, ending.gender if ending else None)

    def in_any_case(self, text: str) -> NameWord:
        """Take off the suffixes, if what is left is a likelier name than the whole."""
        return max([self.as_written(text), *self._without_suffixes(text)], key=_likelihood)

    def is_written_apart(self, father: str, word: str) -> bool:
        """Ержан ұлы, Ержан ұлына."""
        if not word.lower().startswith(possessed_endings()):
            return False
        return self.in_any_case(f"{father} {word}").text.lower().rpartition(" ")[2] in possessed_endings()

    def is_other_word(self, text: str) -> bool:
        """Tell a common word or a place."""
        readings = self._lexicon.read(text.lower(), False)
        return any(reading.pos != "PROPN" or reading.feats.get("NameType") == "Geo" for reading in readings)

    def _listed(self, text: str) -> Feats | None:
        names = (entry for entry in self._lexicon.entries(text.lower()) if entry.pos == "PROPN")
        return max((self._lexicon.lexemes.features.parse(entry.feats) for entry in names), key=len, default=None)

    def _without_suffixes(self, text: str) -> Iterator[NameWord]:
        for cut in range(max(len(text) - _MAX_SUFFIXES, _MIN_STEM), len(text)):
            name = self.as_written(text[:cut])
            if name.listed_as is None and text[cut - 1] == text[cut - 2]:
                continue  # Бекке is Бек, not Бекк.
            # Print wavers in the harmony of names: Ахметовтің, Ахметовтың.
            overrides = "back possessed / front possessed" if name.is_possessed else "back / front"
            for reading in self._lexicon.lexemes.read(Entry(name.text, "PROPN", overrides), text.lower()):
                is_family = name.is_family_name and not name.is_possessed  # Ахметовтерге
                feats = reading.feats
                is_declined = feats.keys() == NOMINATIVE.keys() and feats["Case"] in _LEAST_STEM
                if is_declined and (is_family or feats["Number"] == "Sing"):
                    yield name._replace(feats=feats)


def _likelihood(name: NameWord) -> tuple[float, int]:
    """Of two equal readings, the longer name wins."""
    if name.is_given or name.is_family_name:
        evidence = 3.0
    elif name.listed_as is not None:
        evidence = 2.0
    elif name.feats == NOMINATIVE:
        evidence = 1.5 if name.ending and name.ending.role == GIVEN else 0.5
    else:
        evidence = 1.0 if name.ending or len(name.text) >= _LEAST_STEM[name.feats["Case"]] else 0.0
    return evidence, len(name.text)
