# cython: boundscheck=False, wraparound=False, cdivision=True, cpow=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Weigh the lexemes that an unknown word may belong to. A typed lemma and a form's lemma meet the same evidence."""

from morphkit.plugin import INDUCED
from morphkit.tables import engine
from morphkit_russian.new_words import table as sorts
from morphkit_russian.new_words import word_building
from morphkit_russian.new_words.candidates import Candidate, Candidates
from morphkit_russian.new_words.table import LemmaTable
from morphkit_russian.new_words.word_building import WordBuilding

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

ANY_PREFIX, VERBAL_PREFIX = 1, 2
ODDS_STEPS = 8  # An induced lexeme is stored as its type times this, plus the log2 of its odds.

# C numbers when compiled.
_ANY_PREFIX, _VERBAL_PREFIX, _ODDS_STEPS, _NO_TYPE = ANY_PREFIX, VERBAL_PREFIX, ODDS_STEPS, sorts.NO_TYPE
_THING, _CREATURE, _IMPERFECTIVE, _PERFECTIVE = sorts.THING, sorts.CREATURE, sorts.IMPERFECTIVE, sorts.PERFECTIVE
_PLACE, _ANIMACY, _ASPECT = sorts.PLACE, word_building.ANIMACY, word_building.ASPECT

# The odds that an unknown word is a name.
_NAME_IN_LOWER_CASE, _NAME_WITH_CAPITAL = 0.01, 8.0
_LIKELY_NAME = 2.0
# The chance that a new word is one given known word after something: a listed prefix, or else any letters.
_AFTER_PREFIX, _AFTER_LINKING_VOWEL, _AFTER_CONSONANT = 3e-8, 2e-7, 5e-8
_SHORTEST_ROOT, _SHORTEST_UNAIDED_ROOT = 3, 5
_MOST_FIT = 0.3  # Of a lexeme's uses, hardly more than this fall to a form that is not its lemma.
_IN_OTHER_VOICE = 1e-6
# How far word-building leans on what the last letters and the root have said.
_TRUST_IN_VOTES, _TRUST_IN_CLUES, _LEAST_VOTE = 0.4, 0.8, 0.01
# An induced lexeme lends this much of its weight to other lexemes with its lemma, and less to those spelled otherwise.
_LENT_TO_LEMMA, _FOR_OTHER_SHAPE = 0.3, 0.1
_AGAINST_KNOWN_LEMMA, _SURE_ODDS = 0.01, 4
_LEAST_VOTES, _LEAST_SHARE_OF_BEST, _MOST_LEXEMES, _WORTH_WEIGHING = 0.02, 0.03, 5, 10


