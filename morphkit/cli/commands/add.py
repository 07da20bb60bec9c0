"""morphkit CODE add"""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain
from morphkit.errors import InputError, NoSuchFormError
from morphkit.limits import checked_term
from morphkit.protocols import EntryReader, Extensible, Hints, StemKeeper

if TYPE_CHECKING:
    from morphkit.model.user_entries import Stem, Word

_DEFAULT_FILE = Path("morphkit-lexicon.txt")


def is_offered(language: Language) -> bool:
    return "paradigm" in language.abilities and isinstance(language.backend, Extensible)


def command(
    context: typer.Context,
    words: Annotated[list[str] | None, typer.Argument(help="Words, or entries in the language's notation.")] = None,
    pos: Annotated[str | None, typer.Option(help="Hint: the part of speech, such as NOUN.")] = None,
    feats: Annotated[str | None, typer.Option(help="Hint: features, such as Animacy=Inan.")] = None,
    like: Annotated[str | None, typer.Option(help="Hint: a known word that inflects the same way.")] = None,
    form: Annotated[str | None, typer.Option(help="Hint: one of the word's forms.")] = None,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Take the best candidate without questions.")] = False,
    path: Annotated[
        Path | None,
        typer.Option("--input", "-i", help="A file of entries in the language's notation, or of words if it has none."),
    ] = None,
    encoding: options.EncodingOption = None,
    lexicons: options.LexiconOption = None,
) -> None:
    """Teach words, and store them in the first --lexicon file."""
    from morphkit.files.text import read_lines
    from morphkit.lexicons.writing import add_entries

    target = lexicons[0] if lexicons else _DEFAULT_FILE
    language = options.load_language(
        context, [file for file in lexicons or [target] if file != target or file.exists()]
    )
    hints = Hints(language.features.check_pos(pos), language.features.parse(feats), like, form)
    options.check_input(words, path)
    teacher = _Teacher(language, hints, may_ask=not yes and bool(words) and sys.stdin.isatty(), shows=bool(words))
    lines = map(options.clean_argument, words) if words else read_lines(path, options.encoding_named(encoding))
    entries: list[Word | Stem] = []
    failed = 0
    for number, line in enumerate(lines, 1):
        try:
            if words or (line.strip() and not line.startswith("#")):
                entries += teacher.entries(line, must_be_entry=not words)
        except (InputError, NoSuchFormError) as error:
            complain(str(error) if words else f"line {number}: {error}")
            failed += 1
    if not entries and not failed:
        raise InputError("there are no words in the input")
    if entries:
        added, replaced = add_entries(target, language.features, entries, context.obj.word_judge)
        counts = {"added": added, "already there": len(set(entries)) - added, "replaced": replaced, "not added": failed}
        complain(f"{target}: " + ", ".join(f"{count:,} {what}" for what, count in counts.items() if count))
        if not lexicons:
            complain(f"to use it, give --lexicon {target} or set MORPHKIT_LEXICON")
    raise typer.Exit(2 if failed else 0)


class _Teacher:
    def __init__(self, language: Language, hints: Hints, may_ask: bool, shows: bool) -> None:
        self._language, self._hints, self._may_ask, self._shows = language, hints, may_ask, shows

    def entries(self, line: str, must_be_entry: bool) -> "list[Word | Stem]":
        from morphkit.cli.paradigm_view import print_paradigm
        from morphkit.lexicons.questions import choose
        from morphkit.model.user_entries import Word

        language, backend = self._language, self._language.backend
        entries: list[Word | Stem]
        if isinstance(backend, EntryReader) and (must_be_entry or backend.is_entry(line)):
            chosen = backend.read_entry(line)
            entries = list(map(Word.from_paradigm, chosen))
        else:
            lemma = checked_term(line)
            candidates = [one for one in language.paradigm(lemma, *self._hints) if one.pos != "X"]
            if not candidates:
                raise NoSuchFormError(f"{lemma} has no paradigm that fits")
            index = choose(candidates, _ask) if self._may_ask else 0
            chosen = [candidates[index]]
            stems = backend.stems_of(lemma, self._hints) if isinstance(backend, StemKeeper) else None
            entries = [stems[index] if stems else Word.from_paradigm(chosen[0])]
        for paradigm in chosen if self._shows else ():
            print_paradigm(language, paradigm._replace(source="user", score=1.0, like=None))
        return entries


def _ask(question: str, answers: Sequence[str]) -> int:
    print(question, *(f"  {number}. {answer}" for number, answer in enumerate(answers, 1)), sep="\n", file=sys.stderr)
    while not 1 <= (number := typer.prompt("Your choice", default=1, type=int, err=True)) <= len(answers):
        complain(f"give a number from 1 to {len(answers)}")
    return int(number) - 1
