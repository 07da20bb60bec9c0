"""morphkit CODE index"""

from pathlib import Path
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.errors import InputError


def is_offered(language: Language) -> bool:
    return "analyze" in language.abilities


def command(
    context: typer.Context,
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="Folders of texts, or single files.")],
    index: options.IndexOption = None,
    in_context: Annotated[
        bool, typer.Option("--context", help="Keep only the lemma that fits the sentence, not its homonyms. Slower.")
    ] = False,
    also: options.AlsoOption = None,
    encoding: options.EncodingOption = None,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
) -> None:
    """Build or update the index for search. Only changed files are read."""
    from morphkit.cli.progress import progress_bar
    from morphkit.cli.runner import Skips
    from morphkit.files.encodings import check_encoding
    from morphkit.search.indexing import Indexer
    from morphkit.search.store import open_to_write

    language = options.load_language(context, lexicons, also)
    index = options.index_path(context, index)
    if encoding:
        check_encoding(encoding)
    for folder in folders:
        if not folder.is_dir() and not folder.is_file():
            raise InputError(f"cannot read {folder}: no such folder or file")
    skips = Skips()
    with open_to_write(index) as store:
        indexer = Indexer(store, language, lexicons or (), options.encoding_named(encoding), in_context)
        changed = indexer.find_changes(folders)
        with progress_bar(changed, prints_results=False) as advance:
            indexer.read(changed, jobs, advance, skips.report)
    print(f"{index}: " + ", ".join(f"{count} {outcome}" for outcome, count in indexer.tally.items()))
    raise typer.Exit(skips.status)