class WordGuesser:
    """Reads the sections that `importer.guessing` wrote. `sections` may replace the lexicon's own."""

    def __init__(self, lexicon: engine.Lexicon, sections: engine.Sections | None = None) -> None:
        sections = sections or lexicon.sections
        self._lexicon = lexicon
        self._guessed, self._induced = lexicon.marked(engine.GUESS), lexicon.marked(engine.GUESS, INDUCED)
        self.table = LemmaTable(lexicon, sections)
        self.word_building = WordBuilding(lexicon, self.table, sections)
        self._prefixes = engine.StemDictionary(sections, "guess.prefixes")
        self._induced_bases = engine.StemDictionary(sections, "guess.induced")
        self._form_ends = engine.StemDictionary(sections, "guess.form_ends")
        self._end_rewrites = memoryview(sections["guess.end_rewrites"]).cast("I")
        self._rewrites = memoryview(sections["guess.rewrites"]).cast("H")
        self._lemma_ends = str(sections["guess.lemma_ends"], "utf-8").split(" ")

    def guess(self, text: str, word: str | None = None) -> list[engine.Reading]:
        """Give the likely readings, best first; none if the word does not end in Russian letters."""
        found = Candidates().start(self._lexicon, self.table, text.lower(), False, _name_weight(text))
        if not self._is_surely_induced(found):
            self._gather(found, _LEAST_VOTES)
            self._doubt_known_lemmas(found)
        kept: list[Candidate] = []
        for candidate in found.ranked(_LEAST_SHARE_OF_BEST):
            if not self._joins_its_like(found, candidate, kept) and len(kept) < _MOST_LEXEMES:
                kept.append(candidate)
        return self._readings(found, kept, text if word is None else word)

    def by_suffix(self, text: str, word: str) -> list[engine.Reading]:
        """Give all readings that the word may have, however unlikely."""
        found = self.candidates(text.lower(), False, _name_weight(text), _LEAST_VOTES / 10)
        return self._readings(found, found.ranked(_LEAST_SHARE_OF_BEST / 100), word)

    def candidates(self, lower: str, is_lemma: bool, name_weight: float, least: float) -> Candidates:
        """Gather all evidence. A lexeme that has less than `least` of its lemma's votes may be left out."""
        found = Candidates().start(self._lexicon, self.table, lower, is_lemma, name_weight)
        self._gather(found, least)
        return found

    def _gather(self, found: Candidates, least: float) -> None:
        self._by_last_root(found)
        self._by_other_voice(found)
        self._by_last_letters(found, least)
        self._weigh_usage(found)
        self._weigh_word_building(found, least * _WORTH_WEIGHING)

    def _is_surely_induced(self, found: Candidates) -> bool:
        """Take at once the lexemes that no other evidence could outweigh, if the word's letter case suits them."""
        if not cython.compiled:
            hits = [0] * 128
        for hit in range(self._induced_bases.scan(found.key, found.word.size, 0, hits)):
            kind, odds = (hits[hit] >> 8) // _ODDS_STEPS, (hits[hit] >> 8) % _ODDS_STEPS
            if odds >= _SURE_ODDS and (self.table.model_sort[kind] >= _PLACE) == (found.name_weight > 1):
                induced = found.find(kind, hits[hit] & 0xFF)
                if induced is not None:
                    induced.prior, induced.is_induced = 1 << odds, True
                    if self.table.model_counterpart[kind] != _NO_TYPE:
                        found.add(
                            self.table.model_counterpart[kind], induced.base_length, induced.prior * _LENT_TO_LEMMA / 2
                        )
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
        # A form's end is stored with the letter before it, which the lemma keeps.
        for hit in range(-1 if found.is_lemma else self._form_ends.scan(backwards, size, 0, hits) - 1, -1, -1):
            end, kept = hits[hit] >> 8, size - (hits[hit] & 0xFF) + 1
            for place in range(self._end_rewrites[end], self._end_rewrites[end + 1]):
                rewrite = self._rewrites[place]
                self._vote_on_lemma(found, kept, self._lemma_ends[rewrite // 2], rewrite % 2, least)
        self._vote_on_lemma(found, size, "", found.name_weight > 1, least)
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

    def _by_last_root(self, found: Candidates) -> None:
        """A compound inflects as its last part does: робо-пёс, за-гуглить."""
        if not cython.compiled:
            key, hits, prefixes = [0] * 96, [0] * 128, [0] * 96
        arrays, table, size = self._lexicon.arrays, self.table, found.word.size
        for index in range(size + 1):
            prefixes[index] = 0
        for hit in range(self._prefixes.scan(found.key, size, 0, hits)):
            prefixes[hits[hit] & 0xFF] = hits[hit] >> 8
        for cut in range(1, size - _SHORTEST_ROOT + 1):
            # A name is no compound of common words, and a short end of a form spells some word by chance.
            is_too_short = cut < _SHORTEST_ROOT or (size - cut < _SHORTEST_UNAIDED_ROOT and not found.is_lemma)
            if not prefixes[cut] and (is_too_short or found.name_weight > _LIKELY_NAME):
                continue
            for hit in range(self._lexicon.fitting_stems(key, table.write_key(found.word, cut, key), hits)):
                entry, stem_length = hits[hit] >> 32, hits[hit] & 0xFF
                kind = arrays.entry_kind[entry]
                base_length = cut + stem_length - len(arrays.strings[arrays.kind_tail[kind]])
                if not arrays.kind_prefix[kind] and not arrays.entry_case[entry]:
                    self._add_compound(found, entry, cut, base_length, prefixes[cut])

    def _add_compound(self, found: Candidates, entry: int, cut: int, base_length: int, prefix: int) -> None:
        arrays, table = self._lexicon.arrays, self.table
        model = arrays.kind_model[arrays.entry_kind[entry]]
        sort, kind = table.model_sort[model], table.model_type[model]
        is_verb = _IMPERFECTIVE <= sort <= _PERFECTIVE
        if (sort <= _CREATURE and kind == _NO_TYPE) or base_length - cut + table.model_tail_length[
            model
        ] < _SHORTEST_ROOT:
            return
        if prefix & _ANY_PREFIX or (is_verb and prefix & _VERBAL_PREFIX):
            chance, kind = _AFTER_PREFIX, model if kind == _NO_TYPE else kind
        elif kind == _NO_TYPE or cut < _SHORTEST_ROOT:
            return
        else:
            is_linked = found.word.has_vowel_at(cut - 1) and not is_verb
            chance = table.chance_of_start(found.word, cut)
            chance *= _AFTER_LINKING_VOWEL if is_linked else _AFTER_CONSONANT
        chance *= min(arrays.entry_weight[entry], 64.0) ** 0.5
        if sort == _IMPERFECTIVE and prefix & _VERBAL_PREFIX and table.model_counterpart[kind] != _NO_TYPE:
            found.add(table.model_counterpart[kind], base_length, chance)  # The prefix may make it perfective.
        candidate = found.add(kind, base_length, chance)
        if candidate is not None and not candidate.root and chance * 4 > candidate.prior:
            candidate.root, candidate.respelling = cut, arrays.strings[arrays.entry_respelling[entry]]

    def _by_other_voice(self, found: Candidates) -> None:
        """A known verb may gain or lose -ся: обсудить-ся."""
        if not cython.compiled:
            hits = [0] * 128
        arrays, word = self._lexicon.arrays, found.word
        if not found.is_lemma and not (word.size > 2 and word.has("с", word.size - 2)):
            return  # A form seldom shows a verb that has lost it.
        for hit in range(self._lexicon.stems.scan(found.key, found.word.size, 0, hits)):
            kind = arrays.entry_kind[hits[hit] >> 8]
            other = self.table.model_other_voice[arrays.kind_model[kind]]
            if other != _NO_TYPE:
                found.add(other, (hits[hit] & 0xFF) - len(arrays.strings[arrays.kind_tail[kind]]), _IN_OTHER_VOICE)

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
                found.lemma.spell(found.word, one.base_length, found.tail(one.model))
                clues, asked = self.word_building.log_odds(found.lemma, _ANIMACY if is_noun else _ASPECT), one
            odds = 2.718281828 ** (_TRUST_IN_CLUES * (clues if sort in (_CREATURE, _PERFECTIVE) else -clues))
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
        total = 0.0
        for candidate in found.found:
            total += candidate.prior * candidate.fit
        for hit in range(self._induced_bases.scan(found.key, found.word.size, 0, hits)):
            induced = found.find((hits[hit] >> 8) // _ODDS_STEPS, hits[hit] & 0xFF)
            if induced is not None:
                weight = (total or 1.0) * (1 << (hits[hit] >> 8) % _ODDS_STEPS)
                self._lend_to_lemma(found, induced, weight * _LENT_TO_LEMMA)
                induced.prior += weight * found.case_weight(induced.model) / max(found.name_weight, 1.0) / induced.fit
                induced.is_induced, found.best = True, max(found.best, induced.prior * induced.fit)

    def _lend_to_lemma(self, found: Candidates, induced: Candidate, weight: float) -> None:
        """Usage is surer of a lemma than of its animacy, or of whether it is a name."""
        total, shape = 0.0, self.table.model_shape[induced.model]
        rivals: list[Candidate] = []
        for rival in found.found:
            if found.have_one_lemma(rival, induced):
                rivals.append(rival)
                total += (
                    rival.prior * rival.fit * (1 if self.table.model_shape[rival.model] == shape else _FOR_OTHER_SHAPE)
                )
        for rival in rivals if total else ():
            rival.prior *= 1 + weight / total * (
                1 if self.table.model_shape[rival.model] == shape else _FOR_OTHER_SHAPE
            )

    def _doubt_known_lemmas(self, found: Candidates) -> None:
        """The dictionary has all forms of its lemmas, and this word is not among them."""
        lemma, is_known = "", False
        for candidate in found.ranked(_LEAST_SHARE_OF_BEST):
            spelled = found.base(candidate) + found.tail(candidate.model)
            if spelled != lemma:
                lemma, is_known = spelled, self._lexicon.first_lemma(spelled) == spelled
            if is_known:
                candidate.prior *= _AGAINST_KNOWN_LEMMA
            elif candidate.prior * candidate.fit < found.best * _LEAST_VOTES * _WORTH_WEIGHING:
                break

    def _joins_its_like(self, found: Candidates, candidate: Candidate, kept: list[Candidate]) -> bool:
        """Lexemes that differ only in their other forms read this one alike."""
        features = self.table.model_features[candidate.model]
        for better in kept:
            if self.table.model_features[better.model] == features and found.have_one_lemma(better, candidate):
                better.prior += candidate.prior * candidate.fit / better.fit
                return True
        return False

    def _readings(self, found: Candidates, kept: list[Candidate], word: str) -> list[engine.Reading]:
        readings: list[engine.Reading] = []
        for candidate in kept:
            found.read(candidate, self.lexicon_of(candidate), word, readings)
        return _RANK(readings)


def _name_weight(text: str) -> float:
    return _NAME_WITH_CAPITAL if text and text[0].isupper() else _NAME_IN_LOWER_CASE


_RANK = engine.rank_by_lemma
