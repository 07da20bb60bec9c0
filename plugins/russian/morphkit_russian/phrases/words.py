"""One word of a term, read as a form of one lexeme."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morphkit.plugin import Analysis, Feats, Hints, Paradigm, copy_case, unstressed
from morphkit.tables.engine import Reading
from morphkit_russian.interfaces import WordInflector

AGREEMENT: Sequence[str] = ("Case", "Number", "Gender", "Animacy")

# People mostly ask to inflect a word in its dictionary form, or at least in the nominative.
_LEMMA_PREFERENCE, _NOMINATIVE_PREFERENCE = 50, 10
_LEAST_CHANCE_OF_LEMMA = 0.03
_NO_YO = str.maketrans("ёЁ", "еЕ")


class Word(NamedTuple):
    """`start` is the form that was typed. `listed` has the forms, unless `start` can give them."""

    russian: WordInflector
    typed: str
    start: Analysis
    listed: Sequence[Analysis] = ()
    like: str | None = None

    @property
    def forms(self) -> Sequence[Analysis]:
        return self.listed or (self.start.forms() if isinstance(self.start, Reading) else (self.start,))

    @property
    def case(self) -> str | None:
        return self.start.feats.get("Case")

    @property
    def is_noun(self) -> bool:
        return self.start.pos in ("NOUN", "PROPN", "PRON") and self.case is not None

    @property
    def is_adjectival(self) -> bool:
        return bool(self.case) and (self.start.pos in ("ADJ", "DET", "VERB") or self.start.lemma == "один")

    def has(self, **feats: str) -> bool:
        return self.start.feats.includes(feats)

    def variants(self, wanted: Mapping[str, str]) -> list[Analysis]:
        return self.russian.selector.variants(self.forms, Feats(wanted), self.start)

    def inflect(self, wanted: Mapping[str, str]) -> str | None:
        return next((self.spell(form.word) for form in self.variants(wanted)), None)

    def spell(self, form: str) -> str:
        """Write a form as the word was typed: with its capitals, and without ё if the writer left it out."""
        typed = unstressed(self.typed).lower()
        if "ё" not in typed and "ё" in "".join(self.start.morphemes).lower():
            form = form.translate(_NO_YO)
        if isinstance(self.start, Reading) and self.typed.isupper() and self.typed == self.start.lemma:
            return form  # An acronym keeps its ending in small letters: ГОСТа.
        # The stress may move, so its mark stays only on a word that does not change.
        return self.typed if form.lower() == typed else copy_case(self.typed, form)

    def agrees_with(self, noun: "Word", names: Sequence[str] = AGREEMENT) -> bool:
        own, other = self.start.feats, noun.start.feats
        return self.is_adjectival and all(own[name] == other[name] for name in names if name in own and name in other)


def plain(word: str) -> str:
    return unstressed(word).lower().translate(_NO_YO)


def read_word(russian: WordInflector, typed: str, hints: Hints) -> list[Word]:
    """Give the readings of a word that is cited, likeliest first. Hints help only with an unknown word."""
    readings = russian.analyze(typed)
    words = [Word(russian, typed, reading) for reading in readings]
    if readings and readings[0].source == "guess" and "Abbr" not in readings[0].feats:
        # A lemma is guessed better than a form is, so lemmas get their paradigms from that guesser.
        chance = sum(word.start.score for word in words if _is_lemma(word)) + _LEAST_CHANCE_OF_LEMMA
        paradigms = russian.word_paradigms(typed, hints) or russian.word_paradigms(typed, Hints())
        if lemmas := [word for word in words_of(russian, typed, paradigms, chance) if _is_lemma(word)]:
            words = [*lemmas, *(word for word in words if not _is_lemma(word))]
    return sorted(words, key=_likelihood, reverse=True)


def words_of(russian: WordInflector, typed: str, paradigms: Sequence[Paradigm], chance: float = 1.0) -> list[Word]:
    """Find the typed form in each paradigm."""
    text, words = plain(russian.clean(typed)), []
    for paradigm in paradigms:
        if start := next((form for form in paradigm.forms if plain(form.word) == text), None):
            start = start.replace(score=paradigm.score * chance)
            words.append(Word(russian, typed, start, paradigm.forms, paradigm.like))
    return words


def _is_lemma(word: Word) -> bool:
    return plain(word.start.lemma) == plain(word.typed)


def _likelihood(word: Word) -> float:
    if "indeclinable" in word.start.labels and word.start.pos == "PROPN" and word.typed.islower():
        return word.start.score
    if _is_lemma(word) and word.case in (None, "Nom"):
        return word.start.score * _LEMMA_PREFERENCE
    return word.start.score * (_NOMINATIVE_PREFERENCE if word.case == "Nom" else 1)
