"""The paradigms of a new lemma and the readings of an unknown word, from the lexemes that the tables have."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from heapq import nlargest
from itertools import starmap
from math import exp
from typing import NamedTuple, Protocol

from morphkit.errors import InputError
from morphkit.model.analysis import Analysis
from morphkit.model.features import clash
from morphkit.model.results import Paradigm
from morphkit.protocols import Hints
from morphkit.tables.analogy.evidence import Speller
from morphkit.tables.analogy.exemplars import Exemplar, Exemplars
from morphkit.tables.analogy.following import follow
from morphkit.tables.analogy.outcomes import Outcome
from morphkit.tables.analogy.paradigms import LEAST_SHARE_OF_BEST, paradigm_of, ranked
from morphkit.tables.analogy.parts_of_speech import PartOfSpeech
from morphkit.tables.analogy.peers import Peers, spread
from morphkit.tables.analogy.seams import LetterPairs, Seams
from morphkit.tables.analogy.training import Weights, train
from morphkit.tables.analogy.vowels import find_vowels
from morphkit.tables.lookup.guesser import GUESS
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Lexeme
from morphkit.tables.model.scripts import main_scripts, script_of

_WORDS_FOR_LETTERS = 2000
_WORDS_FOR_SEAMS = 400
_LEMMAS_TRIED = 4
_REMEMBERED = 10_000


class _Lead(NamedTuple):
    """A lemma that a word may have, with a rough score, and the place of its part of speech."""

    score: float
    lemma: str
    place: int


class Trainer(Protocol):
    def __call__(self, pos: str, peers: Peers) -> Weights: ...


def train_afresh(pos: str, peers: Peers) -> Weights:
    return train(peers.lessons())


class Analogy:
    """Each lexeme comes with the name of its inflection class. A part of speech is prepared when it is first needed."""

    def __init__(
        self, grammar: Grammar, lexemes: Iterable[tuple[Lexeme, str]], trainer: Trainer = train_afresh
    ) -> None:
        self._system, self._trainer = grammar.features, trainer
        self._weight = cache(grammar.weight_as_guess)
        self._ranking, settings = grammar.tables["ranking"], grammar.tables["guessing"]
        lexemes = sorted(lexemes, key=lambda item: item[0].lemma)
        sizes = Counter(name for _, name in lexemes)
        self._lexemes: dict[str, list[tuple[Lexeme, str]]] = defaultdict(list)
        for lexeme, name in lexemes:
            pos = self._system.pos_of(lexeme.model.stems[0].bits)
            if sizes[name] >= settings["least_lexemes"] and pos in (settings["pos"] or [pos]):
                self._lexemes[pos].append((lexeme, name))
        lemmas = [lexeme.lemma for lexeme, _ in spread(lexemes, _WORDS_FOR_LETTERS)]
        self._scripts = main_scripts(lemmas)
        self._speller = Speller(grammar.tables["letters"]["vowels"].lower() or find_vowels(lemmas))
        self.exemplars = Exemplars(grammar, self._speller.spell)
        self.part_of_speech = cache(self._part_of_speech)
        self._seams = cache(self._seams_of)
        self.readings = lru_cache(_REMEMBERED)(self._readings)

    def paradigms(self, lemma: str, hints: Hints, plain: Callable[[str], str] = str.lower) -> list[Paradigm]:
        """Follow the hints of part of speech, features and form. Words are compared as `plain` spells them."""
        parts = self._parts_for(lemma, hints.pos)
        log_chances = [part.log_chance(lemma) if len(parts) > 1 else 0.0 for part in parts]
        found: list[Outcome] = []
        for part, log_chance in zip(parts, log_chances, strict=True):
            share = exp(log_chance - max(log_chances))
            own = self._outcomes(part, lemma, hints, plain)
            found += [one._replace(chance=one.chance * share) for one in own]
        return self._scored(lemma, sorted(found, key=lambda one: -one.chance))

    def paradigms_like(self, lemma: str, models: Sequence[Exemplar]) -> list[Paradigm]:
        """Follow each model that the lemma can. If there is none, the error is that of the first."""
        found, refusals = [], []
        for model in models:
            pos = self._system.pos_of(model.row.bits)
            others = self.part_of_speech(pos).peers.nearest(lemma) if pos in self._lexemes else ()
            try:
                found.append(follow(lemma, model, others, self._speller.spell))
            except InputError as refusal:
                refusals.append(refusal)
        if refusals and not found:
            raise refusals[0]
        return self._scored(lemma, found)

    def _outcomes(self, part: PartOfSpeech, lemma: str, hints: Hints, plain: Callable[[str], str]) -> list[Outcome]:
        voters, wanted = part.peers.nearest(lemma), self._system.encode(hints.feats)
        if wanted:
            voters = [voter for voter in voters if not clash(self._system, voter.row.bits, wanted)]
        rank = partial(ranked, label_mask=self._system.label_mask, euphony=partial(self._seams(part).factor, lemma))
        if hints.form is None:
            return rank(part.outcomes(lemma, voters))
        form = plain(hints.form)

        def has_form(outcome: Outcome) -> bool:
            return any(plain(pieces.word) == form for pieces in outcome.forms.values())

        fitting = list(filter(has_form, part.outcomes_with(form, lemma, voters, 0.0, plain)))
        return list(filter(has_form, rank(fitting)))

    def _scored(self, lemma: str, found: Sequence[Outcome]) -> list[Paradigm]:
        found = [one for one in found if one.forms and one.chance >= found[0].chance * LEAST_SHARE_OF_BEST]
        total = sum(one.chance for one in found)
        return [paradigm_of(lemma, one._replace(chance=one.chance / total), self._system) for one in found]

    def _readings(self, text: str, word: str) -> tuple[Analysis, ...]:
        """Guess the readings of a clean text, which was typed as `word`."""
        found = sorted(self._weighed_readings(text, word), key=lambda reading: -reading.score)
        found = [reading for reading in found if reading.score > found[0].score * LEAST_SHARE_OF_BEST]
        total = sum(reading.score for reading in found)
        return tuple(reading.replace(score=reading.score / total) for reading in found)

    def _weighed_readings(self, text: str, word: str) -> Iterator[Analysis]:
        lower, parts = text.lower(), self._parts_for(text, None)
        as_name = self._ranking["name_in_lower_case" if text == lower else "name_with_capital"]
        rough = [_Lead(*found, place) for place, part in enumerate(parts) for found in part.likely_lemmas(lower)]
        # The word itself is always tried, since people mostly ask to inflect a lemma.
        tried = [*nlargest(_LEMMAS_TRIED, rough), *(lead for lead in rough if lead.lemma.lower() == lower)]
        for _, lemma, place in dict.fromkeys(tried):
            for score, bits, pieces in parts[place].readings(lower, lemma):
                score *= self._weight(bits) * (as_name if lemma[0].isupper() else 1.0)
                yield Analysis(word, lemma, self._system.decode(bits), pieces.morphemes, score, GUESS)

    def _parts_for(self, text: str, pos: str | None) -> list[PartOfSpeech]:
        """A word whose last letter is not of the language's script belongs to none."""
        letters = list(filter(str.isalpha, text))
        if not letters or script_of(letters[-1]) not in self._scripts:
            return []
        return [self.part_of_speech(name) for name in self._lexemes if pos in (None, name)]

    def _seams_of(self, part: PartOfSpeech) -> Seams:
        return Seams(part.peers.sample(_WORDS_FOR_SEAMS), self._speller.vowels, self._letter_pairs)

    @cached_property
    def _letter_pairs(self) -> LetterPairs:
        sampled = (lexeme for lexemes in self._lexemes.values() for lexeme in spread(lexemes, _WORDS_FOR_SEAMS))
        return LetterPairs(starmap(self.exemplars.of_lexeme, sampled))

    def _part_of_speech(self, pos: str) -> PartOfSpeech:
        lexemes = self._lexemes[pos]
        lemmas = [lexeme.lemma for lexeme, _ in lexemes]
        peers = Peers(lemmas, lambda place: self.exemplars.of_lexeme(*lexemes[place]), self._speller)
        return PartOfSpeech(peers, self._speller, partial(self._trainer, pos))
