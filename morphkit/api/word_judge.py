"""Judge words by the installed languages, for the reader that must choose a file's code page."""

from collections.abc import Callable, Iterable
from functools import cached_property

from morphkit.api.alphabets import has_letter
from morphkit.api.language import Language


class LanguagesAsJudge:
    """The languages are loaded at the first question, which most files never raise."""

    def __init__(self, load_all: Callable[[], Iterable[Language]]) -> None:
        self._load_all = load_all

    def knows(self, word: str) -> bool:
        readings = (reading for language in self._languages for reading in language.analyze(word, guess=False))
        return any(reading.source == "dictionary" for reading in readings)

    def can_spell(self, letters: str) -> bool:
        return any(all(has_letter(language, letter) for letter in letters) for language in self._languages)

    @cached_property
    def _languages(self) -> list[Language]:
        return [language for language in self._load_all() if "analyze" in language.abilities]
