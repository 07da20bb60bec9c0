# cython: boundscheck=False, wraparound=False, cdivision=True, cpow=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""The evidence of known words inside a new one: its last root, its other voice, and the word that it is made from."""

from os.path import dirname, join

from morphkit.plugin import DataError, read_entries
from morphkit.tables import engine
from morphkit_russian.new_words import table as sorts
from morphkit_russian.new_words.candidates import Candidates
from morphkit_russian.new_words.table import LemmaTable, Letters

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

ANY_PREFIX, VERBAL_PREFIX = 1, 2
DERIVATIONS = join(dirname(__file__), "derivations.txt")

# C numbers when compiled.
_ANY_PREFIX, _VERBAL_PREFIX, _KNOWN_STEM, _KNOWN_NOUN, _NO_TYPE = ANY_PREFIX, VERBAL_PREFIX, 4, 8, sorts.NO_TYPE
_CREATURE, _IMPERFECTIVE, _ADJECTIVE = sorts.CREATURE, sorts.IMPERFECTIVE, sorts.ADJECTIVE
_NOUNS, _VERBS = 1 << sorts.THING | 1 << sorts.CREATURE, 1 << sorts.IMPERFECTIVE | 1 << sorts.PERFECTIVE
_SETS_OF_SORTS = {
    "noun": _NOUNS,
    "creature": 1 << sorts.CREATURE,
    "adjective": 1 << sorts.ADJECTIVE,
    "verb": _VERBS,
    "any": 0,
}

_LIKELY_NAME = 2.0
# The chance that a new word is one given known word after a listed prefix, a known stem with о or е, or a known noun.
_AFTER_PREFIX, _AFTER_KNOWN_STEM, _AFTER_KNOWN_NOUN = 9e-8, 1e-11, 4e-11
# The same after any letters, to be multiplied by their chance.
_AFTER_LINKING_VOWEL, _AFTER_CONSONANT, _VERB_AFTER_ANYTHING = 6e-7, 4e-9, 5e-8
_FOR_EACH_LETTER_OF_ROOT, _VERB_OF_COMPOUND_PARTICIPLE = 1.3, 0.001
_LEAST_ODDS_OF_ROOT, _INDUCED_ROOT = 4, 1.0
_SHORTEST_ROOT, _SHORTEST_UNAIDED_ROOT, _HEAVIEST_ROOT = 3, 5, 64.0
_IN_OTHER_VOICE, _WITHOUT_REFLEXIVE, _FOR_DERIVATION = 1e-6, 9e-9, 80.0


@cython.no_gc
@cython.cclass
class Derivation:
    """A line of derivations.txt. A set of sorts has one bit for each."""

    def __init__(self, end: str, sort: str, base_end: str, base_sort: str) -> None:
        self.end, self.base_end = end.removeprefix("-"), base_end.removeprefix("-")
        self.sorts, self.base_sorts = _SETS_OF_SORTS[sort], _SETS_OF_SORTS[base_sort]


def read_derivations(path: str = DERIVATIONS) -> list[list[Derivation]]:
    """List the derivations under the code of their last letter."""
    derivations: list[list[Derivation]] = [[] for _ in range(len(sorts.ALPHABET) + 1)]
    for number, line in read_entries(path):
        try:
            fields = line.split()
            derivations[sorts.ALPHABET.index(fields[0][len(fields[0]) - 1]) + 1].append(Derivation(*fields))
        except (KeyError, TypeError, ValueError):
            raise DataError(
                f"{path}:{number}: expected two ends, each with noun, creature, adjective, verb or any"
            ) from None
    return derivations


