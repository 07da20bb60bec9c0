"""The principal parts of a verb: from its class, or from the forms that its entry cites."""

import re
from collections.abc import Mapping, Sequence

from morphkit.plugin import STRESS, InputError
from morphkit_russian.letters import HUSHING, VOWELS
from morphkit_russian.zaliznyak.indexes import Index
from morphkit_russian.zaliznyak.notation import Headword
from morphkit_russian.zaliznyak.remarks import Cited
from morphkit_russian.zaliznyak.rules import MISFIT, VerbClass, alternated, rules, with_yo, without_reflexive

Parts = tuple[str, str]

_ROOT_WITHOUT_VOWEL = re.compile("(.+?)(.[ьрнм])")
# The endings of я, ты, он, мы, вы and они.
_PERSONAL = [re.compile(f"(.+)({ending})") for ending in ("[ую]", "[еёи]шь", "[еёи]т", "[еёи]м", "[еёи]те", "[уюая]т")]
_FIRST, _THIRD, _THIRD_PLURAL = 0, 2, 5


def _rewritten(infinitive: str, patterns: Mapping[str, str], consonant: str) -> str:
    for pattern, replacement in patterns.items():
        if match := re.search(f"{pattern}$", infinitive):
            if "{}" in replacement and not consonant:
                raise InputError("the index needs a consonant in brackets")
            if stem := infinitive[: match.start()] + match.expand(replacement).format(consonant):
                return stem
    raise InputError(MISFIT)


def _middle(stem: str, vowel: str) -> list[Parts]:
    return [(stem, vowel + ending) for ending in ("шь", "т", "м", "те")]


def _plural_of_second_conjugation(stem: str) -> Parts:
    return stem, "ат" if stem[-1] in HUSHING else "ят"


