"""What the package build makes for Russian: python -m morphkit_russian.build [--keep-lexicon]"""

import gc
import sys

from morphkit.plugin import recording_checks
from morphkit.syntax.engine import compile_weights
from morphkit_russian.backend import Russian
from morphkit_russian.importer.build import build_lexicon
from morphkit_russian.importer.opencorpora import OpenCorpora
from morphkit_russian.notations.facts import build_from
from morphkit_russian.notations.schemas import SCHEMAS
from morphkit_russian.numbers.tables import table
from morphkit_russian.phrases.knowledge import FILES, facts
from morphkit_russian.pymorphy.compiler import write_table
from morphkit_russian.syntax.tagger import FOLDER


def check_data_files() -> None:
    """Load all that is read at run time, so that a fault stops the build."""
    for name in FILES:
        facts(name)
    for name in ("numerals", "currencies"):
        table(name)
    for name in SCHEMAS:
        build_from(name, dict)
    Russian.open().parse("да")


if __name__ == "__main__":
    gc.disable()  # Millions of objects live to the end, and none is in a cycle.
    if "--keep-lexicon" not in sys.argv:
        build_lexicon()
    write_table(Russian.open().lexicon, OpenCorpora().paradigms)
    compile_weights(FOLDER)
    with recording_checks():
        check_data_files()
