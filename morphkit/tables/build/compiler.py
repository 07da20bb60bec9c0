"""Pack a grammar and its lexemes into the sections of a compiled lexicon.

All endings are merged ahead of time. A *cell* is an ending with its features, a *pattern* is the
set of cells that a stem takes, and a *kind* is one stem of one model. `arrays` reads them back.
"""

import json
from array import array
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cache
from math import log2
from typing import Any, Generic, NamedTuple, TypeVar

from morphkit.errors import DataError
from morphkit.model.features import clash
from morphkit.tables.build.dictionary_writer import write_dictionary
from morphkit.tables.build.guess_table import ModelSample, write_guess_table
from morphkit.tables.build.usage_writer import write_usage
from morphkit.tables.model.expansion import endings
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Lexeme, Model, Stem
from morphkit.tables.store import arrays
from morphkit.tables.store.alphabet import Alphabet
from morphkit.tables.store.container import pack

T = TypeVar("T", bound=Hashable)


class Cell(NamedTuple):
    morphemes: tuple[str, ...]
    bits: int


class _Pool(dict[T, int], Generic[T]):
    """Numbers the things that are looked up in it, in order of first use."""

    def __missing__(self, item: T) -> int:
        self[item] = len(self)
        return self[item]


def compile_lexicon(
    grammar: Grammar, lexemes: Iterable[Lexeme], spelled_out: Mapping[Stem, list[Cell]] | None = None
) -> dict[str, bytes]:
    """Give the sections, ready for `Lexicon` or `write_sections`.

    Stems in `spelled_out` bring their own cells, in place of rows and masks, and teach the guesser nothing.
    """
    return _Compiler(grammar, lexemes, spelled_out or {}).sections()


