"""The lemmas of words that OpenCorpora lacks, and how much of that comes from induced lexemes.

python benchmarks/new_words.py NEW_WORDS GSD TAIGA [--peer rumorph] [--misses]

alone     each form of the new words, with no context
in-text   the treebanks' unknown words, read in their sentences
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import gold
import pymorphy3
from accuracy import Marks, paradigms, report
from gold import fold
from peers import PEERS

import morphkit
from morphkit.tables.authoring import all_lexemes, read_folder
from morphkit_russian.importer.guessing.sections import write_guessing
from morphkit_russian.new_words.evidence import WordGuesser
from morphkit_russian.paths import TABLES

# The figure's name, a reading, and the right lemma.
Answers = Iterator[tuple[str, Any, str]]


def answers(system: Any, is_known: Callable[[str], bool], new_words: Path, texts: Sequence[Path]) -> Answers:
    for entry in gold.paradigms([new_words]):
        for word in sorted({word for forms in entry["cells"].values() for word in forms if not is_known(word)}):
            yield "alone", system.analyze(word)[0], entry["lemma"]
    for sentence in gold.sentences(texts):
        unknown = [place for place, token in enumerate(sentence) if token.is_word and not is_known(token.form)]
        readings = system.tag([token.form for token in sentence]) if unknown else ()
        yield from (("in-text", readings[place], sentence[place].lemma) for place in unknown)


def marks(found: Answers, split: bool = False) -> Marks:
    for figure, reading, lemma in found:
        name = f"{figure}/{origin(reading)}" if split else figure
        yield name, fold(reading.lemma) == fold(lemma), (lemma, reading.lemma)


def origin(reading: morphkit.Analysis) -> str:
    if "induced" in reading.labels:
        return "induced" if reading.source == "guess" else "reviewed"
    return "guess" if reading.source == "guess" else "rule"


def without_induced() -> morphkit.Language:
    """Load Russian with a guesser that has not seen induced.tsv."""
    loaded = morphkit.load("ru")
    backend: Any = loaded.backend
    lexicon, bare = backend.lexicon, type(backend)(backend.lexicon, TABLES)
    bare.guesser = WordGuesser(lexicon, write_guessing(lexicon, read_folder(TABLES)[0], all_lexemes(lexicon), []))
    return morphkit.Language(loaded.code, loaded.name, bare, ())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("new_words", type=Path)
    parser.add_argument("texts", type=Path, nargs="*")
    parser.add_argument("--peer", choices=PEERS)
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    is_known = pymorphy3.MorphAnalyzer().word_is_known
    ask = partial(answers, is_known=is_known, new_words=arguments.new_words, texts=arguments.texts)
    found = list(ask(PEERS[arguments.peer]() if arguments.peer else morphkit.load("ru")))
    print(report(marks(iter(found)), arguments.misses))
    if not arguments.peer:
        print("By what answered:", report(marks(iter(found), split=True)))
        bare = without_induced()
        print("With no unreviewed lexemes:", report(marks(ask(bare))), report(paradigms(bare, [arguments.new_words])))


if __name__ == "__main__":
    main()
