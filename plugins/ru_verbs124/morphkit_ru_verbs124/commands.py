"""morphkit ru-verbs124 conjugate, and classify"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count
from typing import Annotated

import typer

from morphkit.plugin import InputError, checked_word
from morphkit.plugin.commands import (
    EncodingOption,
    Format,
    FormatOption,
    InputOption,
    complain,
    input_items,
    print_json,
    print_table,
)
from morphkit_ru_verbs124.classification import classifier
from morphkit_ru_verbs124.classification.classifier import Conjugation, Verdict
from morphkit_ru_verbs124.classification.tree import Check
from morphkit_ru_verbs124.conjugation.slots import SLOTS
from morphkit_ru_verbs124.spelling.words import read_infinitive

NOT_A_VERB, GAP = "not a verb", "no such form"

Verbs = Annotated[
    list[str] | None,
    typer.Argument(
        help="Infinitives, with the stress as an accent or a capital vowel if you know it. "
        "Without them, -i or standard input is read."
    ),
]


def conjugate(
    verbs: Verbs = None,
    form: Annotated[
        int,
        typer.Option(
            min=0, max=len(SLOTS), help="1 is the infinitive, 2-7 non-past, 8-11 past, 12-13 imperative; 0 is all."
        ),
    ] = 0,
    path: InputOption = None,
    encoding: EncodingOption = None,
    output_format: FormatOption = Format.TABLE,
) -> None:
    """Give one form of a verb, or all 13, by its likeliest type first."""
    numbers = [form] if form else range(1, len(SLOTS) + 1)
    tables_printed = count()

    def show(word: str, verdict: Verdict) -> bool:
        found = verdict.conjugations
        if output_format is Format.JSON:
            forms = [{"forms": {number: one.form(number - 1) for number in numbers}} for one in found]
            print_json(_record(word, found, forms))
        elif not found:
            print(f"{word}: {NOT_A_VERB}")
        elif form:
            print(", ".join(dict.fromkeys(one.form(form - 1) or f"{word}: {GAP}" for one in found)))
        else:
            if next(tables_printed):
                print()
            rows = [[str(n), SLOTS[n - 1].name, *(one.form(n - 1) or f"({GAP})" for one in found)] for n in numbers]
            print_table(["S", "form", *(_title(one) for one in found)], rows)
        return any(one.form(number - 1) for one in found for number in numbers)

    _for_each(input_items(verbs, path, encoding), show)


def classify(
    verbs: Verbs = None,
    path: InputOption = None,
    encoding: EncodingOption = None,
    output_format: FormatOption = Format.TABLE,
) -> None:
    """Give the type and base of a verb, and the checks that led there."""

    def show(word: str, verdict: Verdict) -> bool:
        found = verdict.conjugations
        if output_format is Format.JSON:
            record = _record(word, found, [{"checks": _listed(one.checks)} for one in found])
            print_json(record if found else record | {"checks": _listed(verdict.failed)})
            return bool(found)
        for one in found:
            _print_checks(f"{word}: {_title(one)}, base {one.base}-", one.checks)
        if not found:
            _print_checks(f"{word}: {NOT_A_VERB}", verdict.failed)
        return bool(found)

    _for_each(input_items(verbs, path, encoding), show)


def _for_each(words: Iterable[str], show: Callable[[str, Verdict], bool]) -> None:
    """Exit with 1 if there was nothing to show for some word, and with 2 after a bad one."""
    status = 0
    for item in words:
        try:
            word = checked_word(item)
        except InputError as error:
            complain(str(error))
            status = 2
            continue
        if not show(word, classifier.classify(read_infinitive(word))):
            status = max(status, 1)
    raise typer.Exit(status)


def _title(conjugation: Conjugation) -> str:
    doubt = f", if stressed {conjugation.stress}" if conjugation.doubtful else ""
    return f"type {conjugation.type.number} ({conjugation.type.model}{doubt})"


def _print_checks(heading: str, checks: Sequence[Check]) -> None:
    print(heading)
    print_table([], [[f"  {check.name}", check.finding] for check in checks])


def _listed(checks: Sequence[Check]) -> list[dict[str, str]]:
    return [check._asdict() for check in checks]


def _record(word: str, found: Sequence[Conjugation], details: Sequence[Mapping[str, object]]) -> dict[str, object]:
    types = [
        {"type": one.type.number, "model": one.type.model, "base": one.base, "score": round(score, 4), **more}
        for one, score, more in zip(found, classifier.scores(found), details, strict=True)
    ]
    return {"word": word, "verb": bool(found), "types": types}
