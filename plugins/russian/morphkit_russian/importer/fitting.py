"""Fit flat lists of forms to the tables: find few stems, with rows and masks, that make exactly those forms."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from morphkit.plugin import clash
from morphkit.tables.authoring import (
    ALLOWED,
    BY_STEM,
    FORBIDDEN,
    Grammar,
    Lexeme,
    Model,
    Slot,
    Stem,
    Step,
    bundles,
    paths,
)
from morphkit_russian.importer.entries import Entry, Form, Template

_CLASSES = {
    "NOUN": ("noun", "adjectival"),
    "PROPN": ("noun", "adjectival"),
    "ADJ": ("adjective", "adjectival"),
    "VERB": ("verb",),
    "AUX": ("verb",),
    "ADV": ("adverb",),
    "PRON": ("pronoun", "adjectival"),
    "DET": ("adjectival",),
    "NUM": ("numeral", "adjectival"),
}
# A stem keeps these even where a column repeats them, so that one stem serves all its forms.
_FIXED = {"NOUN": ("Gender", "Animacy"), "PROPN": ("Gender", "Animacy"), "VERB": ("Aspect",), "AUX": ("Aspect",)}
_LONGEST_SHARED_ENDING = 3
# These would explain any stray form by chance, so a stem may take them only for several forms.
_FALLBACKS = {"adjectival", "indeclinable"}
_LEAST_FORMS_FOR_FALLBACK = 4


class _Choice(NamedTuple):
    """A class, and a row for each of its slots."""

    word_class: str
    rows: tuple[str, ...]


class _Path(NamedTuple):
    """`columns` has None where a column to the left, and not the stem, lets the path through."""

    ending: str
    columns: tuple[int | None, ...]
    bundles: tuple[int, ...]


class Fitter:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._system = grammar, grammar.features
        self._choices = [choice for name in grammar.classes for choice in self._choices_of(name)]
        self._is_fallback = [not _FALLBACKS.isdisjoint([name, *rows]) for name, rows in self._choices]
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

    def fit(self, entry: Entry) -> Lexeme:
        """Only the end of a base can matter, so entries that share it and a template share the work."""
        base, template = entry.base, entry.template
        lengths = range(min(len(base), _LONGEST_SHARED_ENDING), 0, -1)
        cut = len(base) - next((n for n in lengths if self._reaches(template, base[-n:])), 0)
        shared, model = self._fitted(template, base[cut:], cut == 0)
        return Lexeme(base[:cut] + shared, model)

    def _choices_of(self, name: str) -> Iterator[_Choice]:
        slots = self._grammar.classes[name]
        # A verb's later rows are all imposed from the left.
        rows = [list(slot.rows) if name != "verb" or slot is slots[0] else [slot.default_row] for slot in slots]
        return (_Choice(name, chosen) for chosen in product(*rows))

    def _paths_of(self, choice: _Choice) -> Iterator[_Path]:
        slots = self._grammar.classes[choice.word_class]
        masks = [_widest_mask(slot) for slot in slots]
        for steps in paths(slots, choice.rows, masks):
            columns = tuple(step.column if step.sign_by == BY_STEM else None for step in steps)
            yield _Path(_text(steps), columns, tuple(bundles(self._system, slots, steps)))

    def _find_readings(self, ending: str, bits: int) -> list[tuple[int, int]]:
        """Give (the stem's features, the choices) for each way in which an ending can carry these features."""
        pos = self._system.decode(bits).pos
        fixed = bits & self._system.mask(*_FIXED.get(pos, ()))
        found: dict[int, int] = defaultdict(int)
        for (word_class, bundle), choices in self._choices_with.get(ending, {}).items():
            is_part = self._system.agree(bits, bundle, bundle | self._system.filled(bundle))
            if bundle and is_part and word_class in _CLASSES.get(pos, ()):
                found[bits & ~bundle | fixed] |= choices
        return list(found.items())

    def _find_splits(self, text: str, bits: int) -> list[tuple[str, int, int]]:
        cuts = range(len(text) + 1)
        return [(text[:cut], fixed, choices) for cut in cuts for fixed, choices in self._readings(text[cut:], bits)]

    def _endings_reach(self, template: Template, end: str) -> bool:
        """Tell whether the end of a base may belong to the endings, as ы does in данные, данных."""
        return all(self._readings(end + form.suffix, form.bits) for form in template.forms[:2])

    def _find_surviving(self, choice: int, fixed: int) -> list[_Path]:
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
                    stems.append((Stem(form.prefix, form.suffix, "invariable", (), (), form.bits), {form}))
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

    def _votes(self, forms: Iterable[Form], is_whole: bool) -> dict[tuple[str, str, int], Counter[int]]:
        votes: dict[tuple[str, str, int], Counter[int]] = defaultdict(Counter)
        for prefix, text, bits in forms:
            for tail, fixed, choices in self._splits(text, bits):
                if tail or not is_whole:
                    votes[prefix, tail, fixed][choices] += 1
        return votes

    def _best_stems(
        self, votes: dict[tuple[str, str, int], Counter[int]], left: set[Form], liking: Counter[int]
    ) -> list[tuple[Stem, set[Form]]]:
        """Take the stem and rows that explain most forms, and make none beyond them."""
        most = max(groups.total() for groups in votes.values())
        for least in (most / 2, 0):
            ranked = sorted(
                (-count, self._is_fallback[choice], -liking[choice], choice, len(stem[1]), stem)
                for stem, groups in votes.items()
                if groups.total() > least
                for choice, count in _per_choice(groups).items()
                if count > least and (count >= _LEAST_FORMS_FOR_FALLBACK or not self._is_fallback[choice])
            )
            for *_, choice, _, (prefix, tail, fixed) in ranked:
                if made := list(self._masked_stems(prefix, tail, fixed, choice, left)):
                    return made
        return []

    def _masked_stems(
        self, prefix: str, tail: str, fixed: int, choice: int, left: set[Form]
    ) -> Iterator[tuple[Stem, set[Form]]]:
        """Cover the paths whose forms are all wanted. One mask a slot may not suffice, and then the stem repeats."""
        word_class, rows = self._choices[choice]
        slots, every = self._grammar.classes[word_class], self._surviving(choice, fixed)
        good = {p for p in every if all((prefix, tail + p.ending, bits) in left for bits in p.bundles)}
        while good:
            columns, covered = _widest_product(every, good)
            masks = _masks(slots, columns, every, covered)
            forms = {Form(prefix, tail + path.ending, bits) for path in covered for bits in path.bundles}
            yield Stem(prefix, tail, word_class, rows, masks, fixed), forms
            good = {p for p in good if not any((prefix, tail + p.ending, bits) in forms for bits in p.bundles)}


def _text(steps: Sequence[Step]) -> str:
    return "".join(step.spelling for step in steps)


def _widest_mask(slot: Slot) -> str:
    """Allow all that a stem may allow: the passive column of the voice slot is for participles to impose."""
    return slot.mask_of(["active", "reflexive"]) if slot.name == "voice" else ALLOWED * len(slot.columns)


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


Columns = list[set[int | None]]


def _let_through(every: Iterable[_Path], columns: Columns) -> list[_Path]:
    for index, allowed in enumerate(columns):
        every = [path for path in every if path.columns[index] in allowed or path.columns[index] is None]
    return list(every)


def _columns_of(chosen: Iterable[_Path]) -> Columns:
    return [set(column) for column in zip(*(path.columns for path in chosen), strict=True)]


def _widest_product(every: list[_Path], good: set[_Path]) -> tuple[Columns, list[_Path]]:
    """Choose columns for each slot so that many good paths pass, and no other."""
    ordered = [path for path in every if path in good]
    same_start = [path for path in ordered if path.columns[0] == ordered[0].columns[0]]
    for sample in (ordered, same_start, ordered[:1]):
        columns = [_columns_of(ordered)[0], *_columns_of(sample)[1:]]
        columns[0] -= {path.columns[0] for path in _let_through(every, columns) if path not in good}
        if covered := _let_through(every, columns):
            return _columns_of(covered), covered
    raise AssertionError("a single path is always a product")


def _masks(slots: Sequence[Slot], columns: Columns, every: list[_Path], covered: list[_Path]) -> tuple[str, ...]:
    """Write the columns as signs, taking a slot's default mask wherever that changes nothing."""
    masks = []
    for index, slot in enumerate(slots):
        default: set[int | None] = {i for i, sign in enumerate(slot.default_mask) if sign != FORBIDDEN}
        if _let_through(every, [*columns[:index], default, *columns[index + 1 :]]) == covered:
            columns[index] = default
        masks.append("".join(ALLOWED if i in columns[index] else FORBIDDEN for i in range(len(slot.columns))))
    return tuple(masks)