class Roots:
    def __init__(self, lexicon: engine.Lexicon, table: LemmaTable, sections: engine.Sections) -> None:
        self._lexicon, self._table, self._derivations = lexicon, table, read_derivations()
        self._prefixes = engine.StemDictionary(sections, "guess.prefixes")
        self._induced = engine.StemDictionary(sections, "guess.induced")

    def add_compounds(self, found: Candidates) -> None:
        """A compound inflects as its last part does: робо-пёс, за-гуглить."""
        if not cython.compiled:
            key, hits, starts = [0] * 96, [0] * 128, [0] * 96
        induced, size = self._induced, found.word.size
        self._mark_starts(found, starts)
        for cut in range(1, size - _SHORTEST_ROOT + 1):
            # A name is no compound of common words, and a short end of a form spells some word by chance.
            is_too_short = cut < _SHORTEST_ROOT or (size - cut < _SHORTEST_UNAIDED_ROOT and not found.is_lemma)
            if not starts[cut] and (is_too_short or found.name_weight > _LIKELY_NAME):
                continue
            length = self._table.write_key(found.word, cut, key)
            for index in range(self._lexicon.fitting_stems(key, length, hits)):
                self._add_listed_root(found, hits[index], cut, starts[cut])
            for index in range(induced.scan(key, length, _SHORTEST_ROOT, hits)):
                value = induced.value_of(hits[index])
                kind, odds = self._table.induced_type(value), self._table.induced_odds(value)
                if odds >= _LEAST_ODDS_OF_ROOT and self._table.model_sort[kind] <= _ADJECTIVE:
                    base_length = cut + induced.length_of(hits[index])
                    self._add_root(found, kind, cut, base_length, starts[cut], _INDUCED_ROOT, None)

    def _mark_starts(self, found: Candidates, starts: list[int]) -> None:
        """Store, for each place in the word, which first parts of compounds end there."""
        if not cython.compiled:
            hits = [0] * 128
        stems, arrays, word = self._lexicon.stems, self._lexicon.arrays, found.word
        for index in range(word.size + 1):
            starts[index] = 0
        for index in range(self._prefixes.scan(found.key, word.size, 0, hits)):
            starts[self._prefixes.length_of(hits[index])] = self._prefixes.value_of(hits[index])
        if found.name_weight > _LIKELY_NAME:
            return
        for index in range(stems.scan(found.key, word.size, _SHORTEST_ROOT, hits)):
            entry, length = stems.value_of(hits[index]), stems.length_of(hits[index])
            model = arrays.kind_model[arrays.entry_kind[entry]]
            sort = self._table.model_sort[model]
            if _NOUNS >> sort & 1 and not self._table.model_tail_length[model]:
                starts[length] |= _KNOWN_NOUN
            if (_NOUNS >> sort & 1 or sort == _ADJECTIVE) and (word.has("о", length) or word.has("е", length)):
                starts[length + 1] |= _KNOWN_STEM

    def _add_listed_root(self, found: Candidates, fit: int, cut: int, start: int) -> None:
        lexicon, arrays, table = self._lexicon, self._lexicon.arrays, self._table
        entry = lexicon.entry_of(fit)
        stem = arrays.entry_kind[entry]
        if arrays.kind_prefix[stem] or arrays.entry_case[entry]:
            return
        model, weight = arrays.kind_model[stem], min(arrays.entry_weight[entry], _HEAVIEST_ROOT) ** 0.5
        if _VERBS >> table.model_sort[model] & 1 and start and not start & _VERBAL_PREFIX:
            cell = arrays.pattern_cells[lexicon.first_cell(stem, lexicon.node_of(fit))]
            if arrays.tag(stem, cell).feats.get("VerbForm") == "Part":  # There is no verb in быстро-растущий.
                found.participle = weight * (_AFTER_PREFIX if start & _ANY_PREFIX else _AFTER_KNOWN_STEM)
                weight *= _VERB_OF_COMPOUND_PARTICIPLE
        base_length = cut + self._base_length(stem, lexicon.length_of(fit))
        self._add_root(found, model, cut, base_length, start, weight, arrays.strings[arrays.entry_respelling[entry]])

    def _add_root(
        self,
        found: Candidates,
        model: int,
        cut: int,
        base_length: int,
        start: int,
        weight: float,
        respelling: str | None,
    ) -> None:
        """`respelling` is None for an induced root, which is not shown as the word's model."""
        table = self._table
        sort, kind = table.model_sort[model], table.model_type[model]
        is_verb, letters = _VERBS >> sort & 1, base_length - cut + table.model_tail_length[model]
        if (sort <= _CREATURE and kind == _NO_TYPE) or letters < _SHORTEST_ROOT:
            return
        if start & _ANY_PREFIX or (is_verb and start & _VERBAL_PREFIX):
            chance, kind = _AFTER_PREFIX, model if kind == _NO_TYPE else kind
        elif kind == _NO_TYPE or cut < _SHORTEST_ROOT:
            return
        elif is_verb:
            chance = table.chance_of_start(found.word, cut, 0, 0) * _VERB_AFTER_ANYTHING
        else:
            chance = table.chance_of_start(found.word, cut, 0, 0)
            chance *= _AFTER_LINKING_VOWEL if found.word.has_vowel_at(cut - 1) else _AFTER_CONSONANT
            chance += _AFTER_KNOWN_STEM if start & _KNOWN_STEM else 0.0
            chance += _AFTER_KNOWN_NOUN if start & _KNOWN_NOUN and letters > _SHORTEST_ROOT else 0.0
        chance *= weight * _FOR_EACH_LETTER_OF_ROOT ** (letters - _SHORTEST_UNAIDED_ROOT)
        if sort == _IMPERFECTIVE and start & _VERBAL_PREFIX and table.model_counterpart[kind] != _NO_TYPE:
            found.add(table.model_counterpart[kind], base_length, chance)  # The prefix may make it perfective.
        candidate = found.add(kind, base_length, chance)
        if candidate is not None and respelling is not None and not candidate.root and chance * 4 > candidate.prior:
            candidate.root, candidate.respelling = cut, respelling

    def add_other_voice(self, found: Candidates) -> None:
        """A known verb may gain or lose -ся: обсудить-ся."""
        if not cython.compiled:
            hits = [0] * 128
        stems, arrays = self._lexicon.stems, self._lexicon.arrays
        is_sure = found.is_lemma or found.word.has("с", max(0, found.word.size - 2))
        chance = _IN_OTHER_VOICE if is_sure else _WITHOUT_REFLEXIVE
        for index in range(stems.scan(found.key, found.word.size, 0, hits) if is_sure or chance > found.best else 0):
            kind = arrays.entry_kind[stems.value_of(hits[index])]
            other = self._table.model_other_voice[arrays.kind_model[kind]]
            if other != _NO_TYPE:
                found.add(other, self._base_length(kind, stems.length_of(hits[index])), chance)

    def weigh_derivations(self, found: Candidates, least: float) -> None:
        """Favour the lemmas that are made from a known word, among those that have `least` of the best score."""
        asked, derived, enough = None, 0, found.best * least
        for candidate in found.found:
            sort = self._table.model_sort[candidate.model]
            if found.participle and sort == _ADJECTIVE and found.tail(candidate.model) != "ой":
                found.add(candidate.model, candidate.base_length, found.participle)
            elif sort <= _ADJECTIVE and candidate.prior * candidate.fit > enough:
                if asked is None or not found.have_one_lemma(candidate, asked):
                    derived, asked = self._derived_sorts(found.spell_lemma(candidate), found.spare), candidate
                if derived >> sort & 1:
                    found.favour(candidate, _FOR_DERIVATION / max(found.name_weight, 1.0))

    def _derived_sorts(self, lemma: Letters, base: Letters) -> int:
        derived, derivations = 0, self._derivations[lemma.codes[lemma.size - 1]]
        for derivation in derivations:
            kept = lemma.size - len(derivation.end)
            if kept >= _SHORTEST_ROOT and lemma.has(derivation.end, kept):
                base.spell(lemma, kept, derivation.base_end)
                known = self.known_sorts(base) & derivation.base_sorts
                if known or not derivation.base_sorts:
                    derived |= known & derivation.sorts or derivation.sorts
        return derived

    def known_sorts(self, lemma: Letters) -> int:
        """Give the sorts of the dictionary's lexemes with this lemma, a bit for each."""
        if not cython.compiled:
            key, fits = [0] * 96, [0] * 128
        lexicon, arrays, known = self._lexicon, self._lexicon.arrays, 0
        for index in range(lexicon.fitting_stems(key, self._table.write_key(lemma, 0, key), fits)):
            kind = arrays.entry_kind[lexicon.entry_of(fits[index])]
            model, base_length = arrays.kind_model[kind], self._base_length(kind, lexicon.length_of(fits[index]))
            is_whole = base_length + self._table.model_tail_length[model] == lemma.size
            if is_whole and lemma.has(arrays.strings[arrays.model_lemma[model]], base_length):
                known |= 1 << self._table.model_sort[model]
        return known

    def _base_length(self, kind: int, stem_length: int) -> int:
        tail = self._lexicon.arrays.strings[self._lexicon.arrays.kind_tail[kind]]
        return stem_length - len(tail)
