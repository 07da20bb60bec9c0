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

_SHORTEST_PART = 3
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


class _Standing(NamedTuple):
    """Evidence from the part that is voted for."""

    loses_a_letter: bool
    loses_two_letters: bool
    is_partial: bool
    is_alone: bool
    same_frame: bool = False
    same_row: bool = False
    close_row: bool = False


class _Fit(NamedTuple):
    """Evidence from the voter's alternation, as it suits the new stem."""

    applies: bool = False
    fails: bool = False
    is_suppletive: bool = False
    only_inserts: bool = False
    same_before: bool = False
    same_after: bool = False
    same_before_first: bool = False


_UNCHANGED = bytes(_Fit())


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
                own = _Standing(lost > 0, lost > 1, False, self._counts[voter.frame] == 1)
                yield Vote(voter.frame, (shared + bytes(own)).ljust(len(PRIOR), b"\0"), voter)

    def rows(self, core: str, frame: Frame) -> Iterator[Vote[Row]]:
        adapted = cache(lambda row: _adapted(row, core))
        for voter, shared in zip(self._voters, self._shared(core, "core"), strict=True):
            if row := adapted(voter.row):
                lost, is_alone = len(row.ending), self._counts[voter.row] == 1
                _, fit = self._alternated(voter, core[: max(1, len(core) - len(voter.row.ending))])
                own = _Standing(lost > 0, lost > 1, row is not voter.row, is_alone, _are_alike(frame, voter.frame))
                yield Vote(row, shared + bytes(own) + fit, voter)

    def stems(self, core: str, frame: Frame, row: Row) -> Iterator[Vote[Stems]]:
        row = row.whole or row
        stem = core[: max(1, len(core) - len(row.ending))]
        for voter, shared in zip(self._voters, self._shared(core, "core"), strict=True):
            stems, fit = self._alternated(voter, stem)
            if stems:
                alike = _are_alike(frame, voter.frame), row is voter.row, _are_close(row, voter.row)
                own = _Standing(False, False, False, self._counts[voter.masks] == 1, *alike)
                yield Vote(stems, shared + bytes(own) + fit, voter)

    def _shared_traits(self, text: str, field: str) -> list[bytes]:
        own, lower = self._traits(text), text.lower()
        others = [getattr(voter, field) for voter in self._voters]
        lowered, end = [other.lower() for other in others], ""
        while len(end) < len(lower) and any(other.endswith(lower[-len(end) - 1 :]) for other in lowered):
            end = lower[-len(end) - 1 :]
        return [
            bytes(map(eq, own, self._traits(other)))
            + bytes((voter.is_mirrored, plain.endswith(end), _is_compound(lower, plain)))
            for voter, other, plain in zip(self._voters, others, lowered, strict=True)
        ]

    def _alternate(self, voter: Exemplar, stem: str) -> tuple[Stems | None, bytes]:
        alternation = voter.alternation
        shared = bytes(map(eq, self._stem_traits(stem), self._stem_traits(alternation.stem.text)))
        if not alternation.sites:
            return Stems(voter.masks, (stem,)), _UNCHANGED + shared
        sites = alternation.sites_in(self._spell(stem))
        if sites is None:
            return None, bytes(_Fit(fails=True, is_suppletive=alternation.is_suppletive)) + shared
        theirs, ours = _neighbours(alternation.stem.text, alternation.sites), _neighbours(stem, sites)
        only_inserts = all(start == end for start, end in sites)
        fit = _Fit(True, False, alternation.is_suppletive, only_inserts, *map(eq, theirs, ours))
        return Stems(voter.masks, alternation.stems(stem, sites)), bytes(fit) + shared


def _is_compound(one: str, other: str) -> bool:
    return (one.endswith(other) or other.endswith(one)) and min(len(one), len(other)) >= _SHORTEST_PART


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


def _neighbours(text: str, sites: Sequence[Site]) -> tuple[str, str, str]:
    return text[: sites[-1].start][-1:], text[sites[-1].end :][:1], text[: sites[0].start][-1:]


@lru_cache(_REMEMBERED)
def _are_alike(one: Frame, other: Frame) -> bool:
    return all(other.cells.get(cell, pattern) == pattern for cell, pattern in one.cells.items())


@lru_cache(_REMEMBERED)
def _are_close(one: Row, other: Row) -> bool:
    shared = len(one.cells.items() & other.cells.items())
    return one.ending == other.ending and shared >= len(one.cells.keys() & other.cells.keys()) * _CLOSE_ROWS
