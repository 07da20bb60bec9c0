"""The index file: its format, and safe ways to open it."""

import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from morphkit.errors import DataError, InputError

FORMAT_VERSION = 1
_APPLICATION_ID = int.from_bytes(b"mkix")
_WAIT_SECONDS = 5

# A row of `keys` has the rowid of its passage. Paths are bytes, since a name need not be valid Unicode.
_SCHEMA = (
    "CREATE TABLE settings (json TEXT NOT NULL)",
    "CREATE TABLE files (path BLOB PRIMARY KEY, stamp TEXT, digest TEXT, analyzer TEXT, encoding TEXT)",
    "CREATE TABLE passages (id INTEGER PRIMARY KEY, path BLOB, line INTEGER, column INTEGER, text TEXT)",
    "CREATE INDEX passages_by_path ON passages (path)",
    """CREATE VIRTUAL TABLE keys USING fts5 (best, others, tokenize = "ascii tokenchars '_'")""",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT_VERSION}",
)


class Settings(NamedTuple):
    """How the words were read, so that a query can be read in the same way."""

    code: str
    lexicons: list[str]


class Store:
    def __init__(self, path: Path, connection: sqlite3.Connection) -> None:
        self.connection = connection
        self._folder = Path(os.path.realpath(path)).parent

    def settings(self) -> Settings:
        return Settings(**json.loads(self.connection.execute("SELECT json FROM settings").fetchone()[0]))

    def set_settings(self, settings: Settings) -> None:
        self.connection.execute("REPLACE INTO settings (rowid, json) VALUES (1, ?)", [json.dumps(settings._asdict())])

    def stored_name(self, path: Path) -> bytes:
        """Name a file from the index's folder if it is inside, so that the two can be moved together."""
        return os.fsencode(path.relative_to(self._folder) if path.is_relative_to(self._folder) else path)

    def full_path(self, name: bytes) -> Path:
        return self._folder / os.fsdecode(name)


@contextmanager
def open_to_read(path: Path) -> Iterator[Store]:
    if path.exists():
        with _connect(path, "rw") as connection:  # SQLite falls back on reading alone where it cannot write.
            connection.execute("BEGIN")
            if _has_schema(connection, path):
                yield Store(path, connection)
                return
    raise InputError(f"there is no index at {path}; build it with the index command, or name another with --index")


@contextmanager
def open_to_write(path: Path) -> Iterator[Store]:
    """Give the store inside a transaction, creating the file if need be."""
    with _connect(path, "rwc") as connection:
        _has_schema(connection, path)  # Before anything is written to a file that may not be ours.
        # With a write-ahead log, searches go on during a run, and a kill loses only the open transaction.
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("BEGIN IMMEDIATE")
        if not _has_schema(connection, path):
            for statement in _SCHEMA:
                connection.execute(statement)
        yield Store(path, connection)
        connection.commit()
        # At rest the index is one file, which can be searched on a read-only disk.
        connection.execute("PRAGMA busy_timeout = 0")
        with suppress(sqlite3.OperationalError):
            connection.execute("PRAGMA journal_mode = DELETE")


@contextmanager
def _connect(path: Path, mode: str) -> Iterator[sqlite3.Connection]:
    address = f"{path.absolute().as_uri()}?mode={mode}"
    try:
        with closing(sqlite3.connect(address, _WAIT_SECONDS, isolation_level=None, uri=True)) as connection:
            yield connection
    except sqlite3.Error as error:
        name = getattr(error, "sqlite_errorname", "")
        if name.startswith("SQLITE_BUSY"):
            raise InputError(f"{path} is being written by another run; try again when that ends") from None
        if name == "SQLITE_NOTADB":
            raise _foreign(path) from None
        advice = "; delete it and build it again" if name.startswith("SQLITE_CORRUPT") else ""
        raise DataError(f"cannot use the index {path}: {error}{advice}") from None


def _has_schema(connection: sqlite3.Connection, path: Path) -> bool:
    """Tell an index from an empty file, and refuse anything else."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if not application and not tables:
        return False
    if application != _APPLICATION_ID:
        raise _foreign(path)
    if version != FORMAT_VERSION:
        advice = "upgrade morphkit, or delete the index and build it again"
        raise DataError(f"{path} has index format {version}, and this morphkit reads {FORMAT_VERSION}; {advice}")
    return True


def _foreign(path: Path) -> DataError:
    return DataError(f"{path} is not a morphkit index; name another file with --index")
