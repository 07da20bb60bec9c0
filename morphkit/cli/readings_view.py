"""Write words with their readings as a table, a sheet, JSON Lines, or in a notation of the language."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, TypeVar

from morphkit.api.language import Language
from morphkit.api.mixed import Readings, members
from morphkit.cli.columns import fits, format_table, short_features
from morphkit.cli.console import Block, print_blocks
from morphkit.errors import InputError, unknown_name
from morphkit.files.delimited import Cell
from morphkit.files.pieces import Piece
from morphkit.model.analysis import Analysis
from morphkit.protocols import Notator
from morphkit.text.running_text import TextReader

Place = Mapping[str, str | int]
Entry = tuple[str, Readings, Place]
Shown = TypeVar("Shown")

FORMATS = ("table", "tsv", "csv", "xlsx", "json")
_SHEETS = ("csv", "xlsx")
_CELLS: dict[str, Callable[[Analysis], str]] = {
    "lemma": lambda reading: reading.lemma,
    "pos": lambda reading: reading.pos,
    "feats": lambda reading: str(reading.feats),
    "labels": lambda reading: ",".join(sorted(reading.labels)),
    "morphemes": lambda reading: "-".join(filter(None, reading.morphemes)).replace("--", "-"),
    "score": lambda reading: f"{reading.score:.2f}",
    "source": lambda reading: reading.source,
    "language": lambda reading: reading.language,
}
_NO_READING: Sequence[Analysis | None] = [None]
_NARROW_COLUMNS = ("word", "lemma", "pos", "feats", "score", "morphemes")
_PLACE = ("file", "line", "column")
_to_json = json.JSONEncoder(ensure_ascii=False).encode


def formats_of(language: Language) -> list[str]:
    return [*FORMATS, *_notations(members(language)[0])]


class ReadingsView:
    """Picklable. A word with no reading is shown too, as its own lemma. A table is fitted to `width`."""

    def __init__(
        self, language: Language, output_format: str, fields: Sequence[str] = tuple(_CELLS), width: int | None = None
    ) -> None:
        self._main, *self._others = members(language)
        self._format, self._fields, self._width = output_format, fields, width
        self._columns = ["word", *fields, *_PLACE]
        if output_format not in formats_of(language):
            raise InputError(unknown_name("format", output_format, formats_of(language)))

    def print(self, blocks: Iterable[Block]) -> None:
        """Print all that `show` has given."""
        if self._format == "tsv":
            print(*self._columns, sep="\t")
        print_blocks(blocks, self._format if self._format in _SHEETS else None, self._columns)

    def show(self, entries: Iterable[Entry]) -> Block:
        if self._format == "table":
            return self._table(list(entries))
        if self._format in _SHEETS:
            found = _described(entries, self._sheet_start)
            return [[*row, *(place.get(key, "") for key in _PLACE)] for rows, place in found for row in rows]
        describe = {"tsv": self._tsv_start, "json": self._json_start}.get(self._format) or self._notation_writer()
        return "".join(
            (end := self._line_end(place)).join(starts) + end for starts, place in _described(entries, describe)
        )

    def show_piece(self, reader: TextReader, best_only: bool, piece: Piece) -> Block:
        places = cache(piece.place)
        return self.show(
            (word.text, readings[:1] if best_only else readings, {**places(word.line), "column": word.column})
            for word, readings in reader.read(piece)
        )

    def _table(self, entries: Sequence[Entry]) -> str:
        fields = [field for field in self._fields if field != "language" or self._others]
        rows = [row for found, _ in _described(entries, partial(_row, fields)) for row in found]
        table = format_table(["word", *fields], rows) if rows else ""
        if not self._width or "feats" not in fields or fits(table, self._width):
            return table
        # A word is named once, and labels join the features. Morphemes are the first to give way.
        found = _described(entries, self._narrow_row)
        rows = [["", *row[1:]] if rank else row for some, _ in found for rank, row in enumerate(some)]
        table = format_table(_NARROW_COLUMNS, rows, self._width)
        if fits(table, self._width):
            return table
        return format_table(_NARROW_COLUMNS[:-1], [row[:-1] for row in rows], self._width)

    def _narrow_row(self, word: str, reading: Analysis | None) -> list[str]:
        cells = _row(_NARROW_COLUMNS[1:], word, reading)
        if reading:
            systems = {one.features.language: one.features for one in (self._main, *self._others)}
            notes = sorted(reading.labels)
            notes += [reading.source] if reading.source != "dictionary" else []
            notes += [reading.language] if self._others else []
            feats = short_features(systems[reading.language], reading.feats)
            cells[_NARROW_COLUMNS.index("feats")] = f"{feats} ({', '.join(notes)})".lstrip() if notes else feats
        return cells

    def _sheet_start(self, word: str, reading: Analysis | None) -> list[Cell]:
        cells = zip(self._columns, _row(self._fields, word, reading), strict=False)
        return [float(cell) if column == "score" and cell else cell for column, cell in cells]

    def _tsv_start(self, word: str, reading: Analysis | None) -> str:
        return "\t".join(_row(self._fields, word, reading))

    def _json_start(self, word: str, reading: Analysis | None) -> str:
        facts: dict[str, Any] = reading.to_dict() if reading else {"lemma": word}
        return _to_json({"word": word, **{key: facts.get(key) for key in self._fields}}).removesuffix("}")

    def _line_end(self, place: Place) -> str:
        if self._format == "json":
            return ", " + _to_json(place).removeprefix("{") + "\n" if place else "}\n"
        if self._format == "tsv":
            return "".join([f"\t{place.get(key, '')}" for key in _PLACE]) + "\n"
        return "\n"

    def _notation_writer(self) -> Callable[[str, Analysis | None], str]:
        notation, code = _notations(self._main)[self._format], self._main.features.language

        def write(word: str, reading: Analysis | None) -> str:
            if reading and reading.language == code:
                return f"{word}\t{reading.lemma}\t{notation(reading)}"
            _, lemma, *tag = _row(("lemma", "pos", "feats"), word, reading)
            return f"{word}\t{lemma}\t{' '.join(tag).strip()}"

        return write


def _notations(language: Language) -> Mapping[str, Callable[[Analysis], str]]:
    return language.backend.notations() if isinstance(language.backend, Notator) else {}


def _described(
    entries: Iterable[Entry], describe: Callable[[str, Analysis | None], Shown]
) -> Iterator[tuple[list[Shown], Place]]:
    """Describe a reading once, however often its word occurs. Identity is far quicker to compare than value."""
    known: dict[tuple[str, int], Shown] = {}
    for word, readings, place in list(entries):  # The list keeps each reading alive, and so its id unique.
        found = []
        for reading in readings or _NO_READING:
            key = word, id(reading)
            if key not in known:
                known[key] = describe(word, reading)
            found.append(known[key])
        yield found, place


def _row(fields: Sequence[str], word: str, reading: Analysis | None) -> list[str]:
    if reading is None:
        return [word, *(word if field == "lemma" else "" for field in fields)]
    return [word, *(_CELLS[field](reading) for field in fields)]
