"""Pick the forms of a paradigm that a request for features means."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Feats

FormT = TypeVar("FormT", bound=Analysis)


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

    def variants(self, forms: Sequence[FormT], wanted: Feats, start: Analysis | None = None) -> list[FormT]:
        """Give the spellings of one form, the usual one first.

        What `wanted` leaves open stays as in `start` where it can, and is otherwise the plainest value.
        """
        fitting = self.fitting(forms, wanted, start)
        if not fitting:
            return []
        best = fitting[0]
        if start is not None:
            kept = start.feats.items()
            best = max(fitting, key=lambda form: len(kept & form.feats.items()))
        variants = [form for form in fitting if form.feats == best.feats]
        return [form for form in variants if not form.tag.bits & self._skipped] or variants

    def fitting(self, forms: Sequence[FormT], wanted: Feats, start: Analysis | None = None) -> list[FormT]:
        """Give all forms that have the wanted features, or lack only those that they never mark."""
        system = self._features
        bits = system.encode(wanted)
        mask = system.filled(bits)
        optional = 0
        for condition, category in self._unmarked:
            if wanted.includes(condition):
                optional |= category
        started = start.tag.bits if start else 0
        hidden = [
            (value, system.filled(value))
            for value, categories in self._on_request
            if not mask & categories and not system.agree(started, value, system.filled(value))
        ]
        marked = 0
        found = []
        for form in forms:
            has = form.tag.bits
            marked |= has
            if system.agree(has, bits, mask & (~optional | system.filled(has))) and not any(
                system.agree(has, value, field) for value, field in hidden
            ):
                found.append(form)
        # A category that no form of the word has is not merely unmarked in this one.
        lacking = mask & ~system.filled(marked)
        return [] if lacking & ~optional or (lacking and lacking == mask) else found
