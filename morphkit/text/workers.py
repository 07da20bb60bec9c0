"""Make a worker process drop its work as soon as the parent has no use for it, and end if the parent does."""

import _thread
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from multiprocessing.connection import wait
from types import FrameType
from typing import Any

_SECONDS_BETWEEN_INTERRUPTS = 0.2

_is_stopped = threading.Event()


def follow_parent(stop: Any) -> None:
    """Run first in a worker. The parent writes to the pipe `stop` when it wants no more results."""
    parent = multiprocessing.parent_process()
    assert parent

    def watch() -> None:
        if stop in wait([stop, parent.sentinel]):
            _is_stopped.set()
            while parent.is_alive():  # Again and again, since Python drops an interrupt that lands in a finaliser.
                _thread.interrupt_main()
                parent.join(_SECONDS_BETWEEN_INTERRUPTS)
        os._exit(1)

    sys.unraisablehook = _report_unless_interrupted
    signal.signal(signal.SIGINT, _interrupt_task)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(signal, "SIGHUP"):
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def run_task(function: Callable[..., Any], *arguments: object) -> Any:
    if _is_stopped.is_set():
        raise KeyboardInterrupt
    return function(*arguments)


def _report_unless_interrupted(dropped: "sys.UnraisableHookArgs") -> None:
    if dropped.exc_type is not KeyboardInterrupt:
        sys.__unraisablehook__(dropped)


def _interrupt_task(number: int, frame: FrameType | None) -> None:
    """Only a task may be cut short. A worker that stopped in the middle of a message would hang the pool."""
    if _is_stopped.is_set() and any(caller.f_code is run_task.__code__ for caller, _ in traceback.walk_stack(frame)):
        raise KeyboardInterrupt
