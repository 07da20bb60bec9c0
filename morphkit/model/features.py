"""A language's feature inventory: UD names outside, bit fields inside."""

from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from typing import Any

from morphkit.datafiles.plain import read_toml
from morphkit.datafiles.stamps import check_if_changed
from morphkit.errors import FeatureError, did_you_mean, unknown_name
from morphkit.model.tags import Feats, Tag

FeatsLike = str | Mapping[str, str] | None

AWKWARD = "awkward"
_POS = "part of speech"
_REMEMBERED = 4096


class _Fields(dict[int, list[tuple[str, str]]]):
    """Maps the bits of some categories to their features. Halves of tags repeat far more often than tags do."""

    def __init__(self, masks: Sequence[tuple[str, int]], values: Mapping[int, str]) -> None:
        self._masks, self._values = masks, values
        self.mask = sum(mask for _, mask in masks)

    def __missing__(self, bits: int) -> list[tuple[str, str]]:
        feats = self[bits] = [(name, self._values[code]) for name, mask in self._masks if (code := bits & mask)]
        return feats


class FeatureSystem:
    """Packs a part of speech, features and labels into one integer, and back.

    Each category is a field of its own, in which 0 means "does not apply". A label is one bit.
    The category declared first lies highest, so the integers sort as a grammar book orders forms.

    >>> system = FeatureSystem("xx", ["NOUN"], {"Case": ["Nom", "Gen"], "Number": ["Sing", "Plur"]})
    >>> one, other = system.encode("Case=Gen|Number=Plur"), system.encode("Case=Gen")
    >>> system.agree(one, other, system.mask("Case"))
    True
    >>> system.decode(one).feats
    {'Case': 'Gen', 'Number': 'Plur'}
    """

    def __init__(
        self,
        language: str,
        parts_of_speech: Sequence[str],
        features: Mapping[str, Sequence[str]],
        labels: Mapping[str, str] | None = None,
        aliases: Mapping[str, str] | None = None,
    ) -> None:
        self.language = language
        self.parts_of_speech = tuple(parts_of_speech)
        self.categories = {name: tuple(values) for name, values in features.items()}
        self.labels = {AWKWARD: "possible, but avoided", **(labels or {})}
        self._codes: dict[str, dict[str, int]] = {}
        self._masks: dict[str, int] = {}
        self._label_bits = {label: 1 << bit for bit, label in enumerate(self.labels)}
        self.label_mask = sum(self._label_bits.values())
        shift = len(self.labels)
        for name, values in reversed({_POS: self.parts_of_speech, **self.categories}.items()):
            width = len(values).bit_length()
            self._codes[name] = {value: code << shift for code, value in enumerate(values, 1)}
            self._masks[name] = ((1 << width) - 1) << shift
            shift += width
        self._values = {code: value for codes in self._codes.values() for value, code in codes.items()}
        fields, half = [(name, self._masks[name]) for name in sorted(self.categories)], len(self.categories) // 2
        self._early, self._late = _Fields(fields[:half], self._values), _Fields(fields[half:], self._values)
        self._label_sets: dict[int, frozenset[str]] = {}
        self._tags: dict[int, Tag] = {}
        self._filled: dict[int, int] = {}
        self._parsed: dict[str, Feats] = {}
        self.aliases: dict[str, str] = {}
        self.aliases = {name.lower(): str(self.parse(feats)) for name, feats in (aliases or {}).items()}

    @classmethod
    def from_file(cls, path: str | PathLike[str]) -> "FeatureSystem":
        """Read a features.toml, whose keys are the arguments of this class."""

        def check() -> None:
            from morphkit.datafiles.schemas import FeaturesFile, read_checked

            read_checked(path, FeaturesFile)

        check_if_changed([path], check)
        return cls(**read_toml(path))

    def declaration(self) -> dict[str, Any]:
        """The arguments that make an equal system."""
        return {
            "language": self.language,
            "parts_of_speech": self.parts_of_speech,
            "features": self.categories,
            "labels": self.labels,
            "aliases": self.aliases,
        }

    def parse(self, feats: FeatsLike) -> Feats:
        """Check features given as a mapping, or as a string of UD pairs, bare values and the language's aliases.

        >>> FeatureSystem("xx", ["NOUN"], {"Case": ["Gen"], "Number": ["Plur"]}, aliases={"pl": "Plur"}).parse("Gen|pl")
        {'Case': 'Gen', 'Number': 'Plur'}
        """
        if isinstance(feats, str):
            if (parsed := self._parsed.get(feats)) is None:
                parsed = self.parse(self._split(feats))
                if len(self._parsed) < _REMEMBERED:
                    self._parsed[feats] = parsed
            return parsed
        if feats is None:
            feats = {}
        elif not isinstance(feats, Mapping):
            raise FeatureError(f"features must be a UD string or a mapping, not {type(feats).__name__}")
        for name, value in feats.items():
            if name not in self.categories:
                raise FeatureError(unknown_name("feature", name, self.categories))
            if value not in self.categories[name]:
                raise FeatureError(unknown_name(f"value of {name}", value, self.categories[name]))
        return Feats(feats)

    def _split(self, text: str) -> dict[str, str]:
        feats: dict[str, str] = {}
        for item in filter(None, map(str.strip, text.split("|"))):
            for name, value in self._pairs(item):
                if feats.setdefault(name, value) != value:
                    raise FeatureError(f"{name} is given twice, as {feats[name]} and as {value}")
        return feats

    def _pairs(self, item: str) -> Iterable[tuple[str, str]]:
        name, equals, value = map(str.strip, item.partition("="))
        if equals:
            return [(name, value)]
        if item == "_":
            return []
        if alias := self.aliases.get(item.lower().removesuffix(".")):
            return self.parse(alias).items()
        owners = [name for name, values in self.categories.items() if item in values]
        owners = [name for name in owners if "[" not in name] or owners  # Plur is Number before it is Number[psor].
        if len(owners) == 1:
            return [(owners[0], item)]
        if owners:
            raise FeatureError(f"{item} is ambiguous; write {' or '.join(f'{name}={item}' for name in owners)}")
        names = [*(value for values in self.categories.values() for value in values), *self.aliases]
        advice = f"write Name=Value, as in Case=Gen|Number=Plur, or a value alone{did_you_mean(item, names)}"
        raise FeatureError(f"{item[:60]!r} is not a feature; {advice}")

    def check_pos(self, pos: str | None) -> str | None:
        if pos is not None and pos not in self.parts_of_speech:
            raise FeatureError(unknown_name(_POS, pos, self.parts_of_speech))
        return pos

    def encode(self, feats: FeatsLike = None, pos: str | None = None, labels: Iterable[str] = ()) -> int:
        bits = self._codes[_POS][pos] if self.check_pos(pos or None) and pos else 0
        for name, value in self.parse(feats).items():
            bits |= self._codes[name][value]
        for label in labels:
            if label not in self._label_bits:
                raise FeatureError(unknown_name("label", label, self.labels))
            bits |= self._label_bits[label]
        return bits

    def decode(self, bits: int) -> Tag:
        tag = self._tags.get(bits)
        if tag is None:
            feats = Feats(self._early[bits & self._early.mask] + self._late[bits & self._late.mask])
            labels = self._labels_of(bits & self.label_mask)
            tag = self._tags[bits] = Tag(self.pos_of(bits), feats, labels, bits, self.language)
        return tag

    def pos_of(self, bits: int) -> str:
        return self._values.get(bits & self._masks[_POS], "")

    def _labels_of(self, bits: int) -> frozenset[str]:
        if bits not in self._label_sets:
            self._label_sets[bits] = frozenset([label for label, bit in self._label_bits.items() if bits & bit])
        return self._label_sets[bits]

    def tag(self, pos: str, feats: FeatsLike = None, labels: Iterable[str] = ()) -> Tag:
        return self.decode(self.encode(feats, pos, labels))

    def mask(self, *categories: str) -> int:
        """The bits of these categories' fields."""
        for name in categories:
            if name not in self.categories:
                raise FeatureError(unknown_name("feature", name, self.categories))
        return sum(self._masks[name] for name in set(categories))

    def filled(self, bits: int) -> int:
        """The mask of all fields that have a value in `bits`, the part of speech included."""
        filled = self._filled.get(bits)
        if filled is None:
            filled = self._filled[bits] = sum([mask for mask in self._masks.values() if bits & mask])
        return filled

    @staticmethod
    def agree(one: int, other: int, mask: int) -> bool:
        return not (one ^ other) & mask


def clash(system: FeatureSystem, one: int, other: int) -> bool:
    """Tell whether two sets of features give one category two values."""
    return not system.agree(one, other, system.filled(one) & system.filled(other))
