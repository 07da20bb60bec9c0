"""Forms and paradigms of words, terms and names."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from morphkit.plugin import Analysis, Feats, Hints, Paradigm
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.lexicon.entries import VERBAL, Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import new_forms
from morphkit_kazakh.synthesis.generator import Generator
from morphkit_kazakh.synthesis.heads import Head, Heads
from morphkit_kazakh.synthesis.inflector import Inflector
from morphkit_kazakh.synthesis.lookup import Lexeme, Lookup, lexemes_of
from morphkit_kazakh.synthesis.models import Classification, Models, class_of
from morphkit_kazakh.synthesis.requests import merged, wanted_pairs
from morphkit_kazakh.synthesis.terms import Term, split_term

_LEAST_SHARE = 0.01
# What is given as a lemma is one, unless it is this much likelier as a form of a known word.
_SURELY_A_FORM = 300.0


class Cited(NamedTuple):
    """What a text names. `inherent` is the plural or possessive that belongs to a term: мәліметтер базасы."""

    term: Term
    lexemes: list[Lexeme]
    inherent: Mapping[str, str]


class Synthesizer:
    def __init__(
        self, lexicon: Lexicon, analyzer: Analyzer, guesser: Guesser, generator: Generator, models: Models
    ) -> None:
        self._lexicon = lexicon
        self._lookup = Lookup(lexicon, guesser)
        self._heads = Heads(lexicon, analyzer, guesser)
        self._generator = generator
        self._models = models
        self._cited = lru_cache(maxsize=4_096)(self._find_cited)
        inflector = Inflector(lexicon, self._heads, self._lookup, generator)
        self.inflect, self.inflections = inflector.inflect, inflector.inflections

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        term, lexemes, inherent = self._cited(lemma, Hints(pos), None)
        wanted = merged(inherent, feats) if inherent else feats
        least, best = None, []
        for lexeme in lexemes:
            cost, words = self._generator.priced_words(lexeme.entries, wanted_pairs(wanted, lexeme.entry.pos))
            if words and (least is None or cost < least):
                least, best = cost, words
                if not cost:
                    break
        return list(map(term.writer(), best))

    def paradigm(self, lemma: str, hints: Hints, kind: str | None = None) -> list[Paradigm]:
        cited = self._cited(lemma, hints, kind)
        if not cited.lexemes:
            raise cited.term.not_kazakh()
        lexemes = _likely(cited.lexemes)
        total = sum(lexeme.weight for lexeme in lexemes)
        return [self._paradigm(cited, lexeme, lexeme.weight / total) for lexeme in lexemes]

    def stems_for(self, lemma: str, hints: Hints) -> list[Entry]:
        return [lexeme.entry for lexeme in _likely(self._cited(lemma, hints, None).lexemes)]

    def classify(self, noun: str) -> Classification:
        term = split_term(noun, self._lexicon)
        lexemes = self._lookup.lexemes(term.head, Hints("NOUN"))
        if not lexemes:
            raise term.not_kazakh()
        return self._models.classify(lexemes[0].entry)

    def _find_cited(self, lemma: str, hints: Hints, kind: str | None) -> Cited:
        term = split_term(lemma, self._lexicon)
        as_lemma = Cited(term, self._lookup.lexemes(term.head, hints._replace(form=None)), {})
        is_new = all(lexeme.entry.source == "guess" for lexeme in as_lemma.lexemes)
        may_be_form = is_new and not (hints.pos or hints.like or hints.form)
        may_be_possessed = term.is_phrase or "Person[psor]" in hints.feats or (is_new and "-" in term.head)
        if hints.pos not in VERBAL and as_lemma.lexemes and (kind or may_be_form or may_be_possessed):
            head = self._heads.ranked(term, kind)[0]
            odds = head.weight / as_lemma.lexemes[0].weight
            is_form = may_be_form and head.source != "guess" and odds > _SURELY_A_FORM
            if kind or is_form or (may_be_possessed and head.is_cited and (head.entry or _inherent(head))):
                return self._as_form(term, head, hints)
        return as_lemma._replace(lexemes=self._lookup.lexemes(term.head, hints)) if hints.form else as_lemma

    def _as_form(self, term: Term, head: Head, hints: Hints) -> Cited:
        if head.entry and not (hints.like or hints.form):
            return Cited(term, lexemes_of(head.entry), {})
        if head.pos not in VERBAL:
            lexemes = self._lookup.lexemes(head.lemma, hints._replace(pos=hints.pos or head.pos))
            return Cited(term, lexemes, _inherent(head))
        if head.is_cited and head.is_possessed and head.feats["Number"] == "Sing":  # қызмет көрсетуі
            return Cited(term, self._lookup.lexemes(term.head[:-1], hints._replace(pos="NOUN")), _inherent(head))
        return Cited(term, self._lookup.lexemes(head.lemma, hints._replace(pos=head.pos)), {})

    def _paradigm(self, cited: Cited, lexeme: Lexeme, score: float) -> Paradigm:
        term, entry, inherent = cited.term, lexeme.entry, cited.inherent
        write, source = term.writer(), entry.source
        bases, cells = self._generator.table(lexeme.entries)
        cited_forms = self._generator.words(lexeme.entries, frozenset(inherent.items())) if inherent else ()
        lemma = write(cited_forms[0] if cited_forms else entry.lemma.lower())
        stems = [base.text for base in bases]
        features = self._lexicon.lexemes.features
        forms: Sequence[Analysis] = new_forms(features, lemma, stems, cells, score, source, write)
        if inherent:
            kept = (form for form in forms if inherent.keys() <= form.feats.keys())
            forms = sorted(kept, key=lambda form: not form.feats.includes(inherent))
        asked = write(term.head.lower())
        if asked != lemma and all(form.word != asked for form in forms):  # The tables have no cell for барғанға.
            readings = self._lookup.readings(lexeme, term.head.lower())
            forms = [*forms, *(Analysis(asked, lemma, one.tag, one.morphemes, score, source) for one in readings)]
        number = class_of([base for base in bases if base.entry == entry])
        like = lexeme.like or (self._models.nearest(entry) if source == "guess" else None)
        return Paradigm(lemma, entry.pos, number, score, source, tuple(forms), like)


def _inherent(head: Head) -> dict[str, str]:
    if head.is_possessed:
        return {"Number": head.feats.get("Number", "Sing"), "Person[psor]": "3"}
    return {"Number": "Plur"} if head.feats.get("Number") == "Plur" and head.is_cited else {}


def _likely(lexemes: list[Lexeme]) -> list[Lexeme]:
    least = _LEAST_SHARE * max((lexeme.weight for lexeme in lexemes), default=0)
    return [lexeme for lexeme in lexemes if lexeme.weight >= least]
