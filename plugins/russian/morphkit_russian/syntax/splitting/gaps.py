"""The place between two tokens, as the rules for sentences see it."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cached_property

from morphkit_russian.syntax.splitting.clues import NO_WORD, Clues
from morphkit_russian.syntax.splitting.tokens import SMILEY, Word

STOPS = ".!?…"
OPENERS, CLOSERS, DASHES = frozenset("«„“\"'(["), frozenset("»”“\"')]"), frozenset(["-", "--", "–", "—"])
_PAIRS = {"(": ")", "[": "]", "«": "»"}
_LONGEST_ENCLOSED = {"(": 80, "[": 80, "«": 12}  # Tokens. A longer quotation is speech, with sentences of its own.
_SMILEY = re.compile(SMILEY)
_RECENT = 40


def is_smiley(token: str) -> bool:
    is_emoji = unicodedata.category(token[0]) == "So" and token[0] >= "\u2600"
    return is_emoji or bool(_SMILEY.fullmatch(token))


class Brackets:
    """`opened_at` gives, for a token inside brackets or a short quotation, the place of the innermost opening.

    `smileys` has the places of closing brackets that close nothing and number no item: спасибо)
    """

    def __init__(self, words: Sequence[Word]) -> None:
        self.opened_at: dict[int, int] = {}
        self.smileys: set[int] = set()
        waiting: dict[str, list[int]] = {closer: [] for closer in _PAIRS.values()}
        for at, word in enumerate(words):
            if word.text in _PAIRS:
                waiting[_PAIRS[word.text]].append(at)
            elif waiting.get(word.text):
                start = waiting[word.text].pop()
                for inside in range(start + 1, at + 1) if at - start <= _LONGEST_ENCLOSED[words[start].text] else ():
                    self.opened_at.setdefault(inside, start)
            elif word.text == ")" and at and (at - 1 in self.smileys or _numbers_no_item(words[at - 1].text)):
                self.smileys.add(at)


def _numbers_no_item(token: str) -> bool:
    return not (token[0].isdigit() or (len(token) == 1 and token.isalpha()))


class Gap:
    """It lies before `words[at]`, in a sentence that began with `words[start]`."""

    def __init__(self, text: str, words: Sequence[Word], start: int, at: int, brackets: Brackets, clues: Clues) -> None:
        self.start, self.at, self.brackets, self.clues = start, at, brackets, clues
        self.space = text[words[at - 1].end : words[at].start]
        self.behind = [word.text for word in words[max(start, at - _RECENT) : at]]
        self.ahead = [word.text for word in words[at : at + 4]]

    @cached_property
    def first(self) -> str:
        """The first word ahead, past opening quotes and dashes."""
        return next((token for token in self.ahead if token not in OPENERS and token not in DASHES), NO_WORD)

    @cached_property
    def last(self) -> str:
        """The last token behind, but for closing quotes, brackets and smileys."""
        return next((each for each in reversed(self.behind) if each not in CLOSERS and not is_smiley(each)), NO_WORD)

    @property
    def follows_smiley(self) -> bool:
        return is_smiley(self.behind[-1]) or self.at - 1 in self.brackets.smileys

    @property
    def abbreviation(self) -> str:
        """The word behind whose own full stop may end the sentence, in small letters and without the stop."""
        return self.last[:-1].lower() if self.last[-1] == "." and self.last[0] not in STOPS else ""

    @property
    def clause(self) -> list[str]:
        """The tokens since the last comma."""
        commas = [at for at, token in enumerate(self.behind) if token in (",", ";")]
        return self.behind[commas[-1] + 1 :] if commas else self.behind
