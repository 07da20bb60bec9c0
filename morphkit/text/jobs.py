"""Apply a function to a stream of items, in order: in this process, on local cores, or on a Dask cluster."""

import io
import logging
import os
import pickle
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from typing import Any, NamedTuple, TypeVar

from morphkit.errors import InputError, MissingAbilityError, MorphkitError

Item = TypeVar("Item")
Result = TypeVar("Result")

_TASKS_PER_WORKER = 4
_MOST_WORKERS_ON_WINDOWS = 61  # It cannot wait for more processes at once.
_CONNECT_SECONDS = 10
_WIRE, _LONG_TEXT = ("utf-16-le", "surrogatepass"), 1_000


class JobError(MorphkitError):
    """The workers or their scheduler were lost."""


class _Pool(NamedTuple):
    submit: Callable[..., Any]
    workers: int


class _Parcel:
    """A pickle whose long texts travel as UTF-16, which is much quicker to write and read than pickle's UTF-8."""

    def __init__(self, content: object) -> None:
        file = io.BytesIO()
        _TextPickler(file).dump(content)
        self._data = file.getvalue()

    def open(self) -> Any:
        return _TextUnpickler(io.BytesIO(self._data)).load()


class _TextPickler(pickle.Pickler):
    def persistent_id(self, obj: object) -> bytes | None:
        return obj.encode(*_WIRE) if type(obj) is str and len(obj) > _LONG_TEXT else None


class _TextUnpickler(pickle.Unpickler):
    def persistent_load(self, pid: bytes) -> str:
        return pid.decode(*_WIRE)


def map_in_order(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int = 1, scheduler: str | None = None
) -> Generator[Result, None, None]:
    """Like `map`, reading only a few items ahead. `jobs=0` means one process for each core.

    The function must be picklable. A worker unpickles it once, so it can keep a cache.
    """
    if scheduler and jobs != 1:
        raise InputError("give --jobs or --scheduler, not both")
    if not scheduler and jobs == 1:
        yield from map(function, items)
        return
    # The random part keeps a long-lived worker from reusing the function of an earlier run.
    packed = pickle.dumps((function, os.urandom(8)))
    with _cluster(scheduler) if scheduler else _local_pool(jobs or os.cpu_count() or 1) as pool:
        pending: deque[Any] = deque()
        for item in items:
            pending.append(pool.submit(_call, packed, _Parcel(item)))
            while len(pending) > _TASKS_PER_WORKER * pool.workers:
                yield pending.popleft().result().open()
        while pending:
            yield pending.popleft().result().open()


def _call(packed: bytes, item: _Parcel) -> _Parcel:
    return _Parcel(_unpacked(packed)(item.open()))


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Any:
    return pickle.loads(packed)[0]


@contextmanager
def _local_pool(jobs: int) -> Iterator[_Pool]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import Pipe

    from morphkit.text.workers import follow_parent, run_task

    if sys.platform == "win32":
        jobs = min(jobs, _MOST_WORKERS_ON_WINDOWS)
    heard, stop = Pipe(duplex=False)
    with heard, stop, ProcessPoolExecutor(jobs, initializer=follow_parent, initargs=(heard,)) as executor:
        try:
            yield _Pool(lambda *task: executor.submit(run_task, *task), jobs)
        except BrokenExecutor:
            raise JobError("a worker process was killed, perhaps for lack of memory; try fewer --jobs") from None
        finally:
            stop.send(None)
            executor.shutdown(cancel_futures=True)


@contextmanager
def _cluster(address: str) -> Iterator[_Pool]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise MissingAbilityError("--scheduler needs Dask: install morphkit-inflect with the extra [dask]") from None
    from concurrent.futures import CancelledError

    try:
        client: Any = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise JobError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with _without_logs(), client:
        try:
            yield _Pool(partial(client.submit, pure=False), max(1, sum(client.nthreads().values())))
        except (KilledWorker, CancelledError) as error:
            raise JobError(f"the cluster at {address} could not finish the work: {error}") from None


@contextmanager
def _without_logs() -> Iterator[None]:
    """Dask logs tracebacks for the failures that it also raises."""
    before = logging.root.manager.disable
    logging.disable()
    try:
        yield
    finally:
        logging.disable(before)
