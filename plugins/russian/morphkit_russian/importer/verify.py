"""Check the compiled lexicon against OpenCorpora, both ways, and list the deliberate differences.

python -m morphkit_russian.importer.verify [--sample LEXEMES]
"""

import argparse
import gc
import random
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from morphkit.plugin import INDUCED, Analysis, Language, load
from morphkit.tables.authoring import all_paradigms
from morphkit_russian.backend import Russian
from morphkit_russian.importer.corrections import corrected, read_corrections
from morphkit_russian.importer.entries import Entry, translate
from morphkit_russian.importer.opencorpora import OpenCorpora, SourceLexeme
from morphkit_russian.importer.supplement import SUPPLEMENT
from morphkit_russian.importer.tagset import Tagset

_ADDED = (SUPPLEMENT, INDUCED)

Words = frozenset[tuple[str, int]]


def _imported(forms: Iterable[Analysis]) -> Words:
    return frozenset((form.word.lower(), form.tag.bits) for form in forms if form.labels.isdisjoint(_ADDED))


def round_trip_faults(russian: Language, entries: Iterable[Entry]) -> Iterator[str]:
    """Each form must analyse to its lemma and features, and the lemma must give exactly these forms."""
    for entry in entries:
        lemma, words = entry.lemma, entry.words()
        readings = {
            (word, reading.tag.bits)
            for word in {word for word, _ in words}
            for reading in russian.analyze(word, guess=False)
            if reading.lemma.lower() == lemma
        }
        yield from (
            f"{word} is not analysed as a form of {lemma}" for word, bits in words if (word, bits) not in readings
        )
        if frozenset(words) not in (_imported(paradigm.forms) for paradigm in russian.paradigm(lemma)):
            yield f"no paradigm of {lemma} has exactly the source's forms"


def surplus_faults(entries: Iterable[Entry], supplement: Counter[str]) -> Iterator[str]:
    """Each lexeme of the lexicon must be the source's. Count the forms that are labelled as our additions."""
    source = {hash(frozenset(entry.words())) for entry in entries}
    for forms in all_paradigms(Russian.open().lexicon):
        supplement.update(form.pos for form in forms if not form.labels.isdisjoint(_ADDED))
        if (words := _imported(forms)) and hash(words) not in source:
            yield f"{forms[0].lemma} has forms beyond the source"


def _print_differences(lexemes: Sequence[SourceLexeme], entries: Sequence[Entry], supplement: Counter[str]) -> None:
    print("Deliberate differences:")
    for correction in read_corrections():
        print(f"  corrected {correction.lemma}: {correction.why}")
    cited = [f"{old.lemma} as {new.lemma}" for old, new in zip(lexemes, entries, strict=True) if old.lemma != new.lemma]
    print(f"  {len(cited):,} lexemes are cited by their plain variant, such as {', '.join(cited[-3:])}")
    if supplement:
        counts = ", ".join(f"{count:,} {pos}" for pos, count in supplement.most_common())
        print(f"  {supplement.total():,} readings are added, with the label {SUPPLEMENT} or {INDUCED}: {counts}")


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--sample", type=int, metavar="LEXEMES", help="check only this many, chosen with a fixed seed")
    sample = parser.parse_args(arguments).sample
    russian, source = load("ru"), list(OpenCorpora().lexemes())
    print(f"OpenCorpora has {len(source):,} lexemes and {sum(len(lexeme.forms) for lexeme in source):,} forms.")
    lexemes = list(corrected(source))
    entries = list(translate(lexemes, Tagset(russian.features)))
    checked = random.Random(0).sample(entries, min(sample, len(entries))) if sample else entries
    supplement: Counter[str] = Counter()
    faults = [*round_trip_faults(russian, checked), *(() if sample else surplus_faults(entries, supplement))]
    _print_differences(lexemes, entries, supplement)
    for fault in faults[:50]:
        print(fault)
    forms = sum(len(entry.template.forms) for entry in checked)
    print(f"Checked {len(checked):,} lexemes and {forms:,} forms: {len(faults):,} faults.")
    return int(bool(faults))


if __name__ == "__main__":
    gc.disable()
    raise SystemExit(main())
