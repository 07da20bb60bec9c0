"""How much of a file in Zaliznyak's notation imports, and how far the result agrees with OpenCorpora.

    python benchmarks/zaliznyak_agreement.py FILE [--misses]

An entry is compared if OpenCorpora has its lemma with that part of speech, and with that aspect or animacy.
It agrees if, for one such lexeme, the usual spelling of each main form (all cases, persons, past and imperative forms,
and the infinitive) is among OpenCorpora's for those features, with ё as е. Forms that it lacks are not compared.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

from accuracy import Marks, report
from gold import fold

import morphkit
from morphkit import Analysis, Paradigm
from morphkit.cli.options import encoding_named
from morphkit.files.text import read_lines
from morphkit_russian.backend import Russian
from morphkit_russian.new_words.main_forms import core_forms


def _cell(form: Analysis) -> frozenset[tuple[str, str]]:
    ignored = ("Gender", "Animacy") if form.pos == "NOUN" else ("Poss", "NumType", "PronType")
    return frozenset(item for item in form.feats.items() if item[0] not in ignored)


def _differences(ours: Paradigm, theirs: Paradigm) -> list[str]:
    spellings: dict[object, set[str]] = {}
    for form in theirs.forms:
        spellings.setdefault(_cell(form), set()).add(fold(form.word))
    forms = core_forms(morphkit.load("ru").features, ours.forms)
    return [f.word for f in forms if fold(f.word) not in spellings.get(_cell(f), [fold(f.word)])]


def _namesakes(russian: morphkit.Language, ours: Paradigm) -> list[Paradigm]:
    fixed = {name: value for name, value in ours.forms[0].feats.items() if name in ("Aspect", "Animacy")}
    return [
        found
        for found in russian.paradigm(ours.lemma, ours.pos)
        if found.source == "dictionary"
        and fold(found.lemma) == fold(ours.lemma)
        and any(form.feats.includes(fixed) for form in found.forms)
    ]


def _marks(lines: Sequence[str]) -> Marks:
    russian, backend = morphkit.load("ru"), Russian.open()
    for line in lines:
        try:
            paradigms = backend.read_entry(line)
        except morphkit.InputError as error:
            yield "imported", False, error
            continue
        yield "imported", True, None
        compared = [(ours, found) for ours in paradigms if (found := _namesakes(russian, ours))]
        faults = [min((_differences(ours, theirs) for theirs in found), key=len) for ours, found in compared]
        if compared:
            yield "agree", not any(faults), (line, faults)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    print(
        report(
            _marks([line for line in read_lines(arguments.file, encoding_named(None)) if line.strip()]),
            arguments.misses,
        )
    )


if __name__ == "__main__":
    main()
