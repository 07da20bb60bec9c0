"""The forms by which paradigms are compared."""

from collections.abc import Sequence
from functools import cache

from morphkit.plugin import Analysis, FeatureSystem

_NOT_MAIN = ("VerbForm=Part", "VerbForm=Conv", "Degree=Cmp", "Degree=Sup", "Variant=Short")


@cache
def _not_main(features: FeatureSystem) -> tuple[list[int], frozenset[int]]:
    """The fields to look at, and the values that no main form has in them."""
    values = frozenset(map(features.encode, _NOT_MAIN))
    return list(set(map(features.filled, values))), values


@cache
def is_main(features: FeatureSystem, bits: int) -> bool:
    """No participle, converb, degree or short form."""
    fields, barred = _not_main(features)
    return barred.isdisjoint([bits & field for field in fields])


def core_forms(features: FeatureSystem, forms: Sequence[Analysis]) -> list[Analysis]:
    """The usual variant of each main form."""
    other_labels = features.label_mask & ~forms[0].bits
    core: dict[object, Analysis] = {}
    for form in forms:
        if not form.bits & other_labels and is_main(features, form.bits):
            core.setdefault(form.feats, form)
    return list(core.values())
