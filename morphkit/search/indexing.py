"""Bring an index up to date with a folder. A file's entry changes whole or not at all."""

import hashlib
import os
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

import morphkit
from morphkit.api.language import Language
from morphkit.errors import InputError
from morphkit.files.encodings import Encoding
from morphkit.files.folders import files_under, short_path
from morphkit.files.pieces import Piece, read_pieces
from morphkit.files.sources import OnRead
from morphkit.search.keys import KeyFinder
from morphkit.search.passages import Passage, passages_of
from morphkit.search.store import Settings, Store
from morphkit.text.jobs import map_in_order

_COMMIT_SECONDS = 1.0


class _Entry(NamedTuple):
    """A row of the table `files`."""

    path: bytes
    stamp: str
    digest: str
    analyzer: str
    encoding: str | None


class _Step(NamedTuple):
    """Work on one file: some of its text, or else its end, which is an entry or a failure."""

    name: bytes
    piece: Piece | None = None
    passages: Sequence[Passage] = ()
    end: _Entry | InputError | None = None


class Indexer:
    """`tally` counts the files that were indexed, unchanged, removed and skipped."""

    def __init__(
        self, store: Store, language: Language, lexicons: Sequence[Path], encoding: Encoding, in_context: bool = False
    ) -> None:
        self.tally = Counter(dict.fromkeys(("indexed", "unchanged", "removed", "skipped"), 0))
        self._store, self._sql = store, store.connection
        self._finder, self._encoding = KeyFinder(language, in_context), encoding
        facts = [morphkit.__version__, language.code, *map(_digest, lexicons), *(["context"] if in_context else [])]
        self._analyzer = " ".join(facts)
        store.set_settings(Settings(language.code, [os.path.abspath(path) for path in lexicons], in_context))

    def find_changes(self, roots: Sequence[Path]) -> list[Path]:
        """Forget the files that are gone from these folders, and list those that must be read."""
        roots = [root.resolve() for root in roots]
        present = dict.fromkeys(path for root in roots for path in (files_under(root) if root.is_dir() else [root]))
        (own,) = self._sql.execute("SELECT file FROM pragma_database_list").fetchone()
        for suffix in ("", "-wal", "-shm"):
            present.pop(Path(own + suffix), None)
        for entry in [*map(_Entry._make, self._sql.execute("SELECT * FROM files"))]:
            path = self._store.full_path(entry.path)
            if path not in present and any(map(path.is_relative_to, roots)) and not path.is_file():
                self._forget(entry.path)
                self.tally["removed"] += 1
            elif path in present and self._is_current(entry, path):
                del present[path]
                self.tally["unchanged"] += 1
        return list(present)

    def read(self, paths: Sequence[Path], jobs: int, on_read: OnRead, on_skip: Callable[[InputError], None]) -> None:
        steps = (step for path in paths for step in self._steps(path, on_read))
        current, committed = None, time.monotonic()
        with closing(map_in_order(partial(_find_passages, self._finder), steps, jobs)) as done:
            for name, _, passages, end in done:
                if name != current:
                    current = name
                    self._forget(name)
                for passage in passages:
                    self._store.add_passage(name, *passage)
                if isinstance(end, InputError):
                    self._forget(name)
                    self.tally["skipped"] += 1
                    on_skip(end)
                elif end:
                    self._sql.execute("INSERT INTO files VALUES (?, ?, ?, ?, ?)", end)
                    self.tally["indexed"] += 1
                if end and time.monotonic() - committed > _COMMIT_SECONDS:
                    self._sql.commit()
                    self._sql.execute("BEGIN IMMEDIATE")
                    committed = time.monotonic()

    def _is_current(self, entry: _Entry, path: Path) -> bool:
        if entry.analyzer != self._analyzer or self._encoding.name not in (None, entry.encoding):
            return False
        with suppress(OSError):
            stamp = _stamp(path)
            if stamp == entry.stamp:
                return True
            if _digest(path) == entry.digest:  # Only touched or copied.
                self._sql.execute("UPDATE files SET stamp = ? WHERE path = ?", (stamp, entry.path))
                return True
        return False

    def _steps(self, path: Path, on_read: OnRead) -> Iterator[_Step]:
        name, digest = self._store.stored_name(path), hashlib.sha256()

        def note_block(block: bytes) -> None:
            digest.update(block)
            on_read(block)

        try:
            stamp = _stamp(path)  # Taken first, so that a change during the reading shows next time.
            for piece in read_pieces(short_path(path), self._encoding, note_block):
                yield _Step(name, piece)
        except InputError as error:
            yield _Step(name, end=error)
        except OSError as error:
            yield _Step(name, end=InputError(f"cannot read {path}: {error.strerror}"))
        else:
            yield _Step(name, end=_Entry(name, stamp, digest.hexdigest(), self._analyzer, self._encoding.name))

    def _forget(self, name: bytes) -> None:
        if self._sql.execute("SELECT 1 FROM passages WHERE path = ?", [name]).fetchone():
            self._sql.execute("DELETE FROM keys WHERE rowid IN (SELECT id FROM passages WHERE path = ?)", [name])
            self._sql.execute("DELETE FROM passages WHERE path = ?", [name])
        self._sql.execute("DELETE FROM files WHERE path = ?", [name])


def _find_passages(finder: KeyFinder, step: _Step) -> _Step:
    return _Step(step.name, passages=[*passages_of(finder, step.piece)]) if step.piece else step


def _stamp(path: Path) -> str:
    status = path.stat()
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
