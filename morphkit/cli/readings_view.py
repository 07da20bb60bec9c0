"""Write words with their readings as a table, TSV, JSON Lines, or in a notation of the language."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Protocol, runtime_checkable

from morphkit.analysis import Analysis
from morphkit.cli.console import format_table
from morphkit.errors import InputError, unknown_name
from morphkit.files.pieces import Piece
from morphkit.language import Language
from morphkit.mixed import Readings, members
from morphkit.running_text import TextReader

Place = Mapping[str, str | int]
Entry = tuple[str, Readings, Place]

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


@runtime_checkable
class Notator(Protocol):
    """An optional ability of a backend."""

    def notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        """Name the language's own ways to write a reading's tag."""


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
        lines = ((word, one, place) for word, found, place in entries for one in [*found] or _NO_READING)
        if self._format == "table":
            return self._table(lines)
        write = {"tsv": self._tsv_line, "json": self._json_line}.get(self._format) or self._notation_writer()
        return "".join(write(*line) + "\n" for line in lines)

    def show_piece(self, reader: TextReader, best_only: bool, piece: Piece) -> str:
        source = {"file": piece.source} if piece.source else {}
        return self.show(
            (word.text, readings[:1] if best_only else readings, {**source, "line": word.line, "column": word.column})
            for word, readings in reader.read(piece)
        )

    def _table(self, lines: Iterable[tuple[str, Analysis | None, Place]]) -> str:
        fields = [field for field in self._fields if field != "language" or self._others]
        rows = [[word, *_cells(word, one, fields)] for word, one, _ in lines]
        return format_table(["word", *fields], rows) if rows else ""

    def _tsv_line(self, word: str, reading: Analysis | None, place: Place) -> str:
        return "\t".join([word, *_cells(word, reading, self._fields), *(str(place.get(key, "")) for key in _PLACE)])

    def _json_line(self, word: str, reading: Analysis | None, place: Place) -> str:
        facts: dict[str, Any] = reading.to_dict() if reading else {"lemma": word}
        return json.dumps({"word": word, **{key: facts.get(key) for key in self._fields}, **place}, ensure_ascii=False)

    def _notation_writer(self) -> Callable[[str, Analysis | None, Place], str]:
        notation, code = self._notations()[self._format], self._main.features.language

        def write(word: str, reading: Analysis | None, place: Place) -> str:
            if reading and reading.language == code:
                return f"{word}\t{reading.lemma}\t{notation(reading)}"
            lemma, *tag = _cells(word, reading, ("lemma", "pos", "feats"))
            return f"{word}\t{lemma}\t{' '.join(tag).strip()}"

        return write

    def _notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        return self._main.backend.notations() if isinstance(self._main.backend, Notator) else {}


def _cells(word: str, reading: Analysis | None, fields: Sequence[str]) -> list[str]:
    if reading is None:
        return [word if field == "lemma" else "" for field in fields]
    return [_CELLS[field](reading) for field in fields]
