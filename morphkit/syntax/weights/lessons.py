"""What a choice of readings learns from a sentence whose right readings are known."""

from morphkit.syntax.weights.lattice import Lattice
from morphkit.syntax.weights.templates import UNIT

_DECISIVE = -1000 * UNIT


class Costs:
    """How wrong each reading of each token is. Several may be equally right, where a corpus says too little."""

    def __init__(self, tokens: list[bytes]) -> None:
        self._rows = b"".join([b"\0", *tokens])
        self._least = sum(map(min, tokens))

    def teach(self, lattice: Lattice, gains: list[int], losses: list[int]) -> None:
        """The second look learns from the first one's own choices, and both learn from its mistakes."""
        lattice.look()
        self._correct(lattice, gains, losses)
        if lattice.outlook.looks_again:
            lattice.look_again()
            self._correct(lattice, gains, losses)

    def _correct(self, lattice: Lattice, gains: list[int], losses: list[int]) -> None:
        found = lattice.best_path(self._rows, UNIT)
        if sum(map(self._rows.__getitem__, found)) > self._least:
            right = lattice.best_path(self._rows, _DECISIVE)
            lattice.note(right, found, gains)
            lattice.note(found, right, losses)
