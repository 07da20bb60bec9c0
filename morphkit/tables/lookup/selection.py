"""Pick the forms of a paradigm that a request for features means."""

from collections.abc import Mapping, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Any, TypeVar

from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Feats

FormT = TypeVar("FormT", bound=Analysis)

_MOST_REQUESTS = 256


class _Request(dict[int, bool]):
    """Maps the bits of a tag to whether it meets the request. Each tag is judged once.

    `optional` has the categories that a form may leave unmarked, and `hidden` the values that were not asked for.
    """

    def __init__(self, system: FeatureSystem, bits: int, optional: int, hidden: Sequence[int]) -> None:
        self._system, self._bits, self._hidden = system, bits, hidden
        self.mask, self.optional = system.filled(bits), optional

    def __missing__(self, has: int) -> bool:
        agree, filled = self._system.agree, self._system.filled
        fits = agree(has, self._bits, self.mask & (~self.optional | filled(has)))
        self[has] = fits and not any(agree(has, value, filled(value)) for value in self._hidden)
        return self[has]


class Selector:
    """Follows the `synthesis` settings of the tables."""

    def __init__(self, features: FeatureSystem, settings: Mapping[str, Any]) -> None:
        self._features = features
        self._skipped = features.encode(labels=settings["skip_labels"])
        self._unmarked = [
            (features.parse(condition), features.mask(category))
            for category, conditions in settings["unmarked"].items()
            for condition in conditions
        ]
        self._on_request = [
            (features.encode(feats), features.mask(*categories)) for feats, categories in settings["on_request"].items()
        ]
        self._request = lru_cache(_MOST_REQUESTS)(self._new_request)

    def variants(self, forms: Sequence[FormT], wanted: Feats, start: Analysis | None = None) -> list[FormT]:
        """Give the spellings of one form, the usual one first.

        What `wanted` leaves open stays as in `start` where it can, and is otherwise the plainest value.
        """
        fitting = self.fitting(forms, wanted, start)
        if not fitting:
            return []
        best = fitting[0].feats
        if start is not None and len(fitting) > 1:
            kept = start.feats.items()
            best = max([form.feats for form in fitting], key=lambda feats: len(kept & feats.items()))
        variants = [form for form in fitting if form.feats == best]
        return [form for form in variants if not form.bits & self._skipped] or variants

    def fitting(self, forms: Sequence[FormT], wanted: Feats, start: Analysis | None = None) -> list[FormT]:
        """Give all forms that have the wanted features, or lack only those that they never mark."""
        system, started = self._features, start.bits if start else 0
        unlocked = tuple([value for value, _ in self._on_request if system.agree(started, value, system.filled(value))])
        request = self._request(wanted, unlocked)
        tags = [form.bits for form in forms]
        # A category that no form of the word has is not merely unmarked in this one.
        lacking = request.mask & ~system.filled(reduce(or_, tags, 0))
        if lacking & ~request.optional or (lacking and lacking == request.mask):
            return []
        return [form for form, bits in zip(forms, tags, strict=True) if request[bits]]

    def _new_request(self, wanted: Feats, unlocked: tuple[int, ...]) -> _Request:
        """`unlocked` are the values that are given only on request, and that the typed form has."""
        bits = self._features.encode(wanted)
        optional = reduce(or_, (category for condition, category in self._unmarked if wanted.includes(condition)), 0)
        asked = self._features.filled(bits)
        hidden = [value for value, categories in self._on_request if not asked & categories and value not in unlocked]
        return _Request(self._features, bits, optional, hidden)
