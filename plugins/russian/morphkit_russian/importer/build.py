"""Build the compiled lexicon: python -m morphkit_russian.importer.build [PATH]"""

import gc
import sys
from pathlib import Path

from morphkit.tables.authoring import all_lexemes, compile_lexicon, read_folder, write_sections, write_usage
from morphkit.tables.engine import Lexicon
from morphkit_russian.importer.capitals import Capitals
from morphkit_russian.importer.corrections import corrected
from morphkit_russian.importer.entries import translate
from morphkit_russian.importer.fitting import Fitter
from morphkit_russian.importer.frequencies import Frequencies
from morphkit_russian.importer.guessing.sections import write_guessing
from morphkit_russian.importer.induced import read_induced, reviewed_lexemes
from morphkit_russian.importer.opencorpora import OpenCorpora
from morphkit_russian.importer.supplement import Supplement
from morphkit_russian.importer.tagset import Tagset
from morphkit_russian.importer.treebank_counts import read_counts
from morphkit_russian.paths import LEXICON, TABLES


def build_lexicon(path: str | Path = LEXICON) -> None:
    grammar, lexemes = read_folder(TABLES)
    source, tagset = OpenCorpora(), Tagset(grammar.features)
    fitter, capitals = Fitter(grammar), Capitals(grammar.features)
    frequencies = Frequencies(tagset, source.tag_shares, read_counts())
    for entry in Supplement(grammar.features).extend(translate(corrected(source.lexemes()), tagset)):
        lexemes.append(capitals.restore(fitter.fit(entry)._replace(weight=frequencies.weight(entry))))
    lexemes += list(reviewed_lexemes(grammar.features, lexemes))
    sections = compile_lexicon(grammar, lexemes)
    lexicon = Lexicon(sections)
    listed = all_lexemes(lexicon)
    learned = write_usage(frequencies.usage(lexicon)) | write_guessing(lexicon, grammar, listed, read_induced(lexicon))
    write_sections(path, sections | learned)


if __name__ == "__main__":
    gc.disable()  # Millions of objects live to the end, and none is in a cycle.
    build_lexicon(*sys.argv[1:2])
