"""The table engine: analysis and synthesis from a linguist's tables. See docs/tables.md.

From text to lookup: `source` reads the tables into a `grammar` and `lexemes`; `expansion` spells
out each stem; `compiler` packs the result; `lexicon` searches it; `backend` offers the protocols.
"""

from os import PathLike
from typing import TYPE_CHECKING

from morphkit.hooks import LanguageSpec

if TYPE_CHECKING:
    from morphkit.protocols import Backend

__all__ = ["table_language"]


def table_language(code: str, name: str, folder: str | PathLike[str]) -> LanguageSpec:
    """Offer a folder of tables and lexemes as a language. It is compiled when first loaded, and cached."""

    def create() -> "Backend":
        from morphkit.tables.backend import TableBackend

        return TableBackend.from_folder(folder)

    return LanguageSpec(code, name, create)
