from pathlib import Path

from morphkit.plugin import LanguageSpec, hookimpl
from morphkit.tables import table_language


@hookimpl
def morphkit_languages() -> list[LanguageSpec]:
    return [table_language("tt", "Tatar", Path(__file__).with_name("tables"))]
