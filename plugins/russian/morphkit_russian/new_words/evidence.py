# cython: boundscheck=False, wraparound=False, cdivision=True, cpow=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Weigh the lexemes that an unknown word may belong to. A typed lemma and a form's lemma meet the same evidence."""

from morphkit.plugin import INDUCED
from morphkit.tables import engine
from morphkit_russian.new_words import table as sorts
from morphkit_russian.new_words import word_building
from morphkit_russian.new_words.candidates import Candidate, Candidates
from morphkit_russian.new_words.roots import Roots
from morphkit_russian.new_words.slips import Slips
from morphkit_russian.new_words.table import LemmaTable
from morphkit_russian.new_words.word_building import WordBuilding

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

# C numbers when compiled.
_NO_TYPE, _CREATURE, _PERFECTIVE = sorts.NO_TYPE, sorts.CREATURE, sorts.PERFECTIVE
_PLACE, _ANIMACY, _ASPECT = sorts.PLACE, word_building.ANIMACY, word_building.ASPECT
_ON_A, _GENDER, _GENDER_OF_NAME = sorts.ON_A, word_building.GENDER, word_building.GENDER_OF_NAME
_E = 2.718281828

# The odds that an unknown word is a name.
_NAME_IN_LOWER_CASE, _NAME_WITH_CAPITAL, _NAME_IN_CAPITALS = 0.01, 8.0, 0.9
_MOST_FIT = 0.3  # Of a lexeme's uses, hardly more than this fall to a form that is not its lemma.
# How far word-building leans on what the last letters and the root have said.
_TRUST_IN_VOTES, _TRUST_IN_CLUES, _LEAST_VOTE = 0.4, 0.8, 0.01
_TRUST_IN_SUFFIX, _TRUST_IN_LETTERS = 0.3, 0.7
# How much likelier these are among new words than in the dictionary.
_FEMININE_NOUN, _FEMININE_NAME = 0.8, 2.5
# An induced lexeme lends this much of its weight to other lexemes with its lemma, and less to those spelled otherwise.
_LENT_TO_LEMMA, _LENT_WITHOUT_FORM, _FOR_OTHER_SHAPE = 0.15, 0.1, 0.05
_TRUST_IN_USAGE, _TRUST_IN_INDUCED_NAME, _LEAST_TO_BORROW = 1.0, 0.2, 0.003
_NOT_A_NAME = 8.0  # The list has no capitals, so what it took for a name may be a common word.
_AGAINST_KNOWN_LEMMA, _SURE_ODDS = 0.01, 4
_LEAST_VOTES, _LEAST_SHARE_OF_BEST, _MOST_LEXEMES, _WORTH_WEIGHING = 0.02, 0.03, 5, 10
_LEAST_SHARE_OF_SLIP, _MAJORITY = 0.3, 0.501


