"""Build the readings of a phrase from left to right, keeping the best few at each token."""

from collections.abc import Iterator
from typing import NamedTuple

from morphkit_russian.phrases.evidence import NEVER
from morphkit_russian.phrases.groups.counts import counts
from morphkit_russian.phrases.groups.group import WORD, Group
from morphkit_russian.phrases.groups.labels import labels, opens_quotation
from morphkit_russian.phrases.groups.leaders import is_label
from morphkit_russian.phrases.groups.nouns import noun_groups
from morphkit_russian.phrases.groups.people import people
from morphkit_russian.phrases.groups.phrase import DASHES, Phrase
from morphkit_russian.phrases.groups.predicates import predicates
from morphkit_russian.phrases.readings import dependents, heads
from morphkit_russian.phrases.readings.followers.weighing import weigh_follower
from morphkit_russian.phrases.readings.reading import PhraseReading
from morphkit_russian.phrases.readings.step import ADVERB, AND, CLOSING, COMMA, DASH, OPENING, OTHER, PREPOSITION, Step
from morphkit_russian.phrases.words.forms import is_predicate

_WIDTH, _MARGIN = 8, 8.0
# Of two readings that are otherwise alike, the one with fewer groups wins.
_EACH_GROUP = -1.0
_MARKS = {",": COMMA, ";": COMMA, "/": AND, "(": OPENING, ")": CLOSING, **dict.fromkeys(DASHES, DASH)}
_FUNCTION_WORDS = {"ADP": PREPOSITION, "CCONJ": AND, **dict.fromkeys(("SCONJ", "ADV", "PART", "INTJ"), ADVERB)}
# A group may change or stay, and each has its own rules.
_FIRST = [(True, heads.evidence.weigh)]
_LATER = [(True, weigh_follower), (False, dependents.evidence.weigh)]


class Path(NamedTuple):
    """A reading so far: its last step, and the marks and function words since."""

    score: float
    step: Step | None = None
    joint: frozenset[str] = frozenset()

    def outlook(self) -> object:
        """Paths that share this write the same text and score alike from here on, so only the best need go on."""
        if self.step is None or self.step.changes:
            return self.step, self.joint
        group = self.step.group
        return self.step.last_change, self.joint, group.kind, group.head.case, group.head.animacy


def read(phrase: Phrase) -> list[PhraseReading]:
    """Give the readings, best first."""
    groups = [list(_groups(phrase, index)) for index in range(len(phrase))]
    joints = [list(_joints(phrase, index)) for index in range(len(phrase))]
    # What the rest of the phrase can add after each place, by its groups alone. It lets paths of any length compare.
    ahead = [0.0] * (len(phrase) + 1)
    for index in reversed(range(len(phrase))):
        ways = [(group.weight + _EACH_GROUP, group.end) for group in groups[index]]
        ways += [(weight, index + 1) for _, weight in joints[index]]
        ahead[index] = max((weight + ahead[end] for weight, end in ways), default=NEVER)
    paths: list[list[Path]] = [[Path(0.0)], *([] for _ in phrase.tokens)]
    for index in range(len(phrase)):
        hopes = [path.score + ahead[end] for end in range(index, len(paths)) for path in paths[end]]
        best = _best(paths[index], max(hopes, default=NEVER) - ahead[index] - _MARGIN)
        for joint, weight in joints[index]:
            is_in_place = [path for path in best if path.step is None or not opens_quotation(phrase, index)]
            paths[index + 1] += [Path(path.score + weight, path.step, path.joint | {joint}) for path in is_in_place]
        _extend(best, groups[index], ahead, paths)
    found: dict[Step, float] = {}
    for path in sorted(paths[-1], key=lambda path: -path.score):
        if path.step:
            found.setdefault(path.step.last_change, path.score)
    return [PhraseReading(step.chain(), score) for step, score in found.items()]


def _groups(phrase: Phrase, start: int) -> Iterator[Group]:
    for find in (noun_groups, people, counts, predicates, labels):
        yield from find(phrase, start)
    if len(phrase) == 1:  # Alone, an adverb or a numeral is asked for its own forms.
        for word in phrase.words(0):
            if not (word.is_noun or word.is_adjectival or is_predicate(word)):
                yield Group(WORD, phrase, 0, 1, word, {0: word}, word.weight)


def _joints(phrase: Phrase, index: int) -> Iterator[tuple[str, float]]:
    token = phrase.at(index)
    if not token[0].isalnum() and not is_label(phrase, index):
        yield _MARKS.get(token, OTHER), 0.0
    for word in phrase.words(index):
        if word.start.pos in _FUNCTION_WORDS or word.has(Degree="Cmp"):
            yield _FUNCTION_WORDS.get(word.start.pos, ADVERB), word.weight + _EACH_GROUP * (word.start.pos == "ADV")


def _extend(starts: list[Path], groups: list[Group], ahead: list[float], paths: list[list[Path]]) -> None:
    """Add each group to each path, the most promising pairs first, until the rest are hopeless."""
    pairs = [(path.score + group.weight + _EACH_GROUP, path, group) for path in starts for group in groups]
    pairs.sort(key=lambda pair: -pair[0] - ahead[pair[2].end])
    best = NEVER
    for score, path, group in pairs:
        if path.step and score + ahead[group.end] < best - _MARGIN:
            break
        for changes, weigh in _LATER if path.step else _FIRST:
            step = Step(group, changes, path.step, path.joint)
            if (weight := weigh(step)) != NEVER:
                paths[group.end].append(Path(score + weight, step))
                best = max(best, score + weight + ahead[group.end])


def _best(paths: list[Path], least: float) -> list[Path]:
    kept: dict[object, Path] = {}
    for path in sorted(paths, key=lambda path: -path.score):
        if len(kept) == _WIDTH or (kept and path.score < least):
            break
        kept.setdefault(path.outlook(), path)
    return list(kept.values())
