"""What all units share. A unit reads one sort of word, and later gives the lexemes of the parses that it made."""

from collections.abc import Callable, Iterable
from copy import copy
from functools import partial
from operator import itemgetter
from typing import Any, Self

from morphkit.plugin import Analysis
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.tags import OpencorporaTag

_SCORE = Parse._fields.index("score")
_SCORE_OF = itemgetter(_SCORE)
new_parse: Callable[[Iterable[Any]], Parse] = partial(tuple.__new__, Parse)  # Parse(*fields), with no Python call.


class BaseAnalyzerUnit:
    """The protocol is pymorphy3's. `seen` is for the units of users; the analyser itself drops repeated parses."""

    morph: Any = None
    dict: Any = None

    def init(self, morph: Any) -> None:
        self.morph, self.dict = morph, morph.dictionary

    def clone(self) -> Self:
        return copy(self)

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        raise NotImplementedError

    def tag(self, word: str, word_lower: str, seen: set[Any]) -> list[OpencorporaTag]:
        return list(dict.fromkeys(parse[1] for parse in self.parse(word, word_lower, set())))

    def get_lexeme(self, form: Parse) -> list[Parse]:
        return [form]

    def normalized(self, form: Parse) -> Parse:
        return self.get_lexeme(form)[0]

    def __getstate__(self) -> Any:
        """A pickled parse leaves its analyser behind, since lexemes are made without it."""
        return {name: value for name, value in vars(self).items() if name not in ("morph", "dict")}

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other)

    def __hash__(self) -> int:
        return hash(type(self))

    def __repr__(self) -> str:
        return f"{type(self).__name__}()"


def ranked(parses: list[Parse]) -> list[Parse]:
    """Give each parse once, best first, with scores that sum to 1. A repeated one adds its score to the first."""
    if len(parses) == 1 and type(parses[0]) is Parse and parses[0].score == 1:
        return parses
    merged: dict[tuple[str, str, str], list[Any]] = {}
    total = sum(map(_SCORE_OF, parses)) or 1.0
    for word, tag, normal_form, score, steps in parses:
        merged.setdefault((word, tag._str, normal_form), [word, tag, normal_form, 0.0, steps])[_SCORE] += score / total
    return list(map(new_parse, sorted(merged.values(), key=_SCORE_OF, reverse=True)))


class Step(Analysis):
    """The first step of a parse that the lexicon did not make: a reading, which also unpacks as a unit and details."""

    __slots__ = ("_items",)

    def __init__(self, reading: Analysis, *items: Any) -> None:
        super().__init__(reading.word, reading.lemma, reading.tag, reading.morphemes, reading.score, reading.source)
        self._items = items

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)

    def __reduce__(self) -> tuple[Any, ...]:
        return Step, (self.replace(), *self._items)

    def __repr__(self) -> str:
        return repr(self._items)


class AffixAnalyzer(BaseAnalyzerUnit):
    """Reads a word as another one with something fixed around it. Its step is (unit, before, after)."""

    def around(self, parses: list[Parse], before: str, after: str = "") -> list[Parse]:
        step = ((self, before, after),)
        return [
            new_parse((before + word + after, tag, before + normal_form + after, score, steps + step))
            for word, tag, normal_form, score, steps in parses
        ]

    def get_lexeme(self, form: Parse) -> list[Parse]:
        return self.around(_inner(form).lexeme, *form[4][-1][1:])

    def normalized(self, form: Parse) -> Parse:
        return self.around([_inner(form).normalized], *form[4][-1][1:])[0]


def _inner(form: Parse) -> Parse:
    word, tag, normal_form, score, (*steps, (_, before, after)) = form
    middle = slice(len(before), -len(after) or None)
    return Parse(word[middle], tag, normal_form[middle], score, tuple(steps))