class WordGuesser:
    """Reads the sections that `importer.guessing` wrote. `sections` may replace the lexicon's own."""

    def __init__(self, lexicon: engine.Lexicon, sections: engine.Sections | None = None) -> None:
        sections = sections or lexicon.sections
        self._lexicon = lexicon
        self._guessed, self._induced = lexicon.marked(engine.GUESS), lexicon.marked(engine.GUESS, INDUCED)
        self.table = LemmaTable(lexicon, sections)
        self.word_building = WordBuilding(lexicon, self.table, sections)
        self._roots, self._slips = Roots(lexicon, self.table, sections), Slips(lexicon, self.table)
        self._induced_bases = engine.StemDictionary(sections, "guess.induced")
        self._form_ends = engine.StemDictionary(sections, "guess.form_ends")
        self._end_rewrites = memoryview(sections["guess.end_rewrites"]).cast("I")
        self._rewrite_ends = memoryview(sections["guess.rewrite_ends"]).cast("H")
        self._rewrite_is_name = memoryview(sections["guess.rewrite_is_name"]).cast("B")
        self._lemma_ends = str(sections["guess.lemma_ends"], "utf-8").split(" ")

    def guess(self, text: str, word: str | None = None) -> list[engine.Reading]:
        """Give the likely readings, best first; none if the word does not end in Russian letters."""
        found, word = self._start(text), text if word is None else word
        slips: list[engine.Reading] = []
        return self._readings(found, self._likely(found, word, slips), word, slips)

    def first_lemma(self, word: str) -> str | None:
        """Give the lemma that `guess_plain` puts first. Where one has most of the score, that needs no readings."""
        if not is_ordinary(word):
            return None
        found, lead, total = self._start(word), 0.0, 0.0
        slips: list[engine.Reading] = []
        likely = self._likely(found, word, slips)
        for candidate in likely:
            total += candidate.prior * candidate.fit
        if likely and not slips:
            best = likely[0]
            for candidate in likely:
                lead += candidate.prior * candidate.fit if found.spell_alike(candidate, best) else 0.0
            if lead > total * _MAJORITY:
                return found.lemma_of(best)
        readings = self._readings(found, likely, word, slips)
        return readings[0].lemma if readings else None

    def _start(self, text: str) -> Candidates:
        return Candidates().start(self._lexicon, self.table, text.lower(), False, _name_weight(text))

    def _likely(self, found: Candidates, word: str, slips: list[engine.Reading]) -> list[Candidate]:
        """Give the lexemes worth showing, and append the readings of the word as a slip."""
        if not self._is_surely_induced(found):
            self._gather(found, _LEAST_VOTES)
            self._doubt_known_lemmas(found)
            self._slips.read(found, _LEAST_SHARE_OF_SLIP, word, slips)
        kept: list[Candidate] = []
        for candidate in found.ranked(_LEAST_SHARE_OF_BEST):
            if not self._joins_its_like(found, candidate, kept) and len(kept) < _MOST_LEXEMES:
                kept.append(candidate)
        return kept

    def guess_plain(self, word: str) -> tuple[engine.Reading, ...]:
        """Guess, unless the word needs cleaning or a rule."""
        return tuple(self.guess(word)) if is_ordinary(word) else ()

    def by_suffix(self, text: str, word: str) -> list[engine.Reading]:
        """Give all readings that the word may have, however unlikely."""
        found = self.candidates(text.lower(), False, _name_weight(text), _LEAST_VOTES / 10)
        return self._readings(found, found.ranked(_LEAST_SHARE_OF_BEST / 100), word, [])

    def candidates(self, lower: str, is_lemma: bool, name_weight: float, least: float) -> Candidates:
        """Gather all evidence. A lexeme that has less than `least` of its lemma's votes may be left out."""
        found = Candidates().start(self._lexicon, self.table, lower, is_lemma, name_weight)
        self._gather(found, least)
        return found

    def _gather(self, found: Candidates, least: float) -> None:
        self._by_last_letters(found, least)
        self._weigh_gender(found, found.name_weight > 1)
        self._roots.add_compounds(found)
        self._roots.add_other_voice(found)
        self._roots.weigh_derivations(found, least)
        self._weigh_usage(found)
        self._weigh_word_building(found, least * _WORTH_WEIGHING)

    def _is_surely_induced(self, found: Candidates) -> bool:
        """Take at once the lexemes that no other evidence could outweigh, if the word's letter case suits them."""
        if not cython.compiled:
            hits = [0] * 128
        bases = self._induced_bases
        for hit in range(bases.scan(found.key, found.word.size, 0, hits)):
            value = bases.value_of(hits[hit])
            kind, odds = self.table.induced_type(value), self.table.induced_odds(value)
            if odds >= _SURE_ODDS and (self.table.model_sort[kind] >= _PLACE) == (found.name_weight > 1):
                induced, counterpart = found.find(kind, bases.length_of(hits[hit])), self.table.model_counterpart[kind]
                if induced is not None:
                    induced.prior, induced.is_induced = 1 << odds, True
                    if counterpart != _NO_TYPE:
                        found.add(counterpart, induced.base_length, induced.prior * _LENT_TO_LEMMA / 2)
        return len(found.found) > 0

    def lexicon_of(self, candidate: Candidate) -> engine.Lexicon:
        """The lexicon that gives a candidate's forms their source and label."""
        return self._induced if candidate.is_induced else self._guessed

    def _by_last_letters(self, found: Candidates, least: float) -> None:
        """Try the word itself, and each lemma that a change of its end gives: дипфейк-и, дипфейк-а, дипфейк."""
        if not cython.compiled:
            backwards, hits = [0] * 96, [0] * 128
        size = found.word.size
        for index in range(size):
            backwards[index] = found.key[size - 1 - index]
        self._vote_on_lemma(found, size, "", found.name_weight > 1, least)  # The likeliest first: it rules out most.
        # A form's end is stored with the letter before it, which the lemma keeps.
        ends = self._form_ends
        for hit in range(-1 if found.is_lemma else ends.scan(backwards, size, 0, hits) - 1, -1, -1):
            end, kept = ends.value_of(hits[hit]), size - ends.length_of(hits[hit]) + 1
            for place in range(self._end_rewrites[end], self._end_rewrites[end + 1]):
                lemma_end, is_name = self._rewrite_ends[place], self._rewrite_is_name[place] != 0
                if not is_name or found.name_weight > least:
                    self._vote_on_lemma(found, kept, self._lemma_ends[lemma_end], is_name, least)
        self._vote_on_lemma(found, size, "", found.name_weight <= 1, least)

    def _vote_on_lemma(self, found: Candidates, kept: int, end: str, is_name: bool, least: float) -> None:
        if not cython.compiled:
            path, types, shares = [0] * 16, [0] * 256, [0.0] * 256
        table, lemma = self.table, found.lemma
        lemma.spell(found.word, kept, end)
        depth = table.descend(lemma, is_name, path)
        chance = table.chance(lemma, path, depth)
        reach = chance * (found.name_weight if is_name else 1.0) * (1.0 if kept == found.word.size else _MOST_FIT)
        if reach <= found.best * least:
            return
        for index in range(table.vote(lemma, path, depth, least * max(1.0, found.best / reach), types, shares)):
            base_length = lemma.size - table.model_tail_length[types[index]]
            if base_length <= kept:
                found.add(types[index], base_length, chance * shares[index])

    def _weigh_gender(self, found: Candidates, is_name: bool) -> None:
        """Divide the chance of a stem anew between two lemmas, by all its letters: офферы is not like химеры."""
        table, masculine, feminine, stem_length = self.table, 0.0, 0.0, 0
        rivals: list[Candidate] = []
        for one in found.found:
            declension = table.model_declension[one.model]
            if declension and (table.model_sort[one.model] >= _PLACE) == is_name:
                length = one.base_length + table.model_tail_length[one.model] - (declension == _ON_A)
                if not rivals or length == stem_length:
                    rivals.append(one)
                    stem_length = length
                    masculine += one.prior if declension != _ON_A else 0.0
                    feminine += one.prior if declension == _ON_A else 0.0
        if masculine and feminine:
            found.lemma.spell(found.word, stem_length, "")
            clues = self.word_building.log_odds(found.lemma, _GENDER_OF_NAME if is_name else _GENDER)
            odds = _E ** (_TRUST_IN_LETTERS * clues) * (feminine / masculine) ** _TRUST_IN_SUFFIX
            odds *= _FEMININE_NAME if is_name else _FEMININE_NOUN
            share = (masculine + feminine) / (1 + odds)
            for one in rivals:
                one.prior *= (
                    share * odds / feminine if table.model_declension[one.model] == _ON_A else share / masculine
                )
            found.find_best()

    def _weigh_word_building(self, found: Candidates, least: float) -> None:
        """Divide the chance of a spelling anew between animate and inanimate, or perfective and imperfective."""
        table, clues, asked = self.table, 0.0, None
        for index in range(len(found.found)):
            one = found.found[index]
            counterpart, sort = table.model_counterpart[one.model], table.model_sort[one.model]
            if counterpart == _NO_TYPE or one.is_weighed or one.prior * one.fit <= found.best * least:
                continue
            other = found.find(counterpart, one.base_length)
            if one.is_induced or (other is not None and other.is_induced):
                continue  # Its induction has heard the clues.
            is_noun = sort <= _CREATURE
            if (
                asked is None
                or is_noun != (table.model_sort[asked.model] <= _CREATURE)
                or not found.have_one_lemma(one, asked)
            ):
                clues = self.word_building.log_odds(found.spell_lemma(one), _ANIMACY if is_noun else _ASPECT)
                asked = one
            odds = _E ** (_TRUST_IN_CLUES * (clues if sort in (_CREATURE, _PERFECTIVE) else -clues))
            total = one.prior
            if other is not None:
                total += other.prior
                odds *= ((one.prior / total + _LEAST_VOTE) / (other.prior / total + _LEAST_VOTE)) ** _TRUST_IN_VOTES
                other.prior, other.is_weighed = total / (1 + odds), True
            one.prior, one.is_weighed = total * odds / (1 + odds), True

    def _weigh_usage(self, found: Candidates) -> None:
        """A lexeme whose forms people have written outweighs all others together, by its odds."""
        if not cython.compiled:
            hits = [0] * 128
        bases, total = self._induced_bases, 0.0
        for candidate in found.found:
            total += candidate.prior * candidate.fit
        for hit in range(bases.scan(found.key, found.word.size, 0, hits)):
            value = bases.value_of(hits[hit])
            kind, odds = self.table.induced_type(value), self.table.induced_odds(value)
            base_length = bases.length_of(hits[hit])
            induced, weight = found.find(kind, base_length), (total or 1.0) * (1 << odds)
            weight *= _TRUST_IN_INDUCED_NAME if found.name_weight > 1 else _TRUST_IN_USAGE
            self._lend_to_lemma(
                found, kind, base_length, weight * (_LENT_TO_LEMMA if induced is not None else _LENT_WITHOUT_FORM)
            )
            if induced is not None:
                induced.prior += weight * found.case_weight(kind) / max(found.name_weight, 1.0) / induced.fit
                if self.table.model_common[kind] != _NO_TYPE and found.name_weight < 1:
                    found.add(self.table.model_common[kind], base_length, induced.prior * induced.fit * _NOT_A_NAME)
                induced.is_induced, found.best = True, max(found.best, induced.prior * induced.fit)

    def _lend_to_lemma(self, found: Candidates, kind: int, base_length: int, weight: float) -> None:
        """Usage is surer of a lemma than of its animacy, or of whether it is a name, which would have no plural."""
        total = 0.0
        rivals: list[Candidate] = []
        for rival in found.found:
            if found.has_lemma_of(rival, kind, base_length):
                rivals.append(rival)
                total += rival.prior * rival.fit * self._likeness(rival.model, kind)
        if total > found.best * _LEAST_TO_BORROW:
            for rival in rivals:
                found.favour(rival, 1 + weight / total * self._likeness(rival.model, kind))

    def _likeness(self, model: int, other: int) -> float:
        return 1.0 if self.table.model_shape[model] == self.table.model_shape[other] else _FOR_OTHER_SHAPE

    def _doubt_known_lemmas(self, found: Candidates) -> None:
        """The dictionary has all forms of its lemmas, and this word is not among them."""
        asked, may_be_known = None, False
        for candidate in found.ranked(_LEAST_SHARE_OF_BEST):
            if asked is None or not found.have_one_lemma(candidate, asked):
                asked, may_be_known = candidate, self._roots.known_sorts(found.spell_lemma(candidate)) != 0
            if may_be_known and self._lexicon.first_lemma(lemma := found.lemma_of(candidate)) == lemma:
                candidate.prior *= _AGAINST_KNOWN_LEMMA
            elif candidate.prior * candidate.fit < found.best * _LEAST_VOTES * _WORTH_WEIGHING:
                break
        found.find_best()

    def _joins_its_like(self, found: Candidates, candidate: Candidate, kept: list[Candidate]) -> bool:
        """Lexemes that differ only in their other forms read this one alike."""
        features = self.table.model_features[candidate.model]
        for better in kept:
            if self.table.model_features[better.model] == features and found.have_one_lemma(better, candidate):
                better.prior += candidate.prior * candidate.fit / better.fit
                return True
        return False

    def _readings(
        self, found: Candidates, kept: list[Candidate], word: str, readings: list[engine.Reading]
    ) -> list[engine.Reading]:
        for candidate in kept:
            found.read(candidate, self.lexicon_of(candidate), word, readings)
        return _RANK(readings)


def is_ordinary(word: str) -> bool:
    """Russian letters, with at most a first capital, and none of them three times running."""
    last = before_last = "-"
    for letter in word:
        is_capital = last == "-" and ("А" <= letter <= "Я" or letter == "Ё")
        if not ("а" <= letter <= "я" or letter == "ё" or is_capital) or letter == last == before_last:
            return False
        before_last, last = last, letter
    return len(word) > 1


def _name_weight(text: str) -> float:
    if not text or not text[0].isupper():
        return _NAME_IN_LOWER_CASE
    return _NAME_IN_CAPITALS if text.isupper() else _NAME_WITH_CAPITAL


_RANK = engine.rank_by_lemma
