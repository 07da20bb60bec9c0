"""The public face of a language: it checks the input, and hands the work to a plugin's backend."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NoReturn, cast

from morphkit.api.hot_path import WordGate, checked_term, map_distinct
from morphkit.errors import InputError, MissingAbilityError, NoSuchFormError, unknown_name
from morphkit.limits import checked_iterable, checked_tokens, checked_word, checked_words
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatsLike, FeatureSystem
from morphkit.model.requests import KINDS, NO_HINTS, Hints, Setting, Wording
from morphkit.model.results import Diagnosis, Inflection, Link, Paradigm, Person, Sentence
from morphkit.model.spelling import copy_case
from morphkit.model.tags import Feats

if TYPE_CHECKING:  # These would slow the start.
    from morphkit import protocols
    from morphkit.api.amounts import Amount

# Each ability, and the methods of a backend that give it; any one set is enough.
_ABILITIES: dict[str, list[set[str]]] = {
    "analyze": [{"analyze"}],
    "lemmatize": [{"analyze"}],
    "synthesize": [{"synthesize"}],
    "paradigm": [{"paradigm"}],
    "inflect": [{"inflect"}, {"inflections"}, {"analyze", "synthesize"}],
    "spell": [{"spell"}],
    "person": [{"person"}],
    "agree": [{"agree"}],
    "check": [{"check"}],
    "link": [{"link"}],
    "tag": [{"tag"}],
    "parse": [{"parse", "parse_tokens"}],
}


class Language(WordGate):
    """What `morphkit.load` returns. Immutable, safe to share between threads, and picklable."""

    __slots__ = ("_recipe", "abilities", "backend", "code", "features", "name")

    code: str
    name: str
    backend: "protocols.Backend"
    features: FeatureSystem
    abilities: tuple[str, ...]
    _recipe: tuple[Any, ...]

    def __init__(self, code: str, name: str, backend: "protocols.Backend", recipe: tuple[Any, ...]) -> None:
        abilities = tuple(
            ability
            for ability, ways in _ABILITIES.items()
            if any(all(hasattr(backend, method) for method in methods) for methods in ways)
        )
        analyze = getattr(backend, "analyze", lambda *_: self._able_to("analyze"))
        values = (analyze, recipe, abilities, backend, code, backend.features, name)
        for slot, value in zip(("_analyze", *self.__slots__), values, strict=True):
            object.__setattr__(self, slot, value)

    def lemmatize(self, words: Iterable[str]) -> list[str]:
        """Give each word's likeliest lemma, without context. A word with no reading stays as it is."""
        backend = self._able_to("lemmatize")
        return map_distinct(getattr(backend, "first_lemmas", self._first_lemmas), checked_iterable(words))

    def synthesize(self, lemma: str, feats: FeatsLike = None, pos: str | None = None) -> list[str]:
        """Give every variant of a form, the usual one first, or [] if the form does not exist."""
        synthesizer: protocols.Synthesizer = self._able_to("synthesize")
        return synthesizer.synthesize(checked_term(lemma), self.features.parse(feats), self.features.check_pos(pos))

    def paradigm(
        self,
        lemma: str,
        pos: str | None = None,
        feats: FeatsLike = None,
        like: str | None = None,
        form: str | None = None,
        kind: str | None = None,
    ) -> Sequence[Paradigm]:
        """Give the paradigms of a lemma, best first. All other arguments are hints."""
        synthesizer: protocols.Synthesizer = self._able_to("paradigm")
        if pos is None and feats is None and like is None and form is None and kind is None:
            return synthesizer.paradigm(checked_term(lemma), NO_HINTS)
        hints = Hints(
            self.features.check_pos(pos),
            self.features.parse(feats),
            None if like is None else checked_word(like, "model word"),
            None if form is None else checked_term(form),
        )
        if kind is not None:
            return self._phrase_reader().paradigm_of_kind(checked_term(lemma), hints, _checked_kind(kind))
        return synthesizer.paradigm(checked_term(lemma), hints)

    def inflect(self, text: str, feats: FeatsLike, kind: str | None = None, preposition: str | None = None) -> str:
        """Put a word, term or name into a form, keeping its letter case. A preposition comes back before it."""
        inflect: Callable[[str, Feats], str | None] | None = getattr(self.backend, "inflect", None)
        if inflect and kind is None and preposition is None:
            text, wanted = checked_term(text), self.features.parse(feats)
            return inflect(text, wanted) or _no_form(text, wanted)
        return self.inflections(text, feats, kind, preposition)[0].text

    def inflections(
        self, text: str, feats: FeatsLike, kind: str | None = None, preposition: str | None = None
    ) -> Sequence[Inflection]:
        """Give what `inflect` would for each way to read the text, best first."""
        backend = self._able_to("inflect")
        text, wanted = checked_term(text), self.features.parse(feats)
        if kind is None and preposition is None and not hasattr(backend, "inflections"):
            form = backend.inflect(text, wanted) if hasattr(backend, "inflect") else self._inflect_word(text, wanted)
            return (Inflection(form or _no_form(text, wanted)),)
        setting = Setting(
            None if kind is None else _checked_kind(kind),
            None if preposition is None else checked_word(preposition, "preposition"),
        )
        return self._phrase_reader().inflections(text, wanted, setting) or _no_form(text, wanted)

    def spell(
        self,
        value: "Amount",
        feats: FeatsLike = None,
        unit: str | None = None,
        *,
        figures: bool = False,
        minor_figures: bool = False,
    ) -> str:
        """Write a number or a date in words. `unit` is a noun phrase, or the ISO 4217 code of a currency.

        With `figures`, the figures come first and the words follow in brackets. `minor_figures` keeps cents in figures.
        """
        from morphkit.api.amounts import checked_amount

        speller: protocols.Speller = self._able_to("spell")
        wording = Wording(None if unit is None else checked_term(unit), figures, minor_figures)
        return speller.spell(checked_amount(value), self.features.parse(feats), wording)

    def person(self, text: str) -> Person:
        """Split a full name, given in any case and order."""
        reader: protocols.NameReader = self._able_to("person")
        return reader.person(checked_term(text))

    def agree(self, number: int | float, text: str, feats: FeatsLike = None) -> str:
        """Give the form that a noun phrase takes after a number, without the number."""
        counter: protocols.Counter = self._able_to("agree")
        if isinstance(number, bool) or not isinstance(number, int | float) or not -math.inf < number < math.inf:
            raise InputError(f"expected a finite number, not {number!r:.60}")
        text, wanted = checked_term(text), self.features.parse(feats)
        if form := counter.agree(number, text, wanted):
            return form
        raise NoSuchFormError(f"{text} has no form to follow {number}" + (f" with {wanted}" if wanted else ""))

    def check(self, word: str) -> Sequence[Diagnosis]:
        """Explain and correct a wrong form. A right word gives an empty sequence."""
        checker: protocols.Checker = self._able_to("check")
        return checker.check(checked_word(word))

    def link(self, first: str, second: str, between: Iterable[str] = ()) -> Sequence[Link]:
        """Find the ways in which one of two words, given in text order, depends on the other."""
        linker: protocols.Linker = self._able_to("link")
        return linker.link(checked_word(first), checked_word(second), checked_words(between))

    def tag(self, tokens: Iterable[str]) -> list[Analysis]:
        """Choose one reading for each token of a sentence."""
        tagger: protocols.Tagger = self._able_to("tag")
        return tagger.tag(checked_tokens(tokens))

    def parse(self, text: str) -> list[Sentence]:
        """Split text into sentences, and build a dependency tree for each."""
        parser: protocols.Parser = self._able_to("parse")
        if not isinstance(text, str):
            raise InputError(f"text must be a string, not {type(text).__name__}")
        return parser.parse(text)

    def parse_tokens(self, tokens: Iterable[str]) -> Sentence:
        """Build the tree of one sentence with exactly these tokens."""
        parser: protocols.Parser = self._able_to("parse")
        return parser.parse_tokens(checked_tokens(tokens))

    def _able_to(self, ability: str) -> Any:
        if ability not in self.abilities:
            raise MissingAbilityError(f"{self.code} cannot {ability}; it can: {', '.join(self.abilities)}")
        return self.backend

    def _phrase_reader(self) -> "protocols.PhraseReader":
        if not hasattr(self.backend, "inflections"):
            raise MissingAbilityError(f"{self.code} takes no kind and no preposition")
        return cast("protocols.PhraseReader", self.backend)

    def _first_lemmas(self, words: list[str]) -> list[str]:
        return list(map(getattr(self.backend, "first_lemma", self._first_lemma), words))

    def _first_lemma(self, word: str) -> str:
        return readings[0].lemma if (readings := self._analyze(word, True)) else word

    def _inflect_word(self, word: str, wanted: Feats) -> str | None:
        """Inflect for a backend that only analyses and synthesises."""
        for reading in self.analyze(word):
            for feats in ({**reading.feats, **wanted}, wanted):
                if forms := self.synthesize(reading.lemma, feats, reading.pos):
                    return copy_case(word, forms[0])
        return None

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a language is immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a language is immutable")

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe

    def __repr__(self) -> str:
        return f"<Language {self.code}: {self.name}>"


def _checked_kind(kind: str) -> str:
    kind = "organisation" if kind == "organization" else kind
    if kind not in KINDS:
        raise InputError(unknown_name("kind", kind, KINDS))
    return kind


def _no_form(text: str, wanted: Feats) -> NoReturn:
    raise NoSuchFormError(f"{text} has no form {wanted}".strip())
