"""morphkit kk classify"""

from typing import cast

import typer

from morphkit import InputError
from morphkit.cli import options
from morphkit.cli.console import complain, print_json, print_table
from morphkit.limits import checked_term
from morphkit_kazakh.backend import Kazakh


def classify(
    context: typer.Context,
    words: options.WordsArgument = None,
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Show the syllables, harmony and inflection class (1-14) of nouns."""
    kazakh = cast(Kazakh, options.load_language(context, lexicons).backend)
    rows, status = [], 0
    for word in options.input_items(words, path, encoding):
        try:
            found = kazakh.synthesizer.classify(checked_term(word))
        except InputError as error:
            complain(str(error))
            status = 2
            continue
        if output_format is options.Format.JSON:
            print_json({"word": word, **found._asdict()})
        else:
            rows.append([word, "-".join(found.syllables), found.harmony, found.inflection_class])
    if rows:
        print_table(["word", "syllables", "harmony", "class"], rows)
    raise typer.Exit(status)
