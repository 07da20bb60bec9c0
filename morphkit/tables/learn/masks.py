"""Name the sets of columns that stems serve, and define each from other names."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from itertools import combinations
from operator import or_

from morphkit.tables.learn.classes import Entry, Stem, WordClass
from morphkit.tables.learn.lexemes import Column
from morphkit.tables.learn.names import unused_name
from morphkit.tables.model.mask_phrases import EVERY, Phrase, phrase

USUAL = "usual"

_LONGEST_NAME = 30


class Masks:
    """`defined` lists the masks in use, each after those that it names. A set of columns is an integer."""

    def __init__(self, word_class: WordClass) -> None:
        columns = word_class.sample.columns
        self._columns = {name: 1 << place for place, name in enumerate(columns)}
        self._every = self._bits(columns)
        self._rows = {name: self._bits(cells) for name, cells in word_class.rows.items()}
        self.defined: dict[str, Phrase] = {}
        self._sets: dict[str, int] = {}
        self._found: dict[tuple[int, int], str] = {}
        self._natural = self._natural_groups(columns)
        self._groups = {EVERY: self._every, **self._columns, **self._natural}
        usual, count = Counter(self._bits(entry.word.forms) for entry in word_class.entries).most_common(1)[0]
        self._usual = usual if 2 * count > len(word_class.entries) else self._every
        if self._usual != self._every:
            self._define(USUAL, phrase(usual, self._every & ~usual, self._groups), usual)
            self._groups[USUAL] = usual

    def of(self, entry: Entry) -> list[str | None]:
        """Name each stem's mask, or give None where the default serves. A larger stem may take what others leave."""
        names: dict[Stem, str | None] = {}
        for stem in sorted(entry.stems, key=lambda stem: len(stem.columns)):
            siblings = {name: self._set_of(name) for name in names.values() if name}
            names[stem] = self._name(stem, self._rows[stem.row], siblings) if stem.row else None
        return [names[stem] for stem in entry.stems]

    def _natural_groups(self, columns: Mapping[str, Column]) -> dict[str, int]:
        """Find what a grammar has a word for: the columns that share one part of their names, or two."""
        groups: dict[tuple[str, ...], int] = defaultdict(int)
        for size in (1, 2):
            for name, column in columns.items():
                for parts in combinations(column.parts, size):
                    groups[parts] |= self._columns[name]
        natural: dict[str, int] = {}
        for parts, group in groups.items():
            if group.bit_count() > 1 and group != self._every and group not in natural.values():
                natural[unused_name("_".join(parts), {*columns, *natural, EVERY, USUAL})] = group
        return natural

    def _name(self, stem: Stem, present: int, siblings: Mapping[str, int]) -> str | None:
        """Only the columns that are `present` in the stem's row matter."""
        wanted = self._bits(stem.columns)
        if self._usual & present == wanted:
            return None
        if (wanted, present) not in self._found:
            known = next((name for name, group in self._sets.items() if group & present == wanted), None)
            self._found[wanted, present] = known or self._new(wanted, present & ~wanted, siblings, stem.text)
        return self._found[wanted, present]

    def _new(self, wanted: int, unwanted: int, siblings: Mapping[str, int], text: str) -> str:
        groups = {**self._groups, **siblings}
        allow, forbid = said = phrase(wanted, unwanted, groups)
        if len(allow) == 1 and not forbid and allow != [EVERY]:
            return self._term(allow[0])
        name = "_but_".join(map(_joined, filter(None, said)))
        if len(name) > _LONGEST_NAME:
            name = f"stem_{text}"
        name = unused_name("whole" if name == EVERY else name, {*self._groups, *self._sets})
        self._define(name, said, _union(map(groups.__getitem__, allow)) & ~_union(map(groups.__getitem__, forbid)))
        return name

    def _set_of(self, name: str) -> int:
        return self._sets[name] if name in self._sets else self._groups[name]

    def _define(self, name: str, said: Phrase, group: int) -> None:
        for term in (*said.allow, *said.forbid):
            self._term(term)
        self.defined[name], self._sets[name] = said, group

    def _term(self, name: str) -> str:
        """A natural group is defined when it is first used."""
        if name in self._natural and name not in self.defined:
            group = self._sets[name] = self._natural[name]
            self.defined[name] = Phrase([column for column, bit in self._columns.items() if bit & group], [])
        return name

    def _bits(self, columns: Iterable[str]) -> int:
        return sum(map(self._columns.__getitem__, columns))


def _joined(names: Sequence[str]) -> str:
    """Say once what all names end in.

    >>> _joined(["nom_sg", "acc_sg"]), _joined(["nom_sg", "pl"])
    ('nom_acc_sg', 'nom_sg_and_pl')
    """
    starts, _, ends = zip(*(name.rpartition("_") for name in names), strict=True)
    is_factored = all(start and "_" not in start for start in starts) and len(set(ends)) == 1
    return "_".join([*starts, ends[0]]) if is_factored else "_and_".join(names)


def _union(groups: Iterable[int]) -> int:
    return reduce(or_, groups, 0)
