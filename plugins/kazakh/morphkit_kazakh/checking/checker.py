"""Weigh each way in which a word may be wrong against the chance that it is right, and only new to the lexicon."""

from collections.abc import Iterator, Sequence

from morphkit.plugin import Analysis, Diagnosis, Tag, tidy, unstressed
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.respelling import Respeller
from morphkit_kazakh.checking.derivatives import weight_as_derivative
from morphkit_kazakh.checking.endings import Endings
from morphkit_kazakh.checking.particles import joined_particles
from morphkit_kazakh.checking.slips import slips
from morphkit_kazakh.checking.suspicions import Suspicion
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import Reading, ranked
from morphkit_kazakh.lexicon.lexemes import Base
from morphkit_kazakh.phonology.letters import clean, is_kazakh, with_capitals
from morphkit_kazakh.phonology.spoken import is_number, is_read_as_word
from morphkit_kazakh.suffixes.chains import Chains
from morphkit_kazakh.synthesis.generator import Generator

# A slip must be so many times likelier than a right word, to be called an error or to be hinted at.
_ODDS_OF_ERROR, _ODDS_OF_HINT = 30.0, 3.0
# The lexicon lacks most names, and their letters follow no pattern.
_NEW_NAME = 30.0
# The weight of an abbreviation that no list has.
_NEW_ABBREVIATION = 0.01
# Above this weight, a reading is not questioned.
_BEYOND_DOUBT = 5.0
# The chance that an irregular pronoun is declined as a noun.
_REGULARISED = 0.03
_FORMS_OF_AN_IRREGULAR = 4
# The weights come from print, which seldom says "do not".
_AS_PROHIBITION = 10.0
_MAX_SUGGESTIONS, _LEAST_SHARE = 3, 0.1
_MIN_WORD, _MIN_NEW_STEM = 3, 4
_UNKNOWN = Diagnosis("unknown", message="the stem is not in the lexicon")


