"""morphkit CODE search"""

import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, print_json
from morphkit.errors import InputError
from morphkit.files.folders import short_path
from morphkit.limits import MAX_TERM_LENGTH, checked_word

_BOLD_RED, _BRACKETS = ("\x1b[1;31m", "\x1b[0m"), ("[", "]")


def is_offered(language: Language) -> bool:
    return "analyze" in language.abilities


def command(
    context: typer.Context,
    words: Annotated[list[str], typer.Argument(metavar="QUERY...", help="Words in any form. It has no operators.")],
    index: options.IndexOption = None,
    limit: Annotated[int, typer.Option("--limit", "-n", min=0, help="Show this many hits; 0 is all.")] = 20,
    also: options.AlsoOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
) -> None:
    """Find the texts that hold all the words, in any form, best first."""
    from morphkit.search.finding import search
    from morphkit.search.store import open_to_read

    query = checked_word(options.clean_argument(" ".join(words)), "query", MAX_TERM_LENGTH)
    index = options.index_path(context, index)
    count = 0
    with open_to_read(index) as store:
        code, lexicons = store.settings()
        if missing := set(options.language_codes(context, also)) - set(code.split("+")):
            raise InputError(f"{index} was built for {code}, without {', '.join(sorted(missing))}; build it again")
        language = context.obj.load(code, filter(os.path.exists, lexicons))
        for count, hit in enumerate(search(store, language, query), 1):
            if 0 < limit < count:
                complain("there are more hits; --limit 0 shows all")
                break
            name = str(short_path(hit.path))
            if output_format is options.Format.JSON:
                place = {"file": name, "line": hit.line, "column": hit.column}
                print_json({**place, "score": float(f"{hit.score:.4g}"), "text": hit.text, "matches": hit.matches})
            else:
                print(f"{name}:{hit.line}: {_marked(hit.text, hit.matches)}")
    if not count:
        complain("nothing found")


def _marked(text: str, matches: Sequence[tuple[int, int]]) -> str:
    has_colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM", "dumb") != "dumb"
    before, after = _BOLD_RED if has_colour else _BRACKETS
    for start, end in reversed(matches):
        text = f"{text[:start]}{before}{text[start:end]}{after}{text[end:]}"
    return text
