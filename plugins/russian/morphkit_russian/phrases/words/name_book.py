"""The readings of a token as a proper name, weighed."""

import re
from functools import lru_cache

from morphkit.plugin import MAX_WORD_LENGTH, Analysis
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.letters import KAZAKH_LETTERS
from morphkit_russian.phrases.evidence import NEVER
from morphkit_russian.phrases.knowledge import ending, listed, plain
from morphkit_russian.phrases.words import name_evidence
from morphkit_russian.phrases.words.compounds import join
from morphkit_russian.phrases.words.declensions import exceptions
from morphkit_russian.phrases.words.names import find_names, is_listed_given_name
from morphkit_russian.phrases.words.word import REMEMBERED, Word

# The readings of a word as a name in one role, by case and by column: a gender or the plural.
Names = dict[tuple[str, str], list[Word]]

_NAME = re.compile(f"[а-я{KAZAKH_LETTERS}]+(?:[-'’][а-я{KAZAKH_LETTERS}]+)*")
# One half of a double surname vouches for the other. Of a double given name, both must be known.
_ATTESTED, _SECOND_HALF_OF_A_NAME = -2.0, 2.0


class NameBook:
    def __init__(self, russian: WordInflector) -> None:
        self.russian = russian
        self.names = lru_cache(REMEMBERED)(self._names)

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

    def is_listed(self, typed: str) -> bool:
        """Tell whether a data file has something to say of the word."""
        return is_listed_given_name(plain(typed)) or plain(typed) in exceptions()

    def looks_like_a_person(self, typed: str) -> bool:
        """Tell whether the word is a listed given name, or has the ending of a surname."""
        return is_listed_given_name(plain(typed)) or bool(ending("names.sure_endings.Sur").search(plain(typed)))

    def share_of_role(self, typed: str, role: str, has_a_telling_capital: bool) -> float:
        """Tell how often a word is such a name, among all that the dictionary knows it to be."""
        readings = self.russian.lookup(self.russian.clean(typed))
        # A capital speaks for a given name against the common noun: Любовь, Роман.
        discount = 0.03 if role == "Giv" and has_a_telling_capital else 1.0
        shares = [(one, one.score * (discount if one.pos != "PROPN" else 1)) for one in readings]
        own = sum(share for one, share in shares if one.feats.get("NameType") == role)
        others = sum(share for one, share in shares if one.feats.get("NameType") != role and not _is_bare_stem(one))
        return own / (own + others) if others else 1.0


def _is_bare_stem(reading: Analysis) -> bool:
    """A genitive plural, a short form or a possessive looks like many a name: Илон, Пыжиков."""
    return bool(reading.feats.keys() & {"Variant", "Poss"}) or (
        reading.feats.get("Number") == "Plur" and reading.feats.get("Case") in ("Gen", "Acc", "Voc")
    )
