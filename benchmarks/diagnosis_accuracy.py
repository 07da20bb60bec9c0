"""Measure `check` on seeded errors in Russian, and its false alarms on edited text.

python benchmarks/diagnosis_accuracy.py [TREEBANK.conllu ...] [--errors 2000] [--seed 1] [--misses]

An error is a stem of a lexeme, drawn evenly from the dictionary's lemmas, with another row's ending or with
an ending that belongs to a sibling stem. Strings that happen to be words are drawn again. Names are left out.
"""

import argparse
import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import morphkit
from morphkit.files.pieces import Piece
from morphkit.tables.backend import TableBackend
from morphkit.tables.model.expansion import endings
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Lexeme
from morphkit.text.proofreading import UNKNOWN, Proofreader
from morphkit_russian.importer.opencorpora import OpenCorpora


def random_lexeme(russian: TableBackend, lemmas: list[str], rng: random.Random) -> Lexeme:
    while True:
        lemma = rng.choice(lemmas)
        own = [r for r in russian.lexicon.lookup(lemma) if r.lemma == lemma and "supplement" not in r.labels]
        if own and lemma.isalpha() and lemma.islower():
            return russian.decompiled.lexeme(rng.choice(own))


def spoil(grammar: Grammar, lexeme: Lexeme, how: str, rng: random.Random) -> tuple[str, str] | None:
    """Give a wrong word and the right one, if the lexeme lends itself to that."""
    nonstandard = grammar.features.encode(labels=grammar.tables["diagnosis"]["nonstandard_labels"])
    stems = [stem for stem in lexeme.model.stems if stem.rows and not stem.bits & nonstandard]
    forms = [(stem, ending) for stem in stems for ending in endings(grammar, stem)]
    if not forms:
        return None
    stem, ending = rng.choice(forms)
    text, spellings = stem.text(lexeme.base), [step.spelling for step in ending.steps]
    right = text + ending.text
    if how == "sibling stem":
        siblings = [other for other in stems if (other.prefix, other.word_class) == (stem.prefix, stem.word_class)]
        return rng.choice(siblings).text(lexeme.base) + ending.text, right
    index = rng.randrange(len(spellings))
    rows = grammar.classes[stem.word_class][index].rows.values()
    spellings[index] = rng.choice(sorted({row[ending.steps[index].column] for row in rows} - {None}, key=str)) or ""
    return text + "".join(spellings), right


def seeded_errors(russian: TableBackend, count: int, seed: int) -> Iterator[tuple[str, str, str]]:
    rng, lemmas = random.Random(seed), sorted({lexeme.lemma for lexeme in OpenCorpora().lexemes()})
    for number in range(count):
        how = ("another row", "sibling stem")[number % 2]
        while True:
            pair = spoil(russian.decompiled.grammar, random_lexeme(russian, lemmas, rng), how, rng)
            if pair and not russian.analyze(pair[0], False):
                yield how, *pair
                break


def measure_corrections(language: morphkit.Language, count: int, seed: int, show: bool) -> None:
    assert isinstance(language.backend, TableBackend)
    tally: Counter[str] = Counter()
    for how, wrong, right in seeded_errors(language.backend, count, seed):
        suggestions = [word for diagnosis in language.check(wrong) for word in diagnosis.suggestions]
        tally.update(first=right in suggestions[:1], among_three=right in suggestions[:3])
        if show and right not in suggestions[:3]:
            print(how, wrong, right, suggestions, sep="\t")
    print(f"{count} seeded errors: first {tally['first'] / count:.1%}, among three {tally['among_three'] / count:.1%}")


def measure_false_alarms(language: morphkit.Language, treebank: Path, show: bool) -> None:
    lines = treebank.read_text(encoding="utf-8").splitlines()
    piece = Piece("".join(line.removeprefix("# text = ") + "\n" for line in lines if line.startswith("# text = ")))
    words = sum(any(map(str.isalpha, word.text)) for word in piece.words())
    findings = list(Proofreader(language).read(piece))
    errors = [finding for finding in findings if finding.kind != UNKNOWN]
    for finding in errors if show else ():
        context = piece.text.split("\n")[finding.word.line - 1][max(finding.word.column - 30, 0) :][:70]
        print(finding.word.text, finding.kind, finding.suggestions, context, sep="\t")
    rate, unknown = 1000 * len(errors) / words, len(findings) - len(errors)
    print(f"{treebank.name}: {words} words, {len(errors)} errors ({rate:.2f} in 1,000), {unknown} unknown")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", nargs="*", type=Path)
    parser.add_argument("--errors", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    language = morphkit.load("ru")
    if arguments.errors:
        measure_corrections(language, arguments.errors, arguments.seed, arguments.misses)
    for treebank in arguments.treebanks:
        measure_false_alarms(language, treebank, arguments.misses)


if __name__ == "__main__":
    main()
