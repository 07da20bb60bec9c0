"""Read the OpenCorpora dictionary out of the pymorphy3-dicts-ru package."""

import json
import struct
from array import array
from binascii import a2b_base64
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import MissingAbilityError, common_start

_PREFIXES = ("", "по", "наи")
_RECORD, _OF_FIRST_FORM = struct.Struct(">HH"), "AAA==\n"
_ONE = 1_000_000  # The package stores probabilities in millionths.


class SourceForm(NamedTuple):
    prefix: str
    suffix: str
    tag: str

    def word(self, base: str) -> str:
        return self.prefix + base + self.suffix


class SourceLexeme(NamedTuple):
    """`forms` is shared by all lexemes of one flat paradigm. `uses` estimates its count in the corpus."""

    base: str
    forms: tuple[SourceForm, ...]
    uses: float = 0

    @property
    def lemma(self) -> str:
        return self.forms[0].word(self.base)

    def with_words(self, words: list[tuple[str, str]]) -> "SourceLexeme":
        """The same lexeme with other (word, tag) pairs."""
        split = [(prefix := _prefix_of(word, tag), word.removeprefix(prefix), tag) for word, tag in words]
        base = common_start([rest for _, rest, _ in split])
        return SourceLexeme(base, tuple(SourceForm(p, rest[len(base) :], tag) for p, rest, tag in split), self.uses)


def _prefix_of(word: str, tag: str) -> str:
    return next((p for p, grammeme in (("по", "Cmp2"), ("наи", "Supr")) if grammeme in tag and word.startswith(p)), "")


class OpenCorpora:
    def __init__(self) -> None:
        try:
            import dawg
            import pymorphy3_dicts_ru
        except ImportError as error:
            raise MissingAbilityError(f"{error.name} is missing: pip install DAWG2 pymorphy3-dicts-ru") from None
        self._folder = Path(pymorphy3_dicts_ru.get_path())
        self._words = dawg.RecordDAWG(_RECORD.format).load(str(self._folder / "words.dawg"))
        self._keys = dawg.CompletionDAWG().load(str(self._folder / "words.dawg"))
        self._probabilities = dawg.IntCompletionDAWG().load(str(self._folder / "p_t_given_w.intdawg"))

    @cached_property
    def paradigms(self) -> list[tuple[SourceForm, ...]]:
        tags, suffixes = (
            json.loads((self._folder / name).read_text("utf-8"))
            for name in ("gramtab-opencorpora-int.json", "suffixes.json")
        )
        numbers = iter(array("H", (self._folder / "paradigms.array").read_bytes()))
        paradigms = []
        for _ in range(next(numbers)):
            count = next(numbers) // 3
            ends, kinds, starts = ([next(numbers) for _ in range(count)] for _ in range(3))
            forms = zip(starts, ends, kinds, strict=True)
            paradigms.append(tuple(SourceForm(_PREFIXES[p], suffixes[s], tags[t]) for p, s, t in forms))
        return paradigms

    @cached_property
    def tag_shares(self) -> dict[str, dict[str, float]]:
        """P(tag | word), for the ambiguous words of the corpus."""
        shares: dict[str, dict[str, float]] = defaultdict(dict)
        for key, millionths in self._probabilities.iteritems():
            word, tag = key.split(":")
            shares[word][tag] = max(millionths, 1) / _ONE
        return dict(shares)

    def lexemes(self) -> Iterator[SourceLexeme]:
        uses = self._uses()
        # Each key is a word, a separator, and its paradigm and index in base64. Decoding five million would take long.
        for key in self._keys.iterkeys():
            if key.endswith(_OF_FIRST_FORM):
                word, _, record = key.partition("\x01")
                paradigm, index = _RECORD.unpack(a2b_base64(record))
                if not index:
                    base = self._base(word, paradigm, index)
                    yield SourceLexeme(base, self.paradigms[paradigm], uses.get((base, paradigm), 0))

    def _base(self, word: str, paradigm: int, index: int) -> str:
        form = self.paradigms[paradigm][index]
        return word[len(form.prefix) : len(word) - len(form.suffix)]

    def _uses(self) -> dict[tuple[str, int], float]:
        """Recover rough counts: each probability is a count plus one, and the least count is mostly 0."""
        uses: dict[tuple[str, int], float] = defaultdict(float)
        for word, shares in self.tag_shares.items():
            least = min(shares.values())
            for paradigm, index in self._words.get(word, ()):
                share = shares.get(self.paradigms[paradigm][index].tag, least)
                uses[self._base(word, paradigm, index), paradigm] += share / least - 1
        return uses
