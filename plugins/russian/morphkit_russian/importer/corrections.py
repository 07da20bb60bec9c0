"""Mend OpenCorpora's mistakes, as corrections.toml lists them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from morphkit.plugin import DataError
from morphkit.plugin.schemas import Schema, read_checked
from morphkit_russian.importer.opencorpora import SourceLexeme
from morphkit_russian.importer.tagset import grammemes

FILE = Path(__file__).with_name("corrections.toml")
_COLLOQUIAL = ",Infr"


def _matches(word: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(word, pattern) for pattern in patterns)


class Correction(Schema):
    lemma: str
    tag: str
    why: str
    drop: list[str] = []
    respell: dict[str, str] = {}
    add: list[tuple[str, str]] = []
    usual: list[str] = []

    def apply(self, words: list[tuple[str, str]]) -> list[tuple[str, str]]:
        kept = [(self._respelled(word), tag) for word, tag in words if not _matches(word, self.drop)]
        return self._usual_first([*kept, *self.add])

    def _usual_first(self, words: list[tuple[str, str]]) -> list[tuple[str, str]]:
        """The usual variants lose their style and come first in their cells."""
        words = [(word, tag.replace(_COLLOQUIAL, "") if _matches(word, self.usual) else tag) for word, tag in words]
        cells = list(dict.fromkeys(tag for _, tag in words))
        if not self.usual:
            return words
        return sorted(words, key=lambda form: (cells.index(form[1]), not _matches(form[0], self.usual)))

    def _respelled(self, word: str) -> str:
        return next((new + word[len(old) :] for old, new in self.respell.items() if word.startswith(old)), word)


class _CorrectionsFile(Schema):
    corrections: list[Correction]


def read_corrections(path: Path = FILE) -> list[Correction]:
    return read_checked(path, _CorrectionsFile).corrections


def corrected(lexemes: Iterable[SourceLexeme], path: Path = FILE) -> Iterator[SourceLexeme]:
    """Apply the corrections to all of OpenCorpora. One that changes nothing is an error."""
    corrections = read_corrections(path)
    by_lemma = defaultdict(list)
    for number, correction in enumerate(corrections):
        by_lemma[correction.lemma].append((number, correction))
    idle = set(range(len(corrections)))
    for lexeme in lexemes:
        if lexeme.lemma not in by_lemma:
            yield lexeme
            continue
        words = [(form.word(lexeme.base), form.tag) for form in lexeme.forms]
        for number, correction in by_lemma[lexeme.lemma]:
            if set(grammemes(correction.tag)) <= set(grammemes(lexeme.forms[0].tag)):
                before, words = words, correction.apply(words)
                idle -= {number} if words != before else set()
        if words:
            yield lexeme.with_words(words)
    if idle:
        raise DataError(f"{path}: corrections.{min(idle)}: it changes no form of {corrections[min(idle)].lemma}")
