"""Spell every stem out ahead of time, into flat arrays that load in a few milliseconds."""

from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes, Start
from morphkit_kazakh.phonology.typed import SKELETON_KEY, skeleton

_COMMON_SHARE = 0.97


class StemTable(NamedTuple):
    """Plain values only, so that `marshal` can store them.

    `rows` has five numbers for each spelling of each stem: where its lemma starts and ends in `lemmas`, its place in
    `kinds`, its place in `starts`, and whether the next row is spelled the same. `first_rows` finds the first of those.
    """

    first_rows: dict[str, int]
    rows: bytes
    weights: bytes
    lemmas: str
    kinds: list[tuple[Any, ...]]
    """The part of speech, overrides, features and irregular forms that many entries share."""
    starts: list[tuple[Any, ...]]
    """The fields of each `Start`, with a context for its state. The first `common_starts` serve most of any text."""
    common_starts: int
    irregular: dict[str, list[int]]
    """A row of each irregular entry, by its lemma."""
    exceptional: frozenset[str]
    by_skeleton: dict[str, str]
    """The spellings, joined by tabs, under the first letters of their skeletons."""


def stem_table(lexemes: Lexemes, entries: Sequence[Entry]) -> StemTable:
    bases = sorted((base for entry in entries for base in lexemes.bases(entry)), key=lambda base: base.text)
    starts, common_starts = _numbered_starts(bases)
    kinds: dict[tuple[Any, ...], int] = {}
    lemmas, places = _joined(entry.lemma for entry in entries)
    rows, first_rows = array("I"), {}
    irregular = {entry: 0 for entry in entries if entry.irregular}
    for row, base in enumerate(bases):
        entry = base.entry
        kind = entry.pos, entry.overrides, entry.feats, tuple(map(tuple, entry.irregular))
        has_homonym = row + 1 < len(bases) and bases[row + 1].text == base.text
        start = starts[_fields(base.start)]
        rows.extend((*places[entry.lemma], kinds.setdefault(kind, len(kinds)), start, has_homonym))
        first_rows.setdefault(base.text, row)
        if entry.irregular:
            irregular[entry] = row
    return StemTable(
        first_rows,
        rows.tobytes(),
        array("d", (base.entry.weight for base in bases)).tobytes(),
        lemmas,
        list(kinds),
        list(starts),
        common_starts,
        {
            lemma: [row for entry, row in irregular.items() if entry.lemma.lower() == lemma]
            for lemma in sorted({entry.lemma.lower() for entry in irregular})
        },
        frozenset(entry.lemma.lower() for entry in entries if entry.overrides),
        _by_skeleton(first_rows),
    )


def _fields(start: Start) -> tuple[Any, ...]:
    return start.tail, tuple(start.state.context), start.bits, start.feats, start.label, start.share


def _numbered_starts(bases: Iterable[Base]) -> tuple[dict[tuple[Any, ...], int], int]:
    """Number the starts from the most used down, and count those that make up the common share."""
    use: Counter[tuple[Any, ...]] = Counter()
    for base in bases:
        use[_fields(base.start)] += round(base.weight)
    left, common = _COMMON_SHARE * use.total(), 0
    for _, weight in use.most_common():
        common += left > 0
        left -= weight
    return {fields: number for number, (fields, _) in enumerate(use.most_common())}, common


def _joined(lemmas: Iterable[str]) -> tuple[str, dict[str, tuple[int, int]]]:
    places, end = {}, 0
    for lemma in dict.fromkeys(lemmas):
        places[lemma] = end, end + len(lemma)
        end += len(lemma)
    return "".join(places), places


def _by_skeleton(spellings: Iterable[str]) -> dict[str, str]:
    groups: dict[str, list[str]] = {}
    for spelling in spellings:
        groups.setdefault(skeleton(spelling)[:SKELETON_KEY], []).append(spelling)
    return {key: "\t".join(group) for key, group in groups.items()}