class _Compiler:
    def __init__(self, grammar: Grammar, lexemes: Iterable[Lexeme], spelled_out: Mapping[Stem, list[Cell]]) -> None:
        self.grammar, self.spelled_out = grammar, spelled_out
        by_model: dict[Model, dict[str, float]] = defaultdict(dict)
        for base, model, weight in lexemes:
            weights = by_model[model]
            weights[base] = max(weight, weights.get(base, 0))
        self.bases = dict(sorted(by_model.items(), key=lambda item: -len(item[1])))
        self.stems = [stem for model in self.bases for stem in model.stems]
        self._all_cells = cache(self._expand)
        self.weight = cache(grammar.weight)
        self.cells_of = {stem: spelled_out.get(stem) or self._cells(stem) for stem in self.stems}
        cells = {cell for cells in self.cells_of.values() for cell in cells}
        texts = [base for bases in self.bases.values() for base in bases]
        texts += [stem.text("") for stem in self.stems] + ["".join(cell.morphemes) for cell in cells]
        self.alphabet = Alphabet(texts, grammar.tables["letters"]["written_as"])
        self.strings: _Pool[str] = _Pool({"": 0})
        self.bits: _Pool[int] = _Pool()
        self.recipes: _Pool[tuple[Any, ...]] = _Pool()
        self.columns = {name: array(arrays.type_code(name)) for row in arrays.COLUMNS.values() for name in row.split()}
        self.cell_nodes: dict[Cell, int] = {}
        self.cell_numbers = self._write_endings(cells)

    def sections(self) -> dict[str, bytes]:
        self._write_models()
        samples = () if self.spelled_out else self._samples()
        sections = self._write_stems() | write_guess_table(self.grammar, self.alphabet, samples)
        width = max(self.bits, default=0).bit_length() // 8 + 1
        tables = self.grammar.tables
        settings = {name: tables[name] for name in ("letters", "synthesis", "ranking", "guessing")}
        settings |= {"features": self.grammar.features.declaration(), "bits_width": width}
        return {
            "settings": pack(settings),
            "tables": _json(tables),
            "recipes": _json(list(self.recipes)),
            "codes": self.alphabet.code_table(),
            "losses": self.alphabet.loss_table(),
            "strings": "\0".join(self.strings).encode(),
            "bits": b"".join(bits.to_bytes(width, "little") for bits in self.bits),
            **{section: _rows([self.columns[name] for name in row.split()]) for section, row in arrays.COLUMNS.items()},
            **sections,
            **write_usage({}),
        }

    def _expand(self, word_class: str, rows: tuple[str, ...], masks: tuple[str, ...]) -> list[Cell]:
        bare = Stem("", "", word_class, rows, masks, 0)
        return list(dict.fromkeys(Cell(ending.morphemes, ending.bits) for ending in endings(self.grammar, bare)))

    def _cells(self, stem: Stem) -> list[Cell]:
        cells = self._all_cells(stem.word_class, stem.rows, stem.masks)
        return [cell for cell in cells if not clash(self.grammar.features, stem.bits, cell.bits)]

    def _add(self, **values: float) -> None:
        for name, value in values.items():
            self.columns[name].append(value)

    def _write_endings(self, cells: set[Cell]) -> dict[Cell, int]:
        """Build the trie of reversed endings, and number the cells so that each node's lie together."""
        width = len(self.alphabet.letters) + 1
        nodes: _Pool[bytes] = _Pool({b"": 0})
        at_node = defaultdict(list)
        for cell in sorted(cells):
            backwards = self.alphabet.key("".join(cell.morphemes))[::-1]
            trail = [nodes[backwards[:length]] for length in range(len(backwards) + 1)]
            at_node[trail[-1]].append(cell)
        children = self.columns["node_children"]
        children.extend([0] * (width * len(nodes)))
        numbers: dict[Cell, int] = {}
        for backwards, node in nodes.items():
            if backwards:
                children[nodes[backwards[:-1]] * width + backwards[-1]] = node
            self._add(node_cells=len(numbers))
            for cell in sorted(at_node[node], key=lambda cell: cell.bits):
                numbers[cell], self.cell_nodes[cell] = len(numbers), node
                self._add(
                    cell_text=self.strings["".join(cell.morphemes)],
                    cell_morphemes=self.strings[arrays.MORPHEME_BREAK.join(cell.morphemes)],
                    cell_bits=self.bits[cell.bits],
                    cell_weight=self.weight(cell.bits),
                )
        self._add(node_cells=len(numbers))
        if len(numbers) > arrays.MAX_CELLS:
            raise DataError(f"the tables make {len(numbers):,} endings; the limit is {arrays.MAX_CELLS:,}")
        return numbers

    def _write_models(self) -> None:
        runs: dict[tuple[str, tuple[int, ...]], tuple[int, int]] = {}

        def shared_run(column: str, values: Sequence[int]) -> tuple[int, int]:
            key, start = (column, tuple(values)), len(self.columns[column])
            if key not in runs:
                runs[key] = start, start + len(values)
                self.columns[column].extend(values)
            return runs[key]

        for number, model in enumerate(self.bases):
            start, end = shared_run("model_forms", self._ordered_forms(model))
            self._write_twins(end)
            self._add(
                model_kinds=len(self.columns["kind_model"]),
                model_lemma=self.strings[model.lemma_tail],
                model_class=self.strings[self._class_name(model)],
                model_forms_start=start,
                model_forms_end=end,
            )
            for stem in model.stems:
                start, end = shared_run("pattern_cells", sorted(self.cell_numbers[c] for c in self.cells_of[stem]))
                self._add(
                    kind_model=number,
                    kind_prefix=self.strings[stem.prefix],
                    kind_tail=self.strings[stem.tail],
                    kind_bits=self.bits[stem.bits],
                    kind_weight=self.weight(stem.bits),
                    kind_recipe=self.recipes[stem.word_class, stem.rows, stem.masks],
                    kind_cells_start=start,
                    kind_cells_end=end,
                    kind_nodes=sum({1 << (self.cell_nodes[cell] & 31) for cell in self.cells_of[stem]}),
                )
        self._add(model_kinds=len(self.columns["kind_model"]))

    def _write_twins(self, end: int) -> None:
        """Let a paradigm build one string for the forms that one stem spells alike."""
        last_seen: dict[tuple[int, int], int] = {}
        for index in range(len(self.columns["model_form_twins"]), end):
            stem, cell = divmod(self.columns["model_forms"][index], arrays.MAX_CELLS)
            spelling = stem, self.columns["cell_text"][cell]
            distance = index - last_seen.get(spelling, index)
            self._add(model_form_twins=distance if distance < 256 else 0)
            last_seen[spelling] = index

    def _ordered_forms(self, model: Model) -> list[int]:
        """Plain forms first, in the order of their features; a form with labels of its own comes later."""
        if len(model.stems) > arrays.MAX_STEMS:
            raise DataError(f"a lexeme has {len(model.stems):,} stems; the limit is {arrays.MAX_STEMS:,}")
        labels = self.grammar.features.label_mask
        own_labels = labels & ~model.stems[0].bits
        forms = []
        for index, stem in enumerate(model.stems):
            for cell in self.cells_of[stem]:
                bits = stem.bits | cell.bits
                marks = bits & own_labels
                order = (marks != 0, bits & ~labels, -self.weight(marks), index)
                forms.append((order, index * arrays.MAX_CELLS + self.cell_numbers[cell]))
        return [form for _, form in sorted(forms)]

    def _class_name(self, model: Model) -> str:
        """Name a model by its first stem's class and rows, leaving out the default rows of later slots."""
        stem = model.stems[0]
        if stem in self.spelled_out:
            return stem.word_class
        slots = self.grammar.classes[stem.word_class]
        chosen = [
            row for slot, row in zip(slots, stem.rows, strict=True) if slot is slots[0] or row != slot.default_row
        ]
        return "/".join([stem.word_class, *chosen])

    def _write_stems(self) -> dict[str, bytes]:
        entries = []
        for (model, bases), first_kind in zip(self.bases.items(), self.columns["model_kinds"], strict=False):
            affixes = [(self.alphabet.key(stem.prefix), self.alphabet.key(stem.tail)) for stem in model.stems]
            for base, weight in bases.items():
                key, respelling = self.alphabet.key(base), self.strings[self.alphabet.respelling(base)]
                # Rounding the weights lets many stems share one entry.
                facts = (respelling, arrays.letter_case(base + model.lemma_tail), 2 ** round(log2(weight)))
                for kind, (prefix, tail) in enumerate(affixes, first_kind):
                    entries.append((prefix + key + tail, (kind, *facts)))
        # The commonest entries get the shortest numbers.
        numbers = {entry: n for n, (entry, _) in enumerate(Counter(entry for _, entry in entries).most_common())}
        for kind, respelling, case, weight in numbers:
            self._add(entry_kind=kind, entry_respelling=respelling, entry_case=case, entry_weight=weight)
        return write_dictionary("stems", ((key, numbers[entry]) for key, entry in entries))

    def _samples(self) -> Iterable[ModelSample]:
        for (model, bases), first_kind in zip(self.bases.items(), self.columns["model_kinds"], strict=False):
            forms = (
                (kind, stem.tail, "".join(cell.morphemes), stem.bits | cell.bits)
                for kind, stem in enumerate(model.stems, first_kind)
                if not stem.prefix
                for cell in self.cells_of[stem]
            )
            yield ModelSample(model, list(bases), forms)


def _rows(columns: "list[array[Any]]") -> bytes:
    rows = bytearray(b"".join(columns))
    for index, column in enumerate(columns):
        code: Any = column.typecode
        memoryview(rows).cast(code)[index :: len(columns)] = column
    return bytes(rows)


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
