"""Let known words propose a frame, then a row, then an alternation for a new lemma, each with its evidence."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, lru_cache
from operator import eq
from typing import Generic, NamedTuple, TypeVar

from morphkit.model.spelling import common_start
from morphkit.tables.analogy.alternations import Site, Spelled
from morphkit.tables.analogy.evidence import PRIOR, of_stem
from morphkit.tables.analogy.exemplars import Cell, Exemplar, Frame, Masks, Row

Option = TypeVar("Option", bound=Hashable)

_UNCHANGED = bytes(6)
_CLOSE_ROWS = 0.7
_REMEMBERED = 50_000


class Vote(NamedTuple, Generic[Option]):
    """`evidence` has a byte, 0 or 1, for each entry of `PRIOR`."""

    option: Option
    evidence: bytes
    voter: Exemplar


class Stems(NamedTuple):
    masks: Masks
    texts: tuple[str, ...]

    @property
    def cells(self) -> dict[Cell, str]:
        return {cell: self.texts[number] for cell, number in self.masks.cells.items()}


class Ballot:
    """The votes on one lemma. What the three questions have in common is worked out once."""

    def __init__(
        self,
        lemma: str,
        voters: Sequence[Exemplar],
        traits: Callable[[str], tuple[Hashable, ...]],
        spell: Callable[[str], Spelled],
    ) -> None:
        self.lemma, self._voters, self._traits = lemma, voters, traits
        self._counts = Counter(part for voter in voters for part in (voter.frame, voter.row, voter.masks))
        self._spell = cache(spell)
        self._shared = cache(self._shared_traits)
        self._alternated = cache(self._alternate)
        self._stem_traits = cache(lambda stem: of_stem(traits(stem)))

    def frames(self) -> Iterator[Vote[Frame]]:
        cut = cache(lambda frame: frame.cut(self.lemma))
        for voter, shared in zip(self._voters, self._shared(self.lemma, "lemma"), strict=True):
            if cut(voter.frame):
                lost = len(voter.frame.before + voter.frame.after)
                own = lost > 0, lost > 1, False, self._counts[voter.frame] == 1, False, False, False
                yield Vote(voter.frame, (shared + bytes(own)).ljust(len(PRIOR), b"\0"), voter)

    def rows(self, core: str, frame: Frame) -> Iterator[Vote[Row]]:
        adapted = cache(lambda row: _adapted(row, core))
        for voter, shared in zip(self._voters, self._shared(core, "core"), strict=True):
            if row := adapted(voter.row):
                lost, is_part = len(row.ending), row is not voter.row
                _, fit = self._alternated(voter, core[: max(1, len(core) - len(voter.row.ending))])
                own = lost > 0, lost > 1, is_part, self._counts[voter.row] == 1, _are_alike(frame, voter.frame)
                yield Vote(row, shared + bytes((*own, False, False)) + fit, voter)

    def stems(self, core: str, frame: Frame, row: Row) -> Iterator[Vote[Stems]]:
        row = row.whole or row
        stem = core[: max(1, len(core) - len(row.ending))]
        for voter, shared in zip(self._voters, self._shared(core, "core"), strict=True):
            stems, fit = self._alternated(voter, stem)
            if stems:
                own = self._counts[voter.masks] == 1, _are_alike(frame, voter.frame), row is voter.row
                yield Vote(stems, shared + bytes((0, 0, 0, *own, _are_close(row, voter.row))) + fit, voter)

    def _shared_traits(self, text: str, field: str) -> list[bytes]:
        own = self._traits(text)
        return [
            bytes([*map(eq, own, self._traits(getattr(voter, field))), voter.is_mirrored]) for voter in self._voters
        ]

    def _alternate(self, voter: Exemplar, stem: str) -> tuple[Stems | None, bytes]:
        alternation = voter.alternation
        shared = bytes(map(eq, self._stem_traits(stem), of_stem(self._traits(alternation.stem.text))))
        if not alternation.sites:
            return Stems(voter.masks, (stem,)), _UNCHANGED + shared
        sites = alternation.sites_in(self._spell(stem))
        if sites is None:
            return None, bytes([False, True, alternation.is_suppletive, False, False, False]) + shared
        theirs, ours = _neighbours(alternation.stem.text, alternation.sites[-1]), _neighbours(stem, sites[-1])
        only_inserts = all(start == end for start, end in sites)
        fit = True, False, alternation.is_suppletive, only_inserts, *map(eq, theirs, ours)
        return Stems(voter.masks, alternation.stems(stem, sites)), bytes(fit) + shared


def _adapted(row: Row, core: str) -> Row | None:
    """If a lemma has only the end of the row's ending, keep the cells that do not touch the rest of it."""
    if len(core) > len(row.ending) and core.endswith(row.ending):
        return row
    size = len(common_start([core[:0:-1], row.ending[::-1]]))
    return _part_of(row, size) if size else None


@lru_cache(_REMEMBERED)
def _part_of(row: Row, size: int) -> Row | None:
    kept = row.ending[: len(row.ending) - size]
    spelled = ((cell, "".join(ending)) for cell, ending in row.cells.items())
    cells = {cell: (text[len(kept) :],) for cell, text in spelled if text.startswith(kept)}
    return Row(row.bits, row.ending[len(kept) :], cells, row) if len(cells) > 1 else None


def _neighbours(text: str, site: Site) -> tuple[str, str]:
    return text[: site.start][-1:], text[site.end :][:1]


@lru_cache(_REMEMBERED)
def _are_alike(one: Frame, other: Frame) -> bool:
    return all(other.cells.get(cell, pattern) == pattern for cell, pattern in one.cells.items())


@lru_cache(_REMEMBERED)
def _are_close(one: Row, other: Row) -> bool:
    shared = len(one.cells.items() & other.cells.items())
    return one.ending == other.ending and shared >= len(one.cells.keys() & other.cells.keys()) * _CLOSE_ROWS
