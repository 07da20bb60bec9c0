"""Answer each kind of request by the best readings of the whole text."""

from collections.abc import Callable, Iterable, Sequence
from math import exp
from typing import TypeVar

from morphkit.plugin import Feats, Hints, Inflection, InputError, Paradigm, Person, Setting
from morphkit.tables.engine import readings_of_lemma
from morphkit_russian.numbers.government import noun_form
from morphkit_russian.numbers.tables import Agreement
from morphkit_russian.phrases import prepositions
from morphkit_russian.phrases.full_names import parts_of
from morphkit_russian.phrases.groups.group import COUNT, LABEL, NOUN, PREDICATE, WORD
from morphkit_russian.phrases.groups.person import Person as PersonGroup
from morphkit_russian.phrases.groups.person_evidence import unknown_or_common_word_in_small_letters
from morphkit_russian.phrases.groups.phrase import DASHES, Phrase, split
from morphkit_russian.phrases.knowledge import plain
from morphkit_russian.phrases.readings.reading import PhraseReading
from morphkit_russian.phrases.readings.search import read
from morphkit_russian.phrases.readings.step import AND
from morphkit_russian.phrases.words.ordinary import words_of
from morphkit_russian.phrases.words.vocabulary import Vocabulary
from morphkit_russian.phrases.words.word import Word

ResultT = TypeVar("ResultT")

_PLAINLY = Setting()
# A reading this far behind the best is nonsense, even if the best has no such form.
_HOPELESS = 11.0
# A result this far behind the first is not worth showing, and one this close makes the first doubtful.
_NEGLIGIBLE, _CLOSE = 4.6, 1.1


class WholeText:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary, self._russian = vocabulary, vocabulary.russian

    def inflect(self, text: str, feats: Feats) -> str | None:
        return next(filter(None, (one.inflect(feats) for one in self._read(text, feats))), None)

    def inflections(self, text: str, feats: Feats, setting: Setting) -> Sequence[Inflection]:
        if setting.preposition:
            feats = prepositions.governed(self._russian, setting.preposition, feats)
        found = _shares(self._read(text, feats, setting), lambda reading: reading.inflect(feats))
        if before := setting.preposition:
            found = [
                (prepositions.put_before(before, form, reading.opens_with_an_ordinal), reading, share)
                for form, reading, share in found
            ]
        return [Inflection(form, share, reading.describe()) for form, reading, share in found]

    def noun_phrase(self, text: str, feats: Feats) -> PhraseReading | None:
        """Read the text as something to count. `feats` may hint at its gender and animacy."""
        readings = [one for one in self._read(text, feats) if one.head.kind not in (COUNT, PREDICATE, WORD)]
        plural = {"Case": "Gen", "Number": "Plur"}
        return next((one for one in readings if one.head.form(plural)), next(iter(readings), None))

    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        if extra := feats.keys() - {"Case", "Gender", "Animacy"}:
            raise InputError(f"agree takes Case, Gender and Animacy, not {', '.join(sorted(extra))}")
        noun = self.noun_phrase(text, Feats({name: value for name, value in feats.items() if name != "Case"}))
        if noun is None:
            return None
        agreement = Agreement(feats.get("Case", "Nom"), noun.gender, noun.animate, noun.plural_only)
        return noun.after_number(noun_form(number, agreement))

    def person(self, text: str) -> Person:
        readings = self._read(text, Feats(Case="Nom"), Setting("person"))
        best = _the_person(readings[0]) if readings else None
        if best is None:
            raise InputError(f"{text[:60]!r} is not the name of one person")
        rivals = [_the_person(one) for one in readings if one.score > readings[0].score - _CLOSE]
        return parts_of(best, all(rival.column == best.column for rival in rivals if rival))

    def paradigms(self, term: str, hints: Hints) -> Sequence[Paradigm]:
        is_one_token = len(split(term)[0]) == 1
        if is_one_token and ("-" not in term or hints.like or hints.form or self._is_listed(term)):
            return self._russian.word_paradigms(term, hints)
        return self._paradigms(term, hints, _PLAINLY) or (
            self._russian.word_paradigms(term, hints) if is_one_token else ()
        )

    def paradigm_of_kind(self, text: str, hints: Hints, kind: str) -> Sequence[Paradigm]:
        return self._paradigms(text, hints, Setting(kind))

    def _read(self, text: str, feats: Feats, setting: Setting = _PLAINLY) -> list[PhraseReading]:
        return _hopeful(read(Phrase(self._vocabulary, text, feats, setting)))

    def _paradigms(self, text: str, hints: Hints, setting: Setting) -> Sequence[Paradigm]:
        phrase = Phrase(self._vocabulary, text, hints.feats, setting)
        readings = _hopeful(read(phrase))
        if readings and readings[0].head.kind == NOUN and (hints.like or hints.form):
            at = readings[0].head.end - 1
            phrase.read_as(at, self._hinted_words(phrase, at, hints))
            readings = [one for one in _hopeful(read(phrase)) if one.head.head in phrase.words(at)]
        readings = [one for one in readings if _fits(one, hints)]
        # Once a term is read in the nominative, its other readings are not lemmas.
        lemmas = [one for one in readings if one.head.head.case == "Nom" or one.score > readings[0].score - _CLOSE]
        found = _shares(lemmas, lambda reading: tuple(form.word for form in reading.paradigm().forms))
        return tuple(reading.paradigm()._replace(score=share) for _, reading, share in found)

    def _hinted_words(self, phrase: Phrase, index: int, hints: Hints) -> list[Word]:
        if hints.form and len(form := split(hints.form)[0]) == len(phrase):  # It is a form of the whole term.
            hints = hints._replace(form=form[index])
        typed = phrase.tokens[index]
        return words_of(self._russian, typed, self._russian.word_paradigms(typed, hints))

    def _is_listed(self, term: str) -> bool:
        """A lemma of the dictionary keeps the paradigms that it has there, unless a rule declines more of it."""
        listed = readings_of_lemma(self._russian.lexicon, self._russian.lookup(term), term)
        by_rule = self.inflect(term, Feats(Case="Gen")) if listed else None
        return bool(listed) and (
            not by_rule or plain(by_rule) in {plain(form.word) for one in listed for form in one.forms()}
        )


