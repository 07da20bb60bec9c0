"""Stems that the lexicon lacks: how they may inflect, and which of them a word may be a form of.

Compiled, with the C types in guesser.pxd.
"""

import re
from typing import NamedTuple

from morphkit_kazakh.analysis.letter_model import LetterModel, RunTable
from morphkit_kazakh.lexicon.entries import VERBAL, Entry
from morphkit_kazakh.lexicon.index import Lexicon, find_letter
from morphkit_kazakh.lexicon.lazy_analysis import Reading
from morphkit_kazakh.lexicon.lexemes import new_entry
from morphkit_kazakh.lexicon.stems import OVERRIDES, VOICED
from morphkit_kazakh.phonology.sounds import (
    BACK,
    FRONT,
    GLIDE,
    SOUND_GROUPS,
    VOWEL,
    VOWEL_LETTERS,
    final_sound,
    harmony_of,
    has_vowel,
)
from morphkit_kazakh.suffixes.endings import SHORT_I, A, Automaton, Context, State, U

_SIMPLIFIED = {"с": "с", "л": "л", "м": "м", "з": "д"}
_SHORTENED_ROOTS = ("ауз", "ауп", "орн", "алқ", "үлк", "алп", "әрп", "ойн", "ұрн", "ұрп", "ұлқ", "ұлп", "арн", "ерк")
_DEVOICED = {voiced: voiceless for voiceless, voiced in VOICED.items()}
_CONSONANT = f"[^{VOWEL_LETTERS}]"
_has_doubtful_harmony = re.compile(
    f"(?:и{_CONSONANT}*|{_CONSONANT}[ую]{_CONSONANT}+|[ое]в|ог|нг|нк|рк|кт|рг|ск|ь)$"
).search
_has_loan_stop = re.compile(f"[{VOWEL_LETTERS}]п$|[аоиу]к$").search
_has_loan_p = re.compile("..[оиу]п$").search  # Native words have these vowels in the first syllable only.

_MIN_ROOT, _MIN_PREFIX, _MAX_ENDING = 4, 3, 32
_OTHER_HARMONY, _OTHER_VOICING, _BESIDE_ROOT = 0.15, 0.3, 0.1
# A Kazakh surname in -ов follows its root, and a Russian one its suffix: Бекетовке, but Смирновқа.
_DIVIDED_HARMONY = 0.7
_is_in_russian_letters = re.compile("[а-яё]+").fullmatch
_NEW_STEM_WEIGHT = {"NOUN": 40.0, "PROPN": 40.0, "ADJ": 10.0, "VERB": 10.0}
# A verb seldom opens a sentence, so a new word with a capital is rather a name: Жасылтуда.
_CAPITAL_ON_VERB = 0.03
_BACKOFF, _UNSEEN_END, _UNSEEN_PAIR = 0.025, 4.0, 0.001
# The lexicon has most of the short stems that there are.
_USUAL_LENGTH, _SHORTER = 6, 0.33
# A loan may have any run of Russian letters: вайб, питч. Its share falls with each letter.
_LOAN_LENGTH, _LOAN, _LOAN_LETTER = 4, 0.01, 0.03
_NOUNS, _VERB_MAKERS = ("NOUN", "PROPN"), ("ла", "ле", "да", "де", "та", "те")  # гугл-да
_may_be_loan = re.compile("[а-ъь-яё]+(?<![бвгджзмтцч]т)(?<![бвгджкмпстфхцчш]д)").fullmatch


class Runs:
    """Reads a `RunTable`, which unlike a dictionary takes no time to load. Node 0 is the empty run."""

    def __init__(self, table: RunTable) -> None:
        self._letters, children, figures = table
        self._children = memoryview(children).cast("I")
        self._figures = memoryview(figures).cast("d")

    def after(self, node: int, letter: str) -> int:
        """The node of a run with one more letter. That of an unseen run is -1."""
        return -1 if node < 0 else find_letter(self._letters, letter, self._children[node], self._children[node + 1])

    def figure(self, node: int) -> float:
        return 0.0 if node < 0 else self._figures[node]


class Way(NamedTuple):
    """A way to inflect a stem, how likely it is beside the best one, and the known root that it follows."""

    overrides: str
    share: float = 1.0
    like: str | None = None


