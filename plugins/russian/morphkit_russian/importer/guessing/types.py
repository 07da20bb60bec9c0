"""Sort the lexicon's models into *types*, which new words may follow, and relate the types to one another."""

from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from morphkit.plugin import Tag
from morphkit.tables.authoring import Grammar
from morphkit.tables.engine import Lexicon
from morphkit_russian.new_words import table
from morphkit_russian.new_words.main_forms import is_main
from morphkit_russian.new_words.table import NO_TYPE

_FULL_PARADIGM = {"NOUN": 12, "PROPN": 6, "ADJ": 26, "VERB": 13, "ADV": 1}
# A word with any other label has a style or a quirk that a new word should not inherit.
_NEUTRAL_LABELS = {
    "transitive",
    "intransitive",
    "indeclinable",
    "plural-only",
    "common-gender",
    "no-gender",
    "qualitative",
}
_NEUTRAL_IN_NAMES = _NEUTRAL_LABELS | {"singular-only", "supplement"}
# Distinct words are spread over the forms more evenly than a text's words are: ranking.toml counts to this power.
_SPREAD = 0.35
_SORTS = {
    ("NOUN", "Inan"): table.THING,
    ("NOUN", "Anim"): table.CREATURE,
    ("VERB", "Imp"): table.IMPERFECTIVE,
    ("VERB", "Perf"): table.PERFECTIVE,
    ("ADJ", None): table.ADJECTIVE,
    ("ADV", None): table.ADVERB,
    ("PROPN", "Inan"): table.PLACE,
    ("PROPN", "Anim"): table.PERSON,
}
_COUNTERPARTS = {
    table.THING: table.CREATURE,
    table.CREATURE: table.THING,
    table.IMPERFECTIVE: table.PERFECTIVE,
    table.PERFECTIVE: table.IMPERFECTIVE,
}


class Pattern(NamedTuple):
    """A model without its base. `main` maps the features of each main form, packed, to its end."""

    tail: str
    tag: Tag
    sort: int
    main: dict[int, str]
    ends: frozenset[str]
    is_full: bool  # A verb is transitive, or an adjective has short forms.
    usage: float

    @property
    def is_name(self) -> bool:
        return self.sort >= table.PLACE

    @property
    def is_whole(self) -> bool:
        tag = self.tag
        if not self.sort or self.tail != self.tail.lower() or ("supplement" in tag.labels and self.sort < table.ADVERB):
            return False
        return len(self.main) >= _FULL_PARADIGM[tag.pos] // (2 if "plural-only" in tag.labels else 1)

    @property
    def declension(self) -> int:
        """0 for all but the nouns and names that decline as стол or рука does."""
        ends = self.main.values()
        if self.tag.pos not in ("NOUN", "PROPN") or not any(end.endswith("е") for end in ends):
            return 0
        if self.tail.endswith("а"):
            return 0 if "plural-only" in self.tag.labels else table.ON_A
        return table.ON_CONSONANT if not self.tail and "а" in ends and "ым" not in ends else 0

    @property
    def is_neutral(self) -> bool:
        return self.tag.labels <= (_NEUTRAL_IN_NAMES if self.is_name else _NEUTRAL_LABELS)


