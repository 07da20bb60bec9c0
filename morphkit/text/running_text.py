"""Give the words of running text their readings and lemmas. An overlong token is passed through."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

from morphkit.api.language import Language
from morphkit.api.mixed import Readings, follow_neighbours, members
from morphkit.errors import MissingAbilityError
from morphkit.files.pieces import Piece
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.words import WORD, Word
from morphkit.syntax.prose import read_in_context

Value = TypeVar("Value")

_CACHED_WORDS = 50_000
_SENTENCE_END = re.compile(r"[.!?…\n\u2029]+")


class WordCache(dict[str, Value]):
    """Look a word up to get a function's value for it. When the cache is full, it starts afresh."""

    def __init__(self, function: Callable[[str], Value]) -> None:
        self._function = function

    def __missing__(self, word: str) -> Value:
        value = self._function(word)
        if len(word) <= MAX_WORD_LENGTH:
            if len(self) >= _CACHED_WORDS:
                self.clear()
            self[word] = value
        return value


def readings_of(language: Language, guess: bool, word: str) -> Readings:
    return language.analyze(word, guess) if len(word) <= MAX_WORD_LENGTH else ()


def _lemma_of(language: Language, word: str) -> str:
    readings = readings_of(language, True, word)
    return readings[0].lemma if readings else word


class TextReader:
    """Picklable, and quicker the longer it is used. With `in_context`, the language's tagger picks readings."""

    def __init__(self, language: Language, guess: bool = True, in_context: bool = False) -> None:
        main, *others = members(language)
        if in_context and "tag" not in main.abilities:
            raise MissingAbilityError(f"{main.code} cannot tag, so it cannot choose lemmas by context")
        self._is_mixed = bool(others)
        self._tagger = main if in_context else None
        self._readings = WordCache(partial(readings_of, language, guess))
        self._lemmas = WordCache(partial(_lemma_of, language))

    def read(self, piece: Piece) -> Iterator[tuple[Word, Readings]]:
        """Yield each word with its readings, best first."""
        return zip(piece.words(), self._read(piece.prose), strict=True)

    def read_item(self, item: str) -> Iterator[tuple[str, Readings]]:
        """Read what was given as a word. With spaces in it, it is text, unless the dictionary has it whole."""
        readings = self._readings[item]
        if len(item.split()) == 1 or (readings and readings[0].source in ("dictionary", "user")):
            return iter([(item, readings)])
        return zip(WORD.findall(item), self._read(item), strict=True)

    def lemmatize(self, piece: Piece) -> str:
        """Replace each word with its lemma, and keep everything between the words."""
        parts = WORD.split(piece.text)
        words = parts[1::2]
        if self._is_mixed or self._tagger:
            found = zip(words, self._read(piece.prose), strict=True)
            parts[1::2] = [readings[0].lemma if readings else word for word, readings in found]
        else:
            parts[1::2] = map(self._lemmas.__getitem__, words)
        return "".join(parts)

    def _read(self, text: str) -> list[Readings]:
        look_up = self._readings.__getitem__
        if self._is_mixed:
            sentences = ([*map(look_up, WORD.findall(sentence))] for sentence in _SENTENCE_END.split(text))
            found = [readings for sentence in sentences for readings in follow_neighbours(sentence)]
        else:
            found = [*map(look_up, WORD.findall(text))]
        return self._chosen(self._tagger, text, found) if self._tagger else found

    def _chosen(self, tagger: Language, text: str, found: list[Readings]) -> list[Readings]:
        """Take the tagger's reading of each word in its language that it, too, sees as one token."""
        chosen = read_in_context(text, tagger.tag, self._readings.__getitem__)
        for index, (match, readings) in enumerate(zip(WORD.finditer(text), found, strict=True)):
            reading = chosen.get(match.span())
            if reading and readings and readings[0].language == reading.language:
                found[index] = (reading,)
        return found
