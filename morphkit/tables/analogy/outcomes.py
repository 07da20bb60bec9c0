"""Put the likeliest frames, rows and alternations together into paradigms, and find what most of them agree on."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Generic, NamedTuple, TypeVar

from morphkit.tables.analogy.exemplars import Cell, Exemplar, Frame, Pieces, Row
from morphkit.tables.analogy.training import Weights, strength
from morphkit.tables.analogy.votes import Ballot, Option, Stems, Vote

T = TypeVar("T")


class Outcome(NamedTuple):
    """One way to inflect a lemma. `voter` is the nearest word with its row."""

    chance: float
    bits: int
    forms: Mapping[Cell, Pieces]
    voter: Exemplar


class _Choice(NamedTuple, Generic[Option]):
    chance: float
    option: Option
    voter: Exemplar


def outcomes(
    ballot: Ballot, weights: Weights, least: float, suits: Callable[[Frame, Row], bool] = lambda *_: True
) -> Iterator[Outcome]:
    """Yield those with at least this chance, and the best for each cell. `suits` may rule some out early."""
    # The same evidence comes again for each frame and row.
    of_frame, of_row, of_stems = (cache(partial(strength, own)) for own in weights)
    frames = _tally(ballot.frames(), of_frame)
    any_pattern = _merged(choice.option.cells for choice in frames)
    for frame_chance, frame, _ in _likely(frames, least, lambda frame: frame.cells):
        first, core, last = frame.cut(ballot.lemma) or ("", "", "")
        patterns = {**any_pattern, **frame.cells}
        rows = _tally(ballot.rows(core, frame), of_row)
        for row_chance, row, voter in _likely(rows, least / frame_chance, lambda row: row.cells):
            if not suits(frame, row):
                continue
            stem = core[: len(core) - len(row.ending)]
            # The letters that a whole row would have put in the endings are no part of what alternates.
            rest = stem[max(1, len(core) - len((row.whole or row).ending)) :]
            choices = _tally(ballot.stems(core, frame, row), of_stems)
            for chance, stems in _stems(choices, least / frame_chance / row_chance):
                forms = {}
                for cell, ending in row.cells.items():
                    before, after = patterns.get(cell, ("", ""))
                    own = stems[cell] + rest if cell in stems else stem
                    forms[cell] = Pieces(first + before, own, ending, after + last)
                if row.repeats_stem:
                    forms = {cell: pieces.with_copies(stem) for cell, pieces in forms.items()}
                yield Outcome(frame_chance * row_chance * chance, row.bits, forms, voter)


def chances(found: Iterable[Outcome]) -> dict[Cell, dict[str, tuple[float, Pieces]]]:
    """Give each cell's rival words, with the sum of their chances."""
    rivals: dict[Cell, dict[str, tuple[float, Pieces]]] = defaultdict(dict)
    for outcome in found:
        for cell, pieces in outcome.forms.items():
            words, word = rivals[cell], pieces.word
            chance, first = words.get(word, (0.0, pieces))
            words[word] = chance + outcome.chance, first
    return rivals


def _tally(votes: Iterable[Vote[Option]], weigh: Callable[[bytes], float]) -> list[_Choice[Option]]:
    totals: dict[Option, float] = defaultdict(float)
    nearest: dict[Option, tuple[float, Exemplar]] = {}
    for option, evidence, voter in votes:
        weight = weigh(evidence)
        totals[option] += weight
        if option not in nearest or weight > nearest[option][0]:
            nearest[option] = weight, voter
    total = sum(totals.values())
    ranked = sorted(totals, key=totals.__getitem__, reverse=True)
    return [_Choice(totals[option] / total, option, nearest[option][1]) for option in ranked]


def _likely(
    choices: Iterable[_Choice[Option]], least: float, cells: Callable[[Option], Mapping[Cell, object]]
) -> Iterator[_Choice[Option]]:
    seen: set[Cell] = set()
    for choice in choices:
        if choice.chance >= least or not cells(choice.option).keys() <= seen:
            seen.update(cells(choice.option))
            yield choice


def _stems(choices: Sequence[_Choice[Stems]], least: float) -> Iterator[tuple[float, dict[Cell, str]]]:
    """Where no known alternation applies, the stem stays as it is."""
    likely = [choice for choice in choices if choice.chance >= least] or choices[:1]
    total = sum(choice.chance for choice in likely)
    spelled = [choice.option.cells for choice in likely]
    any_stem = _merged(spelled)
    for choice, cells in zip(likely, spelled, strict=True):
        yield choice.chance / total, {**any_stem, **cells}
    if not choices:
        yield 1.0, {}


def _merged(ranked: Iterable[Mapping[Cell, T]]) -> dict[Cell, T]:
    """A word with gaps says nothing of those cells, so the best choice that has them fills in."""
    return {cell: value for cells in reversed(list(ranked)) for cell, value in cells.items()}