class Types:
    """A type is the commonest of the neutral models that make the same main forms."""

    def __init__(self, lexicon: Lexicon, grammar: Grammar) -> None:
        self._lexicon, self._grammar = lexicon, grammar
        arrays, system = lexicon.arrays, lexicon.arrays.features
        self._is_main = partial(is_main, system)
        self._cell_bits = [arrays.bits(number) for number in arrays.cell_bits]
        name, weight = system.encode(pos="PROPN"), cache(self._usage)
        self._cell_usage = [u for bits in self._cell_bits for u in (weight(bits), weight(bits | name) / weight(name))]
        self.patterns = [self._pattern(model) for model in range(len(arrays.model_lemma))]
        signatures = [(p.tail, frozenset(p.main.items()), p.is_full) if p.is_whole else None for p in self.patterns]
        first = _first_with(s if p.is_neutral else None for s, p in zip(signatures, self.patterns, strict=True))
        self.of_model = [first.get(signature, NO_TYPE) for signature in signatures]

    def columns(self) -> dict[str, "array[int] | array[float]"]:
        """The arrays of `LemmaTable` that depend on the models alone."""
        plain, labels, grammar = self._lexicon.plain, self._lexicon.arrays.features.label_mask, self._grammar
        arrays, patterns = self._lexicon.arrays, self.patterns
        fixed = [arrays.bits(arrays.kind_bits[kind]) for kind in arrays.model_kinds[: len(patterns)]]
        return {
            "model_tail_length": array("B", (len(p.tail) for p in patterns)),
            "model_sort": array("B", (p.sort for p in patterns)),
            "model_declension": array("B", (p.declension for p in patterns)),
            "model_type": array("H", self.of_model),
            "model_spelling": _numbered((p.tag.pos, p.tail, plain(" ".join(_in_order(p)))) for p in patterns),
            "model_shape": _numbered(map(self.shape, patterns)),
            "model_features": _numbered(
                (bits | labels, "indeclinable" in p.tag.labels) for bits, p in zip(fixed, patterns, strict=True)
            ),
            "model_counterpart": self._related(_by_spelling, _counterpart),
            "model_common": self._related(_by_fixed_word, _common_word),
            "model_other_voice": self._related(_by_voice, _other_voice),
            "model_prior": array("f", (grammar.weight_as_guess(bits) / grammar.weight(bits) for bits in fixed)),
            "model_usage": array("f", (p.usage for p in patterns)),
            "cell_usage": array("f", self._cell_usage),
        }

    def shape(self, pattern: Pattern) -> Hashable:
        """What types share if a list of words cannot tell them apart."""
        return pattern.tail, frozenset(map(self._lexicon.plain, pattern.main.values()))

    def _usage(self, bits: int) -> float:
        return self._grammar.weight_as_guess(bits) / float(self._grammar.weight(bits) ** (1 - _SPREAD))

    def _pattern(self, model: int) -> Pattern:
        arrays, system = self._lexicon.arrays, self._lexicon.arrays.features
        first = arrays.model_kinds[model]
        head = system.decode(arrays.bits(arrays.kind_bits[first]))
        fact = None if head.pos in ("ADJ", "ADV") else head.feats.get("Aspect") or head.feats.get("Animacy")
        sort = table.OTHER if "Abbr" in head.feats else _SORTS.get((head.pos, fact), table.OTHER)
        marks, short = system.label_mask & ~head.bits, system.mask("Variant")
        main: dict[int, str] = {}
        ends, usage, is_full = set(), 0.0, "transitive" in head.labels
        for kind, cell, end, bits in self._forms(model) if sort else ():
            ends.add(end)
            usage += arrays.kind_weight[kind] * self._cell_usage[2 * cell + (sort >= table.PLACE)]
            is_full = is_full or (sort == table.ADJECTIVE and bool(bits & short))
            if not bits & marks and self._is_main(bits & ~system.label_mask):
                main.setdefault(bits & ~system.label_mask, end)
        tail = arrays.strings[arrays.model_lemma[model]]
        return Pattern(tail, head, sort, main, frozenset(ends), is_full, usage or 1.0)

    def _forms(self, model: int) -> Iterator[tuple[int, int, str, int]]:
        """Yield the kind, cell, end and features of each form that begins with the base, usual variants first."""
        arrays, strings = self._lexicon.arrays, self._lexicon.arrays.strings
        for kind in range(arrays.model_kinds[model], arrays.model_kinds[model + 1]):
            if not arrays.kind_prefix[kind]:
                tail, bits = strings[arrays.kind_tail[kind]], arrays.bits(arrays.kind_bits[kind])
                for cell in arrays.pattern_cells[arrays.kind_cells_start[kind] : arrays.kind_cells_end[kind]]:
                    yield kind, cell, tail + strings[arrays.cell_text[cell]], bits | self._cell_bits[cell]

    def _related(self, own: Callable[[Pattern], Hashable], wanted: Callable[[Pattern], Hashable]) -> "array[int]":
        """Give each model the first type whose `own` key is the one that the model wants."""
        first = _first_with(own(p) if self.of_model[model] == model else None for model, p in enumerate(self.patterns))
        return array("H", (first.get(wanted(p), NO_TYPE) if p.is_whole else NO_TYPE for p in self.patterns))


def _in_order(pattern: Pattern) -> Sequence[str]:
    return [end for _, end in sorted(pattern.main.items())]


def _by_spelling(pattern: Pattern, sort: int | None = None) -> Hashable:
    gender = pattern.tag.feats.get("Gender")
    return sort or pattern.sort, pattern.tail, frozenset(pattern.main.values()), gender, pattern.is_full


def _counterpart(pattern: Pattern) -> Hashable:
    """The same spelling, with the other animacy or aspect."""
    return _by_spelling(pattern, _COUNTERPARTS[pattern.sort]) if pattern.sort in _COUNTERPARTS else None


def _by_voice(pattern: Pattern, is_flipped: bool = False) -> Hashable:
    if pattern.tag.pos != "VERB":
        return None
    is_reflexive = pattern.tail.endswith(("ся", "сь"))
    ends = frozenset(end[:-2] if is_reflexive else end for end in pattern.main.values())
    return pattern.sort, ends, is_reflexive != is_flipped


def _other_voice(pattern: Pattern) -> Hashable:
    return _by_voice(pattern, is_flipped=True)


def _by_fixed_word(pattern: Pattern, sort: int | None = None) -> Hashable:
    return (sort or pattern.sort, pattern.tail) if len(pattern.ends) == 1 else None


def _common_word(pattern: Pattern) -> Hashable:
    """A name that does not decline is a thing in lower case."""
    return _by_fixed_word(pattern, table.THING) if pattern.is_name else None


def _first_with(keys: Iterable[Hashable]) -> dict[Hashable, int]:
    """Where each key but None first comes."""
    first: dict[Hashable, int] = {}
    for number, key in enumerate(keys):
        if key is not None:
            first.setdefault(key, number)
    return first


def _numbered(keys: Iterable[Hashable]) -> "array[int]":
    numbers: dict[Hashable, int] = {}
    return array("H", (numbers.setdefault(key, len(numbers)) for key in keys))
