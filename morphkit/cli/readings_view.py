"""Write words with their readings as a table, TSV, JSON Lines, or in a notation of the language."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

from morphkit.api.language import Language
from morphkit.api.mixed import Readings, members
from morphkit.cli.console import format_table
from morphkit.errors import InputError, unknown_name
from morphkit.files.pieces import Piece
from morphkit.model.analysis import Analysis
from morphkit.protocols import Notator
from morphkit.text.running_text import TextReader

Place = Mapping[str, str | int]
Entry = tuple[str, Readings, Place]
Shown = TypeVar("Shown")

FORMATS = ("table", "tsv", "json")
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
_PLACE = ("file", "line", "column")
_to_json = json.JSONEncoder(ensure_ascii=False).encode


class ReadingsView:
    """Picklable. A word with no reading is shown too, as its own lemma."""

    def __init__(self, language: Language, output_format: str, fields: Sequence[str] = tuple(_CELLS)) -> None:
        self._main, *self._others = members(language)
        self._format = output_format
        self._fields = fields
        if output_format not in FORMATS and output_format not in self._notations():
            raise InputError(unknown_name("format", output_format, [*FORMATS, *self._notations()]))

    def heading(self) -> str:
        """What comes once, before all entries."""
        return "\t".join(["word", *self._fields, *_PLACE]) + "\n" if self._format == "tsv" else ""

    def show(self, entries: Iterable[Entry]) -> str:
        if self._format == "table":
            fields = [field for field in self._fields if field != "language" or self._others]
            rows = [row for found, _ in _described(entries, partial(_row, fields)) for row in found]
            return format_table(["word", *fields], rows) if rows else ""
        describe = {"tsv": self._tsv_start, "json": self._json_start}.get(self._format) or self._notation_writer()
        return "".join(
            (end := self._line_end(place)).join(starts) + end for starts, place in _described(entries, describe)
        )

    def show_piece(self, reader: TextReader, best_only: bool, piece: Piece) -> str:
        source = {"file": piece.source} if piece.source else {}
        return self.show(
            (word.text, readings[:1] if best_only else readings, {**source, "line": word.line, "column": word.column})
            for word, readings in reader.read(piece)
        )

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
        notation, code = self._notations()[self._format], self._main.features.language

        def write(word: str, reading: Analysis | None) -> str:
            if reading and reading.language == code:
                return f"{word}\t{reading.lemma}\t{notation(reading)}"
            _, lemma, *tag = _row(("lemma", "pos", "feats"), word, reading)
            return f"{word}\t{lemma}\t{' '.join(tag).strip()}"

        return write

    def _notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        return self._main.backend.notations() if isinstance(self._main.backend, Notator) else {}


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
