"""A reading's tag as other tools write it."""

from collections.abc import Callable

from morphkit.plugin import Analysis
from morphkit_russian.notations.opencorpora import opencorpora_tag
from morphkit_russian.notations.packed import layout

__all__ = ["NOTATIONS", "layout"]


def _unimorph_tag(reading: Analysis) -> str:
    from morphkit.plugin import unimorph_tag

    return unimorph_tag(reading)


NOTATIONS: dict[str, Callable[[Analysis], str]] = {
    "linguist": lambda reading: layout("linguist").write(reading),
    "rro": lambda reading: layout("rro").write(reading),
    "opencorpora": opencorpora_tag,
    "unimorph": _unimorph_tag,
}
