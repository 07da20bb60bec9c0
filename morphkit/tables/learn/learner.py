"""Learn a folder of tables from the rows of a sheet, and say how well that went."""

from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from morphkit.errors import DataError, InputError, unknown_name
from morphkit.files.encodings import Encoding
from morphkit.files.sheets import open_sheet
from morphkit.tables.backend import TableBackend
from morphkit.tables.learn.classes import WordClass
from morphkit.tables.learn.folders import make_tables, write_tables
from morphkit.tables.learn.layouts import has_layout
from morphkit.tables.learn.lexemes import Sample, gather
from morphkit.tables.learn.screening import by_part_of_speech
from morphkit.tables.learn.sheets import Notes, read_examples
from morphkit.tables.learn.tag_names import tag_names
from morphkit.tables.learn.trial import Accuracy, Doubt, held_out_accuracy, least_sure


class Report(NamedTuple):
    classes: Sequence[WordClass]
    held_out: dict[str, Accuracy]
    doubts: Sequence[Doubt]


def read_samples(path: Path, encoding: Encoding, pos: str | None, notes: Notes) -> list[Sample]:
    """`pos` is for the tags that name none."""
    if pos is not None:
        given, pos = pos, tag_names().pos(pos)
        if pos is None:
            raise InputError(unknown_name("part of speech", given, tag_names().parts_of_speech))
    with open_sheet(path, encoding, notes.tell, has_layout) as sheet:
        examples = by_part_of_speech(list(read_examples(chain(sheet.top, sheet.rest), notes)), pos, notes)
    if not examples:
        raise InputError("there are no forms to learn from")
    samples = [gather(name, found) for name, found in sorted(examples.items(), key=lambda item: -len(item[1]))]
    for sample in samples:
        if made := [f"{name} as {category}={value}" for name, (category, value) in sample.unknown.items()]:
            notes.tell(f"{sample.pos} has tags that are not in the schema; they are kept: {', '.join(made)}")
    return samples


def learn(samples: Sequence[Sample], code: str, folder: Path, source: str) -> Report:
    """Write the tables into a folder. `source` names the sheet, for a comment."""
    tables = make_tables(code, samples)
    write_tables(tables, folder, source)
    try:
        backend = TableBackend.from_folder(folder)
    except DataError as error:
        raise InputError(f"the examples do not fit the table engine: {error}") from None
    return Report(
        tables.classes, held_out_accuracy(samples), least_sure(backend.analogy, tables.system.parts_of_speech)
    )
