"""The forms of a verb, from its index."""

import re
from collections.abc import Iterator, Mapping

from morphkit.plugin import STRESS, InputError
from morphkit.tables.authoring import Grammar
from morphkit_russian.zaliznyak.adjectives import agreeing
from morphkit_russian.zaliznyak.notation import Headword, Index
from morphkit_russian.zaliznyak.rules import HUSHING, VOWELS, Form, alternated, rules, with_yo

_PERSONS = [f"Number={number}|Person={person}" for number in ("Sing", "Plur") for person in "123"]
_VOICED_PREFIXES = {"рас": "раз", "ис": "из", "вс": "вз", "вос": "воз"}
_ROOT_WITHOUT_VOWEL = re.compile("(.+?)(.[ьрнм])")


def _rewritten(infinitive: str, patterns: Mapping[str, str], consonant: str) -> str:
    for pattern, replacement in patterns.items():
        if match := re.search(f"{pattern}$", infinitive):
            if "{}" in replacement and not consonant:
                raise InputError("the index needs a consonant in brackets")
            if stem := infinitive[: match.start()] + match.expand(replacement).format(consonant):
                return stem
    raise InputError("the word does not end as its index says")


class Verb:
    def __init__(
        self, grammar: Grammar, head: Headword, index: Index, is_perfective: bool, is_transitive: bool
    ) -> None:
        if index.type not in rules().verbs or index.stress not in "abc":
            raise InputError(f"the class {index.type}{index.stress} is not understood")
        self._grammar, self._index, self._class = grammar, index, rules().verbs[index.type]
        self._is_perfective, self._is_transitive = is_perfective, is_transitive
        self._is_reflexive = head.lemma.endswith(("ся", "сь"))
        self._infinitive = head.lemma[:-2] if self._is_reflexive else head.lemma
        self._stressed_vy = head.stressed.startswith(f"вы{STRESS}") or (
            STRESS not in head.stressed and is_perfective and head.lemma.startswith("вы")
        )
        stem = _rewritten(self._infinitive, self._class.present, index.consonant)
        if "*" in index.signs and (parts := _ROOT_WITHOUT_VOWEL.fullmatch(stem)):
            stem = f"{_VOICED_PREFIXES.get(parts[1], parts[1])}о{parts[2]}"  # разбить, разобью
        self._soft = stem[:-1] + "щ" if index.consonant == "щ" else alternated(stem)
        self._present = self._soft if self._class.alternates == "everywhere" and "°" not in index.signs else stem

    def forms(self) -> Iterator[Form]:
        voice = "Voice=Mid" if self._is_reflexive else "Voice=Act"
        for form in (*self._finite(), *self._active()):
            parts = tuple(filter(None, form.morphemes))
            if self._is_reflexive:
                parts += ("сь" if parts[-1][-1] in VOWELS and "Part" not in form.feats else "ся",)
            yield Form(parts, f"{form.feats}|{voice}", form.labels)
        if self._is_transitive and not self._is_reflexive:
            yield from self._passive()

    def _personal(self) -> list[tuple[str, str]]:
        stem, rule = self._present, self._class
        is_soft = (
            stem[-1] in VOWELS + "ь"
            or rule.soft
            or (stem[-1] in "лнр" and rule.alternates == "everywhere" and "°" not in self._index.signs)
        )
        if rule.second:
            first = self._soft
            middle = [(stem, ending) for ending in ("ишь", "ит", "им", "ите")]
            return [
                (first, "у" if first[-1] in HUSHING else "ю"),
                *middle,
                (stem, "ат" if stem[-1] in HUSHING else "ят"),
            ]
        e, u = "ё" if self._index.stress == "b" else "е", "ю" if is_soft else "у"
        before_e = self._soft if rule.alternates == "before e" else stem
        return [(stem, u), *((before_e, e + ending) for ending in ("шь", "т", "м", "те")), (stem, u + "т")]

    def _imperative(self) -> tuple[str, str, str]:
        """The stem, and the endings of the singular and the plural."""
        stem, index = self._present, self._index
        if self._class.imperative:
            return _rewritten(self._infinitive, self._class.imperative, ""), "й", "йте"
        takes_i = index.stress != "a" or self._stressed_vy
        if stem[-1] in VOWELS:
            return (stem, "и", "ите") if index.type == 4 and takes_i and "②" not in index.signs else (stem, "й", "йте")
        if "③" in index.signs:
            return stem, "и", "ьте"
        takes_i = takes_i or stem[-1] == "щ" or stem[-2:-1] not in VOWELS
        return (stem, "и", "ите") if takes_i and "②" not in index.signs else (stem, "ь", "ьте")

    def _past(self) -> tuple[str, str, str]:
        """The masculine stem, the other one, and the masculine suffix."""
        signs, stem = self._index.signs, self._infinitive[:-2]
        if self._class.past == "vowel" and not ("°" in signs and self._index.type == 3):
            return stem, stem, "л"
        if self._class.past == "consonant":
            stem = self._present[:-1] if self._present[-1] in "дт" else self._present
        else:
            stem = stem[:-1] if self._class.past == "liquid" else stem[:-2]
        masculine = with_yo(stem) if "ё" in signs else stem
        other = masculine if self._index.second_stress != "b" or self._class.past == "liquid" else stem
        if "⑤" in signs:
            return self._infinitive[:-2], other, "л"
        return masculine, other, "л" if stem[-1] in VOWELS else ""

    def _finite(self) -> Iterator[Form]:
        yield Form((self._infinitive[:-2], self._infinitive[-2:]), "VerbForm=Inf")
        tense = "Fut" if self._is_perfective else "Pres"
        for person, parts in zip(_PERSONS, self._personal(), strict=True):
            yield Form(parts, f"VerbForm=Fin|Mood=Ind|Tense={tense}|{person}")
        masculine, other, suffix = self._past()
        past = "VerbForm=Fin|Mood=Ind|Tense=Past"
        yield from agreeing(self._grammar, (masculine, suffix), "past", "short_masc", past)
        yield from agreeing(self._grammar, (other, "л"), "past", "short_with_vowel", past)
        stem, singular, plural = self._imperative()
        yield Form((stem, singular), "VerbForm=Fin|Mood=Imp|Number=Sing|Person=2")
        yield Form((stem, plural), "VerbForm=Fin|Mood=Imp|Number=Plur|Person=2")

    def _active(self) -> Iterator[Form]:
        """Active participles, and converbs."""
        stem, third_plural = self._personal()[5]
        long_stem = self._infinitive[:-2] if self._index.type == 13 else stem
        present_converb = (long_stem, "а" if long_stem[-1] in HUSHING else "я")
        if not self._is_perfective:
            yield from agreeing(
                self._grammar, (stem, third_plural[0] + "щ"), "sibilant", "full", "VerbForm=Part|Tense=Pres"
            )
            if self._index.type not in (3, 8, 9, 11, 14):
                yield Form(present_converb, "VerbForm=Conv|Tense=Pres")
        past = self._infinitive[:-2] if "⑥" in self._index.signs else self._past()[0]
        if self._class.past == "consonant" and self._present[-1] in "дт" and self._infinitive.endswith("ти"):
            past = with_yo(self._present) if "ё" in self._index.signs and self._present[-1] == "т" else self._present
        suffix = "вш" if past[-1] in VOWELS else "ш"
        yield from agreeing(self._grammar, (past, suffix), "sibilant", "full", "VerbForm=Part|Tense=Past")
        if self._is_perfective:
            converb = (past, "в" if suffix == "вш" and not self._is_reflexive else suffix + "и")
            yield Form(present_converb if "⑨" in self._index.signs else converb, "VerbForm=Conv|Tense=Past")

    def _passive(self) -> Iterator[Form]:
        index, suffix = self._index, self._class.passive
        if not self._is_perfective and index.type in (1, 2, 13):
            start = (self._infinitive[:-2] if index.type == 13 else self._present, "ем")
            yield from agreeing(self._grammar, start, "hard", "full", "VerbForm=Part|Tense=Pres|Voice=Pass")
        if not suffix or not self._is_perfective or not index.signs.isdisjoint("✕⌧"):
            return
        stem, full = self._past()[0] if index.type == 9 else self._infinitive[:-2], str(suffix)
        if suffix == "енн":
            stem = (
                self._present[:-1] + "жд" if "жд" in index.signs else self._present if index.type == 7 else self._soft
            )
            is_stressed = (index.stress == "b" and "⑧" not in index.signs) or "⑦" in index.signs
            full = "ённ" if is_stressed else "енн"
        if "ё" in index.signs and full != "ённ" and index.type != 9:
            stem = with_yo(stem[:-1]) + stem[-1]
        short, feats = full.replace("нн", "н"), "VerbForm=Part|Tense=Past|Voice=Pass"
        yield from agreeing(self._grammar, (stem, full), "hard", "full", feats)
        yield from agreeing(self._grammar, (stem, short), "hard", "short_masc", f"{feats}|Variant=Short")
        yield from agreeing(
            self._grammar, (stem, short.replace("ё", "е")), "hard", "short_with_vowel", f"{feats}|Variant=Short"
        )
