"""An OpenCorpora tag, with the interface of pymorphy3's."""

import re
from collections.abc import Iterable, Mapping, Set
from functools import total_ordering
from typing import Any, Generic, NoReturn, TypeVar

from morphkit.plugin import FeatureError
from morphkit_russian.notations.facts import build_from

T = TypeVar("T")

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
NAMES = frozenset(["Geox", "Name", "Orgn", "Patr", "Surn", "Trad"])
CLOSED_CLASSES = frozenset(["Apro", "CONJ", "INTJ", "NPRO", "NUMR", "PRCL", "PRED", "PREP"])
# What each grammeme takes the place of. A plural has no gender.
_DISPLACED = {grammeme: frozenset(group) for group in CATEGORIES.values() for grammeme in group}
_DISPLACED["plur"] |= {*CATEGORIES["gender"], "GNdr", "ms-f"}


class _Grammeme(str):
    """Refuses comparison with a grammeme of another category, which is surely a slip: tag.POS == "plur"."""

    __hash__ = str.__hash__
    rivals: frozenset[str]

    def __eq__(self, other: object) -> bool:
        if other not in self.rivals and other is not None and OpencorporaTag.typed_grammemes:
            raise FeatureError(f"{other!r} is not a value of this attribute; it has: {', '.join(sorted(self.rivals))}")
        return str.__eq__(self, other) is True

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


class _Part(Generic[T]):
    """An attribute that is made with the other two, when one of them is first read."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, tag: "OpencorporaTag", owner: type) -> T:
        if tag is None:
            raise AttributeError(self._name)
        known, parts = tag.__dict__, tuple(tag._str.replace(",", " ").split())
        known.update(_grammemes_tuple=parts, _POS=parts[0] if parts else "", grammemes=frozenset(parts))
        return known[self._name]  # type: ignore[no-any-return]


class _Category:
    """The tag's grammeme of the category that the attribute is named after, or None."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name
        self._grammemes = {text: _Grammeme(text) for text in CATEGORIES[name]}
        for grammeme in self._grammemes.values():
            grammeme.rivals = frozenset(self._grammemes)

    def __get__(self, tag: "OpencorporaTag | None", owner: type) -> str | None:
        if tag is None:
            return None
        # An accusative of a noun like микроб may have two animacies; the later one is the form's.
        found = (self._grammemes[part] for part in reversed(tag._grammemes_tuple) if part in self._grammemes)
        grammeme = vars(tag)[self._name] = next(found, None)  # The next access does not come here.
        return grammeme


@total_ordering
class OpencorporaTag:
    """
    >>> tag = OpencorporaTag("NOUN,anim,masc sing,nomn")
    >>> tag.case, tag.tense, {"NOUN", "sing"} in tag
    ('nomn', None, True)
    """

    FORMAT = "opencorpora-int"
    KNOWN_GRAMMEMES = set(_CYRILLIC)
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

    typed_grammemes = True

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

    _str: str
    _grammemes_tuple = _Part[tuple[str, ...]]()
    _POS = _Part[str]()  # The first grammeme. Unlike `POS`, it may be NUMB, LATN and the like.
    grammemes = _Part[frozenset[str]]()

    def __init__(self, tag: str) -> None:
        vars(self)["_str"] = tag
        self._check(self.grammemes)

    @property
    def cyr_repr(self) -> str:
        return self.lat2cyr(self._str)

    @property
    def grammemes_cyr(self) -> frozenset[str]:
        return frozenset(_CYRILLIC.get(grammeme, grammeme) for grammeme in self.grammemes)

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
    def add_grammemes_to_known(cls, lat: str, cyr: str, overwrite: bool = True) -> None:
        """Declare a grammeme of your own, for every analyser."""
        if overwrite or lat not in cls.KNOWN_GRAMMEMES:
            cls.KNOWN_GRAMMEMES.add(lat)
            _CYRILLIC[lat], _LATIN[cyr] = cyr, lat

    @classmethod
    def fix_rare_cases(cls, grammemes: Iterable[str]) -> frozenset[str]:
        return frozenset(cls.RARE_CASES.get(grammeme, grammeme) for grammeme in grammemes)

    def is_productive(self) -> bool:
        """Whether a new word may have this tag. There are no new pronouns or prepositions."""
        return CLOSED_CLASSES.isdisjoint(self.grammemes)

    def updated_grammemes(self, required: Iterable[str]) -> frozenset[str]:
        """Add grammemes, each in place of the others of its category."""
        required, kept = frozenset(required), self.grammemes
        self._check(required)
        for grammeme in required:
            kept = kept.difference(_DISPLACED.get(grammeme, ()))
        return kept | required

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

    def _check(self, grammemes: Set[str]) -> None:
        if unknown := grammemes - self.KNOWN_GRAMMEMES:
            raise FeatureError(f"Grammeme is unknown: {', '.join(sorted(map(str, unknown)))}")

    def __contains__(self, grammemes: str | Iterable[str]) -> bool:
        if isinstance(grammemes, str):
            if grammemes in self.KNOWN_GRAMMEMES:
                return grammemes in self.grammemes
            grammemes = {grammemes}
        elif not isinstance(grammemes, set):
            grammemes = set(grammemes)
        if grammemes <= self.grammemes:
            return True
        self._check(grammemes)
        return False

    def __len__(self) -> int:
        return len(self._grammemes_tuple)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, OpencorporaTag) and self._grammemes_tuple == other._grammemes_tuple

    def __lt__(self, other: "OpencorporaTag") -> bool:
        return self._grammemes_tuple < other._grammemes_tuple

    def __hash__(self) -> int:
        return hash(self._grammemes_tuple)

    def __setattr__(self, name: str, value: Any) -> NoReturn:
        raise AttributeError(f"cannot set {name}: a tag is shared by many words")

    def __reduce__(self) -> tuple[type["OpencorporaTag"], tuple[str]]:
        return type(self), (self._str,)

    def __str__(self) -> str:
        return self._str

    def __repr__(self) -> str:
        return f"OpencorporaTag({self._str!r})"


_shared: dict[str, OpencorporaTag] = {}


def shared_tag(text: str) -> OpencorporaTag:
    """Give the one object for a tag that we wrote ourselves. It is not taken apart until somebody looks inside."""
    tag = object.__new__(OpencorporaTag)
    object.__setattr__(tag, "_str", text)
    return _shared.setdefault(text, tag)


def _translated(tag: str, names: Mapping[str, str]) -> str:
    return _GRAMMEME.sub(lambda match: names.get(match[0], match[0]), tag)
