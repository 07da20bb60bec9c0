"""The rule table and the prepositions, applied to readings. Agreement is a comparison under a mask."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from morphkit.plugin import Analysis, DataError, FeatureError, FeatureSystem, Link
from morphkit.plugin.schemas import read_checked
from morphkit.tables.authoring import look_up
from morphkit_russian.links.schemas import PrepositionsFile, RuleEntry, RulesFile

Readings = Sequence[Analysis]


class Rules:
    def __init__(self, features: FeatureSystem, folder: Path = Path(__file__).parent) -> None:
        self._features = features
        self._classes_by_bits: dict[int, frozenset[str]] = {}
        path = folder / "prepositions.toml"
        self.prepositions: dict[str, list[str]] = {}
        for number, group in enumerate(read_checked(path, PrepositionsFile).groups):
            with _entry(path, f"groups.{number}"):
                self._check_cases(group.cases)
            self.prepositions |= dict.fromkeys(group.prepositions, group.cases)
        path = folder / "rules.toml"
        file = read_checked(path, RulesFile)
        self.neighbours = file.neighbours
        with _entry(path, "classes"):
            self._patterns = {name: [*map(self._pattern, patterns)] for name, patterns in file.classes.items()}
        with _entry(path, "either"):
            self._either = {features.encode(labels=[label]): features.mask(name) for label, name in file.either.items()}
        self._rules: list[tuple[RuleEntry, int]] = []
        for number, rule in enumerate(file.rules):
            with _entry(path, f"rules.{number}"):
                for name in (rule.head, rule.dependent, *rule.between, *rule.not_between):
                    look_up("class", name, file.classes)
                self._check_cases([] if rule.cases == "preposition" else rule.cases)
                self._rules.append((rule, features.mask(*rule.agree)))

    def classes(self, reading: Analysis) -> frozenset[str]:
        bits = reading.tag.bits
        if bits not in self._classes_by_bits:
            filled = self._features.filled(bits)
            self._classes_by_bits[bits] = frozenset(
                name
                for name, patterns in self._patterns.items()
                for values, mask, marked in patterns
                if self._features.agree(bits, values, mask) and filled & marked == marked
            )
        return self._classes_by_bits[bits]

    def links(self, firsts: Readings, seconds: Readings, between: Sequence[Readings] = ()) -> Iterator[Link]:
        """Try each reading of each word as the head."""
        for rule, mask in self._rules:
            for heads, dependents in [(firsts, seconds), (seconds, firsts)][: 1 if rule.head_first else 2]:
                for head in heads:
                    if rule.head in self.classes(head) and all(self._may_intervene(rule, word) for word in between):
                        yield from (
                            Link(head, one, rule.kind) for one in dependents if self._fit(rule, mask, head, one)
                        )

    def _fit(self, rule: RuleEntry, mask: int, head: Analysis, dependent: Analysis) -> bool:
        if rule.dependent not in self.classes(dependent):
            return False
        cases = self.prepositions.get(head.word.lower()) or self.prepositions.get(head.lemma, [])
        if rule.cases and dependent.feats.get("Case") not in (cases if rule.cases == "preposition" else rule.cases):
            return False
        one, other = head.tag.bits, dependent.tag.bits
        for label, category in self._either.items():
            if (one | other) & label:
                mask &= ~category
        return self._features.agree(one, other, mask & self._features.filled(one) & self._features.filled(other))

    def _may_intervene(self, rule: RuleEntry, word: Readings) -> bool:
        if not rule.between and not rule.not_between:
            return True
        return any(
            classes.isdisjoint(rule.not_between) and not (rule.between and classes.isdisjoint(rule.between))
            for classes in map(self.classes, word)
        )

    def _pattern(self, text: str) -> tuple[int, int, int]:
        """Give the values to have, the mask to compare them under, and the categories to have any value of."""
        features, values, absent, marked = self._features, 0, 0, 0
        for part in text.split():
            if part in features.parts_of_speech:
                values |= features.encode(pos=part)
            elif "=" in part:
                values |= features.encode(part)
            elif part.startswith("!"):
                absent |= features.mask(part[1:])
            else:
                marked |= features.mask(part)
        return values, features.filled(values) | absent, marked

    def _check_cases(self, cases: Sequence[str]) -> None:
        for case in cases:
            self._features.parse({"Case": case})


@contextmanager
def _entry(path: Path, name: str) -> Iterator[None]:
    try:
        yield
    except (DataError, FeatureError) as error:
        raise DataError(f"{path}: {name}: {error}") from None
