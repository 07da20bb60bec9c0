"""Assemble the command line, run it, and turn every failure into a message and an exit status."""

import os
import pkgutil
import signal
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from types import ModuleType
from typing import Annotated

import typer

import morphkit
from morphkit.api.registry import Registry, installed
from morphkit.cli import commands, tools
from morphkit.cli.console import complain, prepare_streams
from morphkit.compiled import is_compiled
from morphkit.errors import MorphkitError, NoSuchFormError

NOT_FOUND, BAD_INPUT, INTERRUPTED = 1, 2, 130


def main(arguments: Sequence[str] | None = None, registry: Registry | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    prepare_streams()
    try:
        with _orderly_end(), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: complain(str(message))
            _assemble(registry or installed(), arguments)(arguments, prog_name="morphkit")
    except SystemExit as stop:
        # typer takes a closed pipe for a failure.
        return _end_quietly() if isinstance(stop.__context__, BrokenPipeError) else int(stop.code or 0)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return _end_quietly()
    except MorphkitError as error:
        complain(str(error))
        return NOT_FOUND if isinstance(error, NoSuchFormError) else BAD_INPUT
    except OSError as error:
        complain(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        return BAD_INPUT
    except Exception as error:
        if os.environ.get("MORPHKIT_DEBUG"):
            raise
        complain(f"internal error: {type(error).__name__}: {error} (MORPHKIT_DEBUG=1 shows where)")
        return BAD_INPUT
    return 0


def _end_quietly() -> int:
    """The reader of the pipe has all it wants. Python would complain when it flushes at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


@contextmanager
def _orderly_end() -> Iterator[None]:
    """Unwind on a request to terminate as on Ctrl-C, so that no half-written file stays behind."""
    with ExitStack() as stack:
        stack.callback(sys.stdout.flush)
        with suppress(ValueError):  # Only the main thread may handle signals.
            previous = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
            stack.callback(signal.signal, signal.SIGTERM, previous)
        yield


def _assemble(registry: Registry, arguments: Sequence[str]) -> typer.Typer:
    """Build only the branch that the arguments name, so that no other language is loaded."""
    app = _new_app("Analyse and inflect words. Each language is a sub-command.")

    @app.callback()
    def start(
        context: typer.Context,
        version: Annotated[
            bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
        ] = False,
    ) -> None:
        context.obj = registry

    chosen = next((argument for argument in arguments if not argument.startswith("-")), None)
    if chosen is None or chosen in _names(tools):
        for name, module in _modules(tools):
            if isinstance(module.command, typer.Typer):
                app.add_typer(module.command, name=name)
            else:
                app.command(name)(module.command)
    else:
        app.add_typer(_language_app(registry, chosen), name=chosen)
    if chosen is None:
        for spec in registry.specs():
            app.add_typer(_new_app(spec.name), name=spec.code, rich_help_panel="Languages")
    return app


def _language_app(registry: Registry, code: str) -> typer.Typer:
    language = registry.load(code)
    app = _new_app(language.name)

    @app.callback()
    def choose(context: typer.Context) -> None:
        context.meta["morphkit.code"] = code

    for name, module in _modules(commands):
        if module.is_offered(language):
            app.command(name)(module.command)
    if "+" not in code and (add_commands := registry.spec(code).add_commands):
        add_commands(app)
    return app


def _new_app(description: str) -> typer.Typer:
    return typer.Typer(
        help=description,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def _names(package: ModuleType) -> list[str]:
    return [module.name for module in pkgutil.iter_modules(package.__path__)]


def _modules(package: ModuleType) -> Iterator[tuple[str, ModuleType]]:
    for name in _names(package):
        yield name, import_module(f"{package.__name__}.{name}")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"morphkit {morphkit.__version__} ({'compiled' if is_compiled() else 'pure Python'})")
        raise typer.Exit