_BY_RULE = Way("")


def ways_by_spelling(lemma: str, pos: str) -> list[Way]:
    """The rules' own way, and the others that words of this shape often take.

    >>> [way.overrides for way in ways_by_spelling("бала", "NOUN")]
    ['']
    >>> [way.overrides for way in ways_by_spelling("прототип", "NOUN")]
    ['keeps-voiceless', '', 'back']
    """
    ways, end = [_BY_RULE], lemma[-5:]
    if lemma[-1] in "аеыі":
        return ways
    if lemma[-1] in "пк" and pos not in VERBAL and _has_loan_stop(end):
        keeps = "keeps-voiceless"
        ways = [Way(keeps), Way("", _OTHER_VOICING)] if _has_loan_p(end) else [*ways, Way(keeps, _OTHER_VOICING)]
    if _has_doubtful_harmony(end):
        is_back = harmony_of(lemma) == BACK
        is_divided = not is_back and lemma.endswith("ов") and _is_in_russian_letters(lemma)
        ways.append(Way(FRONT if is_back else BACK, _DIVIDED_HARMONY if is_divided else _OTHER_HARMONY))
    return ways


def possible_roots(lemma: str) -> list[str]:
    """The ends of a word that may be its last root, the longest first. One in ы or і is rather a suffix."""
    if "-" in lemma:
        return [lemma.rpartition("-")[2]]
    return [lemma[cut:] for cut in range(_MIN_PREFIX, len(lemma) - _MIN_ROOT + 1) if lemma[cut] not in "ыі"]


class Guesser:
    def __init__(self, automaton: Automaton, lexicon: Lexicon, letters: LetterModel) -> None:
        self._lexicon = lexicon
        finals, inner = letters
        self._finals = {pos: Runs(table) for pos, table in finals.items()}
        self._inner = Runs(inner)
        self._noun_states = _states_by_sound(automaton, "noun")
        self._verb_states = _states_by_sound(automaton, "verb")

    def ways(self, lemma: str, pos: str) -> list[Way]:
        """Rank the ways to inflect a lower-case lemma. A compound follows its last root: киберқауіп, киберқаупі."""
        ways = ways_by_spelling(lemma, pos)
        root = self._last_root(lemma, pos)
        if root is None or not root.overrides:
            return ways
        others = [way._replace(share=way.share * _BESIDE_ROOT) for way in ways if way.overrides != root.overrides]
        return [Way(root.overrides, 1.0, root.lemma), *others]

    def weight(self, lemma: str, pos: str) -> float:
        """Weigh a new stem on the scale of the lexicon, by how much its letters look like those of known ones."""
        finals, share, end = self._finals[pos], _UNSEEN_END, 0
        for length in range(1, 4):
            end = finals.after(end, lemma[-length]) if length <= len(lemma) else end
            share = share * _BACKOFF + finals.figure(end)
        inner = self._inner
        for at in range(len(lemma) - 3):
            pair = inner.after(inner.after(0, lemma[at]), lemma[at + 1])
            share *= inner.figure(inner.after(pair, lemma[at + 2])) or inner.figure(pair) or _UNSEEN_PAIR
        share *= _SHORTER ** max(_USUAL_LENGTH - len(lemma), 0)
        root = lemma[:-2] if pos == "VERB" and lemma.endswith(_VERB_MAKERS) else lemma if pos in _NOUNS else ""
        if len(root) >= _LOAN_LENGTH and _may_be_loan(root):
            share += _LOAN * _LOAN_LETTER ** (len(root) - _LOAN_LENGTH)
        return _NEW_STEM_WEIGHT[pos] * share

    def read(self, text: str, is_capitalised: bool) -> list[Reading]:
        """Read a lower-case word as a new stem and an ending, in every way."""
        readings: list[Reading] = []
        for lemma, pos in self._stems_in(text):
            if pos == "NOUN" and is_capitalised:
                pos = "PROPN"
            elif pos == "NOUN" and lemma[-1] in "ыіқкзи" and self.weight(lemma, "ADJ") > self.weight(lemma, pos):
                self._add_readings(readings, text, lemma, "ADJ", 1.0)
            chance = _CAPITAL_ON_VERB if is_capitalised and pos == "VERB" else 1.0
            self._add_readings(readings, text, lemma, pos, chance)
        return readings

    def _add_readings(self, readings: list[Reading], text: str, lemma: str, pos: str, chance: float) -> None:
        weight = chance * self.weight(lemma, pos)
        name = lemma.capitalize() if pos == "PROPN" else lemma
        for overrides, share, _ in self.ways(lemma, pos):
            readings.extend(self._lexicon.lexemes.read(new_entry(name, pos, overrides, weight * share, "guess"), text))

    def _stems_in(self, text: str) -> dict[tuple[str, str], None]:
        """Propose lemmas wherever the rest of the word looks like an ending, undoing changes of the stem."""
        found: dict[tuple[str, str], None] = {(text, "NOUN"): None, (text, "VERB"): None}
        for cut in range(max(len(text) - _MAX_ENDING, 2), len(text)):
            stem = text[:cut]
            sound = final_sound(stem)
            if _is_ending(self._noun_states[sound], text, cut):
                for lemma in _lemmas_behind(stem, text[cut], "NOUN"):
                    found[lemma, "NOUN"] = None
            if _is_ending(self._verb_states[sound], text, cut):
                for lemma in _lemmas_behind(stem, text[cut], "VERB"):
                    found[lemma, "VERB"] = None
        return found

    def _last_root(self, lemma: str, pos: str) -> Entry | None:
        roots = possible_roots(lemma)
        if self._lexicon.exceptional.isdisjoint(roots):
            return None
        for root in roots:
            for entry in self._lexicon.entries(root):
                if entry.pos == ("VERB" if pos in VERBAL else "NOUN") and not entry.irregular:
                    return entry
        return None


