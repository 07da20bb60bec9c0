"""Write paradigms as rules for the stemmer-override filters of Solr and Elasticsearch.

Both filters see one lower-case token at a time, allow it one stem, and have no way to escape their separators.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TextIO

from morphkit.api.language import Language
from morphkit.export.term_lists import Entry, conventions
from morphkit.lexicons.seen_forms import spellings
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.results import Paradigm

# A token never holds a separator of either syntax, nor the # that starts a comment.
_WORD = re.compile(r"\w+(?:['’.-]\w+)*")
_CACHED_WORDS = 4096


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
    plain, finder = conventions(language).plain, _LexemeFinder(language)
    lexemes: dict[str, dict[str, None]] = {}
    notes = []
    for entry in entries:
        if entry.review:
            notes.append(" ".join(f"review row {entry.row}, {entry.term}: {entry.review}".split()))
        for stem, tokens in finder.lexemes(entry.paradigm):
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


class _LexemeFinder:
    """A term shows only some forms of its words. If the stemmer got the others, they would no longer match."""

    def __init__(self, language: Language) -> None:
        self._language, self._plain = language, conventions(language).plain
        self._whole = lru_cache(_CACHED_WORDS)(self._whole_lexeme)

    def lexemes(self, paradigm: Paradigm) -> Iterator[tuple[str, Sequence[str]]]:
        """Give the stem and all the tokens of each word that changes in the term."""
        for cited, tokens in _tokens(paradigm).items():
            if cited == paradigm.lemma.lower():
                yield cited, tokens
            elif tokens != (cited,):
                yield self._whole(cited, tokens)

    def _whole_lexeme(self, cited: str, tokens: tuple[str, ...]) -> tuple[str, Sequence[str]]:
        """Take the likeliest lexeme among those that have the most of the tokens."""
        wanted = set(map(self._plain, tokens))
        best, most = None, 0
        for paradigm in self._candidates(cited):
            if (count := len(wanted & spellings(paradigm, self._plain))) > most:
                best, most = paradigm, count
            if most == len(wanted):
                break
        if best is None or most < len(wanted) / 2:
            return cited, tokens
        stem = best.lemma.lower()
        return stem, [*_tokens(best).get(stem, ()), *tokens]

    def _candidates(self, word: str) -> Iterator[Paradigm]:
        for spelling in (word, word.title()) if len(word) <= MAX_WORD_LENGTH else ():
            readings = self._language.analyze(spelling) if "analyze" in self._language.abilities else ()
            for lemma, pos in dict.fromkeys((reading.lemma, reading.pos) for reading in readings):
                yield from (one for one in self._language.paradigm(lemma, pos) if _WORD.fullmatch(one.lemma))


def _tokens(paradigm: Paradigm) -> dict[str, tuple[str, ...]]:
    """Map each word of the lemma to what it becomes in the forms."""
    tokens: dict[str, dict[str, None]] = {}
    for form in paradigm.forms:
        for token, cited in _token_pairs(form.word, paradigm.lemma):
            tokens.setdefault(cited, {})[token] = None
    return {cited: tuple(own) for cited, own in tokens.items()}


def _token_pairs(form: str, lemma: str) -> Iterator[tuple[str, str]]:
    """Pair the words of a form with those of its lemma. Tokenizers differ on hyphens, so give the parts too."""
    words, cited = _WORD.findall(form.lower()), _WORD.findall(lemma.lower())
    if len(words) == len(cited):
        for word, source in zip(words, cited, strict=True):
            yield word, source
            if "-" in word and word.count("-") == source.count("-"):
                yield from zip(word.split("-"), source.split("-"), strict=True)
