"""Put a word, term or name into a form, by each likely reading of it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache

from morphkit.plugin import Feats, Hints, Inflection, Setting, common_start
from morphkit_kazakh.lexicon.entries import VERBAL
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.name_endings import in_gender
from morphkit_kazakh.suffixes.shapes import Pairs
from morphkit_kazakh.synthesis.generator import Generator
from morphkit_kazakh.synthesis.heads import Head, Heads
from morphkit_kazakh.synthesis.lookup import Lexeme, Lookup, lexemes_of
from morphkit_kazakh.synthesis.requests import before_postposition, merged, verb_afresh, wanted_pairs
from morphkit_kazakh.synthesis.terms import Term, split_term, written_out

_LEAST_SHARE = 0.02

Request = Callable[[Mapping[str, str], Mapping[str, str]], Mapping[str, str]]


class Inflector:
    def __init__(self, lexicon: Lexicon, heads: Heads, lookup: Lookup, generator: Generator) -> None:
        self._lexicon = lexicon
        self._heads = heads
        self._lookup = lookup
        self._generator = generator
        self._lexemes_named = lru_cache(maxsize=4_096)(lambda lemma, pos: lookup.lexemes(lemma, Hints(pos)))

    def inflections(self, text: str, feats: Mapping[str, str], setting: Setting) -> list[Inflection]:
        """The `preposition` of the setting is a postposition here, and follows the text."""
        tail = f" {setting.preposition}" if setting.preposition else ""
        if setting.preposition:
            feats = before_postposition(feats, setting.preposition)
        term = split_term(text, self._lexicon)
        heads = self._heads.ranked(term, setting.kind)
        name = self._heads.family_name(heads[0]) if "Gender" in feats else None
        if name and name.ending and name.gender not in (None, feats["Gender"]):
            if term.is_phrase and not term.has_initials:
                return []  # The given name has no other gender.
            other = term.before + in_gender(name.text, name.ending, feats["Gender"]) + term.after
            return self.inflections(other, merged(heads[0].feats, feats), setting)
        found = self._by_readings(term, heads, feats if isinstance(feats, Feats) else Feats(feats))
        if not found and not self._lexemes(heads[0], term):
            raise term.not_kazakh()
        whole = written_out(text)  # A word that was cut short stays so, unless it takes a suffix.
        return [Inflection((text if form == whole else form) + tail, score, reading) for form, score, reading in found]

    def _by_readings(self, term: Term, heads: list[Head], feats: Feats) -> list[Inflection]:
        # A chance reading must not supply a form that the word lacks, unless it is a word in its own right.
        heads = [head for head in heads if head.source != "guess" or heads[0].pos in (head.pos, *VERBAL)]
        verbs = [head for head in heads if head.pos in VERBAL]
        found = _summed(self._forms(term, heads, feats, merged))
        return found or _summed(self._forms(term, verbs, feats, verb_afresh))

    def _forms(self, term: Term, heads: list[Head], feats: Feats, request: Request) -> Iterator[Inflection]:
        write, least = term.writer(), 0.0
        for head in heads:
            if head.weight < least:
                return
            lexemes = self._lexemes(head, term)
            for lexeme in lexemes:
                wanted = _wanted(request, head.feats, feats, lexeme.entry.pos)
                if words := self._generator.words(lexeme.entries, wanted)[1]:
                    least = least or head.weight * _LEAST_SHARE
                    weight = head.weight * lexeme.weight / lexemes[0].weight
                    yield Inflection(write(_nearest(words, head, term)), weight, _described(head, lexeme))

    def _lexemes(self, head: Head, term: Term) -> list[Lexeme]:
        lexemes = lexemes_of(head.entry) if head.entry else self._lexemes_named(head.lemma, head.pos)
        fitting = [one for one in lexemes if self._lookup.has_form(one, term.head.lower())] if lexemes[1:] else []
        return fitting or lexemes[:1]


@lru_cache(maxsize=4_096)
def _wanted(request: Request, own: Feats, asked: Feats, pos: str) -> Pairs:
    return wanted_pairs(request(own, asked), pos)


def _nearest(variants: list[str], head: Head, term: Term) -> str:
    """A form keeps the variant in which it was written: аулы gives аулына, and ауыл gives ауылына."""
    word = term.head.lower()
    if len(variants) == 1 or word == head.lemma.lower():
        return variants[0]
    return max(variants, key=lambda variant: len(common_start([word, variant])))


def _summed(forms: Iterable[Inflection]) -> list[Inflection]:
    """Readings that give the same text count as one."""
    by_text: dict[str, Inflection] = {}
    for form in forms:
        earlier = by_text.get(form.text)
        by_text[form.text] = earlier._replace(score=earlier.score + form.score) if earlier else form
    total = sum(form.score for form in by_text.values())
    shares = [Inflection(text, score / total, reading) for text, score, reading in by_text.values()]
    return sorted(shares, key=lambda form: -form.score)


def _described(head: Head, lexeme: Lexeme) -> str:
    return " ".join(filter(None, [head.lemma, head.pos, _feats_text(head.feats), lexeme.entry.overrides]))


_feats_text = lru_cache(maxsize=4_096)(Feats.__str__)
