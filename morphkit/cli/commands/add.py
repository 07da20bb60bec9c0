"""morphkit CODE add"""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import BAD_INPUT, complain
from morphkit.errors import InputError, MissingAbilityError, NoSuchFormError
from morphkit.model.results import Paradigm
from morphkit.protocols import Extensible, Hints

if TYPE_CHECKING:
    from morphkit.discovery.teaching import Lesson
    from morphkit.model.user_entries import Stem, Word

_DEFAULT_FILE = Path("morphkit-lexicon.txt")
_EXAMPLES = 3


def is_offered(language: Language) -> bool:
    return "paradigm" in language.abilities and isinstance(language.backend, Extensible)


def command(
    context: typer.Context,
    words: Annotated[list[str] | None, typer.Argument(help="Words, or entries in the language's notation.")] = None,
    pos: options.PosHint = None,
    feats: options.FeatsHint = None,
    like: options.LikeHint = None,
    form: options.FormHint = None,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Take the best candidate without questions.")] = False,
    only_new: Annotated[bool, typer.Option("--only-new", help="Skip the words that are known already.")] = False,
    path: Annotated[
        Path | None,
        typer.Option("--input", "-i", help="Read a list, a sheet with hints, or entries in the language's notation."),
    ] = None,
    encoding: options.EncodingOption = None,
    lexicons: options.LexiconOption = None,
) -> None:
    """Teach words, and store them in the first --lexicon file."""
    from morphkit.cli.paradigm_view import print_paradigm
    from morphkit.discovery.teaching import Teacher
    from morphkit.files.terms import read_rows
    from morphkit.lexicons.writing import add_entries

    target = lexicons[0] if lexicons else _DEFAULT_FILE
    language = options.load_language(
        context, [file for file in lexicons or [target] if file != target or file.exists()]
    )
    hints = Hints(language.features.check_pos(pos), language.features.parse(feats), like, form)
    options.check_input(words, path)
    teacher = Teacher(language, hints, _choose if words and not yes and sys.stdin.isatty() else None)
    if words:
        rows = options.argument_rows(words)
    else:
        lines = read_rows(path, teacher.columns, options.encoding_named(encoding), complain, teacher.is_entry)
        rows = [row for row in lines if not row.cells["term"].startswith("#")]
    if not rows:
        raise InputError("there are no words in the input")
    in_dictionary = not words and teacher.is_dictionary(rows)
    batch, failed = _Batch(language if only_new else options.load_language(context), only_new), 0
    for row in rows:
        try:
            for lesson in filter(batch.take, teacher.lessons(row, in_dictionary)):
                if words:
                    print_paradigm(language, lesson.paradigm._replace(source="user", score=1.0, like=None))
        except (InputError, NoSuchFormError, MissingAbilityError) as error:
            complain(str(error) if words else f"line {row.number}: {error}")
            failed += 1
    entries = list(batch.entries)
    added, replaced = add_entries(target, language.features, entries, context.obj.word_judge) if entries else (0, 0)
    counts = {"added": added, "already there": len(entries) - added, "replaced": replaced}
    counts |= {"skipped as known": batch.skipped, "not added": failed}
    if entries or batch.skipped:
        complain(f"{target}: " + ", ".join(f"{count:,} {what}" for what, count in counts.items() if count))
    batch.warn()
    if entries and not lexicons:
        complain(f"to use it, give --lexicon {target} or set MORPHKIT_LEXICON")
    raise typer.Exit(BAD_INPUT if failed else 0)


class _Batch:
    """Gathers the entries, and notes where they meet the words of `known`."""

    def __init__(self, known: Language, only_new: bool) -> None:
        self._known, self._only_new = known, only_new
        self.entries: dict[Word | Stem, None] = {}
        self.skipped = 0
        self._repeated: list[str] = []
        self._homographs: list[str] = []
        self._doubtful: list[str] = []

    def take(self, lesson: "Lesson") -> bool:
        from morphkit.lexicons.overlap import overlap

        lemma = lesson.paradigm.lemma
        can_compare = "analyze" in self._known.abilities
        is_known, shares_forms = overlap(self._known, lesson.paradigm) if can_compare else (False, False)
        if is_known and self._only_new:
            self.skipped += 1
            return False
        if lesson.entry not in self.entries:
            self.entries[lesson.entry] = None
            if shares_forms:
                (self._repeated if is_known else self._homographs).append(lemma)
            if lesson.doubt and not is_known:
                self._doubtful.append(f"{lemma}: {lesson.doubt}")
        return True

    def warn(self) -> None:
        notes = [
            (self._repeated, "will outrank the dictionary's own", "; --only-new skips what it already has"),
            (self._homographs, "will outrank other words in the forms that they share", ""),
            (self._doubtful, "to review", "; `paradigm` shows the forms, and hints correct them"),
        ]
        for cases, what, advice in notes:
            if cases:
                examples = ", ".join(cases[:_EXAMPLES]) + ", …" * (len(cases) > _EXAMPLES)
                complain(f"{len(cases):,} {'entry' if len(cases) == 1 else 'entries'} {what} ({examples}){advice}")


def _choose(candidates: Sequence[Paradigm]) -> int:
    from morphkit.lexicons.questions import choose

    return choose(candidates, _ask)


def _ask(question: str, answers: Sequence[str]) -> int:
    print(question, *(f"  {number}. {answer}" for number, answer in enumerate(answers, 1)), sep="\n", file=sys.stderr)
    while not 1 <= (number := typer.prompt("Your choice", default=1, type=int, err=True)) <= len(answers):
        complain(f"give a number from 1 to {len(answers)}")
    return int(number) - 1
