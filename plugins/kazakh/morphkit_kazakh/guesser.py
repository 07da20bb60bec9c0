"""Stems that the lexicon lacks: how they may inflect, and which of them a word may be a form of."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphkit_kazakh.endings import ANYTHING, Automaton
from morphkit_kazakh.lexemes import VERBAL, Entry
from morphkit_kazakh.lexicon import Lexicon, Reading
from morphkit_kazakh.sounds import (
    BACK,
    BACK_VOWELS,
    FRONT,
    FRONT_VOWELS,
    SOUND_OF,
    VOWEL_LETTERS,
    harmony_of,
    has_vowel,
)
from morphkit_kazakh.stems import VOICED, voice_traits

_DEVOICED = {voiced: voiceless for voiceless, voiced in VOICED.items()}
_CONSONANT = f"[^{VOWEL_LETTERS}]"
_has_doubtful_harmony = re.compile(
    f"(?:и{_CONSONANT}*|{_CONSONANT}[ую]{_CONSONANT}+|[ое]в|ог|нг|нк|рк|кт|рг|ск|ь)$"
).search
_has_loan_stop = re.compile(f"[{VOWEL_LETTERS}]п$|[аоиу]к$").search
_has_loan_p = re.compile("..[оиу]п$").search  # Native words have these vowels in the first syllable only.

_MIN_ROOT, _MIN_PREFIX, _MAX_ENDING = 4, 3, 32
_OTHER_HARMONY, _OTHER_VOICING, _BESIDE_ROOT = 0.15, 0.3, 0.1
_NEW_STEM_WEIGHT = {"NOUN": 1.0, "PROPN": 1.0, "ADJ": 0.5, "VERB": 0.5}
_PER_LETTER, _BACKOFF = 0.09, 0.025
_SCALE = 2000.0


class Way(NamedTuple):
    """A way to inflect a stem, how likely it is beside the best one, and the known root that it follows."""

    overrides: str
    share: float = 1.0
    like: str | None = None


def ways_by_spelling(lemma: str, pos: str) -> list[Way]:
    """The rules' own way, and the others that words of this shape often take.

    >>> [way.overrides for way in ways_by_spelling("бала", "NOUN")]
    ['']
    >>> [way.overrides for way in ways_by_spelling("прототип", "NOUN")]
    ['keeps-voiceless', '', 'back']
    """
    ways = [Way("")]
    if pos not in VERBAL and _has_loan_stop(lemma):
        keeps = "keeps-voiceless"
        ways = [Way(keeps), Way("", _OTHER_VOICING)] if _has_loan_p(lemma) else [*ways, Way(keeps, _OTHER_VOICING)]
    if _has_doubtful_harmony(lemma):
        is_back = harmony_of(lemma) == BACK
        ways.append(Way(FRONT if is_back else BACK, _OTHER_HARMONY))
    return ways


def possible_roots(lemma: str) -> list[str]:
    """The ends of a word that may be its last root, the longest first. One in ы or і is rather a suffix."""
    if "-" in lemma:
        return [lemma.rpartition("-")[2]]
    return [lemma[cut:] for cut in range(_MIN_PREFIX, len(lemma) - _MIN_ROOT + 1) if lemma[cut] not in "ыі"]


class Guesser:
    """`finals` are the lines of finals.tsv: how many known stems of each part of speech end in some letters."""

    def __init__(self, automaton: Automaton, lexicon: Lexicon, finals: Iterable[str]) -> None:
        self._automaton = automaton
        self._lexicon = lexicon
        self._finals = {final: int(count) for final, _, count in (line.rpartition("\t") for line in finals)}

    def ways(self, lemma: str, pos: str) -> list[Way]:
        """Rank the ways to inflect a lower-case lemma. A compound follows its last root: киберқауіп, киберқаупі."""
        ways = ways_by_spelling(lemma, pos)
        root = self._last_root(lemma, pos)
        if root is None:
            return ways
        others = [way._replace(share=way.share * _BESIDE_ROOT) for way in ways if way.overrides != root.overrides]
        return [Way(root.overrides, 1.0, root.lemma), *others]

    def weight(self, lemma: str, pos: str) -> float:
        """Weigh a new stem on the scale of the lexicon, by its length and its last three letters."""
        share = 0.0
        for length in (1, 2, 3):
            share = share * _BACKOFF + self._finals.get(f"{pos}\t{lemma[-length:]}", 0.1 if length == 1 else 0)
        return _SCALE * _NEW_STEM_WEIGHT[pos] * share * _PER_LETTER ** max(len(lemma) - 1, 3)

    def read(self, text: str, is_capitalised: bool) -> list[Reading]:
        """Read a lower-case word as a new stem and an ending, in every way."""
        readings: list[Reading] = []
        for lemma, pos in dict.fromkeys(self._stems_in(text)):
            if pos == "NOUN" and is_capitalised:
                pos = "PROPN"
            elif pos == "NOUN" and self.weight(lemma, "ADJ") > self.weight(lemma, pos):
                readings += self._read_as(text, lemma, "ADJ")
            readings += self._read_as(text, lemma, pos)
        return readings

    def _read_as(self, text: str, lemma: str, pos: str) -> list[Reading]:
        readings: list[Reading] = []
        weight, name = self.weight(lemma, pos), lemma.capitalize() if pos == "PROPN" else lemma
        for way in self.ways(lemma, pos):
            for base in self._lexicon.lexemes.bases(Entry(lemma, pos, way.overrides, weight * way.share)):
                if text.startswith(base.text):
                    for share, bits, suffixes in base.state.read(text[len(base.text) :]):
                        readings.append((base.weight * share, name, base.bits | bits, "guess", (base.text, *suffixes)))
        return readings

    def _stems_in(self, text: str) -> Iterator[tuple[str, str]]:
        """Propose lemmas wherever the rest of the word looks like an ending, undoing changes of the stem."""
        yield text, "NOUN"
        yield text, "VERB"
        harmony = harmony_of(text)
        for cut in range(len(text) - 1, max(len(text) - _MAX_ENDING, 1), -1):
            stem, ending = text[:cut], text[cut:]
            sound = SOUND_OF.get(stem.rstrip("ьъ")[-1:])
            if ending[0] in BACK_VOWELS + FRONT_VOWELS or ending[1:2] in tuple("аеыі"):
                harmony = harmony_of(ending[:2])
            if sound is None or not has_vowel(stem + ending[0]):
                continue
            harmonies = (BACK, FRONT) if "нікі" in ending or ending[1:3] in ("ен", "ік") else (harmony,)
            for pos, slot in (("NOUN", "noun"), ("VERB", "verb")):
                traits = voice_traits(stem, ()) if pos == "VERB" else ""
                is_fused = pos == "VERB" and ending[0] in "яюи"
                states = (self._automaton.state((slot, one, sound, ANYTHING, "", traits, "")) for one in harmonies)
                if is_fused or any(state.read(ending) for state in states):
                    yield from ((lemma, pos) for lemma in _lemmas_behind(stem, ending[0], pos))

    def _last_root(self, lemma: str, pos: str) -> Entry | None:
        for root in possible_roots(lemma):
            for entry in self._lexicon.entries(root):
                if entry.pos == ("VERB" if pos in VERBAL else "NOUN") and entry.lemma.islower() and not entry.irregular:
                    return entry
        return None


def _lemmas_behind(stem: str, onset: str, pos: str) -> Iterator[str]:
    """The lemmas that may be spelled as the stem before a suffix with this first letter."""
    yield stem
    last, narrow = stem[-1], "ы" if harmony_of(stem) == BACK else "і"
    if onset in VOWEL_LETTERS and last in _DEVOICED:
        yield stem[:-1] + _DEVOICED[last]  # кітаб-ы
    if pos == "VERB":
        if onset in "яю":
            yield stem + "й"  # қо-яды
        if onset in "иу" and last not in BACK_VOWELS + FRONT_VOWELS:
            yield stem + narrow  # оқ-иды
        if last == "у" and onset in "ыі":
            yield stem[:-1] + "п"  # тау-ып
        return
    if onset in "ыі" and last in "лрнт":
        yield stem + "ь"  # модел-і
    if onset == "т" and last == "с":
        yield stem + "т"  # журналис-тер
    if last in "слм":
        yield stem + last  # процес-ке
    if last == "з":
        yield stem + "д"  # съез-ге
    if onset in "ыі" and stem[-3:] in ("аул", "ауз", "ауп", "әуп", "орн", "алқ", "үлк", "алп", "әрп", "ойн", "ұрн"):
        yield stem[:-1] + onset + last  # киберқауп-і
