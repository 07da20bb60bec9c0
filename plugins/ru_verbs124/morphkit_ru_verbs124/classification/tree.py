"""The decision tree. Each branch names the model verb of a type, or gives None for a word that is not a verb."""

import re
from collections.abc import Callable
from typing import NamedTuple

from morphkit_ru_verbs124.classification.stems import NOT_A_VERB, Match
from morphkit_ru_verbs124.spelling.stress import Stress
from morphkit_ru_verbs124.spelling.words import RUSSIAN_WORD, VOWELS, Infinitive

HUSHERS = ("ж", "ч", "ш", "щ")
LABIALS = ("б", "в", "м", "п", "ф")
# A doubled letter is no cluster (тролль), and neither is -рщ- (морщь).
_CLUSTER = re.compile(f"([^{VOWELS}])(?!\\1)[^{VOWELS}щ]$")


class Check(NamedTuple):
    name: str
    finding: str


class Probe:
    """Puts the paper's four checks to one reading of a word, and keeps a record of them."""

    def __init__(self, verb: Infinitive, stress: Stress, match: Match | None, root_stressed: bool) -> None:
        self.checks: list[Check] = []
        self._verb, self._stem, self._stress, self._match = verb, verb.stem, stress, match
        self._root_stressed = root_stressed

    def ending(self) -> str:
        if not RUSSIAN_WORD.fullmatch(self._verb.text):
            self._note("ending", "not a Russian word")
            return ""
        ending = self._verb.ending
        self._note("ending", f"-{ending}" if ending else "not that of an infinitive")
        return ending

    def after(self, *letters: str) -> bool:
        found = next((option for option in letters if self._stem.endswith(option)), None)
        if found:
            self._note("letters", f"-{found}- before the ending")
        return found is not None

    def after_cluster(self) -> bool:
        found = _CLUSTER.search(self._stem)
        if found:
            self._note("letters", f"the cluster -{found[0]}- before the ending")
        return found is not None

    def too_short(self) -> bool:
        """Tell whether one consonant or nothing comes before the ending: мать, нить, сеть, пять."""
        short = self._stem not in tuple(VOWELS) and len(self._stem) < 2
        if short:
            self._note("letters", "too few before the ending")
        return short

    def lacks(self, letters: str) -> None:
        self._note("letters", f"no {letters} before the ending")

    def stress(self) -> Stress:
        self._note("stress", self._stress + (" (assumed)" if self._verb.stress is None else ""))
        return self._stress

    def stem_stressed(self) -> bool:
        """A verb with вы́- takes the imperative that it has without the prefix: вы́ставь, вы́учи."""
        stress = self.stress()
        if stress is Stress.PREFIX and self._root_stressed:
            self._note("stress", "on the stem without вы- (assumed)")
            return True
        return stress is Stress.STEM

    def reference(self) -> str | None:
        if not self._match:
            self._note("stem", "not a reference stem")
            return None
        head, _, stem = self._match
        if self._verb.stress is not None or self._stress is Stress.PREFIX:
            self.stress()
        self._note("stem", f"reference stem {stem.root}-" + (f" after {head}-" if head else ""))
        return stem.verdict

    def _note(self, name: str, finding: str) -> None:
        if (name, finding) not in self.checks:
            self.checks.append(Check(name, finding))


def choose_model(word: Probe) -> str | None:
    branch = _BRANCHES.get(word.ending())
    model = branch(word) if branch else None
    return None if model == NOT_A_VERB else model


def _reference_or(productive: Callable[[Probe], str | None]) -> Callable[[Probe], str | None]:
    """A reference stem overrules the productive types, and the shortest verbs all have one."""
    return lambda word: word.reference() or (None if word.too_short() else productive(word))


def _at(word: Probe) -> str | None:
    if word.after("дц"):
        return None  # двадцать
    if word.after("ов"):
        return "рисовать"
    if word.after("жев", "чев", "шев", "щев", "цев"):
        return "танцевать"
    word.lacks("-ов-, or -ев- after ж, ч, ш, щ or ц,")
    return "делать"  # читать, одевать


def _yat_or_et(word: Probe) -> str:
    return "делать"  # гулять, белеть


def _it(word: Probe) -> str:
    if word.after(*VOWELS):
        return "клеить" if word.stem_stressed() else "говорить"  # клей, пои
    if word.after("ст"):
        return "грустить"  # грусти and чисти alike
    # The letters choose the alternation, and the stress chooses between the imperatives in -и and -ь.
    if word.after(*LABIALS):
        in_i, in_soft_sign = "любить", "готовить"
    elif word.after(*HUSHERS):
        in_i, in_soft_sign = "решить", "множить"
    elif word.after("д"):
        in_i, in_soft_sign = "ходить", "гладить"
    elif word.after("т"):
        in_i, in_soft_sign = "платить", "тратить"
    elif word.after("с"):
        in_i, in_soft_sign = "просить", "бросить"
    elif word.after("з"):
        in_i, in_soft_sign = "возить", "морозить"
    else:
        word.lacks("alternating consonant")
        in_i, in_soft_sign = "говорить", "жарить"
    if word.after_cluster():
        return in_i  # по́мни, е́зди
    return in_soft_sign if word.stem_stressed() else in_i  # жарь, говори́


def _ut(word: Probe) -> str | None:
    if not word.after("н"):
        word.lacks("-н-")
        return None  # ртуть, путь
    if word.stress() is Stress.ENDING:
        return "толкнуть"
    if word.after(*(vowel + "н" for vowel in VOWELS)) and word.stem_stressed():
        return "кинуть"
    return "крикнуть"


def _ot(word: Probe) -> str | None:
    if not word.after("ол", "ор"):
        word.lacks("-ол- or -ор-")
        return None  # локоть, ноготь
    if word.stress() is Stress.STEM:
        return None
    return word.reference() or "колоть"


_BRANCHES: dict[str, Callable[[Probe], str | None]] = {
    "ать": _reference_or(_at),
    "ять": _reference_or(_yat_or_et),
    "еть": _reference_or(_yat_or_et),
    "ить": _reference_or(_it),
    "уть": _reference_or(_ut),
    "оть": _ot,
    # No new verb ends so: without a reference stem, the word is one like прыть, радость, ночь or почти.
    **dict.fromkeys(["ыть", "зть", "сть", "чь", "ти"], Probe.reference),
}
