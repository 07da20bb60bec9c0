"""Read text that mixes languages: each word by the language that knows it."""

from collections import Counter
from collections.abc import Sequence

from morphkit.api.language import Language
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem

Readings = Sequence[Analysis]

_KNOWN, _BY_RULE, _GUESSED, _FOREIGN, _UNREAD = range(5)
_STANDING = {"user": _KNOWN, "dictionary": _KNOWN, "rule": _BY_RULE, "guess": _GUESSED}
_NEIGHBOURS = 5
_CONTENT_WORDS = ("NOUN", "ADJ", "VERB", "ADV", "PRON")


class Mixture:
    """The backend for a code such as "aa+bb". Of the languages that know a word, the first comes first."""

    def __init__(self, languages: Sequence[Language]) -> None:
        self.languages = tuple(languages)
        self.features = _united([language.features for language in languages])

    def analyze(self, word: str, guess: bool = True) -> Readings:
        found = [language.analyze(word, guess=False) for language in self.languages]
        if guess and min(map(_standing, found)) > _KNOWN:
            found = [language.analyze(word) for language in self._able_to_spell(word) or self.languages]
        best = min(map(_standing, found))
        rivals = [readings for readings in found if _standing(readings) == best]
        if best == _FOREIGN:  # It may be a word of one of them, in other letters.
            others = ([one for one in readings if one.pos != "X"] for readings in rivals[1:])
            return _merged([rivals[0], *filter(None, others)])
        # Numbers and punctuation are the same in any language.
        return _merged(rivals) if best in (_KNOWN, _GUESSED) else rivals[0]

    def _able_to_spell(self, word: str) -> list[Language]:
        """A language may guess at a compound by its last part, though another is not in its letters."""
        # ASCII letters say nothing: they may be look-alikes, or a foreign first part.
        parts = [part for part in word.split("-") if part != word and part.isalpha() and not part.isascii()]
        return [one for one in self.languages if all(_standing(one.analyze(part)) < _FOREIGN for part in parts)]


def members(language: Language) -> tuple[Language, ...]:
    """The languages of a mixture, the main one first. Any other language is its own only member."""
    return language.backend.languages if isinstance(language.backend, Mixture) else (language,)


def follow_neighbours(sentence: Sequence[Readings]) -> list[Readings]:
    """For each word that several languages read, put first the language of the words near it."""
    languages = [list(dict.fromkeys(reading.language for reading in readings)) for readings in sentence]
    witnesses = {
        place: codes[0] for place, codes in enumerate(languages) if len(codes) == 1 and _shows_language(sentence[place])
    }
    settled = list(sentence)
    for place, codes in enumerate(languages):
        if len(codes) > 1:
            votes: Counter[str] = Counter()
            for near in range(place - _NEIGHBOURS, place + _NEIGHBOURS + 1):
                if near in witnesses:
                    votes[witnesses[near]] += _NEIGHBOURS + 1 - abs(near - place)
            order = sorted(codes, key=lambda code: -votes[code])
            if order != codes:
                settled[place] = _merged([[one for one in sentence[place] if one.language == code] for code in order])
    return settled


def _shows_language(readings: Readings) -> bool:
    standing = _standing(readings)
    return standing in (_KNOWN, _GUESSED) or (standing == _BY_RULE and readings[0].pos in _CONTENT_WORDS)


def _standing(readings: Readings) -> int:
    """A guess counts for nothing where the language itself allows that the token is foreign."""
    best = min((_STANDING[one.source] for one in readings if one.pos != "X"), default=_UNREAD)
    return _FOREIGN if best >= _GUESSED and any(one.pos == "X" for one in readings) else best


def _merged(rivals: Sequence[Readings]) -> Readings:
    """Rank the readings of several languages together: each one's best counts half of the one before."""
    if len(rivals) == 1:
        return rivals[0]
    weighted = [
        (reading.score / (readings[0].score or 1) / 2**place, reading)
        for place, readings in enumerate(rivals)
        for reading in readings
    ]
    total = sum(weight for weight, _ in weighted) or 1
    weighted.sort(key=lambda pair: -pair[0])
    return tuple(reading.replace(score=weight / total) for weight, reading in weighted)


def _united(systems: Sequence[FeatureSystem]) -> FeatureSystem:
    categories: dict[str, list[str]] = {}
    for system in systems:
        for name, values in system.categories.items():
            categories[name] = list(dict.fromkeys([*categories.get(name, ()), *values]))
    return FeatureSystem(
        "+".join(system.language for system in systems),
        list(dict.fromkeys(pos for system in systems for pos in system.parts_of_speech)),
        categories,
        {label: meaning for system in systems for label, meaning in system.labels.items()},
    )
