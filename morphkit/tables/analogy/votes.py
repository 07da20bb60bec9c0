"""Let known words propose a frame, then a row, then an alternation for a new lemma, each with its evidence."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, lru_cache
from operator import eq
from typing import NamedTuple, TypeVar

from morphkit.model.spelling import common_start
from morphkit.tables.analogy.alternations import Site, Spelled
from morphkit.tables.analogy.evidence import PRIOR, of_stem
from morphkit.tables.analogy.exemplars import Cell, Exemplar, Frame, Masks, Row

Option = TypeVar("Option", bound=Hashable)

_SHORTEST_PART = 3
_CLOSE_ROWS = 0.7
_REMEMBERED = 50_000


# An option, the evidence, which has a byte of 0 or 1 for each entry of `PRIOR`, and the voter. There are millions.
Vote = tuple[Option, bytes, Exemplar]


class Stems(NamedTuple):
    masks: Masks
    texts: tuple[str, ...]

    @property
    def cells(self) -> dict[Cell, str]:
        return {cell: self.texts[number] for cell, number in self.masks.cells.items()}


class _Standing(NamedTuple):
    """Evidence from the part that is voted for."""

    loses_a_letter: bool = False
    loses_two_letters: bool = False
    is_partial: bool = False
    is_alone: bool = False
    same_frame: bool = False


class _Kinship(NamedTuple):
    """Evidence from the voter's row, beside the one that was chosen."""

    same_row: bool = False
    much_the_same_row: bool = False


class _Fit(NamedTuple):
    """Evidence from the voter's alternation, as it suits the new stem."""

    applies: bool = False
    fails: bool = False
    is_suppletive: bool = False
    only_inserts: bool = False
    same_before: bool = False
    same_after: bool = False
    same_before_first: bool = False


_UNCHANGED, _OTHER_ROW = bytes(_Fit()), bytes(_Kinship())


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
        self._for_any_row = cache(self._stems_for_any_row)

    def frames(self) -> Iterator[Vote[Frame]]:
        @cache
        def standing(frame: Frame) -> bytes | None:
            lost, is_alone = len(frame.before + frame.after), self._counts[frame] == 1
            return bytes(_Standing(lost > 0, lost > 1, is_alone=is_alone)) if frame.cut(self.lemma) else None

        lemmas = tuple(voter.lemma for voter in self._voters)
        for voter, shared in zip(self._voters, self._shared(self.lemma, lemmas), strict=True):
            if own := standing(voter.frame):
                yield voter.frame, (shared + own).ljust(len(PRIOR), b"\0"), voter

    def rows(self, core: str, frame: Frame) -> Iterator[Vote[Row]]:
        @cache
        def offer(theirs: Row, their_frame: Frame) -> tuple[Row, bytes, str] | None:
            if not (row := _adapted(theirs, core)):
                return None
            lost, is_alone = len(row.ending), self._counts[theirs] == 1
            own = _Standing(lost > 0, lost > 1, row is not theirs, is_alone, _are_alike(frame, their_frame))
            return row, bytes(own) + _OTHER_ROW, _stem(core, theirs)

        for voter, shared in self._by_core(core):
            if found := offer(voter.row, voter.frame):
                row, own, stem = found
                _, fit = self._alternated(voter, stem)
                yield row, shared + own + fit, voter

    def stems(self, core: str, frame: Frame, row: Row) -> Iterator[Vote[Stems]]:
        whole = row.whole or row
        kinship = cache(lambda theirs: bytes(_Kinship(whole is theirs, _are_close(whole, theirs))))
        for stems, start, end, voter in self._for_any_row(core, frame, _stem(core, whole)):
            yield stems, start + kinship(voter.row) + end, voter

    def _stems_for_any_row(self, core: str, frame: Frame, stem: str) -> list[tuple[Stems, bytes, bytes, Exemplar]]:
        """Give the votes with their evidence in two parts, between which goes that from the row."""

        @cache
        def standing(masks: Masks, theirs: Frame) -> bytes:
            return bytes(_Standing(is_alone=self._counts[masks] == 1, same_frame=_are_alike(frame, theirs)))

        votes = []
        for voter, shared in self._by_core(core):
            stems, fit = self._alternated(voter, stem)
            if stems:
                votes.append((stems, shared + standing(voter.masks, voter.frame), fit, voter))
        return votes

    def _by_core(self, core: str) -> Iterator[tuple[Exemplar, bytes]]:
        return zip(self._voters, self._shared(core, tuple(voter.core for voter in self._voters)), strict=True)

    def _shared_traits(self, text: str, others: Sequence[str]) -> list[bytes]:
        """Compare a text with one of each voter."""
        own, lower, lowered = self._traits(text), text.lower(), list(map(str.lower, others))
        end = _longest_shared_end(lower, lowered)
        return [
            bytes(map(eq, own, self._traits(other)))
            + bytes((voter.is_mirrored, plain.endswith(end), _is_compound(lower, plain)))
            for voter, other, plain in zip(self._voters, others, lowered, strict=True)
        ]

    def _alternate(self, voter: Exemplar, stem: str) -> tuple[Stems | None, bytes]:
        alternation = voter.alternation
        shared = bytes(map(eq, of_stem(self._traits(stem)), of_stem(self._traits(alternation.stem.text))))
        if not alternation.sites:
            return _unchanged(voter.masks, stem), _UNCHANGED + shared
        sites = alternation.sites_in(self._spell(stem))
        if sites is None:
            return None, bytes(_Fit(fails=True, is_suppletive=alternation.is_suppletive)) + shared
        theirs, ours = _neighbours(alternation.stem.text, alternation.sites), _neighbours(stem, sites)
        only_inserts = all(start == end for start, end in sites)
        fit = _Fit(True, False, alternation.is_suppletive, only_inserts, *map(eq, theirs, ours))
        return Stems(voter.masks, alternation.stems(stem, sites)), bytes(fit) + shared


@lru_cache(_REMEMBERED)
def _unchanged(masks: Masks, stem: str) -> Stems:
    return Stems(masks, (stem,))


def _stem(core: str, row: Row) -> str:
    return core[: max(1, len(core) - len(row.ending))]


def _longest_shared_end(text: str, others: Sequence[str]) -> str:
    for start in reversed(range(len(text))):
        if not (others := [other for other in others if other.endswith(text[start:])]):
            return text[start + 1 :]
    return text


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
