"""morphkit kk classify and latin"""

from typing import cast

import typer

from morphkit.plugin import InputError, checked_term
from morphkit.plugin.commands import (
    EncodingOption,
    Format,
    FormatOption,
    InputOption,
    LexiconOption,
    WordsArgument,
    complain,
    input_items,
    input_lines,
    load_language,
    print_json,
    print_table,
)
from morphkit_kazakh.backend import Kazakh
from morphkit_kazakh.phonology.latin import to_latin


def classify(
    context: typer.Context,
    words: WordsArgument = None,
    path: InputOption = None,
    encoding: EncodingOption = None,
    output_format: FormatOption = Format.TABLE,
    lexicons: LexiconOption = None,
) -> None:
    """Show the syllables, harmony and inflection class (1-14) of nouns."""
    kazakh = cast(Kazakh, load_language(context, lexicons).backend)
    rows, status = [], 0
    for word in input_items(words, path, encoding):
        try:
            found = kazakh.synthesizer.classify(checked_term(word))
        except InputError as error:
            complain(str(error))
            status = 2
            continue
        if output_format is Format.JSON:
            print_json({"word": word, **found._asdict()})
        else:
            rows.append([word, "-".join(found.syllables), found.harmony, found.inflection_class])
    if rows:
        print_table(["word", "syllables", "harmony", "class"], rows)
    raise typer.Exit(status)


def latin(text: WordsArgument = None, path: InputOption = None, encoding: EncodingOption = None) -> None:
    """Write text, or the output of another command, in the Latin alphabet of 2021."""
    for line in input_lines(text and [" ".join(text)], path, encoding):
        print(to_latin(line))
