"""The forms by which paradigms are compared."""

from collections.abc import Sequence

from morphkit.plugin import Analysis, Tag


def is_main(tag: Tag) -> bool:
    """No participle, converb, degree or short form."""
    feats = tag.feats
    return (
        feats.get("VerbForm") not in ("Part", "Conv") and feats.get("Degree", "Pos") == "Pos" and "Variant" not in feats
    )


def core_forms(forms: Sequence[Analysis]) -> list[Analysis]:
    """The usual variant of each main form."""
    core: dict[object, Analysis] = {}
    for form in forms:
        if is_main(form.tag) and form.labels <= forms[0].labels:
            core.setdefault(form.feats, form)
    return list(core.values())
