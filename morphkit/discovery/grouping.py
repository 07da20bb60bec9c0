"""Group forms into lexemes: the one that makes the most of them wins, and the guesser's scores settle ties."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush, nlargest
from math import exp, log, sqrt
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.discovery.sightings import Sighting, is_content_word
from morphkit.errors import InputError
from morphkit.lexicons.seen_forms import spellings
from morphkit.model.results import Paradigm

# The score of a lexeme for a form that it makes, where the guesser did not think of it.
_UNFORESEEN = 0.01
# Evidence, as the logarithm of odds, that a lexeme gains from each form that it explains beyond the first.
# It grows with the lemma's letters, since short words share a stem by chance.
_PER_FORM_AND_LETTER, _MOST_PER_FORM = 2.0, 9.0
# The dictionary form is among the commonest, so each occurrence of other forms makes its absence stranger.
_PER_OCCURRENCE = 1.0
_NAME_IN_SMALL_LETTERS = 5.0
# Forms of one lexeme differ in so many last letters of the lemma, at most.
_CHANGING_LETTERS = 4
_MOST_SUGGESTIONS = 6


class _Suggestion(NamedTuple):
    lemma: str
    pos: str
    score: float


_Suggestions = tuple[_Suggestion, ...]  # For one form, the best first.


class Lexeme(NamedTuple):
    lemma: str
    pos: str


class Group(NamedTuple):
    """`share` is the lexeme's part of the evidence for these forms, and `rival` the lemma with the next largest."""

    lexeme: Lexeme
    forms: list[str]
    share: float
    rival: str


class Grouper:
    def __init__(self, language: Language, sightings: Mapping[str, Sighting], plain: Callable[[str], str]) -> None:
        self._language, self._sightings, self._plain = language, sightings, plain

    def groups(self) -> Iterator[Group]:
        """Forms whose lemmas begin otherwise are worked on apart, so that few paradigms are in memory at once."""
        families: dict[str, dict[str, _Suggestions]] = defaultdict(dict)
        for form in sorted(self._sightings):
            if suggestions := self._suggestions(form):
                families[self._plain(suggestions[0].lemma)[:2]][form] = suggestions
        while families:
            yield from self._choose(self._candidates(families.popitem()[1]))

    def _suggestions(self, form: str) -> _Suggestions:
        """A form that was seen only where any word has a capital may be a name or not."""
        seen = self._sightings[form]
        if seen.is_abbreviation:
            ways = [seen.capitalised]
        elif seen.lower or seen.named:
            ways = [form if seen.lower >= seen.named else seen.capitalised]
        else:
            ways = [form, form.title() if seen.capitalised.isupper() else seen.capitalised]
        readings = [reading for way in ways for reading in self._language.analyze(way)]
        scores: dict[tuple[str, str], float] = defaultdict(float)
        for reading in filter(is_content_word, readings) if readings and is_content_word(readings[0]) else ():
            scores[reading.lemma, reading.pos] += reading.score / len(ways)
        best = nlargest(_MOST_SUGGESTIONS, scores, scores.__getitem__)
        return tuple(_Suggestion(*lexeme, scores[lexeme]) for lexeme in best)

    def _candidates(self, family: Mapping[str, _Suggestions]) -> dict[Lexeme, dict[str, float]]:
        """Map each lexeme that some form suggests to all the forms that it may have, with their scores."""
        candidates: dict[Lexeme, dict[str, float]] = defaultdict(dict)
        by_plain, named = defaultdict(list), dict[tuple[str, str], Lexeme]()
        for form, suggestions in family.items():
            if not self._sightings[form].is_abbreviation:  # It is no form of a word that it happens to spell.
                by_plain[self._plain(form)].append(form)
            for lemma, pos, score in suggestions:
                lexeme = named.setdefault((self._plain(lemma), pos), Lexeme(lemma, pos))
                candidates[lexeme][form] = candidates[lexeme].get(form, 0.0) + score
        ordered = sorted(by_plain)
        for lexeme, scores in candidates.items():
            if self._has_more_kin(lexeme, ordered, len(scores)):
                paradigms = self._paradigms(lexeme)
                made = max((spellings(one, self._plain) & by_plain.keys() for one in paradigms), key=len, default=())
                for form in (form for spelling in sorted(made) for form in by_plain[spelling]):
                    scores[form] = max(scores.get(form, 0.0), _UNFORESEEN)
        return candidates

    def _paradigms(self, lexeme: Lexeme) -> Sequence[Paradigm]:
        try:
            found = self._language.paradigm(*lexeme)
        except InputError:  # A language may read a word that it refuses to inflect.
            return ()
        return [one for one in found if self._plain(one.lemma) == self._plain(lexeme.lemma)]

    def _has_more_kin(self, lexeme: Lexeme, ordered: Sequence[str], count: int) -> bool:
        """Making paradigms is the slow part, and is of no use if no further form begins as the lemma does."""
        start = self._plain(lexeme.lemma)[: max(len(lexeme.lemma) - _CHANGING_LETTERS, 2)]
        further = bisect_left(ordered, start) + count
        return further < len(ordered) and ordered[further].startswith(start)

    def _evidence(self, lexeme: Lexeme, scores: Mapping[str, float]) -> float:
        evidence = sum(log(max(score, _UNFORESEEN / 10)) for score in scores.values()) / sqrt(len(scores))
        if self._plain(lexeme.lemma) not in map(self._plain, scores):
            evidence -= _PER_OCCURRENCE * log(sum(self._sightings[form].count for form in scores))
        if not lexeme.lemma.islower() and any(self._sightings[form].is_common for form in scores):
            evidence -= _NAME_IN_SMALL_LETTERS
        return evidence + min(_PER_FORM_AND_LETTER * len(lexeme.lemma), _MOST_PER_FORM) * (len(scores) - 1)

    def _choose(self, candidates: dict[Lexeme, dict[str, float]]) -> Iterator[Group]:
        """Take the best lexeme, then the best for the forms that are left, and so on."""
        of_form = defaultdict(list)
        for lexeme, scores in candidates.items():
            for form in scores:
                of_form[form].append(lexeme)
        queue = [(-self._evidence(lexeme, scores), lexeme, len(scores)) for lexeme, scores in candidates.items()]
        heapify(queue)
        while queue:
            _, lexeme, count = heappop(queue)
            scores = candidates[lexeme]
            if len(scores) < count:  # It lost forms since it was weighed.
                if scores:
                    heappush(queue, (-self._evidence(lexeme, scores), lexeme, len(scores)))
                continue
            forms, rivals = [*scores], dict.fromkeys(rival for form in scores for rival in of_form[form])
            yield self._group(lexeme, forms, {rival: candidates[rival] for rival in rivals})
            for form in forms:
                for rival in of_form[form]:
                    del candidates[rival][form]

    def _group(self, lexeme: Lexeme, forms: list[str], rivals: Mapping[Lexeme, Mapping[str, float]]) -> Group:
        own = self._evidence(lexeme, rivals[lexeme])
        odds: dict[str, float] = defaultdict(float)
        for rival, scores in rivals.items():
            shared = {form: scores[form] for form in forms if form in scores}
            odds[self._plain(rival.lemma)] += exp(min(self._evidence(rival, shared) - own, 0.0))
        total = sum(odds.values())
        share = odds.pop(self._plain(lexeme.lemma)) / total
        runner_up = max(odds, key=odds.__getitem__, default=None)
        return Group(
            lexeme, forms, share, next((one.lemma for one in rivals if self._plain(one.lemma) == runner_up), "")
        )
