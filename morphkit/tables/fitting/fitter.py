"""Find few stems, with rows and masks, that make exactly the given forms."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from morphkit.model.features import clash
from morphkit.tables.fitting.inputs import Form, Habits, Template
from morphkit.tables.fitting.products import Path, masks_of, widest_product
from morphkit.tables.model.expansion import BY_STEM, bundles, paths
from morphkit.tables.model.grammar import ALLOWED, Grammar
from morphkit.tables.model.lexemes import Lexeme, Model, Stem

_LONGEST_SHARED_ENDING = 3
_LEAST_FORMS_FOR_FALLBACK = 4


class _Choice(NamedTuple):
    """A class, and a row for each of its slots."""

    word_class: str
    rows: tuple[str, ...]


class _Start(NamedTuple):
    """A stem without its rows and masks yet. `fixed` has the features of all its forms."""

    prefix: str
    tail: str
    fixed: int


class Fitter:
    def __init__(self, grammar: Grammar, habits: Habits) -> None:
        self._grammar, self._system, self._habits = grammar, grammar.features, habits
        self._choices = [choice for name in grammar.classes for choice in self._choices_of(name)]
        self._is_fallback = [not habits.fallbacks.isdisjoint([name, *rows]) for name, rows in self._choices]
        self._paths = [list(self._paths_of(choice)) for choice in self._choices]
        # For each ending and bundle, the choices that have it, as one bit each.
        self._choices_with: dict[str, dict[tuple[str, int], int]] = defaultdict(lambda: defaultdict(int))
        for number, (choice, found) in enumerate(zip(self._choices, self._paths, strict=True)):
            for path in found:
                for bundle in path.bundles:
                    self._choices_with[path.ending][choice.word_class, bundle] |= 1 << number
        self._readings = cache(self._find_readings)
        self._splits = cache(self._find_splits)
        self._surviving = cache(self._find_surviving)
        self._reaches = cache(self._endings_reach)
        self._fitted = cache(self._fit)

    def fit(self, base: str, template: Template) -> Lexeme:
        """Only the end of a base can matter, so lexemes that share it and a template share the work."""
        lengths = range(min(len(base), _LONGEST_SHARED_ENDING), 0, -1)
        cut = len(base) - next((n for n in lengths if self._reaches(template, base[-n:])), 0)
        shared, model = self._fitted(template, base[cut:], cut == 0)
        return Lexeme(base[:cut] + shared, model)

    def _choices_of(self, name: str) -> Iterator[_Choice]:
        slots = self._grammar.classes[name]
        is_free = name not in self._habits.controlled
        rows = [list(slot.rows) if is_free or slot is slots[0] else [slot.default_row] for slot in slots]
        return (_Choice(name, chosen) for chosen in product(*rows))

    def _paths_of(self, choice: _Choice) -> Iterator[Path]:
        slots = self._grammar.classes[choice.word_class]
        widest = self._habits.widest_masks
        masks = [
            slot.mask_of(widest[slot.name]) if slot.name in widest else ALLOWED * len(slot.columns) for slot in slots
        ]
        for steps in paths(slots, choice.rows, masks):
            columns = tuple(step.column if step.sign_by == BY_STEM else None for step in steps)
            yield Path("".join(step.spelling for step in steps), columns, tuple(bundles(self._system, slots, steps)))

    def _find_readings(self, ending: str, bits: int) -> list[tuple[int, int]]:
        """Give (the stem's features, the choices) for each way in which an ending can carry these features."""
        pos = self._system.decode(bits).pos
        fixed = bits & self._system.mask(*self._habits.fixed.get(pos, ()))
        found: dict[int, int] = defaultdict(int)
        for (word_class, bundle), choices in self._choices_with.get(ending, {}).items():
            is_part = self._system.agree(bits, bundle, bundle | self._system.filled(bundle))
            if bundle and is_part and word_class in self._habits.classes.get(pos, ()):
                found[bits & ~bundle | fixed] |= choices
        return list(found.items())

    def _find_splits(self, text: str, bits: int) -> list[tuple[str, int, int]]:
        cuts = range(len(text) + 1)
        return [(text[:cut], fixed, choices) for cut in cuts for fixed, choices in self._readings(text[cut:], bits)]

    def _endings_reach(self, template: Template, end: str) -> bool:
        """Tell whether the end of a base may belong to the endings, as it does when all of them begin alike."""
        return all(self._readings(end + form.suffix, form.bits) for form in template.forms[:2])

    def _find_surviving(self, choice: int, fixed: int) -> list[Path]:
        """The paths of a choice, each with the whole features of the forms that it gives such a stem."""
        found = (
            path._replace(bundles=tuple(fixed | b for b in path.bundles if not clash(self._system, fixed, b)))
            for path in self._paths[choice]
        )
        return [path for path in found if path.bundles]

    def _fit(self, template: Template, start: str, is_whole: bool) -> tuple[str, Model]:
        forms = [Form(prefix, start + suffix, bits) for prefix, suffix, bits in template.forms]
        lemma = start + template.lemma_suffix
        left: set[Form] = set()
        liking = self._liking(forms)
        stems: list[tuple[Stem, set[Form]]] = []
        for wanted in _by_variant(forms):
            left.update(wanted)
            while votes := self._votes([form for form in wanted if form in left], is_whole):
                made = self._best_stems(votes, left, liking)
                if not made:
                    break
                stems += made
                left.difference_update(*(covered for _, covered in made))
            for form in wanted:
                if form in left:
                    stems.append((Stem(form.prefix, form.suffix, self._habits.stray_class, (), (), form.bits), {form}))
                    left.remove(form)
        headword = next((form for form in forms if form.suffix == lemma), forms[0])
        stems.sort(key=lambda made: headword not in made[1])
        return Lexeme.from_stems(lemma, [stem for stem, _ in stems])[:2]

    def _liking(self, forms: Sequence[Form]) -> Counter[int]:
        """Count the endings that each choice explains, so that a lexeme's stems keep to one row where they can."""
        groups: Counter[int] = Counter()
        for _, text, bits in forms:
            explained = 0
            for tail, _, choices in self._splits(text, bits):
                explained |= choices if tail != text else 0
            groups[explained] += 1
        return _per_choice(groups)

    def _votes(self, forms: Iterable[Form], is_whole: bool) -> dict[_Start, Counter[int]]:
        votes: dict[_Start, Counter[int]] = defaultdict(Counter)
        for prefix, text, bits in forms:
            for tail, fixed, choices in self._splits(text, bits):
                if tail or not is_whole:
                    votes[_Start(prefix, tail, fixed)][choices] += 1
        return votes

    def _best_stems(
        self, votes: dict[_Start, Counter[int]], left: set[Form], liking: Counter[int]
    ) -> list[tuple[Stem, set[Form]]]:
        """Take the stem and rows that explain most forms, and make none beyond them."""
        most = max(groups.total() for groups in votes.values())
        for least in (most / 2, 0):
            ranked = sorted(
                (-count, self._is_fallback[choice], -liking[choice], choice, len(start.tail), start)
                for start, groups in votes.items()
                if groups.total() > least
                for choice, count in _per_choice(groups).items()
                if count > least and (count >= _LEAST_FORMS_FOR_FALLBACK or not self._is_fallback[choice])
            )
            for *_, choice, _, start in ranked:
                if made := list(self._masked_stems(start, choice, left)):
                    return made
        return []

    def _masked_stems(self, start: _Start, choice: int, left: set[Form]) -> Iterator[tuple[Stem, set[Form]]]:
        """Cover the paths whose forms are all wanted. One mask a slot may not suffice, and then the stem repeats."""
        (prefix, tail, fixed), (word_class, rows) = start, self._choices[choice]
        slots, every = self._grammar.classes[word_class], self._surviving(choice, fixed)
        good = {p for p in every if all((prefix, tail + p.ending, bits) in left for bits in p.bundles)}
        while good:
            columns, covered = widest_product(every, good)
            masks = masks_of(slots, columns, every, covered)
            forms = {Form(prefix, tail + path.ending, bits) for path in covered for bits in path.bundles}
            yield Stem(prefix, tail, word_class, rows, masks, fixed), forms
            good = {p for p in good if not any((prefix, tail + p.ending, bits) in forms for bits in p.bundles)}


def _by_variant(forms: Iterable[Form]) -> list[list[Form]]:
    """Put the first spelling of each form in the first list, and so on: earlier stems give the usual variants."""
    seen: Counter[int] = Counter()
    rounds: dict[int, list[Form]] = defaultdict(list)
    for form in forms:
        rounds[seen[form.bits]].append(form)
        seen[form.bits] += 1
    return list(rounds.values())


@cache
def _numbers(choices: int) -> list[int]:
    return [number for number in range(choices.bit_length()) if choices >> number & 1]


def _per_choice(groups: Counter[int]) -> Counter[int]:
    counts: Counter[int] = Counter()
    for choices, count in groups.items():
        for number in _numbers(choices):
            counts[number] += count
    return counts