class VerbStems:
    """Everything here is without -ся. `personal` has the six forms of the present, or of the simple future."""

    def __init__(self, head: Headword, index: Index, cited: Sequence[Cited], is_perfective: bool) -> None:
        rule = VerbClass(present={}) if index.type is None else rules().verbs.get(index.type)
        if rule is None or index.stress not in "abc":
            raise InputError(f"the class {index.type}{index.stress} is not understood")
        self.index, self.rule, self._cited = index, rule, cited
        self.infinitive = without_reflexive(head.lemma)
        self.is_reflexive = self.infinitive != head.lemma
        if not self.infinitive.endswith(("ть", "ти", "чь"), 1):
            raise InputError(MISFIT)
        self._has_stressed_vy = head.stressed.startswith(f"вы{STRESS}") or (
            STRESS not in head.stressed and is_perfective and head.lemma.startswith("вы")
        )
        self.personal = self._personal()

    def cited(self, series: str) -> list[str]:
        words = [word for label, words in self._cited if label.series == series for word in words]
        return [without_reflexive(word) if self.is_reflexive else word for word in words]

    @property
    def present(self) -> str:
        return self.personal[_THIRD_PLURAL][0]

    def _personal(self) -> list[Parts]:
        """A cited third person gives the others but the first: иду́, идёт. Any other cited form stands alone."""
        words = self.cited("present")
        if len(words) == len(_PERSONAL):  # дам, дашь, даст, дади́м, дади́те, даду́т
            matches = [pattern.fullmatch(word) for pattern, word in zip(_PERSONAL, words, strict=True)]
            return [(match[1], match[2]) if match else (word, "") for match, word in zip(matches, words, strict=True)]
        given = dict(map(self._person_of, words))
        if (middle := given.get(_THIRD, given.get(1))) is None:
            regular = self._regular_personal()
        else:
            stem, vowel = middle[0], middle[1][0]
            first = given.get(_FIRST) or (stem, "ю" if stem[-1] in VOWELS + "ь" else "у")
            plural = _plural_of_second_conjugation(stem) if vowel == "и" else (first[0], first[1] + "т")
            regular = [first, *_middle(stem, vowel), plural]
        return [given.get(person, parts) for person, parts in enumerate(regular)]

    def _person_of(self, word: str) -> tuple[int, Parts]:
        for person, pattern in enumerate(_PERSONAL):
            if match := pattern.fullmatch(word):
                return person, (match[1], match[2])
        if word.endswith("ст"):  # возда́стся
            return _THIRD, (word[:-2], "ст")
        raise InputError(f"{word} has no personal ending")

    def _regular_personal(self) -> list[Parts]:
        index, rule = self.index, self.rule
        if index.type is None:
            raise InputError("△ needs the forms of the present or the future")
        stem = _rewritten(self.infinitive, rule.present, index.consonant)
        if "*" in index.signs and (parts := _ROOT_WITHOUT_VOWEL.fullmatch(stem)):
            stem = f"{rules().voiced_prefixes.get(parts[1], parts[1])}о{parts[2]}"  # разбить, разобью
        soft = stem[:-1] + "щ" if index.consonant == "щ" else alternated(stem)
        if rule.second:
            return [
                (soft, "у" if soft[-1] in HUSHING else "ю"),
                *_middle(stem, "и"),
                _plural_of_second_conjugation(stem),
            ]
        always_alternates = rule.alternates == "everywhere" and "°" not in index.signs
        stem = soft if always_alternates else stem
        is_soft = stem[-1] in VOWELS + "ь" or rule.soft or (stem[-1] in "лнр" and always_alternates)
        e, u = "ё" if index.stress == "b" else "е", "ю" if is_soft else "у"
        return [(stem, u), *_middle(soft if rule.alternates == "before e" else stem, e), (stem, u + "т")]

    def imperative(self) -> tuple[Parts, Parts]:
        if words := self.cited("imperative"):
            stem, ending = (words[0][:-1], words[0][-1]) if words[0][-1] in "иьй" else (words[0], "")
            return (stem, ending), (words[1][:-2], "те") if len(words) > 1 else (stem, ending + "те")
        stem, singular, plural = self._regular_imperative()
        return (stem, singular), (stem, plural + "те")

    def _regular_imperative(self) -> tuple[str, str, str]:
        """The stem, and what follows it in the singular and before -те."""
        stem, index = self.present, self.index
        if self.rule.imperative:
            return _rewritten(self.infinitive, self.rule.imperative, ""), "й", "й"
        takes_i = index.stress != "a" or self._has_stressed_vy
        if stem[-1] in VOWELS:
            return (stem, "и", "и") if index.type == 4 and takes_i and "②" not in index.signs else (stem, "й", "й")
        if "③" in index.signs:
            return stem, "и", "ь"
        takes_i = takes_i or stem[-1] == "щ" or stem[-2:-1] not in VOWELS
        return (stem, "и", "и") if takes_i and "②" not in index.signs else (stem, "ь", "ь")

    def past(self) -> tuple[Parts, str]:
        """The masculine form, and the stem of the others."""
        masculine, other = self._regular_past()
        words = [word for word in self.cited("past") if not word.endswith("ший")]
        with_vowel = [word[:-2] for word in words if word.endswith(("ла", "ло", "ли"), 1)]
        if words and not words[0].endswith(("ла", "ло", "ли")):
            masculine = (words[0].removesuffix("л"), "л" * words[0].endswith("л"))
            other = masculine[0]
        return masculine, with_vowel[0] if with_vowel else other

    def _regular_past(self) -> tuple[Parts, str]:
        signs, stem, kind = self.index.signs, self.infinitive[:-2], self.rule.past
        if kind == "vowel" and not ("°" in signs and self.index.type == 3):
            return (stem, "л"), stem
        if kind == "consonant":
            stem = _rewritten(self.infinitive, self.rule.present, self.index.consonant)
            stem = stem[:-1] if stem[-1] in "дт" else stem
        else:
            stem = stem[:-1] if kind == "liquid" else stem[:-2]
        masculine = with_yo(stem) if "ё" in signs else stem
        other = masculine if self.index.second_stress != "b" or kind == "liquid" else stem
        if "⑤" in signs:
            return (self.infinitive[:-2], "л"), other
        return (masculine, "л" if stem[-1:] in VOWELS else ""), other
