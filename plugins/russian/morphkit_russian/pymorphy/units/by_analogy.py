"""Unknown words, which inflect as known ones do. These units give their parses ranked."""

import re
from collections.abc import Iterable
from typing import Any

from morphkit.plugin import INDUCED, common_start
from morphkit.tables.engine import Reading
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.tags import CLOSED_CLASSES, NAMES, OpencorporaTag
from morphkit_russian.pymorphy.units.base import AffixAnalyzer, ranked
from morphkit_russian.pymorphy.units.by_lookup import FakeDictionary, LexiconAnalyzer

_SHORTEST_ROOT, _SHORTEST_UNAIDED_ROOT = 3, 5
_SHORTEST_PREFIX, _LONGEST_PREFIX, _SHORTEST_FIRST_PART = 2, 5, 4
_FOR_LINKING_VOWEL, _FOR_WORD = 1, 2
_SHORTEST_GUESSED, _LONGEST_SUFFIX = 4, 5
_LAST_WORD = re.compile(r"(.*[\s/#@_-])([а-яё]{3,})", re.IGNORECASE | re.DOTALL)
_LINKING_VOWELS = "ое"
_NO_ROOTS = CLOSED_CLASSES | NAMES | {"Abbr", "Erro", "Dist"}
_WEIGHT_OF_DOUBTED = 0.03


class KnownSuffixAnalyzer(LexiconAnalyzer):
    """бутявка, by morphkit's guesser."""

    FakeDictionary = FakeDictionary

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        guesses = self._guess(word)
        if len(word) < _SHORTEST_GUESSED and guesses and not _is_short_word(word, guesses[0]):
            return []
        if word_lower.startswith("по") and word_lower.endswith(("ее", "ей")):
            return ranked(self._softened_comparatives(word_lower) + guesses)
        return guesses

    def _guess(self, word: str) -> list[Parse]:
        readings = self.dict.russian.analyze_otherwise(word, True)
        is_word = readings and isinstance(readings[0], Reading)
        return self.dict.lexemes.parses(readings, Parse, ((self, word[-_LONGEST_SUFFIX:].lower()),)) if is_word else []

    def _softened_comparatives(self, word: str) -> list[Parse]:
        """покринжовее is a form of кринжовый. The guesser takes по- for a part of the lemma."""
        comparatives = (guess for guess in self._guess(word.removeprefix("по")) if "COMP" in guess.tag)
        return [
            form._replace(score=guess.score) for guess in comparatives for form in guess.lexeme if form.word == word
        ]


def _is_short_word(word: str, best: Parse) -> bool:
    """A few letters are too little to guess by, unless they look like an acronym or a name, or people use them."""
    if word.startswith(("Ь", "Ъ")):
        return False
    return word.isupper() or (word.istitle() and len(word) > 2) or INDUCED in best.methods_stack[0].labels


class _CompoundAnalyzer(AffixAnalyzer):
    """Reads a word as a first part and a *root*: a common word of the dictionary, which it then follows."""

    def init(self, morph: Any) -> None:
        super().init(morph)
        self._guesser = KnownSuffixAnalyzer()
        self._guesser.init(morph)

    def _roots(self, word: str) -> list[Parse]:
        parses = self.dict.look_up(word)
        return parses and [parse for parse in parses if _NO_ROOTS.isdisjoint(parse.tag.grammemes)]

    def _beside_guesses(self, word: str, compounds: list[Parse], is_sure: bool) -> list[Parse]:
        """The end of a word often spells another by chance (само-волка), so the guesser has its say."""
        guesses = self._guesser.parse(word, word.lower(), set())
        if not guesses:
            return ranked(compounds)
        best = guesses[0]
        confirmed = [p for p in compounds if p.normal_form == best.normal_form and _are_of_one_sort(p.tag, best.tag)]
        if is_sure and (confirmed or INDUCED not in best.methods_stack[0].labels):
            return ranked(compounds)
        return ranked(confirmed or [*guesses, *(p._replace(score=p.score * _WEIGHT_OF_DOUBTED) for p in compounds)])


