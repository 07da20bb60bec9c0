"""Write paradigms as rules for the stemmer-override filters of Solr and Elasticsearch.

Both filters see one lower-case token at a time, allow it one stem, and have no way to escape their separators.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TextIO

from morphkit.api.language import Language
from morphkit.export.term_lists import Entry, conventions, term_words
from morphkit.lexicons.term_words import TermWords, tokens_by_word
from morphkit.model.results import Paradigm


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
    plain, words = conventions(language).plain, term_words(language)
    lexemes: dict[str, dict[str, None]] = {}
    notes = []
    for entry in entries:
        if entry.review:
            notes.append(" ".join(f"review row {entry.row}, {entry.term}: {entry.review}".split()))
        for stem, tokens in _lexemes(entry.paradigm, words):
            lexemes.setdefault(stem, {}).update(dict.fromkeys(one for token in tokens for one in (token, plain(token))))
    claims: dict[str, list[str]] = {}
    for stem, forms in lexemes.items():
        for form in forms:
            claims.setdefault(form, []).append(stem)
    absorbed = {stem for stem in lexemes if _lies_within_another(stem, lexemes, claims)}
    stems = {}
    for form, claimants in claims.items():
        rivals = [stem for stem in claimants if stem not in absorbed]
        stems[form] = form if form in rivals else rivals[0]
        if len(rivals) > 1:
            notes.append(f"{form} is a form of {' and '.join(rivals)}; it goes to {stems[form]}")
    return _Rules(stems, notes)


def _lies_within_another(stem: str, lexemes: dict[str, dict[str, None]], claims: dict[str, list[str]]) -> bool:
    """A noun that was an adjective has only forms of that adjective, so with one stem both stay whole."""
    forms = lexemes[stem].keys()
    return len(forms) > 1 and any(forms < lexemes[other].keys() for other in claims[next(iter(forms))])


def _lexemes(paradigm: Paradigm, words: TermWords) -> Iterator[tuple[str, Sequence[str]]]:
    """Give the stem and all the tokens of each word that changes. Tokenizers differ on hyphens, so parts count too.

    A term shows only some forms of a word. If the stemmer got the others, they would no longer match these.
    """
    for cited, tokens in tokens_by_word(paradigm, splits_hyphens=True).items():
        if cited == paradigm.lemma.lower():
            yield cited, tokens
        elif tokens != (cited,):
            whole = words.lexeme(paradigm, cited, tokens)
            stem = whole.lemma.lower() if whole else cited
            yield stem, [*(tokens_by_word(whole, splits_hyphens=False)[stem] if whole else ()), *tokens]
