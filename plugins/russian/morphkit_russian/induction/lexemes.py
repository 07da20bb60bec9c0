"""Induce the lexemes that the dictionary lacks from wordfreq's list, and write importer/usage/induced.tsv.

python -m morphkit_russian.induction.lexemes [--review N] [--stresses FILE]

Those in reviewed.tsv are in the dictionary already, or are left out.
"""

import argparse
import gc
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from math import log
from pathlib import Path
from typing import NamedTuple

from morphkit.tables.authoring import all_lexemes, read_folder
from morphkit.tables.engine import Lexicon, map_sections, model_forms
from morphkit_russian.importer.guessing.sections import write_guessing
from morphkit_russian.importer.induced import INDUCED_FILE, MOST_ODDS, rejected_words
from morphkit_russian.induction.grouping import Found, Grouping
from morphkit_russian.induction.misspellings import Misspellings
from morphkit_russian.induction.profiles import Profiles
from morphkit_russian.induction.sources import FESTVOX, Spoken, WordList, read_stresses, read_word_list
from morphkit_russian.letters import VOWELS
from morphkit_russian.new_words.evidence import WordGuesser
from morphkit_russian.new_words.main_forms import core_forms
from morphkit_russian.new_words.stress import fits_stress
from morphkit_russian.new_words.table import CREATURE, IMPERFECTIVE, PERFECTIVE, PLACE, THING
from morphkit_russian.paths import LEXICON, TABLES

_HEADER = """\
# Made by induction/lexemes.py from wordfreq's Russian list; see NOTICE.md for the credit. CC BY-SA 4.0. Not reviewed.
# A known word; log2 of the odds for the lemmas after it; and those lemmas, which inflect as the known word does.
"""
_NAME_TAGS = ("name", "sname", "surname")
_STRESS_MATTERS = ("ить", "иться", "нуть", "нуться")
_AGAINST_STRESS, _AGAINST_NAME_TAG = 0.01, 0.05
_LEAST_MARGIN, _TRUST_IN_MARGIN = 0.4, 0.7
_MOST_MISSPELLED = 0.7
_SHORTEST_LEMMA, _LEAST_COUNT_OF_FIXED = 3, 10
_LEAST_SHARE, _MOST_TYPES = 1e-4, 6


class Induced(NamedTuple):
    lemma: str
    like: str
    odds: int
    words: dict[str, float]


