"""Inflect words, terms and names. The rules for phrases load when a text first needs them."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from morphkit.plugin import Feats, Hints, Inflection, Paradigm, Person, Setting
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.plain_words import PlainWords
from morphkit_russian.phrases.words.compounds import has_a_particle
from morphkit_russian.phrases.words.vocabulary import Vocabulary

if TYPE_CHECKING:
    from morphkit_russian.numbers.government import CountedNoun
    from morphkit_russian.phrases.whole_text import WholeText


class PhraseInflector:
    def __init__(self, russian: WordInflector) -> None:
        self._vocabulary = Vocabulary(russian)
        self._plain_words = PlainWords(self._vocabulary)

    @cached_property
    def _whole_text(self) -> "WholeText":
        from morphkit_russian.phrases.whole_text import WholeText

        return WholeText(self._vocabulary)

    def inflect(self, text: str, feats: Feats) -> str | None:
        if "-" in text and (particle := self._particle(text)):
            form = self.inflect(text.removesuffix(particle), feats)
            return form and form + particle
        if form := self._plain_words.listed_form(text, feats):
            return form
        if self._plain_words.takes(text, feats):
            return self._plain_words.any_form(text, feats)
        return self._whole_text.inflect(text, feats)

    def inflections(self, text: str, feats: Feats, setting: Setting) -> Sequence[Inflection]:
        particle = self._particle(text)
        found = self._whole_text.inflections(text.removesuffix(particle), feats, setting)
        return [one._replace(text=one.text + particle) for one in found]

    def _particle(self, text: str) -> str:
        """Give the particle of one word, with its hyphen. Without it, the word may also be read as a name: Дюма-то."""
        return text[text.rfind("-") :] if has_a_particle(self._vocabulary.russian, text) else ""

    def noun_phrase(self, text: str, feats: Feats) -> "CountedNoun | None":
        return self._whole_text.noun_phrase(text, feats)

    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        return self._whole_text.agree(number, text, feats)

    def person(self, text: str) -> Person:
        return self._whole_text.person(text)

    def paradigms(self, term: str, hints: Hints) -> Sequence[Paradigm]:
        return self._whole_text.paradigms(term, hints)

    def paradigm_of_kind(self, text: str, hints: Hints, kind: str) -> Sequence[Paradigm]:
        return self._whole_text.paradigm_of_kind(text, hints, kind)
