"""Find the word of a term or name that takes the suffixes, and put its forms back."""

import re
from collections.abc import Callable
from typing import NamedTuple

from morphkit.plugin import InputError
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.names.initials import INITIAL, LAST_INITIALS
from morphkit_kazakh.phonology.letters import clean, with_capitals
from morphkit_kazakh.phonology.pronunciations import spoken_file

# The last word, apart from initials, closing marks, and a gloss in brackets.
_TERM = re.compile(
    rf"""(?P<before> .*? (?:(?:{INITIAL})+(?=\w\w))? )
        (?P<head> (?<![^\s«"“„(.]) (?: \d{{1,3}}(?:\s\d{{3}})+ | [^\s«"“„(]+? ) )
        (?P<after> [»"”)!?.,;:]* (?:\s+{LAST_INITIALS})? (?:\s+\([^()]*\))? )""",
    re.VERBOSE | re.DOTALL,
)
_SHORTENING = re.compile(r"(.*[\s\d])([^\W\d]+\.)", re.DOTALL)


class Term(NamedTuple):
    before: str
    head: str
    after: str

    @property
    def is_phrase(self) -> bool:
        return any(map(str.isalnum, self.before))

    @property
    def words_before(self) -> list[str]:
        return [letters for word in self.before.split() if (letters := word.strip('«»"“”„(),'))]

    @property
    def has_initials(self) -> bool:
        return bool(re.search(rf"{INITIAL}\s*$", self.before) or re.match(rf",?\s+{INITIAL}", self.after))

    def writer(self) -> Callable[[str], str]:
        """Put a lower-case form of the head into the term."""
        before, head, after = self
        if head.islower() and not before and not after:
            return str
        if head.istitle() and head.isalpha() and not before and not after:
            return str.capitalize
        return lambda form: before + with_capitals(head, form) + after

    def not_kazakh(self) -> InputError:
        return InputError(f"{self.head} is not a word in Kazakh Cyrillic, so its letters do not tell its suffixes")


def split_term(text: str, lexicon: Lexicon) -> Term:
    """Only the last word changes, in a name as in a term: Назарбаев Нұрсұлтанға, жасанды интеллектке."""
    if text.isalpha():
        return Term("", clean(text), "")
    match = _TERM.fullmatch(written_out(text))
    if match is None or (" " in text and lexicon.read(clean(text).lower(), True)):  # барған жоқ
        return Term("", clean(text) or text, "")
    return Term(match["before"], clean(match["head"]) or match["head"], match["after"])


def written_out(text: str) -> str:
    """Spell a last word that was cut short, so that it can take a suffix.

    >>> written_out("2018ж."), written_out("Алматы қ.")
    ('2018 жыл', 'Алматы қаласы')
    """
    match = _SHORTENING.fullmatch(text) if text.endswith(".") else None
    word = match and spoken_file()["shortenings"].get(match[2])
    return f"{match[1].rstrip()} {word}" if match and word else text
