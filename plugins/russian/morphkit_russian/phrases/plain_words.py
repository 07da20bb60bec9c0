"""The short way to a form of one common word. It gives what reading the word as a phrase would."""

from morphkit.plugin import Analysis, Feats, tidy, unstressed
from morphkit.tables.engine import Reading
from morphkit_russian.phrases.words.forms import is_predicate, nominal_form, predicate_form, usual_animacy
from morphkit_russian.phrases.words.ordinary import CITED_FORM, weights
from morphkit_russian.phrases.words.vocabulary import Vocabulary
from morphkit_russian.phrases.words.word import AGREEMENT, PERSONAL_NAMES, Word

_MOST_ENDINGS = 50_000


class PlainWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary, self._russian = vocabulary, vocabulary.russian
        self._endings: dict[Feats, dict[tuple[int, int, str], str]] = {}

    def listed_form(self, text: str, feats: Feats) -> str | None:
        """Inflect the likeliest reading in the dictionary, unless it may be a name or a hint speaks against it.

        Lexemes of one model change their endings alike, so each change is worked out once.
        """
        readings = self._russian.lookup(text) if text.isalpha() else []
        if not readings:
            return None
        reading = readings[0] if len(readings) == 1 else _likeliest(readings, "Case" in feats)
        if reading.source != "dictionary" or not (text.islower() or self._is_no_name(text, reading, readings)):
            return None
        endings, kept = self._endings.setdefault(feats, {}), len(reading.base)
        key = reading.model, reading.tag.bits, text[kept:]
        if (ending := endings.get(key)) is not None:
            return text[:kept] + ending
        word = Word(self._russian, text, reading)
        if _contradicts_a_hint(word, feats) or (form := _form(word, feats)) is None:
            return None
        spelled = word.spell(form.word)
        starts_with_base = all(one.morphemes[0].startswith(reading.base) for one in (reading, form))
        if kept and starts_with_base and isinstance(form, Reading) and len(endings) < _MOST_ENDINGS:
            endings[key] = spelled[kept:]
        return spelled

    @staticmethod
    def takes(text: str, feats: Feats) -> bool:
        """Tell whether `any_form` has the last word: the text is one word in small letters, with no hint."""
        is_one_word = all(part.isalnum() for part in unstressed(text).removesuffix(".").split("-"))
        return text.islower() and is_one_word and "Gender" not in feats and "Animacy" not in feats

    def any_form(self, text: str, feats: Feats) -> str | None:
        """Inflect a new or hyphenated word, or a less likely reading. A figure or a foreign word stays."""
        stem = text.removesuffix(".")
        is_shortened = stem != text and any("Abbr" in reading.feats for reading in self._russian.lookup(stem))
        words = [] if is_shortened else self._vocabulary.words(tidy(stem))
        for word in sorted(words, key=lambda word: -word.weight - _preference(word.case, "Case" in feats)):
            if form := _form(word, feats):
                return word.spell(form.word) + text[len(stem) :]
        return None if words or feats.keys() - AGREEMENT else text

    def _is_no_name(self, text: str, best: Reading, readings: list[Reading]) -> bool:
        """Кошка or Москва, but no word that may name a person."""
        if not text.istitle() or best.pos not in ("NOUN", "PROPN") or best.feats.get("Case") != "Nom":
            return False
        is_name = any(reading.feats.get("NameType") in PERSONAL_NAMES for reading in readings)
        return not is_name and not self._vocabulary.name_book.is_listed(text)


def _form(word: Word, feats: Feats) -> Analysis | None:
    return predicate_form(word, feats) if is_predicate(word) else nominal_form(word, feats, usual_animacy(word))


def _preference(case: str | None, is_case_asked: bool) -> float:
    return CITED_FORM if case == "Nom" or not (case or is_case_asked) else 0.0


def _likeliest(readings: list[Reading], is_case_asked: bool) -> Reading:
    scores = [
        weight + _preference(reading.feats.get("Case"), is_case_asked)
        for reading, weight in zip(readings, weights(readings), strict=True)
    ]
    return readings[scores.index(max(scores))]


def _contradicts_a_hint(word: Word, feats: Feats) -> bool:
    own = {"Gender": word.gender, "Animacy": word.animacy} if word.is_noun else {}
    return any(value and feats.get(name, value) != value for name, value in own.items())
