"""Show a progress bar on a terminal, once the work turns out to be long."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 0.5
_REFRESH_SECONDS = 0.1


@contextmanager
def progress_bar(total_bytes: int | None, prints_results: bool = True) -> Iterator[Callable[[int], None]]:
    """Give a function to call with each number of bytes done. Results on the terminal are progress enough."""
    if not sys.stderr.isatty() or (prints_results and sys.stdout.isatty()):
        yield lambda size: None
        return
    from rich import progress
    from rich.console import Console

    columns = progress.BarColumn(), progress.DownloadColumn(), progress.TimeRemainingColumn()
    # With no thread of its own, the bar is safe in a process that forks workers.
    bar = progress.Progress(
        *columns, console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False
    )
    task = bar.add_task("", total=total_bytes)
    due = time.monotonic() + _QUIET_SECONDS

    def advance(size: int) -> None:
        nonlocal due
        bar.advance(task, size)
        if time.monotonic() >= due:
            bar.start()
            bar.refresh()
            due = time.monotonic() + _REFRESH_SECONDS

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
