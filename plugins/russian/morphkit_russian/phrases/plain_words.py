"""The short way to a form of one common word. It gives what reading the word as a phrase would."""

from functools import lru_cache

from morphkit.plugin import Analysis, Feats, tidy, unstressed
from morphkit.tables.engine import Reading
from morphkit_russian.phrases.words.forms import is_predicate, nominal_form, predicate_form, usual_animacy
from morphkit_russian.phrases.words.ordinary import CITED_FORM, NOUNS, weights
from morphkit_russian.phrases.words.vocabulary import Vocabulary
from morphkit_russian.phrases.words.word import AGREEMENT, BY_CONTEXT, PERSONAL_NAMES, Word, spelled_as_typed

_MOST_REQUESTS = 256
_NOT_HANDED_ON = BY_CONTEXT | {"erroneous", "distorted"}
# The cases in which people cite a word, by whether they ask for a case.
_CITED = {True: ("Nom",), False: ("Nom", None)}


class PlainWords:
    """Tests packed features, since most readings are dropped before they need a tag."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary, self._russian = vocabulary, vocabulary.russian
        features = self._russian.features
        self._not_handed_on = features.encode(labels=_NOT_HANDED_ON)
        self._case, self._animacy = features.mask("Case"), features.mask("Animacy")
        self._cited = {
            asked: {features.encode(case and {"Case": case}) for case in cases} for asked, cases in _CITED.items()
        }
        self._change = lru_cache(_MOST_REQUESTS)(self._bits_to_change)

    def listed_form(self, text: str, feats: Feats) -> str | None:
        """Inflect the likeliest reading in the dictionary, unless it may be a name or a hint speaks against it."""
        readings = self._russian.lookup(text) if text.isalpha() else []
        if not readings:
            return None
        reading = readings[0] if len(readings) == 1 else self._likeliest(readings, "Case" in feats)
        if reading.source != "dictionary" or not (text.islower() or self._is_no_name(text, reading, readings)):
            return None
        if twin := self._twin(reading, feats):
            return spelled_as_typed(twin.word, text, reading)
        word = Word(self._russian, text, reading)
        if _contradicts_a_hint(word, feats) or (form := _form(word, feats)) is None:
            return None
        return word.spell(form.word)

    def _likeliest(self, readings: list[Reading], is_case_asked: bool) -> Reading:
        """No weight of a common word makes up for a form that people do not cite. A lexeme's best reading is first."""
        case, cited_cases = self._case, self._cited[is_case_asked]
        cited = [reading for reading in readings if reading.bits & case in cited_cases]
        first, *rivals = cited or readings
        if first.pos != "PROPN" and not (rivals and [one for one in rivals if one.model != first.model]):
            return first
        pairs = zip(readings, weights(readings), strict=True)
        scores = [weight + CITED_FORM * (reading.bits & case in cited_cases) for reading, weight in pairs]
        return readings[scores.index(max(scores))]

    def _twin(self, reading: Reading, feats: Feats) -> Reading | None:
        """Find the one form that differs from the reading in the wanted features alone. Most requests have one."""
        bits = reading.bits
        if bits & self._not_handed_on or (bits & self._animacy and reading.pos not in NOUNS):
            return None
        kept, wanted = self._change(feats)
        return reading.only_form(bits & kept | wanted)

    def _bits_to_change(self, feats: Feats) -> tuple[int, int]:
        return ~self._russian.features.mask(*feats), self._russian.features.encode(feats)

    @staticmethod
    def takes(text: str, feats: Feats) -> bool:
        """Tell whether `any_form` has the last word: the text is one word in small letters, with no hint."""
        is_one_word = all(part.isalnum() for part in unstressed(text).removesuffix(".").split("-"))
        return text.islower() and is_one_word and "Gender" not in feats and "Animacy" not in feats

    def any_form(self, text: str, feats: Feats) -> str | None:
        """Inflect a new or hyphenated word, or a less likely reading. A figure or a foreign word stays."""
        stem = text.removesuffix(".")
        is_shortened = stem != text and any("Abbr" in reading.feats for reading in self._russian.lookup(stem))
        words = [] if is_shortened else self._vocabulary.words(tidy(stem), is_alone=True)
        for word in sorted(words, key=lambda word: -word.weight - _preference(word.case, "Case" in feats)):
            if form := _form(word, feats):
                return word.spell(form.word) + text[len(stem) :]
        return None if words or feats.keys() - AGREEMENT else text

    def _is_no_name(self, text: str, best: Reading, readings: list[Reading]) -> bool:
        """Кошка or Москва, but no word that may name a person."""
        if not text.istitle() or best.pos not in NOUNS or best.feats.get("Case") != "Nom":
            return False
        is_name = any(reading.feats.get("NameType") in PERSONAL_NAMES for reading in readings)
        return not is_name and not self._vocabulary.name_book.is_listed(text)


def _form(word: Word, feats: Feats) -> Analysis | None:
    return predicate_form(word, feats) if is_predicate(word) else nominal_form(word, feats, usual_animacy(word))


def _preference(case: str | None, is_case_asked: bool) -> float:
    return CITED_FORM if case in _CITED[is_case_asked] else 0.0


def _contradicts_a_hint(word: Word, feats: Feats) -> bool:
    own = {"Gender": word.gender, "Animacy": word.animacy} if word.is_noun else {}
    return any(value and feats.get(name, value) != value for name, value in own.items())
