"""The hidden files in which output waits until it is whole. A later run removes those that a kill has left."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

if sys.platform != "win32":
    import fcntl


@contextmanager
def new_draft(target: Path) -> Iterator[Path]:
    """Create an empty file beside the target, and remove it at the end unless it has been renamed."""
    name = target.name[:40]
    _remove_abandoned(target.parent, name)
    with ExitStack() as stack:
        while True:
            draft = target.with_name(f".{name}.{os.urandom(6).hex()}.morphkit.part")
            stack.callback(draft.unlink, missing_ok=True)
            draft.touch(exist_ok=False)
            with suppress(OSError):  # A file system that has no locks lets no other run take one, either.
                stack.enter_context(_locked(draft, wait=True))
            if draft.exists():  # Another run may have removed it before it was locked.
                break
        yield draft


def _remove_abandoned(folder: Path, name: str) -> None:
    """A name without the mark is an older morphkit's, and is taken for a draft only if it is one of this target."""
    pattern = re.compile(rf"\.(?:.+\.[0-9a-f]{{12}}\.morphkit|{re.escape(name)}\.[0-9a-f]{{12}})\.part")
    with suppress(OSError):
        for found in filter(pattern.fullmatch, os.listdir(folder)):
            with suppress(OSError), _locked(folder / found, wait=False):
                (folder / found).unlink()


@contextmanager
def _locked(draft: Path, wait: bool) -> Iterator[None]:
    """The lock ends with its process, however that ends. Windows needs none: it removes no file that is open."""
    if sys.platform == "win32":
        yield
    else:
        with draft.open("r+b") as file:
            fcntl.flock(file, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
            yield