class Induction:
    def __init__(self, lexicon: Lexicon, word_list: WordList, stresses: Mapping[str, Spoken]) -> None:
        # A verb that only festvox has is worth keeping for its stress, which decides its imperative.
        verbs = {word: 1.0 for word, spoken in stresses.items() if word.endswith(_STRESS_MATTERS) and spoken.pos == "v"}
        word_list = word_list._replace(counts=verbs | word_list.counts)
        self._lexicon, self._list, self._stresses = lexicon, word_list, stresses
        grammar, listed = read_folder(TABLES)[0], list(all_lexemes(lexicon))
        # The lexicon's own guesser has learned from the last run.
        self._guesser = WordGuesser(lexicon, write_guessing(lexicon, grammar, listed, []))
        self._profiles = Profiles(lexicon, grammar, self._guesser.table, listed, word_list.counts)
        lemmas = [(model, base + self._tail(model)) for model, base in listed]
        self._known = Counter(lemma for _, lemma in lemmas)
        # The commonest lemma of each model that names no other lexeme.
        self.examples = {
            model: lemma for model, lemma in reversed(lemmas) if self._known[lemma] == 1 and lemma.isalpha()
        }

    def lexemes(self) -> Iterator[Induced]:
        counts, rejected = self._list.counts, {self._lexicon.plain(word.lower()) for word in rejected_words()}
        known = {word: count for word, count in counts.items() if self._lexicon.first_lemma(word)}
        unknown = [word for word in counts if word not in known and word not in self._list.foreign]
        misspellings = Misspellings(known)
        for grouped in Grouping(self._guesser, self._profiles, counts, unknown, self._weight).lexemes():
            found = self.retyped(grouped)
            lemma = self._lemma(found)
            is_new = len(lemma) >= _SHORTEST_LEMMA and lemma not in self._known
            is_word = _is_word(found, misspellings) and self._lexicon.plain(lemma.lower()) not in rejected
            if is_word and is_new and self._is_well_attested(found) and found.kind in self.examples:
                odds = min(MOST_ODDS, 1 + int(found.margin * _TRUST_IN_MARGIN / log(2)))
                yield Induced(lemma, self.examples[found.kind], odds, found.words)

    def _is_well_attested(self, found: Found) -> bool:
        """A rare word that was met in one form may well have others."""
        head = model_forms(self._lexicon.arrays, found.kind, found.base, "")[0]
        if self._tail(found.kind) == "ая" or (head.pos == "NOUN" and self._is_adjectival(found.kind)):
            return False  # Counts cannot tell these from adjectives.
        if head.pos == "NOUN" and is_likelier_an_infinitive(self._lexicon, head.word):
            return False
        is_fixed = head.pos == "NOUN" and "indeclinable" in head.labels
        return found.margin >= _LEAST_MARGIN and not (is_fixed and sum(found.words.values()) < _LEAST_COUNT_OF_FIXED)

    def retyped(self, found: Found) -> Found:
        """Counts tell the lemma, but little of a noun's animacy or a verb's stress. Those are left to the guesser."""
        table, lemma = self._guesser.table, found.base + self._tail(found.kind)
        if self._is_name(found.kind):
            return found
        options = {}
        for one in self._guesser.candidates(lemma, True, 0.0, 0.0).ranked(_LEAST_SHARE)[:_MOST_TYPES]:
            other = found._replace(kind=one.model, base=lemma[: one.base_length])
            is_alike = table.model_shape[one.model] == table.model_shape[found.kind] or self._has_verb_forms(other)
            if is_alike and one.model in self.examples:
                options[other.kind, other.base] = one.prior * self._weight(other.kind, other.base)
        kind, base = max(options, key=options.__getitem__, default=(found.kind, found.base))
        return found._replace(kind=kind, base=base)

    def _has_verb_forms(self, found: Found) -> bool:
        if self._guesser.table.model_sort[found.kind] not in (IMPERFECTIVE, PERFECTIVE):
            return False
        forms = model_forms(self._lexicon.arrays, found.kind, found.base, "")
        return found.words.keys() <= {self._lexicon.plain(form.word) for form in forms}

    def _tail(self, model: int) -> str:
        return self._lexicon.arrays.strings[self._lexicon.arrays.model_lemma[model]]

    def _is_adjectival(self, kind: int) -> bool:
        arrays = self._lexicon.arrays
        return arrays.strings[arrays.model_class[kind]].startswith("adjectival") and len(self._tail(kind)) > 1

    def _is_name(self, kind: int) -> bool:
        return bool(self._guesser.table.model_sort[kind] >= PLACE)

    def _lemma(self, found: Found) -> str:
        commonest = max(found.words, key=found.words.__getitem__)
        lemma = self._list.spellings.get(commonest, commonest)[: len(found.base)] + self._tail(found.kind)
        return lemma.capitalize() if self._is_name(found.kind) else lemma

    def _weight(self, kind: int, base: str) -> float:
        """Weigh a hypothesis by what festvox says of its lemma: that it is a name, and where its stress is."""
        lemma = self._lexicon.plain(base + self._tail(kind))
        is_noun = self._guesser.table.model_sort[kind] in (THING, CREATURE, PLACE)
        if (is_noun and self._is_adjectival(kind)) or self._tail(kind) == "ая":
            return _AGAINST_NAME_TAG**2  # An adjective that is met with one noun has one gender too.
        if (spoken := self._stresses.get(lemma)) is None:
            return 1.0
        if spoken.pos in _NAME_TAGS:
            return 1.0 if self._is_name(kind) else _AGAINST_NAME_TAG
        on_last = spoken.syllable == sum(letter in VOWELS for letter in lemma.removesuffix("ся"))
        forms = core_forms(self._lexicon.arrays.features, model_forms(self._lexicon.arrays, kind, base, ""))
        return 1.0 if fits_stress(lemma, forms, on_last) else _AGAINST_STRESS


def is_likelier_an_infinitive(lexicon: Lexicon, noun: str) -> bool:
    """No new noun ends as an infinitive does, unless it is a compound of an old one: нейро-сеть."""
    if not re.search(f"[{VOWELS}]ть$", noun):
        return False
    roots = (noun[cut:] for cut in range(1, len(noun) - _SHORTEST_LEMMA))
    return not any(one.pos == "NOUN" and one.lemma == root for root in roots for one in lexicon.lookup(root))


def _is_word(found: Found, misspellings: Misspellings) -> bool:
    if set(found.base).isdisjoint(VOWELS):
        return False  # всо, вса and всу are three acronyms.
    wrong = sum(misspellings.is_misspelled(*pair) for pair in found.words.items())
    return wrong < _MOST_MISSPELLED * len(found.words)


def write_induced(induced: Sequence[Induced], path: Path = INDUCED_FILE) -> None:
    groups = defaultdict(list)
    for lemma, like, odds, _ in induced:
        groups[like, odds].append(lemma)
    wrap = partial(textwrap.wrap, width=100)
    rows = (
        f"{like}\t{odds}\t{line}\n"
        for like, odds in sorted(groups)
        for line in wrap(" ".join(sorted(groups[like, odds])))
    )
    path.write_text(_HEADER + "".join(rows), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--review", type=int, default=0, metavar="N", help="print the N commonest, for reviewed.tsv")
    parser.add_argument("--stresses", type=Path, default=FESTVOX, metavar="FILE", help="festvox-ru's dictionary")
    arguments = parser.parse_args()
    induction = Induction(Lexicon(map_sections(LEXICON)), read_word_list(), read_stresses(arguments.stresses))
    induced = sorted(induction.lexemes(), key=lambda one: -sum(one.words.values()))
    write_induced(induced)
    for lemma, like, _, words in induced[: arguments.review]:
        print(f"{lemma}\t{like}  # {' '.join(sorted(words, key=lambda word: -words[word]))}")


if __name__ == "__main__":
    gc.disable()  # Millions of objects live to the end, and none is in a cycle.
    main()
