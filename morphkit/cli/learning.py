"""Run the learner for `plugin learn` and `plugin new --from`, and print its report."""

from pathlib import Path

from morphkit.cli.console import complain, print_table
from morphkit.cli.options import encoding_named
from morphkit.tables.learn.learner import Report, learn, read_samples
from morphkit.tables.learn.sheets import Notes
from morphkit.tables.learn.trial import Accuracy


def learn_into(folder: Path, sheet: Path, code: str, pos: str | None, encoding: str | None) -> Report:
    notes = Notes(complain)
    samples = read_samples(sheet, encoding_named(encoding), pos, notes)
    if notes.bad_rows:
        complain(f"bad rows: {len(notes.bad_rows):,}; the rest are learned")
    return learn(samples, code, folder, sheet.name)


def print_report(report: Report) -> None:
    sizes = [
        [one.sample.pos, *(f"{len(part):,}" for part in (one.entries, one.sample.columns, one.rows))]
        for one in report.classes
    ]
    print_table(["class", "words", "columns", "rows"], sizes)
    if not report.held_out:
        print("\nThere are too few words to hold any out, so the accuracy is unknown.")
        return
    print("\nAccuracy on held-out words, inflected from the lemma alone by tables learned without them:")
    results = dict(report.held_out)
    if len(results) > 1:
        results["all"] = Accuracy(*map(sum, zip(*results.values(), strict=True)))
    lines = [
        [pos, _share(one.right_forms, one.forms), _share(one.right_words, one.words)] for pos, one in results.items()
    ]
    print_table(["class", "forms right", "whole paradigms right"], lines)
    if not report.doubts:
        print("\nLeast sure: none; the other words explain every form of each.")
        return
    print("\nLeast sure of these words, which the others do not explain. Each is irregular, rare or mistyped:")
    doubts = [[one.lemma, one.pos, f"{one.odd} of {one.forms}", one.form, one.expected] for one in report.doubts]
    print_table(["lemma", "class", "odd forms", "such as", "others suggest"], doubts)


def _share(part: int, whole: int) -> str:
    return f"{part / whole:.1%} of {whole:,}"
