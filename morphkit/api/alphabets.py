"""Learn a language's letters from what it can analyse, so that no plugin has to list them."""

from functools import lru_cache

from morphkit.api.language import Language


@lru_cache(maxsize=1024)
def has_letter(language: Language, letter: str) -> bool:
    """A language guesses at a made-up word in its own letters, and tags any other as X."""
    return any(reading.pos != "X" for reading in language.analyze(letter.lower() * 2))
