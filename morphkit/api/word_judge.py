"""Judge words by the installed languages, for the reader that must choose a file's code page."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from morphkit.api.language import Language


class LanguagesAsJudge:
    """The languages are loaded at the first question, which most files never raise."""

    def __init__(self, load_all: Callable[[], Iterable[Language]]) -> None:
        self._load_all = load_all

    def knows(self, word: str) -> bool:
        readings = (reading for language in self._languages for reading in language.analyze(word, guess=False))
        return any(reading.source == "dictionary" for reading in readings)

    def can_spell(self, letters: str) -> bool:
        return any(all(_has_letter(language, letter) for letter in letters) for language in self._languages)

    @cached_property
    def _languages(self) -> list[Language]:
        return [language for language in self._load_all() if "analyze" in language.abilities]


@lru_cache(maxsize=1024)
def _has_letter(language: Language, letter: str) -> bool:
    """No plugin lists its letters: it guesses at a made-up word in its own, and tags any other as X."""
    return any(reading.pos != "X" for reading in language.analyze(letter.lower() * 2))
