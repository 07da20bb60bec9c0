"""Bounds on input, far above real use, and the checks that hold it to them."""

from collections.abc import Iterable

from morphkit.errors import InputError

MAX_WORD_LENGTH = 200
MAX_TERM_LENGTH = 1_000
MAX_SENTENCE_TOKENS = 10_000
MAX_NUMBER_POWER = 36  # Of ten, for a number in words.
MAX_NUMBER_DECIMALS = 35
MAX_LINE_LENGTH = 5_000_000  # Of a list. Running text may have lines of any length.
MAX_SHEET_ROWS = 1_048_576
MAX_SHEET_COLUMNS = 256
MAX_SHEET_CELLS = 20_000_000  # From the first cell to the last row and column that are filled.
MAX_UNPACKED_BYTES = MAX_WORKBOOK_BYTES = 200_000_000
MAX_PACKING_RATIO = 100  # Of a gzip stream that is longer than that.


def checked_word(word: object, what: str = "word", limit: int = MAX_WORD_LENGTH) -> str:
    """Return the word without the space around it, or say what is wrong with it."""
    if not isinstance(word, str):
        raise InputError(f"a {what} must be a string, not {type(word).__name__}")
    word = word.strip()
    if not word:
        raise InputError(f"the {what} is empty")
    if len(word) > limit:
        raise InputError(f"the {what} {word[:20]!r}… has {len(word):,} characters; the limit is {limit:,}")
    return word


def checked_term(term: object) -> str:
    return checked_word(term, "term", MAX_TERM_LENGTH)


def checked_words(words: Iterable[str]) -> list[str]:
    return [checked_word(word) for word in checked_iterable(words)]


def checked_tokens(tokens: Iterable[str]) -> list[str]:
    """Check a sentence. An overlong token is let through, as anywhere in running text."""
    tokens = list(checked_iterable(tokens))
    if len(tokens) > MAX_SENTENCE_TOKENS:
        raise InputError(f"the sentence has {len(tokens):,} tokens; the limit is {MAX_SENTENCE_TOKENS:,}")
    for token in tokens:
        if not isinstance(token, str) or not token.strip():
            checked_word(token, "token")
    return tokens


def checked_iterable(words: Iterable[str]) -> Iterable[str]:
    if isinstance(words, str | bytes) or not isinstance(words, Iterable):
        raise InputError(f"expected a list of words, not {type(words).__name__}; split text into words first")
    return words
