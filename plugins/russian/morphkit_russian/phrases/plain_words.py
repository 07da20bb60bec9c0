"""The short way to a form of a word that the dictionary has, where the full reading could give nothing else."""

from morphkit.plugin import Feats, Setting
from morphkit.tables.engine import Reading
from morphkit_russian.phrases.groups.group import NOUN, Group
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.words.ordinary import CITED_FORM, weights
from morphkit_russian.phrases.words.vocabulary import Vocabulary
from morphkit_russian.phrases.words.word import Word

_MOST_ENDINGS = 50_000


class PlainWords:
    """Lexemes of one model change their endings alike, so each change is worked out once."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._russian = vocabulary.russian
        self._no_phrase = Phrase(vocabulary, "слово", {}, Setting())
        self._endings: dict[tuple[int, int, str, Feats], str] = {}

    def inflect(self, text: str, feats: Feats) -> str | None:
        """Give None where the long way must decide."""
        if not text.isalpha() or not text.islower() or "Case" not in feats or "Gender" in feats or "Animacy" in feats:
            return None
        readings = self._russian.lookup(text)
        if len(readings) > 1:
            readings = [_likeliest(readings)]
        if not readings or readings[0].source != "dictionary" or readings[0].pos not in ("NOUN", "ADJ"):
            return None
        reading = readings[0]
        base = len(reading.base)
        key = reading.model, reading.tag.bits, text[base:], feats
        if (ending := self._endings.get(key)) is not None:
            return text[:base] + ending
        word = Word(self._russian, text, reading)
        form = Group(NOUN, self._no_phrase, 0, 1, word).form(feats)
        if form is None:
            return None
        has_no_prefix = all(one.morphemes[0].startswith(reading.base) for one in (reading, form))
        spelled = word.spell(form.word)
        if has_no_prefix and len(self._endings) < _MOST_ENDINGS:
            self._endings[key] = spelled[base:]
        return spelled


def _likeliest(readings: list[Reading]) -> Reading:
    best, most = readings[0], None
    for reading, weight in zip(readings, weights(readings), strict=True):
        if case := reading.feats.get("Case"):
            weight += CITED_FORM * (case == "Nom")
            if most is None or weight > most:
                best, most = reading, weight
    return best
