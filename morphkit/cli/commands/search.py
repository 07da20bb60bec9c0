"""morphkit CODE search"""

import json
import os
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain
from morphkit.errors import InputError
from morphkit.files.atomic import scratch_file
from morphkit.files.folders import short_path
from morphkit.limits import MAX_TERM_LENGTH, checked_word

if TYPE_CHECKING:
    from morphkit.search.hits import Hit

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
    # The hits wait in a file, so that a slow reader of the output does not keep the index from being updated.
    with scratch_file() as lines:
        with open_to_read(index) as store:
            code, lexicons, _ = store.settings()
            if missing := set(options.language_codes(context, also)) - set(code.split("+")):
                raise InputError(f"{index} was built for {code}, without {', '.join(sorted(missing))}; build it again")
            language = context.obj.load(code, filter(os.path.exists, lexicons))
            for count, hit in enumerate(search(store, language, query), 1):
                if 0 < limit < count:
                    break
                lines.write(f"{_shown(hit, output_format)}\n".encode(errors="surrogatepass"))
        lines.seek(0)
        sys.stdout.writelines(line.decode(errors="surrogatepass") for line in lines)
    if not count:
        complain("nothing found")
    elif 0 < limit < count:
        complain("there are more hits; --limit 0 shows all")


def _shown(hit: "Hit", output_format: options.Format) -> str:
    name = str(short_path(hit.path))
    if output_format is options.Format.TABLE:
        return f"{name}:{hit.layout.label(hit.line)}: {_marked(hit.text, hit.matches)}"
    place = {"file": name, **hit.layout.place(hit.line), "line": hit.line, "column": hit.column}
    record = {**place, "score": float(f"{hit.score:.4g}"), "text": hit.text, "matches": hit.matches}
    return json.dumps(record, ensure_ascii=False)


def _marked(text: str, matches: Sequence[tuple[int, int]]) -> str:
    has_colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM", "dumb") != "dumb"
    before, after = _BOLD_RED if has_colour else _BRACKETS
    for start, end in reversed(matches):
        text = f"{text[:start]}{before}{text[start:end]}{after}{text[end:]}"
    return text
