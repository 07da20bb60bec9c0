"""A text cut into tokens, with what the user says of it."""

import re
from collections.abc import Mapping
from functools import cached_property

from morphkit.plugin import Feats, Hints, Setting, tidy
from morphkit_russian.phrases.knowledge import facts, plain
from morphkit_russian.phrases.words.name_book import Names
from morphkit_russian.phrases.words.vocabulary import Vocabulary
from morphkit_russian.phrases.words.word import Word

_INITIAL = "(?:[А-ЯЁӘҒҚӨҰҮІ]|Дж)"
INITIALS = re.compile(rf"{_INITIAL}\.(?:[\s-]?{_INITIAL}\.)*(?:{_INITIAL}\b)?|{_INITIAL}\s{_INITIAL}$")
PERSON_KINDS = {"person": None, "surname": "Sur", "given": "Giv", "patronymic": "Pat"}
DASHES = ("-", "–", "—")

_PART = r"\w[\w\u0300\u0301]*"
# A dot inside a phrase shortens the word before it, unless it is a slip between a surname and its initials.
_SHORTENING = r"(?:\.(?=\s*[\w«\"№(,])(?<!\w{5}\.(?=\s?[А-ЯЁ]\.)))?"
_TOKEN = re.compile(
    "|".join(
        [
            r"(?P<markup></?[a-z]+>)",
            r"(?:\w+://|www\.)\S+|[\w.+-]+@[\w.-]+",
            r"\d{1,3}(?:\s\d{3})+(?:[.,]\d+)?(?![\w-])",  # 100 000,50
            r"[\dIVXLC]+(?:[.,/:–—][\dIVXLC]+)+(?:-[а-я]+)?(?!\w)",  # 01.02.2025, XIX–XX
            r"[А-Яа-я]\.(?:\s?[а-я]\.)+",  # и. о., к.т.н.
            INITIALS.pattern,
            r"[а-я]{1,2}/[а-я]{1,2}\b",  # б/у
            rf"{_PART}(?:[-'’]{_PART})*{_SHORTENING}",
            r"\S",
        ]
    )
)
_NUMBERING = re.compile(r"(?:\d{1,2}(?:\.\d{1,2})*[.)]|[a-zа-я]\))\s+(?=\D)")


class Phrase:
    """`gaps` has the text before each token and after the last. `hints` are the gender and the animacy."""

    def __init__(self, vocabulary: Vocabulary, text: str, feats: Mapping[str, str], setting: Setting) -> None:
        self.vocabulary, self.russian = vocabulary, vocabulary.russian
        self.kind, self.preposition = setting
        self.tokens, self.gaps = split(text)
        self.plain = [plain(token) or token for token in self.tokens]
        self.case = feats.get("Case")
        self.gender = feats.get("Gender")
        implied = self.kind and ("Anim" if self.kind in PERSON_KINDS else "Inan")
        self.animacy = feats.get("Animacy", implied)
        hints = {"Gender": self.gender, "Animacy": self.animacy}
        self._hints = Hints(feats=Feats({name: value for name, value in hints.items() if value}))
        self._words: dict[int, list[Word]] = {}
        self._adjectives: dict[int, list[Word]] = {}

    def __len__(self) -> int:
        return len(self.tokens)

    def at(self, index: int) -> str:
        """Give a token in its plain spelling, and nothing past the ends."""
        return self.plain[index] if 0 <= index < len(self.plain) else ""

    def words(self, index: int) -> list[Word]:
        if index not in self._words:
            is_inside = 0 <= index < len(self.tokens)
            self._words[index] = self._read(index) if is_inside else []
        return self._words[index]

    def adjectives(self, index: int) -> list[Word]:
        if index not in self._adjectives:
            self._adjectives[index] = [word for word in self.words(index) if word.is_adjectival]
        return self._adjectives[index]

    def read_as(self, index: int, words: list[Word]) -> None:
        self._words[index] = words
        self._adjectives.pop(index, None)

    def _read(self, index: int) -> list[Word]:
        token = self.tokens[index]
        # A capital that only opens the text does not mark a name.
        opens = index == 0 and len(self) > 1 and not self.tokens[1][0].isupper()
        is_proper = self.kind == "place" or (token[0].isupper() and not token.isupper() and not opens)
        return self.vocabulary.words(token, self._hints, is_proper)

    def names(self, index: int, role: str) -> Names:
        return self.vocabulary.name_book.names(self.tokens[index]).get(role, {}) if index < len(self) else {}

    def is_capitalised(self, index: int) -> bool:
        return self.tokens[index][0].isupper()

    def may_be(self, index: int, case: str) -> bool:
        """Tell whether a token is, with some likelihood, a noun that shows this case."""
        return any(word.is_noun and word.case == case and word.weight > -3 for word in self.words(index))

    @cached_property
    def has_small_letters(self) -> bool:
        return any(token != token.upper() for token in self.tokens)

    def written(self, changes: Mapping[int, str]) -> str:
        """Put new text in the place of some tokens. One that is left empty takes the gap before it along."""
        texts = [changes.get(index, token) for index, token in enumerate(self.tokens)]
        return "".join(gap + text for gap, text in zip(self.gaps, texts, strict=False) if text) + self.gaps[-1]


def split(text: str) -> tuple[list[str], list[str]]:
    """Give the tokens, and the gaps around them. No-break spaces, tags and the number of an item stay in the gaps.

    >>> split("1. гр. Ершов Г. И.")
    (['гр.', 'Ершов', 'Г. И.'], ['1. ', ' ', ' ', ''])
    """
    text = "".join(piece if piece.isspace() else tidy(piece) for piece in re.split(r"(\s+)", text))
    numbering = _NUMBERING.match(text)
    tokens: list[str] = []
    gaps, end = [], 0
    for found in _TOKEN.finditer(text, numbering.end() if numbering else 0):
        if found["markup"]:
            continue
        if found[0] == "." and found.start() == end and tokens and plain(tokens[-1]) in facts("terms")["shortened"]:
            tokens[-1] += "."
        else:
            tokens.append(found[0])
            gaps.append(text[end : found.start()])
        end = found.end()
    return tokens, [*gaps, text[end:]]
