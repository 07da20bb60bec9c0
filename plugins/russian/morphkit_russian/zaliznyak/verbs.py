"""The forms of a verb, from its principal parts."""

from collections.abc import Iterator

from morphkit.plugin import InputError
from morphkit.tables.authoring import Grammar
from morphkit_russian.letters import HUSHING, VOWELS
from morphkit_russian.zaliznyak.adjectives import agreeing
from morphkit_russian.zaliznyak.rules import Form, with_yo
from morphkit_russian.zaliznyak.verb_stems import Parts, VerbStems

_PERSONS = [f"Number={number}|Person={person}" for number in ("Sing", "Plur") for person in "123"]


class Verb:
    def __init__(self, grammar: Grammar, stems: VerbStems, is_perfective: bool) -> None:
        self._grammar, self._stems, self._is_perfective = grammar, stems, is_perfective
        self._index, self._infinitive = stems.index, stems.infinitive

    def forms(self) -> Iterator[Form]:
        is_reflexive = self._stems.is_reflexive
        for form in (*self._finite(), *self._present_nonfinite(), *self._past_nonfinite()):
            parts = tuple(filter(None, form.morphemes))
            if is_reflexive:
                parts += ("сь" if parts[-1][-1] in VOWELS and "Part" not in form.feats else "ся",)
            yield Form(parts, f"{form.feats}|Voice={'Mid' if is_reflexive else 'Act'}", form.labels)
        yield from self._passive()

    def _finite(self) -> Iterator[Form]:
        yield Form((self._infinitive[:-2], self._infinitive[-2:]), "VerbForm=Inf")
        tense = "Fut" if self._is_perfective else "Pres"
        for person, parts in zip(_PERSONS, self._stems.personal, strict=True):
            yield Form(parts, f"VerbForm=Fin|Mood=Ind|Tense={tense}|{person}")
        masculine, other = self._stems.past()
        past = "VerbForm=Fin|Mood=Ind|Tense=Past"
        yield from agreeing(self._grammar, masculine, "past", "short_masc", past)
        yield from agreeing(self._grammar, (other, "л"), "past", "short_with_vowel", past)
        for number, parts in zip(("Sing", "Plur"), self._stems.imperative(), strict=True):
            yield Form(parts, f"VerbForm=Fin|Mood=Imp|Number={number}|Person=2")

    def _cited_participle(self, series: str, *suffixes: str) -> Parts | None:
        """Give the stem and the suffix. An entry may cite the past participle after the past tense."""
        words = self._stems.cited(series)
        words += [word for word in self._stems.cited("past") if word.endswith("ший") and "ш" in suffixes]
        for suffix in suffixes if words else ():
            if words[0].endswith((f"{suffix}ий", f"{suffix}ый"), 1):
                return words[0][: -len(suffix) - 2], suffix
        if words:
            raise InputError(f"{words[0]} is not a {series}")
        return None

    def _present_converb(self) -> Parts:
        stem = self._infinitive[:-2] if self._index.type == 13 else self._stems.present
        return stem, "а" if stem[-1] in HUSHING else "я"

    def _converbs(self, regular: Parts | None, tense: str) -> Iterator[Form]:
        for parts in [(word, "") for word in self._stems.cited("converb")] or filter(None, [regular]):
            yield Form(parts, f"VerbForm=Conv|Tense={tense}")

    def _present_nonfinite(self) -> Iterator[Form]:
        if not self._is_perfective:
            stem, third_plural = self._stems.personal[-1]
            start = self._cited_participle("present participle", "щ") or (stem, third_plural[:1] + "щ")
            yield from agreeing(self._grammar, start, "sibilant", "full", "VerbForm=Part|Tense=Pres")
            has_converb = self._index.type not in (3, 8, 9, 11, 14)
            yield from self._converbs(self._present_converb() if has_converb else None, "Pres")

    def _past_nonfinite(self) -> Iterator[Form]:
        signs, present = self._index.signs, self._stems.present
        stem = self._infinitive[:-2] if "⑥" in signs else self._stems.past()[0][0]
        if self._stems.rule.past == "consonant" and present[-1] in "дт" and self._infinitive.endswith("ти"):
            stem = with_yo(present) if "ё" in signs and present[-1] == "т" else present  # ве́дший, плётший
        regular = stem, "вш" if stem[-1:] in VOWELS else "ш"
        stem, suffix = self._cited_participle("past participle", "вш", "ш") or regular
        yield from agreeing(self._grammar, (stem, suffix), "sibilant", "full", "VerbForm=Part|Tense=Past")
        if self._is_perfective:
            converb = (stem, "в" if suffix == "вш" and not self._stems.is_reflexive else suffix + "и")
            yield from self._converbs(self._present_converb() if "⑨" in signs else converb, "Past")

    def _passive(self) -> Iterator[Form]:
        present = self._cited_participle("present passive", "м")
        if not present and not self._is_perfective and self._index.type in (1, 2, 13):
            present = (self._infinitive[:-2] if self._index.type == 13 else self._stems.present, "ем")
        if present:
            yield from agreeing(self._grammar, present, "hard", "full", "VerbForm=Part|Tense=Pres|Voice=Pass")
        if past := self._cited_participle("past passive", "ённ", "енн", "нн", "т") or self._regular_passive():
            (stem, full), feats = past, "VerbForm=Part|Tense=Past|Voice=Pass"
            short, short_feats = full.replace("нн", "н"), f"{feats}|Variant=Short"
            yield from agreeing(self._grammar, past, "hard", "full", feats)
            yield from agreeing(self._grammar, (stem, short), "hard", "short_masc", short_feats)
            yield from agreeing(self._grammar, (stem, short.replace("ё", "е")), "hard", "short_with_vowel", short_feats)

    def _regular_passive(self) -> Parts | None:
        index, suffix = self._index, self._stems.rule.passive
        if not suffix or not self._is_perfective or not index.signs.isdisjoint("✕⌧"):
            return None
        stem, full = self._stems.past()[0][0] if index.type == 9 else self._infinitive[:-2], str(suffix)
        if suffix == "енн":
            first, second = self._stems.personal[0][0], self._stems.personal[1][0]
            stem = second[:-1] + "жд" if "жд" in index.signs else first if self._stems.rule.second else second
            is_stressed = (index.stress == "b" and "⑧" not in index.signs) or "⑦" in index.signs
            full = "ённ" if is_stressed else "енн"
        if "ё" in index.signs and full != "ённ" and index.type != 9:
            stem = with_yo(stem[:-1]) + stem[-1:]
        return stem, full
