"""Gather the readings of a token from all sources, and remember them: the words of a list repeat."""

import re
from functools import lru_cache
from math import log

from morphkit.plugin import MAX_WORD_LENGTH, NO_HINTS, Analysis, Hints
from morphkit.tables.engine import GUESS
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.evidence import NEVER
from morphkit_russian.phrases.knowledge import ending, listed, plain
from morphkit_russian.phrases.words import name_evidence
from morphkit_russian.phrases.words.compounds import PATTERNS, Compound, join
from morphkit_russian.phrases.words.names import find_names
from morphkit_russian.phrases.words.ordinary import clipped_word, guessed_words, known_words, shortened_word
from morphkit_russian.phrases.words.word import Word

# The readings of a word as a name in one role, by case and by column: a gender or the plural.
Names = dict[tuple[str, str], list[Word]]

_REMEMBERED = 4096
_MOST_PARTS = 6
_LONGEST_ACRONYM = 5
_RUSSIAN_ENDING = re.compile(r"[а-яәғқңөұүһі](?:-\d+)?$")
_NAME = re.compile(r"[а-яәғқңөұүһі]+(?:[-'’][а-яәғқңөұүһі]+)*")
_COMMON_WORD_WITH_A_CAPITAL = -3.0
# One half of a double surname vouches for the other. Of a double given name, both must be known.
_ATTESTED, _SECOND_HALF_OF_A_NAME = -2.0, 2.0


class Vocabulary:
    def __init__(self, russian: WordInflector) -> None:
        self.russian = russian
        self.words = lru_cache(_REMEMBERED)(self._words)
        self.names = lru_cache(_REMEMBERED)(self._names)

    def _words(self, typed: str, hints: Hints = NO_HINTS, is_proper: bool = False) -> list[Word]:
        """Read a token as anything but a person's name. A figure, an acronym or a foreign word may have no reading."""
        russian, text = self.russian, plain(self.russian.clean(typed))
        if shortened := shortened_word(russian, typed):
            return shortened
        if len(typed) > MAX_WORD_LENGTH or not _RUSSIAN_ENDING.search(text):
            return []
        parts = typed.split("-")
        if 1 < len(parts) <= _MOST_PARTS and all(parts) and not (parts[0].isdigit() and len(parts[1]) < 4):
            return self._compounds(typed, hints, is_proper)
        words = known_words(russian, typed)
        if not words and typed.isupper() and len(typed) <= _LONGEST_ACRONYM:
            return []
        if not words and (clipped := clipped_word(russian, typed)):
            return clipped
        if not words:
            is_name = is_proper and not ending("terms.people.title_endings").search(text)
            words = [
                word.weighed(_COMMON_WORD_WITH_A_CAPITAL * is_name) for word in guessed_words(russian, typed, hints)
            ]
        if is_proper or typed[0].isupper():
            names = self.names(typed)
            words += [word for role in ("Geo", "Adj") for found in names.get(role, {}).values() for word in found]
        return [word for word in words if word.start.pos != "X"]

    def _compounds(self, typed: str, hints: Hints, is_proper: bool) -> list[Word]:
        parts, russian = typed.split("-"), self.russian
        is_listed = bool(russian.lookup(russian.clean(typed)))
        known = known_words(russian, typed) if is_listed else []
        if known and not any(word.is_noun for word in known):
            return known
        readings = [self.words(part, hints, is_proper and part[0].isupper()) for part in parts]
        compound = Compound(russian, parts, readings, known)
        found = [*known, *(word for pattern in PATTERNS for word in pattern(compound))]
        return found if any(word.case for word in found) else known or known_words(russian, typed) or found

    def _names(self, typed: str) -> dict[str, Names]:
        """Read a token as a proper name, in each role that it may have."""
        if len(typed) > MAX_WORD_LENGTH or not _NAME.fullmatch(plain(self.russian.clean(typed))):
            return {}
        *firsts, last = typed.split("-")
        if firsts and plain(last) not in listed("names.son", "names.daughter", "names.particles"):
            return {role: self._double_names(firsts, last, role) for role in ("Sur", "Giv", "Pat")}
        found: dict[str, Names] = {}
        for name in find_names(self.russian, typed):
            if (weight := name_evidence.evidence.weigh(name)) != NEVER:
                for word in name.words(self.russian, typed, weight):
                    found.setdefault(name.role, {}).setdefault((str(word.case), name.column), []).append(word)
        for names in found.values():
            for words in names.values():
                words.sort(key=lambda word: -word.weight)
        return found

    def _double_names(self, firsts: list[str], last: str, role: str) -> Names:
        """Both halves of a surname or of a woman's name change: Салтыкова-Щедрина, Анны-Марии, but Жан-Жака."""
        found: Names = {}
        for (case, column), (head, *_) in self.names(last).get(role, {}).items():
            halves: list[str | Word] = []
            weight = head.weight
            for first in firsts:
                own = "Giv" if role == "Pat" and "Pat" not in self.names(first) else role  # Борух-Бендитовна
                is_fixed = own == "Giv" and (role, column) != ("Giv", "Fem")
                cell = ("Nom" if is_fixed else case, column)
                words = self.names(first).get(own, {}).get(cell)
                if plain(first) in listed("names.fixed_halves", "names.particles") or (is_fixed and not words):
                    halves.append(first)
                elif words:
                    halves.append(first if is_fixed else words[0])
                    is_attested = (max if role == "Sur" else min)(head.weight, words[0].weight) > _ATTESTED
                    weight += words[0].weight + _SECOND_HALF_OF_A_NAME * is_attested
            if len(halves) == len(firsts):
                found[case, column] = [join([*halves, head], head, min(weight, 0.0))]
        return found

    def share_of_role(self, typed: str, role: str) -> float:
        """Weigh a lone word as a name against all else that the dictionary knows it to be."""
        readings = [one for one in self.russian.lookup(self.russian.clean(typed)) if one.source != GUESS]
        # A capital speaks for a given name against the common noun: Любовь, Роман.
        shares = [(one, one.score * (0.03 if role == "Giv" and one.pos != "PROPN" else 1)) for one in readings]
        own = sum(share for one, share in shares if one.feats.get("NameType") == role)
        others = sum(share for one, share in shares if one.feats.get("NameType") != role and not _is_bare_stem(one))
        return log(max(own / (own + others), 0.02)) if others else 0.0


def _is_bare_stem(reading: Analysis) -> bool:
    """A genitive plural, a short form or a possessive looks like many a name: Илон, Пыжиков."""
    return bool(reading.feats.keys() & {"Variant", "Poss"}) or (
        reading.feats.get("Number") == "Plur" and reading.feats.get("Case") in ("Gen", "Acc", "Voc")
    )
