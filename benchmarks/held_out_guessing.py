"""Guess the paradigms of OpenCorpora lemmas from a table that was learned without them.

    python benchmarks/held_out_guessing.py [--one-in 20]

A guess is right if its best paradigm spells every main form as the dictionary does, with ё as е.
The sample keeps the dictionary's many compounds and prefixed verbs, so it is easier than really new words.
"""

import argparse
import zlib
from collections.abc import Iterator, Sequence

from accuracy import Marks, report
from gold import fold

from morphkit import Analysis
from morphkit.model.tags import Feats
from morphkit.protocols import Hints
from morphkit.tables.lookup.inventory import all_lexemes
from morphkit.tables.lookup.reading import model_forms
from morphkit_russian.backend import Russian
from morphkit_russian.importer.lemma_table import write_lemma_table
from morphkit_russian.new_words.guesser import LemmaGuesser
from morphkit_russian.new_words.table import NO_TYPE, LemmaTable, core_forms


def _spelled(forms: Sequence[Analysis]) -> set[str]:
    return {f"{fold(form.word)} {form.feats.get('Case')} {form.feats.get('Number')}" for form in core_forms(forms)}


def _marks(guesser: LemmaGuesser, paradigms: Iterator[Sequence[Analysis]]) -> Marks:
    for forms in paradigms:
        head = forms[0]
        hints = {head.pos.lower(): Hints(head.pos)}
        if head.pos == "NOUN":
            hints["noun-hinted"] = Hints(head.pos, Feats(Animacy=head.feats["Animacy"]))
        for figure, hint in hints.items():
            guessed = guesser.paradigms(head.lemma, hint)
            yield figure, bool(guessed) and _spelled(guessed[0].forms) == _spelled(forms), head.lemma


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--one-in", type=int, default=20, help="hold out one lemma in this many")
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    russian = Russian.open()
    lexicon, arrays = russian.lexicon, russian.lexicon.arrays
    kept, held_out = [], []
    for model, base in all_lexemes(lexicon):
        lemma = base + arrays.strings[arrays.model_lemma[model]]
        if zlib.crc32(lemma.encode()) % arguments.one_in:
            kept.append((model, base))
        else:
            held_out.append((model, base))
    table = LemmaTable(write_lemma_table(lexicon, kept, {}))
    paradigms = (model_forms(arrays, model, base, "") for model, base in held_out if table.model_type[model] != NO_TYPE)
    print(report(_marks(LemmaGuesser(russian, table), paradigms), arguments.misses))


if __name__ == "__main__":
    main()
