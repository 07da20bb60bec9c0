"""Write paradigms as rules for the stemmer-override filters of Solr and Elasticsearch.

Both filters see one lower-case token at a time, allow it one stem, and have no way to escape their separators.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple, TextIO

from morphkit.api.language import Language
from morphkit.export.term_lists import Entry, conventions

# A token never holds a separator of either syntax, nor the # that starts a comment.
_WORD = re.compile(r"\w+(?:['’.-]\w+)*")


class _Rules(NamedTuple):
    stems: dict[str, str]
    notes: list[str]


def write_solr(entries: Iterable[Entry], file: TextIO, language: Language) -> None:
    """Write a dictionary for StemmerOverrideFilterFactory."""
    rules = _collect(entries, language)
    file.writelines(f"# {note}\n" for note in rules.notes)
    file.writelines(f"{form}\t{stem}\n" for form, stem in rules.stems.items())


def write_elasticsearch(entries: Iterable[Entry], file: TextIO, language: Language) -> None:
    """Write a file for the rules_path of stemmer_override."""
    rules = _collect(entries, language)
    forms: dict[str, list[str]] = {}
    for form, stem in rules.stems.items():
        forms.setdefault(stem, []).append(form)
    file.writelines(f"# {note}\n" for note in rules.notes)
    file.writelines(f"{', '.join(group)} => {stem}\n" for stem, group in forms.items())


def _collect(entries: Iterable[Entry], language: Language) -> _Rules:
    """A form of two lemmas goes to the one that it spells, or else to the first in the list."""
    plain = conventions(language).plain
    lemmatize = cache(lambda word: language.lemmatize([word])[0].lower())
    claims: dict[str, dict[str, None]] = {}
    notes = []
    for entry in entries:
        if entry.review:
            notes.append(" ".join(f"review row {entry.row}, {entry.term}: {entry.review}".split()))
        paradigm = entry.paradigm
        pairs = dict.fromkeys(pair for form in paradigm.forms for pair in _token_pairs(form.word, paradigm.lemma))
        changing = {cited for token, cited in pairs if token != cited}
        is_phrase = " " in paradigm.lemma
        for token, cited in pairs:
            if cited in changing or cited == paradigm.lemma.lower():
                # An adjective must get one stem, whichever gender it has in each term.
                stem = lemmatize(cited) if is_phrase and "lemmatize" in language.abilities else cited
                for spelling in (token, plain(token)):
                    claims.setdefault(spelling, {})[stem] = None
    stems = {form: form if form in rivals else next(iter(rivals)) for form, rivals in claims.items()}
    for form, rivals in claims.items():
        if len(rivals) > 1:
            notes.append(f"{form} is a form of {' and '.join(rivals)}; it goes to {stems[form]}")
    return _Rules(stems, notes)


def _token_pairs(form: str, lemma: str) -> Iterator[tuple[str, str]]:
    """Pair the words of a form with those of its lemma. Tokenizers differ on hyphens, so give the parts too."""
    words, cited = _WORD.findall(form.lower()), _WORD.findall(lemma.lower())
    if len(words) == len(cited):
        for word, source in zip(words, cited, strict=True):
            yield word, source
            if "-" in word and word.count("-") == source.count("-"):
                yield from zip(word.split("-"), source.split("-"), strict=True)
