"""Find the texts that hold every word of a query, in any form."""

import math
from collections.abc import Iterator, Sequence
from sqlite3 import Connection

from morphkit.api.language import Language
from morphkit.model.words import WORD
from morphkit.search.hits import Hit, Span, make_hit
from morphkit.search.keys import KeyFinder, lemma_keys
from morphkit.search.store import Store

# A word counts for less where the query matches only a rarer reading of it.
_RANKED = """
    SELECT id, path, -bm25(keys, 1.0, 0.3) AS score FROM keys JOIN passages ON id = keys.rowid
    WHERE keys MATCH ? ORDER BY score DESC, path, id
"""
_FILES = "SELECT DISTINCT path FROM keys JOIN passages ON id = keys.rowid WHERE keys MATCH ?"


def search(store: Store, language: Language, query: str) -> Iterator[Hit]:
    """Yield the hits, best first. Only the words of the query count: it has no syntax."""
    groups = [*dict.fromkeys(frozenset(lemma_keys(language, word)) for word in WORD.findall(query))]
    if not groups:
        return
    clauses = ["(" + " OR ".join(f'"{key}"' for key in sorted(group)) + ")" for group in groups]
    finder = KeyFinder(language, store.settings().in_context)
    for row, name, score in _ranked(store.connection, clauses):
        passage = store.passage(row)
        matches: dict[Span, set[int]] = {}
        for match, (best, others) in zip(WORD.finditer(passage.text), finder.find(passage.text), strict=True):
            if found := {number for number, group in enumerate(groups) if not group.isdisjoint((best, *others))}:
                matches[match.span()] = found
        yield make_hit(store.full_path(name), passage, score, matches)


def _ranked(sql: Connection, clauses: Sequence[str]) -> Iterator[tuple[int, bytes, float]]:
    """First the passages with all the words; then the best passage of each file that has them further apart."""
    shown, lowest = set(), math.inf
    for passage, name, lowest in sql.execute(_RANKED, [" AND ".join(clauses)]):
        shown.add(name)
        yield passage, name, lowest
    if len(clauses) == 1:
        return
    files = set.intersection(*({name for (name,) in sql.execute(_FILES, [clause])} for clause in clauses)) - shown
    for passage, name, score in sql.execute(_RANKED, [" OR ".join(clauses)]) if files else ():
        if name in files:
            files.remove(name)
            yield passage, name, min(score, lowest)
