"""Measure how `plugin learn` grows with its sheet, and what the cache saves. Needs the Russian plugin.

    python benchmarks/learning.py [SIZE ...]

Each sheet is a seeded sample of the nouns, adjectives and verbs of the Russian lexicon, as UniMorph triples.
Times are CPU seconds of fresh processes. Accuracy is on 200 further lexemes, from the lemma and part of speech.
"""

import argparse
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import morphkit
from morphkit.plugin import Analysis, unimorph_tag
from morphkit.tables.authoring import all_lexemes
from morphkit.tables.engine import TableBackend, model_forms

_UNSEEN = 200


def russian_paradigms() -> Iterator[list[Analysis]]:
    """Yield the plain forms of each lexeme, without the declension of participles. Homonyms are left out."""
    backend = morphkit.load("ru").backend
    assert isinstance(backend, TableBackend)
    lexemes, seen = sorted(all_lexemes(backend.lexicon), key=lambda lexeme: lexeme[::-1]), set()
    random.Random(0).shuffle(lexemes)
    for model, base in lexemes:
        head, *_ = forms = model_forms(backend.lexicon.arrays, model, base, "dictionary")
        if head.pos in ("NOUN", "ADJ", "VERB") and head.lemma.isalpha() and head.lemma not in seen:
            seen.add(head.lemma)
            yield [form for form in forms if form.labels <= head.labels and form.feats.get("VerbForm") != "Part"]


def seconds(*arguments: object) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-m", "morphkit", *map(str, arguments)], check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def unseen_figures(folder: Path, paradigms: Sequence[Sequence[Analysis]]) -> tuple[float, float]:
    """Give the percentage of forms that the guessed paradigms have, and the milliseconds for each."""
    language = morphkit.load(str(folder))
    start = time.process_time()
    guesses = [language.paradigm(forms[0].lemma, forms[0].pos)[:1] for forms in paradigms]
    spent = time.process_time() - start
    words = [{form.word for paradigm in guessed for form in paradigm.forms} for guessed in guesses]
    right = sum(form.word in made for forms, made in zip(paradigms, words, strict=True) for form in forms)
    return 100 * right / sum(map(len, paradigms)), 1000 * spent / len(paradigms)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("sizes", nargs="*", type=int, default=[200, 2000, 20_000])
    sizes = parser.parse_args().sizes
    sample = [forms for _, forms in zip(range(_UNSEEN + max(sizes)), russian_paradigms(), strict=False)]
    print("paradigms    forms  learn s  ms/paradigm  first command s  cached s  unseen %  ms/guess")
    for size in sizes:
        with tempfile.TemporaryDirectory() as scratch:
            sheet, folder = Path(scratch, "sheet.tsv"), Path(scratch, "tables")
            forms = [form for paradigm in sample[_UNSEEN : _UNSEEN + size] for form in paradigm]
            sheet.write_text("".join(f"{form.lemma}\t{form.word}\t{unimorph_tag(form)}\n" for form in forms), "utf-8")
            os.environ["MORPHKIT_CACHE"] = str(Path(scratch, "cache"))
            learning = seconds("plugin", "learn", sheet, "-o", folder)
            os.environ["MORPHKIT_CACHE"] = str(Path(scratch, "empty"))
            first, again = (seconds(folder, "analyze", forms[0].word) for _ in range(2))
            right, each = unseen_figures(folder, sample[:_UNSEEN])
        times = f"{learning:8.1f} {1000 * learning / size:12.1f} {first:16.2f} {again:9.2f}"
        print(f"{size:9,} {len(forms):8,} {times} {right:9.1f} {each:9.1f}", flush=True)


if __name__ == "__main__":
    main()
