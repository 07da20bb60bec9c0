"""Forms and paradigms of words, terms and names."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache

from morphkit.plugin import Analysis, Feats, Hints, InputError, Paradigm
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.lexicon.entries import VERBAL, Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import new_forms
from morphkit_kazakh.phonology.letters import with_capitals
from morphkit_kazakh.suffixes.shapes import Pairs
from morphkit_kazakh.synthesis.generator import Generator
from morphkit_kazakh.synthesis.lookup import Lexeme, Lookup
from morphkit_kazakh.synthesis.models import Classification, Models, class_of
from morphkit_kazakh.synthesis.terms import Head, Term, Terms

_TENSES = ("Tense", "Mood", "Aspect", "VerbForm", "Evident", "ConvType")
# Asking for a category gives up what the word had in these.
_DISPLACES = {
    "Person[psor]": ("Number[psor]", "Polite"),
    "Person": ("Polite",),
    "Person[subj]": ("Polite[subj]",),
    **dict.fromkeys(_TENSES, _TENSES),
}
_LEAST_SHARE, _MAX_READINGS = 0.01, 8
_KEPT_BY_VERBS = ("Polarity", "Voice")
_AS_PREDICATE = {"Person": "Person[subj]", "Number": "Number[subj]"}


class Synthesizer:
    def __init__(
        self, lexicon: Lexicon, analyzer: Analyzer, guesser: Guesser, generator: Generator, lines: Sequence[str]
    ) -> None:
        self._lookup = Lookup(lexicon, guesser)
        self._terms = Terms(lexicon, analyzer, guesser)
        self._generator = generator
        self._features = lexicon.lexemes.features
        self._models = Models(lexicon.lexemes, lines)
        self._cited = lru_cache(maxsize=4_096)(self._find_cited)

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        term, lexemes, inherent = self._cited(lemma, Hints(pos))
        wanted = _merged(inherent, feats) if inherent else feats
        least, best = None, []
        for lexeme in lexemes:
            cost, words = self._generator.words(lexeme.entries, _pairs(wanted, lexeme.entry.pos))
            if words and (least is None or cost < least):
                least, best = cost, words
                if not cost:
                    break
        return list(map(_writer(term), best))

    def paradigm(self, lemma: str, hints: Hints) -> list[Paradigm]:
        term, lexemes, inherent = self._cited(lemma, hints)
        if not lexemes:
            raise _not_kazakh(term)
        lexemes = _likely(lexemes)
        total = sum(lexeme.weight for lexeme in lexemes)
        return [self._paradigm(term, lexeme, inherent, lexeme.weight / total) for lexeme in lexemes]

    def inflect(self, text: str, feats: Mapping[str, str]) -> str | None:
        term = self._terms.split(text)
        readings = self._terms.heads(term)[:_MAX_READINGS]
        heads = [(head, lexeme) for head in readings for lexeme in self._lexemes_of(head, term)]
        if not heads:
            raise _not_kazakh(term)
        for lexeme, wanted in _attempts(heads, feats):
            if words := self._generator.words(lexeme.entries, _pairs(wanted, lexeme.entry.pos))[1]:
                return _writer(term)(words[0])
        return None

    def stems_for(self, lemma: str, hints: Hints) -> list[Entry]:
        return [lexeme.entry for lexeme in _likely(self._cited(lemma, hints)[1])]

    def classify(self, noun: str) -> Classification:
        term = self._terms.split(noun)
        lexemes = self._lookup.lexemes(term.head, Hints("NOUN"))
        if not lexemes:
            raise _not_kazakh(term)
        return self._models.classify(lexemes[0].entry)

    def _lexemes_of(self, head: Head, term: Term) -> list[Lexeme]:
        lexemes = self._lookup.lexemes(head.lemma, Hints(head.tag.pos))
        return [lexeme for lexeme in lexemes if self._lookup.has_form(lexeme, term.head.lower())][:1] or lexemes[:1]

    def _find_cited(self, lemma: str, hints: Hints) -> tuple[Term, list[Lexeme], Mapping[str, str]]:
        """Look up a lemma. The head of a term may carry a plural or a possessive: мәліметтер базасы."""
        term = self._terms.split(lemma)
        if hints.pos not in VERBAL and (term.is_phrase or "Person[psor]" in hints.feats):
            stem, tag = self._terms.heads(term)[0]
            is_possessed = tag.feats.get("Person[psor]") == "3"
            if tag.feats.get("Case") == "Nom" and (is_possessed or tag.feats.get("Number") == "Plur"):
                inherent = {name: tag.feats[name] for name in ("Number", "Person[psor]") if name in tag.feats}
                if tag.pos in VERBAL:  # қызмет көрсетуі
                    return term, self._lookup.lexemes(term.head[:-1], hints._replace(pos="NOUN")), inherent
                return term, self._lookup.lexemes(stem, hints._replace(pos=hints.pos or tag.pos)), inherent
        return term, self._lookup.lexemes(term.head, hints), {}

    def _paradigm(self, term: Term, lexeme: Lexeme, inherent: Mapping[str, str], score: float) -> Paradigm:
        entry, write = lexeme.entry, _writer(term)
        bases, forms = self._generator.table(lexeme.entries)
        lemma, source = write(term.head.lower() if inherent else entry.lemma.lower()), entry.source
        stems = [base.text for base in bases]
        analyses: Sequence[Analysis] = new_forms(self._features, lemma, stems, forms, score, source, write)
        if inherent:
            kept = (form for form in analyses if inherent.keys() <= form.feats.keys())
            analyses = sorted(kept, key=lambda form: not form.feats.includes(inherent))
        number = class_of([base for base in bases if base.entry == entry])
        like = lexeme.like or (self._models.nearest(entry) if source == "guess" else None)
        return Paradigm(lemma, entry.pos, number, score, source, tuple(analyses), like)


def _likely(lexemes: list[Lexeme]) -> list[Lexeme]:
    least = _LEAST_SHARE * max((lexeme.weight for lexeme in lexemes), default=0)
    return [lexeme for lexeme in lexemes if lexeme.weight >= least]


def _attempts(heads: list[tuple[Head, Lexeme]], feats: Mapping[str, str]) -> Iterator[tuple[Lexeme, dict[str, str]]]:
    """Keep what a reading has. Failing that, a verb gives up its person or case: барды, баруға."""
    first, lexeme = heads[0]
    yield lexeme, _merged(first.tag.feats, feats)
    # A chance reading must not supply a form that the word lacks, unless it is a word in its own right.
    heads = [(head, lexeme) for head, lexeme in heads if lexeme.entry.source != "guess" or first.tag.pos in VERBAL]
    yield from ((lexeme, _merged(head.tag.feats, feats)) for head, lexeme in heads)
    for head, lexeme in heads:
        if head.tag.pos in VERBAL:
            yield lexeme, {**{name: value for name, value in head.tag.feats.items() if name in _KEPT_BY_VERBS}, **feats}


def _merged(own: Mapping[str, str], feats: Mapping[str, str]) -> dict[str, str]:
    displaced = {name for asked in feats for name in _DISPLACES.get(asked, ())}
    return {**{name: value for name, value in own.items() if name not in displaced}, **feats}


def _pairs(feats: Mapping[str, str], pos: str) -> Pairs:
    """On a noun or adjective, Person asks for a predicative ending: студентпін."""
    if "Person" not in feats or pos in (*VERBAL, "PRON"):
        return frozenset(feats.items())
    if feats["Person"] == "3":
        return frozenset(feats.items()) - {("Person", "3")}
    names = _AS_PREDICATE | ({"Polite": "Polite[subj]"} if feats["Person"] == "2" else {})
    return frozenset((names.get(name, name), value) for name, value in feats.items())


def _writer(term: Term) -> Callable[[str], str]:
    """Put a lower-case form of the head into the term."""
    before, head, after = term
    if head.islower() and not before and not after:
        return str
    if head.istitle() and head.isalpha() and not before and not after:
        return str.capitalize
    return lambda form: before + with_capitals(head, form) + after


def _not_kazakh(term: Term) -> InputError:
    return InputError(f"{term.head} is not a word in Kazakh Cyrillic, so its letters do not tell its suffixes")