def _are_of_one_sort(root: OpencorporaTag, guess: OpencorporaTag) -> bool:
    """A prefix may make a verb perfective, which the guesser knows: за-гуглить."""
    return root._POS == guess._POS and ("perf" in root.grammemes) == ("perf" in guess.grammemes)


class KnownPrefixAnalyzer(_CompoundAnalyzer):
    """псевдокошка, мегасверхновый, экс-мэр"""

    def __init__(self, known_prefixes: Iterable[str] | None = None) -> None:
        self.known_prefixes = None if known_prefixes is None else frozenset(known_prefixes)

    def init(self, morph: Any) -> None:
        super().init(morph)
        self._by_first_letters: dict[str, tuple[str, ...]] = {}
        for prefix in sorted(self.known_prefixes or self.dict.prefixes, key=len, reverse=True):
            self._by_first_letters[prefix[:2]] = (*self._by_first_letters.get(prefix[:2], ()), prefix)

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        if "-" in word:
            first, _, rest = word.partition("-")
            prefix = f"{first.lower()}-"
            is_known = rest and prefix in self._by_first_letters.get(prefix[:2], ())
            return self.around(self.morph.parse_part(rest), prefix) if is_known else []
        is_prefixed = word_lower.startswith(self._by_first_letters.get(word_lower[:2], ()))
        if not is_prefixed or not (compounds := self._compounds(word_lower)):
            return []
        # A name may begin with не- or арт- by chance, but hardly with псевдо-.
        _, prefix, _ = compounds[0].methods_stack[-1]
        return self._beside_guesses(word, compounds, word == word_lower or len(prefix) >= _SHORTEST_FIRST_PART)

    def _compounds(self, word: str, depth: int = 3) -> list[Parse]:
        for prefix in self._by_first_letters.get(word[:2], ()) if depth else ():
            if word.startswith(prefix) and len(rest := word[len(prefix) :]) >= _SHORTEST_ROOT:  # noqa: SIM102
                if roots := self._roots(rest) or self._compounds(rest, depth - 1):
                    return self.around(roots, prefix)
        return []


class UnknownPrefixAnalyzer(_CompoundAnalyzer):
    """байткод, буропёс: a few letters before a long root, or a likely first part before any."""

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        if not word.isalpha() and (parts := _LAST_WORD.fullmatch(word)):  # учебный план, #новости
            return self.around(self.morph.parse_part(parts[2]), parts[1].lower())
        last = len(word_lower) - _SHORTEST_ROOT
        if word == word_lower:
            cuts = self.dict.lexemes.word_starts(word_lower, _SHORTEST_PREFIX, last, word_lower)
        else:  # A name is seldom a compound, so it needs a linking vowel.
            cuts = self.dict.lexemes.word_starts(word_lower, _SHORTEST_FIRST_PART, last, _LINKING_VOWELS)
        if not cuts:
            return []
        supports = {cut: self._support(word_lower[:cut]) for cut in cuts}
        for cut in sorted(cuts, key=supports.__getitem__, reverse=True):
            first, rest, support = word_lower[:cut], word_lower[cut:], supports[cut]
            is_likely = len(rest) + support >= _SHORTEST_UNAIDED_ROOT and (support or cut <= _LONGEST_PREFIX)
            if is_likely and (roots := self._roots(rest)):
                is_sure = support == _FOR_LINKING_VOWEL + _FOR_WORD and _changes_its_stem(roots[0])
                return self._beside_guesses(word, self.around(roots, first), is_sure)
        return []

    def _support(self, first: str) -> int:
        """How much this looks like a first part, in the letters by which the root may then be shorter."""
        if len(first) < _SHORTEST_FIRST_PART:
            return 0
        is_linked, is_known = first[-1] in _LINKING_VOWELS, self.dict.russian.lexicon.has
        is_word = first in self.dict.prefixes or is_known(first) or (is_linked and is_known(first[:-1]))
        return _FOR_LINKING_VOWEL * is_linked + _FOR_WORD * is_word


def _changes_its_stem(root: Parse) -> bool:
    """пса is a form of пёс, which no guess from the last letters can tell."""
    return root.tag._POS == "NOUN" and len(common_start([root.word, root.normal_form])) < len(root.normal_form) - 1
