"""Put a word, term or name into a form, by each likely reading of it."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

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


class Form(NamedTuple):
    """A text in the form asked for, with the weight of all readings that give it, and the first of them."""

    text: str
    weight: float
    head: Head
    lexeme: Lexeme


class Inflector:
    def __init__(self, lexicon: Lexicon, heads: Heads, lookup: Lookup, generator: Generator) -> None:
        self._lexicon = lexicon
        self._heads = heads
        self._lookup = lookup
        self._generator = generator
        self._lexemes_named = lru_cache(maxsize=4_096)(lambda lemma, pos: lookup.lexemes(lemma, Hints(pos)))

    def inflect(self, text: str, feats: Mapping[str, str]) -> str | None:
        forms = self._ranked(text, feats, None)
        return forms[0].text if forms else None

    def inflections(self, text: str, feats: Mapping[str, str], setting: Setting) -> list[Inflection]:
        """The `preposition` of the setting is a postposition here, and follows the text."""
        tail = f" {setting.preposition}" if setting.preposition else ""
        if setting.preposition:
            feats = before_postposition(feats, setting.preposition)
        forms = self._ranked(text, feats, setting.kind)
        total = sum(form.weight for form in forms)
        return [Inflection(form.text + tail, form.weight / total, _described(form)) for form in forms]

    def _ranked(self, text: str, feats: Mapping[str, str], kind: str | None) -> list[Form]:
        term = split_term(text, self._lexicon)
        heads = self._heads.ranked(term, kind)
        name = self._heads.family_name(heads[0]) if "Gender" in feats else None
        if name and name.ending and name.gender not in (None, feats["Gender"]):
            if term.is_phrase and not term.has_initials:
                return []  # The given name has no other gender.
            other = term.before + in_gender(name.text, name.ending, feats["Gender"]) + term.after
            return self._ranked(other, merged(heads[0].feats, feats), kind)
        found = self._by_readings(term, heads, feats if isinstance(feats, Feats) else Feats(feats))
        if not found and not self._lexemes(heads[0], term):
            raise term.not_kazakh()
        whole = written_out(text)  # A word that was cut short stays so, unless it takes a suffix.
        return found if whole == text else [one._replace(text=text) if one.text == whole else one for one in found]

    def _by_readings(self, term: Term, heads: Sequence[Head], feats: Feats) -> list[Form]:
        # A chance reading must not supply a form that the word lacks, unless it is a word in its own right.
        heads = [head for head in heads if head.source != "guess" or heads[0].pos in (head.pos, *VERBAL)]
        found = self._forms(term, heads, feats, merged)
        return found or self._forms(term, [head for head in heads if head.pos in VERBAL], feats, verb_afresh)

    def _forms(self, term: Term, heads: list[Head], feats: Feats, request: Request) -> list[Form]:
        """Readings that give the same text count as one."""
        by_text: dict[str, Form] = {}
        write, least = term.writer(), 0.0
        for head in heads:
            if head.weight < least:
                break
            lexemes = self._lexemes(head, term)
            for lexeme in lexemes:
                wanted = _wanted(request, head.feats, feats, lexeme.entry.pos)
                if words := self._generator.words(lexeme.entries, wanted):
                    least = least or head.weight * _LEAST_SHARE
                    text, weight = write(_nearest(words, head, term)), head.weight * lexeme.weight / lexemes[0].weight
                    if earlier := by_text.get(text):
                        by_text[text] = Form(text, earlier.weight + weight, earlier.head, earlier.lexeme)
                    else:
                        by_text[text] = Form(text, weight, head, lexeme)
        return sorted(by_text.values(), key=attrgetter("weight"), reverse=True)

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


def _described(form: Form) -> str:
    _, _, head, lexeme = form
    return " ".join(filter(None, [head.lemma, head.pos, _feats_text(head.feats), lexeme.entry.overrides]))


_feats_text = lru_cache(maxsize=4_096)(Feats.__str__)
