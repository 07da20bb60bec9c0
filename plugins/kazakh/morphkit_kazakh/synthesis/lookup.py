"""Find the lexemes that a lemma may name, known or new, with the help of the user's hints."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from morphkit.plugin import Hints, InputError
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.symbols import symbol_entry
from morphkit_kazakh.lexicon.entries import VERBAL, Entry, Key
from morphkit_kazakh.lexicon.index import NAME_IN_LOWER_CASE, Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import Reading, ranked
from morphkit_kazakh.lexicon.stems import can_drop_vowel
from morphkit_kazakh.phonology.letters import clean, is_kazakh
from morphkit_kazakh.phonology.sounds import BACK, FRONT, harmony_of
from morphkit_kazakh.phonology.spoken import spoken_ends

_VERBAL_CATEGORIES = frozenset(["VerbForm", "Mood", "Tense", "Aspect", "Voice", "Polarity", "Evident"])
_DECLINED = ("NOUN", "PROPN", "ADJ")
_BARE_VERB_SHARE, _LATER_SOUND = 0.1, 0.5


class Lexeme(NamedTuple):
    """The entries of one lemma and part of speech, irregular ones first. `like` is the word that it follows."""

    entries: tuple[Entry, ...]
    weight: float
    like: str | None = None

    @property
    def entry(self) -> Entry:
        return self.entries[-1]


class Lookup:
    def __init__(self, lexicon: Lexicon, guesser: Guesser) -> None:
        self._lexicon = lexicon
        self._guesser = guesser
        self._verbal_noun = lexicon.lexemes.features.encode("VerbForm=Ger|Case=Nom|Number=Sing", "VERB")
        self._voice = lexicon.lexemes.features.mask("Voice")

    def lexemes(self, lemma: str, hints: Hints) -> list[Lexeme]:
        """Rank the lexemes of one cleaned word. There are none for a word that cannot take Kazakh suffixes."""
        pos = hints.pos or (None if _VERBAL_CATEGORIES.isdisjoint(hints.feats) else "VERB")
        found = self._like(lemma, pos, clean(hints.like)) if hints.like else self._ranked(lemma, pos)
        if hints.form is None or not found:
            return found
        form = clean(hints.form).lower().rpartition(" ")[2]
        fitting = [lexeme for lexeme in found if self.has_form(lexeme, form)]
        fitting = fitting or [other for other in _other_ways(found) if self.has_form(other, form)][:1]
        if not fitting:
            raise InputError(f"{hints.form} cannot be a form of {lemma}")
        return fitting

    def has_form(self, lexeme: Lexeme, form: str) -> bool:
        return any("nonstandard" not in reading.labels for reading in self.readings(lexeme, form))

    def readings(self, lexeme: Lexeme, form: str) -> list[Reading]:
        return ranked([reading for entry in lexeme.entries for reading in self._lexicon.lexemes.read(entry, form)])

    def _ranked(self, lemma: str, pos: str | None) -> list[Lexeme]:
        found = self._known(lemma, pos)
        symbol = None if pos in VERBAL else symbol_entry(lemma)
        if symbol and symbol.source == "dictionary" and all(lexeme.entry.source != "user" for lexeme in found):
            return _as_symbol(symbol, pos)  # БАҚ is not бақ.
        is_name = lemma.istitle() and any(lexeme.entry.pos == "PROPN" for lexeme in found)  # Ақтау is not ақта-.
        if pos in (None, *VERBAL) and not is_name and not any(lexeme.entry.pos in VERBAL for lexeme in found):
            found += self._by_dictionary_form(lemma, pos)
        return sorted(found or self._new(lemma, pos), key=lambda lexeme: -lexeme.weight)

    def _known(self, lemma: str, pos: str | None) -> list[Lexeme]:
        groups: dict[Key, list[Entry]] = {}
        for entry in self._lexicon.entries(lemma.lower()):
            if pos in (None, entry.pos):
                groups.setdefault(entry.key, []).append(entry)
        found = []
        for (name, _), entries in groups.items():
            is_miscased = not name.islower() and (lemma.islower() or name[-1].isupper() != lemma[-1].isupper())
            found.append(Lexeme(tuple(entries), entries[-1].weight * (NAME_IN_LOWER_CASE if is_miscased else 1)))
        return found

    def _by_dictionary_form(self, lemma: str, pos: str | None) -> list[Lexeme]:
        """The ending -у hides the stem: оқу is оқы, and табу is тап."""
        text = lemma.lower()
        found: dict[str, Lexeme] = {}
        readings = self._lexicon.read(text, False) if text.endswith(("у", "ю")) else []
        for reading in reversed(ranked(readings)):
            stem, weight, bits = reading.lemma, reading.score, reading.tag.bits
            if bits == self._verbal_noun:
                found |= {lexeme.entry.lemma: lexeme for lexeme in self._known(stem, pos or reading.pos)}
            elif bits & ~self._voice == self._verbal_noun:  # жазылу is a verb too, with the stem жазыл.
                found[text[:-1]] = Lexeme((Entry(text[:-1], "VERB", source=reading.source),), weight)
        return list(found.values())

    def _new(self, lemma: str, pos: str | None) -> list[Lexeme]:
        text = lemma.lower()
        symbol = None if pos in VERBAL else symbol_entry(lemma)
        relatives = [lexeme.entry for lexeme in self._known(lemma, None) if not lexeme.entry.irregular]
        relatives = [entry for entry in relatives if (entry.pos in VERBAL) == (pos in VERBAL)]
        if pos and relatives and not (symbol and pos == "PROPN"):
            # A name or an adjective that is asked for as a noun keeps its overrides.
            model = max(relatives, key=lambda entry: entry.weight)
            return [Lexeme((Entry(lemma if pos == "PROPN" else text, pos, model.overrides, source=model.source),), 1.0)]
        if symbol:
            return _as_symbol(symbol, pos)
        if not is_kazakh(text.rpartition("-")[2]):
            return []
        stems: list[tuple[str, str, float]] = []
        if pos not in VERBAL:
            nominal = pos or ("PROPN" if lemma.istitle() else "NOUN")
            stems.append((lemma if nominal == "PROPN" else text, nominal, self._guesser.weight(text, "NOUN")))
        if pos is None or pos in VERBAL:
            stems += [(stem, pos or "VERB", weight) for stem, weight in self._verb_stems(text)]
        return [
            Lexeme((Entry(stem, stem_pos, way.overrides, source="guess"),), weight * way.share, way.like)
            for stem, stem_pos, weight in stems
            for way in self._guesser.ways(stem.lower(), stem_pos)
        ]

    def _verb_stems(self, text: str) -> list[tuple[str, float]]:
        readings = self._guesser.read(text, False) if text.endswith(("у", "ю")) else []
        stems = {
            one.lemma: self._guesser.weight(one.lemma, "VERB") for one in readings if one.tag.bits == self._verbal_noun
        }
        return list(stems.items()) or [(text, _BARE_VERB_SHARE * self._guesser.weight(text, "VERB"))]

    def _like(self, lemma: str, pos: str | None, like: str) -> list[Lexeme]:
        models = self._ranked(like, pos) if is_kazakh(like.lower()) else []
        if not models:
            raise InputError(f"the model word {like} is not a word in Kazakh Cyrillic")
        model = models[0].entry
        own = self._ranked(lemma, model.pos)
        if not own or symbol_entry(lemma):  # Google-дің, like гүл
            return [Lexeme((Entry(lemma, pos or "PROPN", f"spoken={like.lower()}", source="guess"),), 1.0, like)]
        stem = own[0].entry.lemma
        names = model.overrides.split("/")[0].split()
        names = [name for name in names if name != "drops-vowel" or can_drop_vowel(stem)]
        if {BACK, FRONT, "mixed"}.isdisjoint(names) and harmony_of(model.lemma.lower()) != harmony_of(stem.lower()):
            names.append(harmony_of(model.lemma.lower()))
        return [Lexeme((Entry(stem, model.pos, " ".join(names), source="guess"),), 1.0, like)]


def lexemes_of(entry: Entry) -> list[Lexeme]:
    """Give a lexeme for each way in which a foreign name or an unlisted abbreviation may be spoken."""
    sounds = spoken_ends(entry.lemma) if entry.overrides == "abbreviation" else ()
    if entry.source != "guess":
        sounds = sounds[:1]
    if len(sounds) < 2 and "Foreign" not in entry.feats:
        return [Lexeme((entry,), 1.0)]
    ways = (entry._replace(overrides=f"spoken={sound}") for sound in sounds)
    return [Lexeme((way,), _LATER_SOUND**place) for place, way in enumerate(ways)]


def _as_symbol(symbol: Entry, pos: str | None) -> list[Lexeme]:
    return lexemes_of(symbol._replace(pos=pos) if pos in _DECLINED and symbol.pos != "NUM" else symbol)


def _other_ways(lexemes: list[Lexeme]) -> Iterator[Lexeme]:
    """Every way to inflect these stems, with the fewest overrides first."""
    changes = ("", "keeps-voiceless", "drops-vowel", "inserts-vowel", "possessed", "abbreviation")
    for change, harmony, lexeme in product(changes, ("", BACK, FRONT, "mixed"), lexemes):
        entry = lexeme.entry
        if not entry.irregular and (change != "drops-vowel" or can_drop_vowel(entry.lemma)):
            yield Lexeme((entry._replace(overrides=f"{harmony} {change}".strip(), source="guess"),), 1.0)
