"""One way in which a word may be wrong."""

from typing import NamedTuple

from morphkit.plugin import Analysis


class Suspicion(NamedTuple):
    """`weight` is that of the word meant, times the chance of this slip, on the scale of the lexicon.

    `is_sure` is false where usage varies, so that the other spelling is no error however rare it is.
    """

    weight: float
    kind: str
    right: str
    meant: Analysis
    message: str
    is_sure: bool = True
