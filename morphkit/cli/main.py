"""Run the command line, and turn every failure into a message and an exit status."""

import errno
import os
import signal
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress

from morphkit.api.registry import Registry, installed
from morphkit.cli.assembly import assemble
from morphkit.cli.console import BAD_INPUT, INTERRUPTED, complain, exit_status, prepare_streams
from morphkit.errors import MorphkitError

_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def main(arguments: Sequence[str] | None = None, registry: Registry | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    registry = registry or installed()
    prepare_streams()
    try:
        with _orderly_end(), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: complain(str(message))
            assemble(registry, arguments)(arguments, prog_name="morphkit", obj=registry)
    except SystemExit as stop:
        # typer takes a closed pipe for a failure.
        return _end_quietly() if isinstance(stop.__context__, BrokenPipeError) else int(stop.code or 0)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return _end_quietly()
    except MorphkitError as error:
        complain(str(error))
        return exit_status(error)
    except OSError as error:
        _report(error)
        return BAD_INPUT
    except Exception as error:
        if os.environ.get("MORPHKIT_DEBUG"):
            raise
        complain(f"internal error: {type(error).__name__}: {error} (MORPHKIT_DEBUG=1 shows where)")
        return BAD_INPUT
    return 0


def _report(error: OSError) -> None:
    if error.errno in _NO_ROOM and not error.filename:  # The files that morphkit opens name themselves.
        complain(f"cannot write standard output: {error.strerror}")
        _end_quietly()
    else:
        complain(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))


def _end_quietly() -> int:
    """Standard output takes no more, and Python would complain when it flushes at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


@contextmanager
def _orderly_end() -> Iterator[None]:
    """Unwind as on Ctrl-C when told to stop, or when the terminal closes, so that no half-written file stays behind."""
    with ExitStack() as stack:
        stack.callback(sys.stdout.flush)
        with suppress(ValueError):  # Only the main thread may handle signals.
            for stop in _STOP_SIGNALS:
                if signal.getsignal(stop) is not signal.SIG_IGN:  # As it is under nohup.
                    previous = signal.signal(stop, lambda number, frame: sys.exit(128 + number))
                    stack.callback(signal.signal, stop, previous)
        yield
