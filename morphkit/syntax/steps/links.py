"""The rows of a sentence whose readings are chosen, and what the rules say of each pair of its tokens."""

from array import array
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, ClassVar

from morphkit.errors import DataError
from morphkit.syntax.model.nodes import Part
from morphkit.syntax.steps.findings import findings_of
from morphkit.syntax.steps.problems import Model
from morphkit.syntax.steps.vocabulary import Vocabulary
from morphkit.syntax.weights.arcs import COUNTS, LINK_COLUMNS, SLOTS, Arcs, Layout
from morphkit.syntax.weights.templates import Places, Weights

_MAX_COUNTED = 31  # Each is a bit of one integer.


class LinkModel(Model):
    """Its templates may count the tokens that fit a pattern, and ask whether the two are the same in a column."""

    parts: ClassVar[Sequence[str]]
    counts: ClassVar[Sequence[str]] = COUNTS
    follows_heads = False  # If so, nothing that the rules found has changed since the step before.

    def __init__(
        self, name: str, settings: Mapping[str, Any], vocabulary: Vocabulary, source: str, path: Path | None
    ) -> None:
        super().__init__(name)
        columns, templates = vocabulary.columns, [settings.get(part, []) for part in self.parts]
        names = sorted({name for part in templates for template in part for name in template.split()})
        counted = sorted({pattern for count, pattern in map(_halves, names) if count in self.counts})
        if len(counted) > _MAX_COUNTED:
            raise DataError(f"{source}: templates may count {_MAX_COUNTED} patterns at most")
        same = [name for name in names if name.startswith("same.") and name.removeprefix("same.") in columns]
        places = Places({slot: LINK_COLUMNS if slot == "link" else columns for slot in SLOTS}, source)
        own = [*same, *(f"{count}.{pattern}" for count in self.counts for pattern in counted)]
        places.update({name: (SLOTS.index("link"), index) for index, name in enumerate(own, len(LINK_COLUMNS))})
        self.weights = Weights(settings.get("bits", 8), templates, places, path)
        self._patterns = []
        for pattern in counted:
            if not (bit := vocabulary.patterns.named(pattern)):
                raise DataError(f"{source}: counting {pattern} needs a `let {pattern}` in an earlier rule file")
            self._patterns.append(bit)
        self.counted, self.packed = sum(self._patterns), lru_cache(maxsize=1024)(self._packed)
        compared = array("i", [columns.index(name.removeprefix("same.")) for name in same])
        self.layout = Layout(len(columns), len(counted), compared)

    def _packed(self, fits: int) -> int:
        """Pack the answers to the counted patterns into neighbouring bits."""
        return sum(1 << at for at, bit in enumerate(self._patterns) if fits & bit)


def _halves(name: str) -> tuple[str, str]:
    return name.partition(".")[::2]


class Links:
    """`_forest` has the head that each token has so far: 0 for the root, and -1 for none."""

    def __init__(self, model: LinkModel, part: Part) -> None:
        if not model.follows_heads:
            part.findings = findings_of(part)
        self._model, self._findings, packed, counted = model, part.findings, model.packed, model.counted
        self._fits = [0] + [packed(node.readings[0].fits & counted) for node in part]
        self._forest = [-1] + [node.head.index + 1 if node.origin else -1 for node in part]

    def arcs(self) -> Arcs:
        return Arcs(self._model.weights, self._model.layout, self._findings, self._fits, self._forest)
