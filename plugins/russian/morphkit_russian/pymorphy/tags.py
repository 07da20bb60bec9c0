"""An OpenCorpora tag, with the interface of pymorphy3's."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache, total_ordering

from morphkit.plugin import FeatureError
from morphkit_russian.notations.facts import build_from

CATEGORIES, _RARE_CASES, _CYRILLIC = build_from(
    "grammemes",
    lambda file: (
        {name: text.split() for name, text in file["categories"].items()},
        file["rare_cases"],
        file["cyrillic"],
    ),
)
_LATIN = {cyrillic: latin for latin, cyrillic in _CYRILLIC.items()}
_GRAMMEME = re.compile("[^ ,]+")


class _Grammeme(str):
    """Refuses comparison with a grammeme of another category, which is surely a slip: tag.POS == "plur"."""

    __hash__ = str.__hash__
    rivals: frozenset[str]

    def __eq__(self, other: object) -> bool:
        if other is not None and other not in self.rivals:
            raise FeatureError(f"{other!r} is not a value of this attribute; it has: {', '.join(sorted(self.rivals))}")
        return str.__eq__(self, other) is True

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


class _Category:
    """The tag's grammeme of the category that the attribute is named after, or None."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._grammemes = {text: _Grammeme(text) for text in CATEGORIES[name]}
        for grammeme in self._grammemes.values():
            grammeme.rivals = frozenset(self._grammemes)

    def __get__(self, tag: "OpencorporaTag", owner: type) -> str | None:
        # An accusative of a noun like микроб may have two animacies; the later one is the form's.
        parts = reversed(tag._parts if tag else ())
        return next((self._grammemes[part] for part in parts if part in self._grammemes), None)


@total_ordering
class OpencorporaTag:
    """
    >>> tag = OpencorporaTag("NOUN,anim,masc sing,nomn")
    >>> tag.case, tag.tense, {"NOUN", "sing"} in tag
    ('nomn', None, True)
    """

    __slots__ = ("_parts", "_text", "grammemes")

    KNOWN_GRAMMEMES = frozenset(_CYRILLIC)
    RARE_CASES = _RARE_CASES
    PARTS_OF_SPEECH = frozenset(CATEGORIES["POS"])
    ANIMACY = frozenset(CATEGORIES["animacy"])
    ASPECTS = frozenset(CATEGORIES["aspect"])
    CASES = frozenset(CATEGORIES["case"])
    GENDERS = frozenset(CATEGORIES["gender"])
    INVOLVEMENT = frozenset(CATEGORIES["involvement"])
    MOODS = frozenset(CATEGORIES["mood"])
    NUMBERS = frozenset(CATEGORIES["number"])
    PERSONS = frozenset(CATEGORIES["person"])
    TENSES = frozenset(CATEGORIES["tense"])
    TRANSITIVITY = frozenset(CATEGORIES["transitivity"])
    VOICES = frozenset(CATEGORIES["voice"])

    POS = _Category()
    animacy = _Category()
    aspect = _Category()
    case = _Category()
    gender = _Category()
    involvement = _Category()
    mood = _Category()
    number = _Category()
    person = _Category()
    tense = _Category()
    transitivity = _Category()
    voice = _Category()

    def __init__(self, tag: str) -> None:
        self._text = tag
        self._parts: list[str] = _GRAMMEME.findall(tag)
        self.grammemes = frozenset(self._parts)
        self._check(self.grammemes)

    @property
    def cyr_repr(self) -> str:
        return self.lat2cyr(self._text)

    @property
    def grammemes_cyr(self) -> frozenset[str]:
        return frozenset(_CYRILLIC[grammeme] for grammeme in self.grammemes)

    @staticmethod
    def lat2cyr(tag_or_grammeme: object) -> str:
        return _translated(str(tag_or_grammeme), _CYRILLIC)

    @staticmethod
    def cyr2lat(tag_or_grammeme: str) -> str:
        return _translated(tag_or_grammeme, _LATIN)

    @classmethod
    def grammeme_is_known(cls, grammeme: str) -> bool:
        return grammeme in cls.KNOWN_GRAMMEMES

    @classmethod
    def fix_rare_cases(cls, grammemes: Iterable[str]) -> frozenset[str]:
        return frozenset(cls.RARE_CASES.get(grammeme, grammeme) for grammeme in grammemes)

    def updated_grammemes(self, required: Iterable[str]) -> frozenset[str]:
        """Add grammemes, each in place of the others of its category. A plural has no gender."""
        required = frozenset(required)
        self._check(required)
        rivals = {rival for group in CATEGORIES.values() if not required.isdisjoint(group) for rival in group}
        return self.grammemes - rivals - (self.GENDERS if "plur" in required else frozenset()) | required

    def numeral_agreement_grammemes(self, num: float) -> set[str]:
        """What a noun, adjective or participle must be after a number."""
        if self.POS not in ("NOUN", "ADJF", "PRTF") or self.case is None:
            return set()
        last = 0 if 10 <= num % 100 < 20 else num % 10
        if self.POS == "NOUN" and self.case not in ("nomn", "accs"):
            return {"sing" if last == 1 else "plur", str(self.case)}  # пяти домам
        if last == 1:
            return {"sing", "nomn" if self.case == "nomn" else "accs"}
        if 2 <= last <= 4 and self.POS == "NOUN":
            return {"sing", "gent"}  # два дома
        return {"plur", "nomn" if 2 <= last <= 4 and self.gender == "femn" else "gent"}  # две новые, пять новых

    def _check(self, grammemes: Iterable[str]) -> None:
        if unknown := set(grammemes) - self.KNOWN_GRAMMEMES:
            raise FeatureError(f"Grammeme is unknown: {', '.join(sorted(map(str, unknown)))}")

    def __contains__(self, grammemes: str | Iterable[str]) -> bool:
        wanted = [grammemes] if isinstance(grammemes, str) else list(grammemes)
        if self.grammemes.issuperset(wanted):
            return True
        self._check(wanted)
        return False

    def __len__(self) -> int:
        return len(self.grammemes)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, OpencorporaTag) and self._text == other._text

    def __lt__(self, other: "OpencorporaTag") -> bool:
        return self._parts < other._parts

    def __hash__(self) -> int:
        return hash(self._text)

    def __reduce__(self) -> tuple[type["OpencorporaTag"], tuple[str]]:
        return OpencorporaTag, (self._text,)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"OpencorporaTag({self._text!r})"


shared_tag = lru_cache(10_000)(OpencorporaTag)


def _translated(tag: str, names: Mapping[str, str]) -> str:
    return _GRAMMEME.sub(lambda match: names.get(match[0], match[0]), tag)
