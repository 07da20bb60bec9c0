"""Stage 1: cut text into tokens, attach full stops to initials and abbreviations, and only then find sentences."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from morphkit.plugin import MAX_SENTENCE_TOKENS, Analysis
from morphkit.syntax.engine import MARKS
from morphkit_russian.syntax.abbreviations import Abbreviations

_INVISIBLE = "\xad\u200b\u200c\u200d\u2060\ufeff"
_LETTERS = rf"[^\W_]++(?:[{MARKS}{_INVISIBLE}]++[^\W_]*+)*+"
_WORD = rf"{_LETTERS}(?:[-‐‑'’_]{_LETTERS})*+"
_ADDRESS_END = r"""[^\s<>«»"]*[^\s<>«»".,;:!?…)\]']"""
_TOKEN = re.compile(
    "|".join(
        [
            r"[а-яёА-ЯЁ][а-яё]{3,}+(?=[ ,])",  # The commonest case comes first, for speed.
            rf"(?:(?:https?|ftp)://|www\.){_ADDRESS_END}",
            r"\w[\w.+-]{0,63}+@[\w-]++(?:\.[\w-]++)++",
            rf"\w[\w-]{{0,63}}+(?:\.[a-z0-9-]++){{0,4}}\.(?:ru|рф|su|kz|by|ua|com|org|net|info|io)\b(?:/{_ADDRESS_END})?",
            rf"[@#]{_WORD}",
            r"(?:кв|куб)\.(?:[ксд]?м|мм)\b",
            r"(?:[кс]?м|[км]?г|[кмКМГ]?бит|об|руб|чел|л)/(?:час|ч|сек|с|мин|сут|год|км|м|л|кг)\b",
            r"\d{1,3}(?:[ \xa0\u202f]\d{3}){1,8}+(?:,\d++)?(?![\w-])",  # 10 000
            rf"\d++(?:[.,:/]\d++){{0,8}}+(?:[-‐‑](?!\d){_WORD}|(?![^\W_]))",  # 3,5 and 1917-й, but not 1941-1945
            _WORD,
            r"[.!?…]++|--++|[:;]-?[()]++(?!\w)|\){3,}+",
            rf"[^\s{_INVISIBLE}](?:[\ufe0f\U0001f3fb-\U0001f3ff]|\u200d[^\s\w])*+",  # Any other sign, or a whole emoji.
        ]
    )
)
_OPENERS, _CLOSERS, _DASHES = frozenset("«„“\"'(["), frozenset("»”“\"')]"), frozenset(["-", "--", "–", "—"])
_STOPS = ".!?…"


class Word(NamedTuple):
    text: str
    start: int
    end: int


_NO_WORD = Word(" ", -1, -1)


