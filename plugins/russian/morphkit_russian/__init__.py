"""Russian for morphkit, on the table engine and the OpenCorpora dictionary."""

from morphkit import LanguageSpec, hookimpl
from morphkit.protocols import Backend


def _create() -> Backend:
    from morphkit_russian.backend import Russian

    return Russian.open()


@hookimpl
def morphkit_languages() -> list[LanguageSpec]:
    return [LanguageSpec("ru", "Russian", _create)]
