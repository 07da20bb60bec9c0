"""Turn an infinitive into a base and a type, by walking the tree once for each way to read it."""

from collections.abc import Sequence
from typing import NamedTuple

from morphkit_ru_verbs124.classification import stems
from morphkit_ru_verbs124.classification.stems import NO_FIRST_PERSON, STRESS_ONLY, Match
from morphkit_ru_verbs124.classification.tree import Check, Probe, choose_model
from morphkit_ru_verbs124.conjugation.slots import FIRST_SINGULAR
from morphkit_ru_verbs124.conjugation.table import VerbType, verb_types
from morphkit_ru_verbs124.spelling import prefixes
from morphkit_ru_verbs124.spelling.stress import Stress, likely_stresses, looks_stem_stressed, typed_stress
from morphkit_ru_verbs124.spelling.words import VOWEL, Infinitive, without_yo


class Conjugation(NamedTuple):
    """One way to conjugate a verb. It is `doubtful` if it needs the less likely of two stresses.

    `match` is the reference stem that chose the type; `is_listed` tells that stems.txt has the root at all.
    """

    verb: Infinitive
    type: VerbType
    stress: Stress
    match: Match | None = None
    checks: Sequence[Check] = ()
    has_gap: bool = False
    is_listed: bool = False
    doubtful: bool = False

    @property
    def base(self) -> str:
        return self.verb.text[: -len(self.type.infinitive)]

    @property
    def weight(self) -> float:
        return 0.2 if self.doubtful else 1.0

    def morphemes(self, index: int) -> tuple[str, ...]:
        """Give the base, the ending and the postfix of a form, counting from 0. A gap has none."""
        if self.has_gap and index == FIRST_SINGULAR:
            return ()
        base, ending = self.base, self.type.endings[index]
        if self.stress is Stress.PREFIX:
            ending = without_yo(ending)  # несёшь, but вы́несешь
        if self.match and self.type.fleeting:
            head, prefix, _ = self.match
            root = base[len(head) :]
            prefix_in_form = prefixes.reshaped(prefix, root + self.type.infinitive, root + ending)
            base = head.removesuffix(prefix) + prefix_in_form + root
        if base.endswith("ъ") and ending.startswith("и"):
            base, ending = base[:-1], "ы" + ending[1:]  # изъять, изыму
        return tuple(filter(None, [base, ending, self.verb.postfix(base + ending)]))

    def form(self, index: int) -> str | None:
        return "".join(self.morphemes(index)) or None

    def forms(self) -> list[str | None]:
        return [self.form(index) for index in range(len(self.type.endings))]


class Verdict(NamedTuple):
    """The conjugations of a word, the likelier first. If there are none, `failed` has the checks that tell why."""

    conjugations: list[Conjugation]
    failed: Sequence[Check]


def classify(verb: Infinitive) -> Verdict:
    """Put the four checks to a word. A missing stress may leave more than one type.

    >>> [found.form(1) for found in classify(Infinitive("нарезать", None, False)).conjugations]
    ['нарежу', 'нарезаю']
    """
    found = stems.find(verb)
    listed = [match.stem for matches in found for match in matches]
    has_gap = any(stem.verdict == NO_FIRST_PERSON for stem in listed)
    on_stem = next((stem.stressed for stem in listed if stem.verdict == STRESS_ONLY), looks_stem_stressed(verb))
    conjugations: list[Conjugation] = []
    failed: Sequence[Check] = ()
    for position, (stress, match) in enumerate(_with_stems(verb, found) or _without_stems(verb, on_stem)):
        probe = Probe(verb, stress, match, on_stem)
        model = choose_model(probe)
        if model is None:
            failed = failed or probe.checks
        elif all(model != known.type.model for known in conjugations):
            one = Conjugation(verb, verb_types()[model], stress, match, probe.checks, has_gap, bool(listed))
            conjugations.append(one._replace(doubtful=bool(position) and not match))
    return Verdict(conjugations, () if conjugations else failed)


def scores(conjugations: Sequence[Conjugation]) -> list[float]:
    """Share 1 among the conjugations of a verb, each later one getting less."""
    weights = [one.weight / rank for rank, one in enumerate(conjugations, 1)]
    return [weight / sum(weights) for weight in weights]


def _with_stems(verb: Infinitive, found: list[list[Match]]) -> Sequence[tuple[Stress, Match | None]]:
    """Take the longest reference stem that the stress allows, with its namesakes."""
    for matches in found:
        if matches[0].stem.verdict == STRESS_ONLY:
            break  # The root is a productive one: не́жить is no compound of жить.
        typed = [match for match in matches if match.stem.verdict != NO_FIRST_PERSON]
        if allowed := [(stress, match) for match in typed if (stress := _stress_with(verb, match, typed[0]))]:
            return allowed
    return []


def _without_stems(verb: Infinitive, on_stem: bool) -> Sequence[tuple[Stress, Match | None]]:
    typed = typed_stress(verb)
    return [(stress, None) for stress in ([typed] if typed else likely_stresses(verb, on_stem))]


def _stress_with(verb: Infinitive, match: Match, first: Match) -> Stress | None:
    """Give the stress that a verb has with this stem, or None if another was typed."""
    own = Stress.STEM if match.stem.stressed else Stress.ENDING
    vy = match.head.find("вы")
    # Perfectives move the stress to вы-. Of two namesakes, the second is the imperfective: вы́резать, выреза́ть.
    moves = vy >= 0 and match.stem.stressed == first.stem.stressed and match.stem.verdict != "давать"
    if verb.stress is None:
        return Stress.PREFIX if moves else own
    if moves and verb.stress == vy + 1:
        return Stress.PREFIX
    on_last_vowel = not VOWEL.search(verb.text, verb.stress + 1)
    return own if on_last_vowel != match.stem.stressed else None
