"""One reading, with the interface of pymorphy3's `Parse`."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Self

from morphkit_russian.pymorphy.lexemes import Form
from morphkit_russian.pymorphy.tags import OpencorporaTag

_WEIGHT_OF_MISMATCH = 0.1


class Fields(NamedTuple):
    """A parse with no methods. Each step of `methods_stack` begins with the unit that took it."""

    word: str
    tag: OpencorporaTag
    normal_form: str
    score: float
    methods_stack: tuple[Any, ...]


class Parse(Fields):
    """A subclass may be an analyser's `result_type`, and its forms are then of that class too."""

    __slots__ = ()

    @property
    def is_known(self) -> bool:
        """Whether OpenCorpora has this form."""
        form = self._whole_form()
        return "Init" in self.tag if form is None else form.is_listed

    @property
    def lexeme(self) -> list[Self]:
        """Every form of the word, the normal one first."""
        if type(self) is Parse and (form := self._whole_form()) is not None:
            return form.parses(Parse)
        forms = self.methods_stack[-1][0].get_lexeme(self) if self.methods_stack else [self]
        return list(map(self._alike, forms))

    @property
    def normalized(self) -> Self:
        if (form := self._whole_form()) is not None:
            return self._alike(form.parses(Parse, (), 0)[0]) if form.number else self
        return self._alike(self.methods_stack[-1][0].normalized(self)) if self.methods_stack else self

    def inflect(self, required_grammemes: Iterable[str]) -> Self | None:
        """Give the nearest form of the same lexeme that has these grammemes, or None."""
        if (form := self._whole_form()) is not None:
            number = _nearest(form.tags(), self.tag, frozenset(required_grammemes))
            return None if number is None else self._alike(form.parses(Parse, (), number)[0])
        lexeme = self.lexeme
        number = _nearest([parse.tag for parse in lexeme], self.tag, frozenset(required_grammemes))
        return None if number is None else lexeme[number]

    def make_agree_with_number(self, num: float) -> Self | None:
        # natasha's subclass has an `inflect` that takes other names of grammemes.
        return Parse.inflect(self, self.tag.numeral_agreement_grammemes(num))

    def _whole_form(self) -> Form | None:
        """The lexicon's form, if nothing was added to it. Then no unit needs to be asked."""
        steps = self.methods_stack
        return steps[0] if len(steps) == 1 and type(steps[0]) is Form else None

    def _alike(self, fields: Any) -> Self:
        return fields if type(fields) is type(self) else type(self)(*fields)


def _nearest(tags: Sequence[OpencorporaTag], start: OpencorporaTag, required: frozenset[str]) -> int | None:
    """Find the first tag that has the required grammemes, and most of the others that `start` has."""
    fitting = [number for number, tag in enumerate(tags) if required <= tag.grammemes]
    if len(fitting) == 1:
        return fitting[0]
    if not fitting and (common := start.fix_rare_cases(required)) != required:
        return _nearest(tags, start, common)
    ideal = start.updated_grammemes(required)

    def nearness(number: int) -> float:
        grammemes = tags[number].grammemes
        return len(ideal & grammemes) - _WEIGHT_OF_MISMATCH * len(ideal ^ grammemes)

    return max(fitting, key=nearness, default=None)