def _hopeful(readings: list[PhraseReading]) -> list[PhraseReading]:
    return [reading for reading in readings if reading.score > readings[0].score - _HOPELESS]


def _shares(
    readings: Iterable[PhraseReading], result_of: Callable[[PhraseReading], ResultT | None]
) -> list[tuple[ResultT, PhraseReading, float]]:
    """Give each distinct result with its best reading and its share of the likelihood."""
    best: dict[ResultT, PhraseReading] = {}
    top = None
    for reading in readings:
        if top is not None and reading.score < top - _NEGLIGIBLE:
            break
        if result := result_of(reading):
            best.setdefault(result, reading)
            top = reading.score if top is None else top
    odds = [exp(reading.score - (top or 0.0)) for reading in best.values()]
    return [(result, reading, own / sum(odds)) for (result, reading), own in zip(best.items(), odds, strict=True)]


def _fits(reading: PhraseReading, hints: Hints) -> bool:
    is_all_label = reading.head.kind == LABEL and len(reading.steps) == 1
    return not is_all_label and hints.pos in (None, reading.head.head.start.pos)


def _the_person(reading: PhraseReading) -> PersonGroup | None:
    """The text must be one name, with at most a title beside it."""
    names = [(step, step.group) for step in reading.steps if isinstance(step.group, PersonGroup)]
    if len(names) != 1:
        return None
    (step, name), phrase = names[0], reading.head.phrase
    is_whole = AND not in step.joint and phrase.at(name.end) in ("", ",", "(", ".", *DASHES)
    is_other_word = (name.is_one_word and not name.share_of_names) or unknown_or_common_word_in_small_letters(name)
    return name if is_whole and name.column != "Plur" and not is_other_word else None
