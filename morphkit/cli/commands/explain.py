"""morphkit CODE explain"""

from typing import cast

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, print_json, print_table
from morphkit.limits import checked_word
from morphkit.model.results import Derivation
from morphkit.protocols import Explainer

_USUAL_SETTER = "the stem"


def is_offered(language: Language) -> bool:
    return isinstance(language.backend, Explainer)


def command(
    context: typer.Context,
    words: options.WordsArgument = None,
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Show a word's stem, and the row and mask that decided each slot."""
    backend = cast(Explainer, options.load_language(context, lexicons).backend)
    status = 0
    for word in map(checked_word, options.input_items(words, path, encoding)):
        ways = backend.explain(word)
        if not ways or not ways[0].tags:
            complain(
                f"the tables do not make {word}: {'these stems take no such ending' if ways else 'no stem begins it'}"
            )
            status = 1
        for way in ways:
            if output_format is options.Format.JSON:
                tags = [{"pos": tag.pos, "feats": tag.feats, "labels": sorted(tag.labels)} for tag in way.tags]
                print_json({"word": word, **way._asdict(), "slots": [s._asdict() for s in way.slots], "tags": tags})
            else:
                _print_way(word, way)
    raise typer.Exit(status)


def _print_way(word: str, way: Derivation) -> None:
    print(f"{word}: stem {way.stem} of {way.lemma}, class {way.word_class}")
    for tag in way.tags:
        print(" ", *filter(None, [tag.pos, str(tag.feats), *sorted(tag.labels)]))
    if way.slots and way.tags:
        rows = [(one.slot, one.spelling or "∅", one.column, one.row, one.sign, one.mask) for one in way.slots]
        print_table(("slot", "spelling", "column", "row", "sign", "mask"), rows)
        for choice in way.slots:
            for what, setter in (("row", choice.row_from), ("sign", choice.mask_from)):
                if setter != _USUAL_SETTER:
                    print(f"The {what} of {choice.slot} is set by {setter}.")
    elif way.slots:
        print_table(("slot", "row", "mask"), [(choice.slot, choice.row, choice.mask) for choice in way.slots])
    print()