class Checker:
    def __init__(
        self, lexicon: Lexicon, analyzer: Analyzer, guesser: Guesser, chains: Chains, generator: Generator
    ) -> None:
        self._lexicon = lexicon
        self._analyzer = analyzer
        self._guesser = guesser
        self._generator = generator
        self._endings = Endings(lexicon.lexemes, chains)
        self._respeller = Respeller(lexicon)

    def check(self, word: str) -> list[Diagnosis]:
        cleaned = clean(word) or word
        found = self._diagnose(cleaned)
        if cleaned.split() == tidy(unstressed(word)).split() or cleaned == word:
            return found
        suggestions = found[0].suggestions if found and found[0].suggestions else (cleaned,)
        return [Diagnosis("mixed-script", suggestions, None, "Latin letters stand among the Cyrillic ones"), *found]

    def _diagnose(self, word: str) -> list[Diagnosis]:
        readings = self._analyzer.readings(word)
        if known := [reading for reading in readings if reading.source != "guess"]:
            return self._known(word, known)
        start, _, last = word.rpartition("-")
        if is_number(start.lower()):
            return self._number(word, start)
        is_listed = bool(start) and bool(self._analyzer.analyze(start, False))
        if "Abbr" in readings[0].feats:
            return self._abbreviation(word, readings[0].lemma) or ([] if is_listed else [_UNKNOWN])
        # A surname is spelled as its bearer's passport has it.
        if len(word) < _MIN_WORD or not is_kazakh(word.lower()) or "NameType" in readings[0].feats:
            return [_UNKNOWN]
        rival = self._weight_as_new(word, readings)
        if start and not is_listed:
            return self._verdict(word, list(self._respelled(word)), rival) or [_UNKNOWN]
        if start and self._analyzer.analyze(last, False):  # A pair of known words: келіп-кетті.
            return []
        return self._verdict(word, list(self._suspicions(word)), rival) or self._new_word(word, rival)

    def _weight_as_new(self, word: str, guesses: Sequence[Reading]) -> float:
        nominals = (guess for guess in guesses if guess.pos in ("NOUN", "PROPN", "ADJ"))
        derived = sum(weight_as_derivative(self._lexicon, self._guesser, guess) for guess in nominals)
        return derived + sum(guess.score for guess in guesses) * (_NEW_NAME if word.istitle() else 1.0)

    def _known(self, word: str, readings: Sequence[Reading]) -> list[Diagnosis]:
        best = readings[0]
        if best.pos == "X":
            return [Diagnosis("unknown", message="not a word in Kazakh Cyrillic")]
        standard = sum(reading.score for reading in readings if "nonstandard" not in reading.labels)
        if standard < _LEAST_SHARE * best.score:
            message = "a form of speech, or a spelling outside the norm"
            return self._regenerated(word, best.lemma, best.tag, "nonstandard", message)
        is_prohibition = best.feats.get("Mood") == "Imp" and best.feats.get("Polarity") == "Neg"
        suspicions = list(self._hidden_questions(word)) if is_prohibition else []
        if standard > _BEYOND_DOUBT or best.source == "rule":
            return self._verdict(word, suspicions, standard)
        # Some slips spell a form that exists but is hardly used: жақсыма, "to my good one".
        suspicions += [] if is_prohibition else [one for one in joined_particles(self._lexicon, word) if one.is_sure]
        suspicions += [one for one in self._wrong_endings(word) if one.is_sure]
        if not any(_is_listed_so(word, reading) for reading in readings):
            suspicions += [suspicion._replace(is_sure=False) for suspicion in self._respelled(word)]
        return self._regular_pronoun(word) or self._verdict(word, suspicions, standard)

    def _hidden_questions(self, word: str) -> Iterator[Suspicion]:
        """A prohibition is a right word, so it gets no more than a hint: сенбе is "do not believe", or сен бе."""
        for one in joined_particles(self._lexicon, word):
            yield one._replace(weight=one.weight / _AS_PROHIBITION, is_sure=False)

    def _number(self, word: str, digits: str) -> list[Diagnosis]:
        """How a time or a lone group of zeros is spoken, the digits do not say: 10:00-де, 10:00-да."""
        if ":" in digits or (len(digits) > 1 and not digits.strip("0")):
            return []
        return self._after_a_hyphen(word, Entry(digits, "NUM", source="rule")) or [_UNKNOWN]

    def _abbreviation(self, word: str, lemma: str) -> list[Diagnosis]:
        """Only one that is read as a word has a single right suffix: АҚШ-қа. A short word in capitals may be none."""
        if word == lemma:
            return self._verdict(word, list(self._wrong_endings(word)), _NEW_ABBREVIATION)
        if not is_read_as_word(lemma):
            return []
        return self._after_a_hyphen(word, Entry(lemma, "PROPN", "abbreviation", source="rule"))

    def _after_a_hyphen(self, word: str, entry: Entry) -> list[Diagnosis]:
        _bare, *hyphenated = self._lexicon.lexemes.bases(entry)
        return self._verdict(word, list(self._endings.suspicions(word, hyphenated)), 0.0)

    def _wrong_endings(self, word: str) -> Iterator[Suspicion]:
        return self._endings.suspicions(word, self._lexicon.bases_in(word.lower()))

    def _suspicions(self, word: str) -> Iterator[Suspicion]:
        yield from self._wrong_endings(word)
        yield from self._regular_pronouns(word)
        yield from joined_particles(self._lexicon, word)
        yield from slips(self._lexicon, word)
        yield from self._respelled(word)

    def _respelled(self, word: str) -> Iterator[Suspicion]:
        for meant in ranked(self._respeller.read(word)):
            right = "".join(meant.morphemes)
            message = "Russian letters stand for Kazakh ones"
            yield Suspicion(meant.score, "misspelling", right, meant.replace(word=right, score=1.0), message)

    def _verdict(self, word: str, suspicions: list[Suspicion], rival: float) -> list[Diagnosis]:
        """The likeliest correction, with the first of its explanations: they come from the most exact down."""
        weights: dict[str, float] = {}
        for suspicion in suspicions:
            weights[suspicion.right] = max(suspicion.weight, weights.get(suspicion.right, 0.0))
        rights = sorted(weights, key=lambda right: -weights[right])
        if not rights or (weight := weights[rights[0]]) <= _ODDS_OF_HINT * rival:
            return []
        likely = [right for right in rights if weights[right] >= _LEAST_SHARE * weight][:_MAX_SUGGESTIONS]
        suggestions = tuple(with_capitals(word, right) for right in likely)
        best = next(suspicion for suspicion in suspicions if suspicion.right == rights[0])
        meant = best.meant.replace(word=suggestions[0])
        if meant.pos == "PROPN" and not best.is_sure:  # Nobody wants hints at how else a name might be written.
            return []
        if best.is_sure and weight > _ODDS_OF_ERROR * rival and meant.source != "guess":
            return [Diagnosis(best.kind, suggestions, meant, best.message)]
        hint = f"the word is not a usual one, and it seems that {best.message}"
        return [Diagnosis(_UNKNOWN.kind, suggestions, meant, hint)]

    def _new_word(self, word: str, rival: float) -> list[Diagnosis]:
        """A wrong ending on a stem that is new as well gets no more than a hint: блокчейнлар."""
        text = word.lower()
        stems = (text[:cut] for cut in range(_MIN_NEW_STEM, len(text) - 2) if text.isalpha())
        suspicions = [one for one in self._endings.suspicions(word, map(self._new_base, stems)) if one.is_sure]
        return self._verdict(word, suspicions, rival * _LEAST_SHARE) or [_UNKNOWN]

    def _new_base(self, stem: str) -> Base:
        overrides, weight = self._guesser.ways(stem, "NOUN")[0].overrides, self._guesser.weight(stem, "NOUN")
        return self._lexicon.lexemes.bases(Entry(stem, "NOUN", overrides, weight, "guess"))[0]

    def _regular_pronoun(self, word: str) -> list[Diagnosis]:
        return self._verdict(word, list(self._regular_pronouns(word)), 0.0)

    def _regular_pronouns(self, word: str) -> Iterator[Suspicion]:
        """Catch an irregular pronoun that is declined as a noun: менге for маған."""
        text = word.lower()
        for base in self._lexicon.bases_in(text[:-2]):
            entry = base.entry
            if entry.pos != "PRON" or len(entry.irregular) < _FORMS_OF_AN_IRREGULAR or base.text != entry.lemma:
                continue
            for regular in self._lexicon.lexemes.read(Entry(entry.lemma, "PRON"), text)[:1]:
                has_one_suffix = len(regular.morphemes) == 2
                if has_one_suffix and (right := self._standard_form(entry.lemma, regular.tag)) and right != text:
                    meant = Analysis(right, entry.lemma, regular.tag, source=entry.source)
                    weight = entry.weight * regular.score * _REGULARISED
                    yield Suspicion(weight, "wrong-stem", right, meant, f"{entry.lemma} is irregular")

    def _regenerated(self, word: str, lemma: str, tag: Tag, kind: str, message: str) -> list[Diagnosis]:
        right = self._standard_form(lemma, tag)
        meant = Analysis(word, lemma, tag, source="dictionary")
        return [Diagnosis(kind, (with_capitals(word, right),), meant, message)] if right else []

    def _standard_form(self, lemma: str, tag: Tag) -> str | None:
        entries = tuple(entry for entry in self._lexicon.entries(lemma.lower()) if entry.key == (lemma, tag.pos))
        forms = self._generator.words(entries or (Entry(lemma, tag.pos),), frozenset(tag.feats.items()))
        return forms[0] if forms else None


def _is_listed_so(word: str, reading: Reading) -> bool:
    """A word of the lexicon is right, however like a commoner one it is. A name needs its capital: гана is ғана."""
    return not reading.morphemes[1:] and (reading.lemma.islower() or not word.islower())
