"""The short way to a form of a word that the dictionary has. It gives what reading it as a phrase would."""

from morphkit.plugin import Feats, Setting
from morphkit.tables.engine import Reading
from morphkit_russian.phrases.groups.group import PREDICATE, WORD, Group
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.groups.predicates import Predicate, is_predicate
from morphkit_russian.phrases.knowledge import plain
from morphkit_russian.phrases.words.names import is_listed_name
from morphkit_russian.phrases.words.ordinary import CITED_FORM, weights
from morphkit_russian.phrases.words.vocabulary import Vocabulary
from morphkit_russian.phrases.words.word import PERSONAL_NAMES, Word

_MOST_ENDINGS = 50_000


class PlainWords:
    """Lexemes of one model change their endings alike, so each change is worked out once."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._russian = vocabulary.russian
        self._one_word = Phrase(vocabulary, "слово", {}, Setting())
        self._endings: dict[tuple[int, int, str, Feats], str] = {}

    def inflect(self, text: str, feats: Feats) -> str | None:
        """Give None where the long way must decide: for names, hints that do not fit, and missing forms."""
        readings = self._russian.lookup(text) if text.isalpha() else []
        if not readings:
            return None
        reading = readings[0] if len(readings) == 1 else _likeliest(readings, "Case" in feats)
        is_plain = reading.pos != "PROPN" if text.islower() else _is_no_name(text, reading, readings)
        if not is_plain or reading.source != "dictionary" or _contradicts_a_hint(reading, feats):
            return None
        kept = len(reading.base)
        key = reading.model, reading.tag.bits, text[kept:], feats
        if (ending := self._endings.get(key)) is not None:
            return text[:kept] + ending
        word = Word(self._russian, text, reading)
        group = (
            Predicate(PREDICATE, self._one_word, 0, 1, word)
            if is_predicate(word)
            else Group(WORD, self._one_word, 0, 1, word)
        )
        if (form := group.form(feats)) is None:
            return None
        spelled = word.spell(form.word)
        starts_with_base = all(one.morphemes[0].startswith(reading.base) for one in (reading, form))
        if kept and starts_with_base and isinstance(form, Reading) and len(self._endings) < _MOST_ENDINGS:
            self._endings[key] = spelled[kept:]
        return spelled


def _likeliest(readings: list[Reading], needs_a_case: bool) -> Reading:
    best, most = readings[0], None
    for reading, weight in zip(readings, weights(readings), strict=True):
        case = reading.feats.get("Case")
        if case or not needs_a_case:
            weight += CITED_FORM * (case in ("Nom", None))
            if most is None or weight > most:
                best, most = reading, weight
    return best


def _is_no_name(text: str, best: Reading, readings: list[Reading]) -> bool:
    """Кошка or Москва, but no word that may be a person's name."""
    if not text.istitle() or best.pos not in ("NOUN", "PROPN") or best.feats.get("Case") != "Nom":
        return False
    return not is_listed_name(plain(text)) and all(one.feats.get("NameType") not in PERSONAL_NAMES for one in readings)


def _contradicts_a_hint(reading: Reading, feats: Feats) -> bool:
    if "Gender" not in feats and "Animacy" not in feats:
        return False
    own = reading.feats if reading.pos in ("NOUN", "PROPN", "PRON") else {}
    return any(own[name] != feats[name] for name in ("Gender", "Animacy") if name in own and name in feats)
