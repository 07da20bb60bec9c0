"""One group of a reading, with what the rules need to know of the groups before it."""

from morphkit_russian.phrases.groups.group import ADJECTIVE, LABEL, PREDICATE, Group
from morphkit_russian.phrases.knowledge import listed

# What may stand between two groups.
AND, PREPOSITION, ADVERB = "and", "preposition", "adverb"
COMMA, DASH, OPENING, CLOSING, OTHER = ",", "-", "(", ")", "other mark"
_LOOSE = frozenset({ADVERB, CLOSING, OTHER})


class Step:
    """A group that `changes` or stays, after the `previous` step and a `joint` of marks and function words.

    The first step is the `head`. The `anchor` is the last group before this one that changes and is no attribute.
    `cases` are those of the groups that have stayed since the last one that changed.
    """

    __slots__ = (
        "anchor", "bare_case", "before", "cases", "changes", "group", "head", "is_adjacent", "is_close", "is_nominal",
        "joint", "last_change", "phrase", "previous",
    )  # fmt: skip

    def __init__(self, group: Group, changes: bool, previous: "Step | None", joint: frozenset[str]) -> None:
        self.group, self.changes, self.joint, self.phrase = group, changes, joint, group.phrase
        self.previous: Step = previous or self
        self.head: Group = previous.head if previous else group
        self.anchor: Group = previous._next_anchor if previous else group
        self.last_change: Step = self if changes else self.previous.last_change
        self.cases: frozenset[str | None] = previous._next_cases if previous else frozenset()
        self.before = self.previous.group
        # No conjunction, preposition or mark opens the group.
        self.is_close = joint <= _LOOSE
        # No dependent stands between the group and the last one that changed.
        self.is_adjacent = self.previous.changes
        self.is_nominal = group.kind not in (LABEL, PREDICATE)
        # The group's case, unless a preposition or an earlier dependent accounts for it.
        case = group.head.case
        is_accounted_for = case in self.cases or (PREPOSITION in joint and case != "Nom")
        self.bare_case = None if is_accounted_for or not self.is_nominal else case

    @property
    def _next_anchor(self) -> Group:
        is_attribute = self.group.kind == ADJECTIVE and AND not in self.joint
        return self.group if self.changes and not is_attribute else self.anchor

    @property
    def _next_cases(self) -> frozenset[str | None]:
        if self.changes:
            return frozenset()
        return self.cases if self.group.kind == LABEL else self.cases | {self.group.head.case}

    def follows(self, *lists: str) -> bool:
        """Tell whether the group comes right after a word of these lists."""
        return self.is_close and self.before.head.lemma in listed(*lists)

    def chain(self) -> list["Step"]:
        """Give the steps that change, from the head on."""
        steps = [self.last_change]
        while steps[-1].previous is not steps[-1]:
            steps.append(steps[-1].previous.last_change)
        return steps[::-1]
