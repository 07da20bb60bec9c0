"""Find plugins by their entry points, and load languages from them on demand."""

import os
import warnings
from _thread import RLock  # That of `threading`, which is slow to import.
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from typing import TYPE_CHECKING, Any

from morphkit import hooks
from morphkit.api.claims import claims
from morphkit.api.entry_points import entry_points
from morphkit.api.language import Language
from morphkit.api.word_judge import LanguagesAsJudge
from morphkit.errors import InputError, MissingAbilityError, MorphkitError, PluginError, UnknownLanguageError
from morphkit.hooks import LanguageSpec

if TYPE_CHECKING:
    from morphkit.protocols import Backend

Paths = Iterable[str | os.PathLike[str]]


class Registry:
    """The installed plugins, and any modules or objects with hooks that are passed in.

    An entry point that is named after its language is imported only when that language is asked
    for. A plugin that fails is recorded in `failures`, by name, and the others go on working.
    """

    def __init__(self, *plugins: object) -> None:
        self.failures: dict[str, str] = {}
        self.word_judge = LanguagesAsJudge(self._working_languages)
        self._registered: list[object] = []
        self._specs: dict[str, LanguageSpec] = {}
        self._backends: dict[str, Backend] = {}
        self._pending, self._disputes = claims(entry_points(hooks.PROJECT))
        self.failures |= {f"{code} (claimed twice)": problem for code, problem in self._disputes.items()}
        self._lock = RLock()
        self._plugins = plugins
        for plugin in plugins:
            self._register(getattr(plugin, "__name__", type(plugin).__name__), partial(_itself, plugin))

    def specs(self) -> list[LanguageSpec]:
        """Import every plugin's entry module, and list the languages by code."""
        with self._lock:
            for name in sorted(self._pending):
                self._register_pending(name)
            return [self._specs[code] for code in sorted(self._specs)]

    def spec(self, code: str) -> LanguageSpec:
        if _is_folder(code):
            from morphkit.tables import table_language

            return table_language(code, os.path.basename(os.path.abspath(code)), code)
        with self._lock:
            if code not in self._specs:
                self._register_pending(code)
            if code not in self._specs and code in self.failures:
                raise PluginError(self.failures[code])
            if code not in self._specs:
                installed = ", ".join(spec.code for spec in self.specs()) or "none"
                if code not in self._specs:
                    problem = f"unknown language {code[:60]!r}; installed: {installed}"
                    raise UnknownLanguageError("; ".join([problem, *self.failures.values()]))
            return self._specs[code]

    def load(self, code: str, lexicons: Paths = ()) -> Language:
        if not isinstance(code, str):
            raise InputError(f"a language code must be a string, not {type(code).__name__}")
        if isinstance(lexicons, str | os.PathLike):
            lexicons = [lexicons]
        paths = tuple(os.path.abspath(path) for path in lexicons or ())
        if _is_folder(code):
            code = os.path.abspath(code)
            backend = self.spec(code).create()  # Never kept, so that an edit shows at the next load.
        elif "+" in code:
            return self._load_mixture(code, paths)
        else:
            backend = self._backend(code)
        if paths:
            from morphkit.lexicons.parsing import read_entries
            from morphkit.protocols import Extensible

            if not isinstance(backend, Extensible):
                raise MissingAbilityError(f"{code} takes no user lexicons")
            backend = backend.with_entries(read_entries(paths, backend.features, self.word_judge))
        return Language(code, self.spec(code).name, backend, (self.load, (code, paths)))

    def takes_lexicons(self, code: str) -> bool:
        from morphkit.protocols import Extensible

        return isinstance(self.load(code).backend, Extensible)

    def _load_mixture(self, code: str, paths: tuple[str, ...]) -> Language:
        from morphkit.api.mixed import Mixture

        first, *others = dict.fromkeys(code.split("+"))
        mixed = [
            self.load(first, paths),
            *(self.load(one, paths if self.takes_lexicons(one) else ()) for one in others),
        ]
        if not others:
            return mixed[0]
        for language in mixed:
            if "analyze" not in language.abilities:
                raise MissingAbilityError(f"{language.code} cannot analyze, so it cannot be mixed with others")
        code, name = "+".join(one.code for one in mixed), " + ".join(one.name for one in mixed)
        return Language(code, name, Mixture(mixed), (self.load, (code, paths)))

    def _backend(self, code: str) -> "Backend":
        with self._lock:
            if code not in self._backends:
                spec = self.spec(code)
                if code in self._disputes:
                    warnings.warn(self._disputes[code], stacklevel=4)
                try:
                    self._backends[code] = spec.create()
                except MorphkitError:
                    raise
                except Exception as error:
                    raise PluginError(_failure(code, error)) from error
            return self._backends[code]

    def _working_languages(self) -> Iterator[Language]:
        for spec in self.specs():
            with suppress(MorphkitError):
                yield self.load(spec.code)

    def _register_pending(self, name: str) -> None:
        if name in self._pending:
            self._register(name, self._pending.pop(name).load, is_installed=True)

    def _register(self, name: str, load_plugin: Callable[[], object], is_installed: bool = False) -> None:
        try:
            module = load_plugin()
            if any(module is other for other in self._registered):
                return
            self._registered.append(module)
            for spec in hooks.languages_of(module):
                if is_installed:  # The entry point that is named after a code has the first claim to it.
                    self._register_pending(spec.code)
                if self._specs.setdefault(spec.code, spec) is not spec:
                    raise LookupError(f"the code {spec.code!r} is already taken")
        except (Exception, SystemExit) as error:
            self.failures[name] = _failure(name, error)

    def __reduce__(self) -> tuple[Any, ...]:
        return (Registry, self._plugins) if self._plugins else (installed, ())


def _is_folder(code: str) -> bool:
    return "/" in code or os.sep in code or code in (os.curdir, os.pardir)


def _itself(plugin: object) -> object:
    return plugin


def _failure(name: str, error: BaseException) -> str:
    return f"plugin {name!r} failed to load: {type(error).__name__}: {error}"


@cache
def installed() -> Registry:
    return Registry()


def load(code: str, lexicons: Paths = ()) -> Language:
    """Load an installed language, adding the words of the user's lexicon files.

    Codes joined by + make a language for mixed text, which reads each word by the one that knows it.
    A path with a slash in it is a folder of tables.
    """
    return installed().load(code, lexicons)


def languages() -> dict[str, str]:
    """Map the code of each installed language to its name."""
    return {spec.code: spec.name for spec in installed().specs()}