class Splitter:
    def __init__(self, abbreviations: Abbreviations, analyses: Callable[[str], Sequence[Analysis]]) -> None:
        self._abbreviations, self._analyses = abbreviations, analyses

    def sentences(self, text: str) -> Iterator[list[Word]]:
        words = self._attach_stops([Word(match[0], *match.span()) for match in _TOKEN.finditer(text)])
        sentence: list[Word] = []
        for at, word in enumerate(words):
            if sentence:
                gap = text[sentence[-1].end : word.start]
                is_plain = gap == " " and sentence[-1].text.isalpha()
                if len(sentence) == MAX_SENTENCE_TOKENS or (
                    not is_plain and self._is_boundary(sentence, gap, words[at : at + 4])
                ):
                    yield sentence
                    sentence = []
            sentence.append(word)
        if sentence:
            yield sentence

    def _attach_stops(self, words: Sequence[Word]) -> list[Word]:
        joined: list[Word] = []
        for at, word in enumerate(words):
            if word.text == "." and joined and joined[-1].end == word.start:
                before, short = joined[-2] if len(joined) > 1 else _NO_WORD, joined[-1]
                after = [each.text for each in (*words[at + 1 : at + 3], _NO_WORD, _NO_WORD)]
                if self._is_initial(before, short.text, after) or self._is_abbreviation(before, short.text, after):
                    joined[-1] = Word(short.text + ".", short.start, word.end)
                    continue
            joined.append(word)
        return joined

    def _is_initial(self, before: Word, letter: str, after: Sequence[str]) -> bool:
        """В. И. Ленин and Ленин В. И., but not: через точку М. Найдите."""
        if not _is_capital(letter):
            return False
        return (
            (_is_capital(after[0]) and after[1] == ".")
            or _is_initial(before.text)
            or self._is_name(after[0])
            or (self._is_name(before.text) and not letter.isascii())
            or (after[0].istitle() and any(each.pos == "PROPN" for each in self._analyses(after[0])))
        )

    def _is_abbreviation(self, before: Word, word: str, after: Sequence[str]) -> bool:
        lists, short, following = self._abbreviations, word.lower(), after[0]
        if short not in lists.leading and short not in lists.trailing:
            return False
        if short not in lists.doubtful:
            return not _is_capital(word) or not following.istitle()
        return (
            following[0].isdigit()
            or following[0].islower()
            or (word.islower() and (before.text[-1].isdigit() or before.text[-1] == "."))
            or (word.islower() and len(word) == 1 and short in lists.leading and following.istitle())
            or (len(word) > 1 and short in lists.leading and self._is_name(following) and not self._is_known(word))
        )

    def _is_boundary(self, sentence: Sequence[Word], gap: str, ahead: Sequence[Word]) -> bool:
        if gap.count("\n") > 1 or "\u2029" in gap:
            return True
        if ahead[0].text[0] in _STOPS + ",;:»”)]" or (not gap and ahead[0].text in _CLOSERS):
            return False
        first = next((word.text for word in ahead if word.text not in _OPENERS and word.text not in _DASHES), " ")
        last = next((word.text for word in reversed(sentence[-4:]) if word.text not in _CLOSERS), " ")
        if last[-1] not in _STOPS:
            return "\n" in gap and self._ends_line(last, first)
        if last[0] not in _STOPS:
            return first[0].isupper() and self._abbreviation_ends(sentence, last, first)
        if len(sentence) == 1 or (len(sentence) == 2 and last == "." and sentence[0].text[0].isdigit()):
            return False  # … and the number of an item in a list.
        if first[0].islower():  # In informal text; but not: «Стой!» — крикнул он, nor after an unknown abbreviation.
            is_bare = ahead[0].text == first and sentence[-1].text == last and gap != ""
            return (
                is_bare and last[-1] != "…" and ".." not in last and (last != "." or self._is_known(sentence[-2].text))
            )
        return bool(gap) or first[0].isupper()

    def _ends_line(self, last: str, first: str) -> bool:
        """A heading or an item of a list, as opposed to a line that was wrapped."""
        is_open = last in (",", *_DASHES) or self._analyses(last)[0].pos in ("ADP", "CCONJ", "SCONJ")
        return first.istitle() and not is_open and not self._is_name(first)

    def _abbreviation_ends(self, sentence: Sequence[Word], last: str, first: str) -> bool:
        """Он родился в 1917 г. Потом…, but not: В 1917 г. Ленин вернулся."""
        if _is_initial(last):
            return (
                not _is_initial(first)
                and all(each.pos != "PROPN" for each in self._analyses(first))
                and (self._is_known(first) or len(first) < 4)
            )
        short, before = last[:-1].lower(), sentence[-2].text if len(sentence) > 1 else " "
        follows_number = before[0].isdigit() or before[-1] == "." or (before.isascii() and before.isupper())
        if short not in self._abbreviations.trailing or (short in self._abbreviations.leading and not follows_number):
            return False
        if not _is_initial(first) and self._analyses(first)[0].pos not in ("NOUN", "PROPN", "ADJ", "X"):
            return True
        recent = [word.text for word in sentence[-30:]]
        return "—" in recent or any(self._analyses(word)[0].pos in ("VERB", "AUX") for word in recent)

    def _is_name(self, word: str) -> bool:
        best = self._analyses(word)[0] if word.istitle() else None
        return best is not None and (best.pos in ("PROPN", "X") or best.source == "guess")

    def _is_known(self, word: str) -> bool:
        best = self._analyses(word)[0]
        return len(word) > 2 and best.source == "dictionary" and "Abbr" not in best.feats


def _is_capital(word: str) -> bool:
    return word in ("Дж", "Вл") or (len(word) == 1 and word.isupper())


def _is_initial(word: str) -> bool:
    return word.endswith(".") and _is_capital(word[:-1])
