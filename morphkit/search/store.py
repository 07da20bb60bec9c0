"""The index file: its format, and safe ways to open it."""

import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from morphkit.errors import DataError, InputError
from morphkit.files.layouts import PLAIN, Layout
from morphkit.files.pieces import Piece

FORMAT_VERSION = 2
_APPLICATION_ID = int.from_bytes(b"mkix")
_WAIT_SECONDS = 5

# Format 1. A row of `keys` has the rowid of its passage. Paths are bytes, since a name need not be valid Unicode.
_SCHEMA = (
    "CREATE TABLE settings (json TEXT NOT NULL)",
    "CREATE TABLE files (path BLOB PRIMARY KEY, stamp TEXT, digest TEXT, analyzer TEXT, encoding TEXT)",
    "CREATE TABLE passages (id INTEGER PRIMARY KEY, path BLOB, line INTEGER, column INTEGER, text TEXT)",
    "CREATE INDEX passages_by_path ON passages (path)",
    """CREATE VIRTUAL TABLE keys USING fts5 (best, others, tokenize = "ascii tokenchars '_'")""",
    f"PRAGMA application_id = {_APPLICATION_ID}",
)
# What turns each format into the next.
_UPGRADES = {
    0: _SCHEMA,
    1: (
        "ALTER TABLE passages ADD COLUMN layout TEXT",  # As JSON, for a passage of a document.
        # Format 1 took HTML and FB2 for plain text, so such files must be read again.
        "UPDATE files SET analyzer = '' WHERE path IN (SELECT path FROM passages WHERE text LIKE '%<%>%')",
    ),
}


class Settings(NamedTuple):
    """How the words were read, so that a query can be read in the same way."""

    code: str
    lexicons: list[str]
    in_context: bool = False


class Store:
    def __init__(self, path: Path, connection: sqlite3.Connection) -> None:
        self.connection = connection
        self._folder = Path(os.path.realpath(path)).parent

    def settings(self) -> Settings:
        return Settings(**json.loads(self.connection.execute("SELECT json FROM settings").fetchone()[0]))

    def set_settings(self, settings: Settings) -> None:
        self.connection.execute("REPLACE INTO settings (rowid, json) VALUES (1, ?)", [json.dumps(settings._asdict())])

    def add_passage(self, name: bytes, passage: Piece, best_keys: str, other_keys: str) -> None:
        layout = None if passage.layout == PLAIN else json.dumps(passage.layout._asdict())
        cells = name, passage.line, passage.column, passage.text, layout
        row = self.connection.execute("INSERT INTO passages VALUES (NULL, ?, ?, ?, ?, ?)", cells).lastrowid
        self.connection.execute("INSERT INTO keys (rowid, best, others) VALUES (?, ?, ?)", (row, best_keys, other_keys))

    def passage(self, row: int) -> Piece:
        """An index of format 1, which a search does not upgrade, has no layouts."""
        found = self.connection.execute("SELECT * FROM passages WHERE id = ?", [row]).fetchone()
        _, _, line, column, text, *layout = found
        return Piece(text, line=line, column=column, layout=Layout(**json.loads(*layout)) if any(layout) else PLAIN)

    def stored_name(self, path: Path) -> bytes:
        """Name a file from the index's folder if it is inside, so that the two can be moved together."""
        return os.fsencode(path.relative_to(self._folder) if path.is_relative_to(self._folder) else path)

    def full_path(self, name: bytes) -> Path:
        return self._folder / os.fsdecode(name)


@contextmanager
def open_to_read(path: Path) -> Iterator[Store]:
    if path.exists():
        with _connect(path) as connection:  # SQLite falls back on reading alone where it cannot write.
            connection.execute("BEGIN")
            if _version(connection, path):
                yield Store(path, connection)
                return
    raise InputError(f"there is no index at {path}; build it with the index command, or name another with --index")


@contextmanager
def open_to_write(path: Path) -> Iterator[Store]:
    """Give the store inside a transaction, creating the file if need be."""
    with _connect(path) as connection:
        _version(connection, path)  # Before anything is written to a file that may not be ours.
        # With a write-ahead log, searches go on during a run, and a kill loses only the open transaction.
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("BEGIN IMMEDIATE")
        for version in range(_version(connection, path), FORMAT_VERSION):
            for statement in (*_UPGRADES[version], f"PRAGMA user_version = {version + 1}"):
                connection.execute(statement)
        yield Store(path, connection)
        connection.commit()
        # At rest the index is one file, which can be searched on a read-only disk.
        connection.execute("PRAGMA busy_timeout = 0")
        with suppress(sqlite3.OperationalError):
            connection.execute("PRAGMA journal_mode = DELETE")


@contextmanager
def _connect(path: Path) -> Iterator[sqlite3.Connection]:
    """A plain name, since SQLite refuses the URI of a file on a network share."""
    try:
        with closing(sqlite3.connect(path.absolute(), timeout=_WAIT_SECONDS, isolation_level=None)) as connection:
            yield connection
    except sqlite3.Error as error:
        name = getattr(error, "sqlite_errorname", "")
        if name.startswith("SQLITE_BUSY"):
            raise InputError(f"{path} is in use by another run of index or search; try again when that ends") from None
        if name == "SQLITE_NOTADB":
            raise _foreign(path) from None
        advice = "; delete it and build it again" if name.startswith("SQLITE_CORRUPT") else ""
        raise DataError(f"cannot use the index {path}: {error}{advice}") from None


def _version(connection: sqlite3.Connection, path: Path) -> int:
    """Give the format of an index, or 0 for an empty file, and refuse anything else."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if not application and not tables:
        return 0
    if application != _APPLICATION_ID:
        raise _foreign(path)
    if not 0 < version <= FORMAT_VERSION:
        advice = "upgrade morphkit, or delete the index and build it again"
        raise DataError(f"{path} has index format {version}, and this morphkit reads up to {FORMAT_VERSION}; {advice}")
    return int(version)


def _foreign(path: Path) -> DataError:
    return DataError(f"{path} is not a morphkit index; name another file with --index")