def _states_by_sound(automaton: Automaton, slot: str) -> dict[str, tuple[State, ...]]:
    """The states in which the ending of any stem may start."""
    states, traits = {}, " ".join(OVERRIDES) if slot == "verb" else ""
    for sound in SOUND_GROUPS:
        contexts = [Context(slot, harmony, sound, traits=traits) for harmony in (BACK, FRONT)]
        for harmony in (BACK, FRONT) if slot == "verb" else ():  # қо-яды, оқ-иды
            contexts.append(Context(slot, harmony, GLIDE, before=A | U, respell="аяую"))
            contexts.append(Context(slot, harmony, VOWEL, before=SHORT_I, respell="йи"))
        states[sound] = tuple(map(automaton.state, contexts))
    return states


def _is_ending(states: tuple[State, ...], text: str, cut: int) -> bool:
    for state in states:  # noqa: SIM110 - Cython compiles no generator in a C function.
        if state.read(text, cut):
            return True
    return False


def _lemmas_behind(stem: str, onset: str, pos: str) -> list[str]:
    """The lemmas that may be spelled as the stem before a suffix with this first letter."""
    lemmas, last = [stem], stem[-1]
    if onset in VOWEL_LETTERS and last in _DEVOICED:
        lemmas.append(stem[:-1] + _DEVOICED[last])  # кітаб-ы
    if pos == "VERB":
        if onset in "яю":
            lemmas.append(stem + "й")  # қо-яды
        if onset in "иу" and last not in SOUND_GROUPS[VOWEL]:
            lemmas.append(stem + ("ы" if harmony_of(stem) == BACK else "і"))  # оқ-иды
        if last == "у" and onset in "ыі":
            lemmas.append(stem[:-1] + "п")  # тау-ып
    elif onset in "ыі" and last in "лрнт":
        lemmas.append(stem + "ь")  # модел-і
    if pos == "NOUN":
        if last in _SIMPLIFIED and stem[-2] in VOWEL_LETTERS:
            lemmas.append(stem + _SIMPLIFIED[last])  # процес-ке, съез-ге
        if onset == "т" and last == "с":
            lemmas.append(stem + "т")  # журналис-тер
        if onset in "ыі" and stem.endswith(_SHORTENED_ROOTS):
            lemmas.append(stem[:-1] + onset + last)  # киберқауп-і
    return lemmas if len(stem) > 3 else [lemma for lemma in lemmas if has_vowel(lemma)]
