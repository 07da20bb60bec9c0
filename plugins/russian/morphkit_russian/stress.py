"""What a stress mark tells about ё, which is always stressed."""

from collections.abc import Sequence

from morphkit.plugin import STRESS, tidy, unstressed
from morphkit.tables.engine import Reading, rank


def fit_stress(word: str, readings: Sequence[Reading]) -> Sequence[Reading]:
    """Drop the readings with an ё that the writer did not type: бере́т is a hat, and not берёт."""
    marked = tidy(word).lower()
    if STRESS not in marked:
        return readings
    typed = unstressed(marked).count("ё")
    return rank([reading for reading in readings if "".join(reading.morphemes).lower().count("ё") <= typed]) or readings
