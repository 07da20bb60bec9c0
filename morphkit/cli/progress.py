"""Show a progress bar on a terminal, once the work turns out to be long."""

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from morphkit.files.sources import OnRead

_QUIET_SECONDS = 0.5
_REFRESH_SECONDS = 0.1


@contextmanager
def progress_bar(files: Sequence[Path], prints_results: bool = True) -> Iterator[OnRead]:
    """Give a function to call with each block read from the files. Results on the terminal are progress enough."""
    if not sys.stderr.isatty() or (prints_results and sys.stdout.isatty()):
        yield lambda block: None
        return
    from rich import progress
    from rich.console import Console

    columns = progress.BarColumn(), progress.DownloadColumn(), progress.TimeRemainingColumn()
    # With no thread of its own, the bar is safe in a process that forks workers.
    bar = progress.Progress(
        *columns, console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False
    )
    task = bar.add_task("", total=sum(path.stat().st_size for path in files) if all(map(Path.is_file, files)) else None)
    due = time.monotonic() + _QUIET_SECONDS

    def advance(block: bytes) -> None:
        nonlocal due
        bar.advance(task, len(block))
        if time.monotonic() >= due:
            bar.start()
            bar.refresh()
            due = time.monotonic() + _REFRESH_SECONDS

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
