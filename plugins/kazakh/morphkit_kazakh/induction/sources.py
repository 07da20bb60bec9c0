"""What the induction knows of words: a list without counts, and running text, in part with its names marked."""

import gzip
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import read_text
from morphkit_kazakh.phonology.letters import clean, is_kazakh

_TOKEN = re.compile(r"\w+(?:-\w+)*|\S")
_OPENS_SENTENCE = frozenset('.!?…:«"“-–—')
_PLACES = ("GPE", "LOCATION")


class Token(NamedTuple):
    """`is_free` says that a capital proves nothing here. `entity` is the kind of a name that is this word alone."""

    word: str
    is_free: bool
    entity: str = ""


class Sources:
    def __init__(self, listed: Iterable[str], tokens: Iterable[Token] = ()) -> None:
        self.tokens = Counter(token for token in tokens if is_kazakh(token.word.lower()))
        self.places = {token.word.lower() for token in self.tokens if token.entity in _PLACES}
        self.in_text: Counter[str] = Counter()
        for token, count in self.tokens.items():
            self.in_text[token.word.lower()] += count
        self.written = {*listed, *(token.word for token in self.tokens if token.word.islower() or not token.is_free)}


def plain_tokens(path: Path) -> Iterator[Token]:
    for line in _lines(path):
        yield from _sentence([(word, "O") for word in _TOKEN.findall(line)])


def marked_tokens(path: Path) -> Iterator[Token]:
    """Read a token and its IOB2 label from each line, with a blank line between sentences."""
    for block in "\n".join(_lines(path)).split("\n\n"):
        yield from _sentence([(word, label) for word, _, label in (line.rpartition(" ") for line in block.split("\n"))])


def _sentence(labelled: list[tuple[str, str]]) -> Iterator[Token]:
    for at, (word, label) in enumerate(labelled):
        goes_on = any(following.startswith("I-") for _, following in labelled[at + 1 : at + 2])
        entity = label[2:] if label.startswith("B-") and not goes_on else ""
        is_name = label.endswith("PERSON") or entity in _PLACES
        # The words of a title or an organisation have capitals, and yet are common words.
        is_free = label != "O" or at == 0 or labelled[at - 1][0] in _OPENS_SENTENCE
        yield Token(clean(word), is_free and not is_name, entity)


def _lines(path: Path) -> list[str]:
    return (gzip.decompress(path.read_bytes()).decode() if path.suffix == ".gz" else read_text(path)).splitlines()
