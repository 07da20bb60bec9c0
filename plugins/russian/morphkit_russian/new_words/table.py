# cython: boundscheck=False, wraparound=False, cdivision=True, cpow=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""What the lexicon says about lemmas with the same last letters. `importer.guessing` wrote it.

A *type* is a model of the lexicon that new words may follow.
"""

from morphkit.tables import engine
from morphkit_russian import letters as russian_letters

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

if not cython.compiled:
    from morphkit.plugin import compiled

    prefetch = compiled.prefetch

ALPHABET = russian_letters.ALPHABET.replace("ё", "")  # Its letters are numbered in a row, in Unicode too.
ENCODING = "cp1251"
NO_TYPE = 0xFFFF
_ODDS_STEPS = 8  # An induced lexeme is stored as its type times this, plus the log2 of its odds.
_AFTER_VOWEL = 32  # model_base_ends has a bit for each letter, and this much higher for the letter after a vowel.
ODDS_STEPS, AFTER_VOWEL = _ODDS_STEPS, _AFTER_VOWEL  # Compiled, Python cannot import the constants above.
# The arrays on the stack, here and in the .pxd files, leave room for this many letters and a lemma's ending.
MOST_LETTERS = 48
# The sorts of models. A lemma's first node in the trie is 0, and a name's is 1.
OTHER, THING, CREATURE, IMPERFECTIVE, PERFECTIVE, ADJECTIVE, ADVERB, PLACE, PERSON = range(9)
# The two declensions that share most endings: фейк-и and капч-и.
ON_CONSONANT, ON_A = 1, 2

_SMOOTHING = 3.0  # How far a suffix's votes lean on those of the next shorter one.
_AGAINST_SPELLING = 0.001
_LONG_TAIL = 4
_COMMON_TYPES, _MOST_TYPES, _SYMBOLS = 16, 256, len(ALPHABET) + 1
_VOWEL_CODES = sum(1 << ALPHABET.index(vowel) + 1 for vowel in russian_letters.VOWELS if vowel in ALPHABET)


def code_of(letter: str) -> int:
    """Number а to я from 1, with ё as е. Anything else is 0, as the edge of a word is."""
    number = ord(letter)
    return number - 0x42F if 0x430 <= number <= 0x44F else 6 if number == 0x451 else 0


class Letters:
    """A word in lower case as codes, with two zeros after it."""

    def __init__(self) -> None:
        self.size = 0
        if not cython.compiled:
            self.codes = [0] * 96

    def spell(self, start: "Letters", kept: int, rest: str) -> None:
        """Become the first letters of a word, followed by a text."""
        for index in range(kept):
            self.codes[index] = start.codes[index]
        for letter in rest:
            self.codes[kept] = code_of(letter)
            kept += 1
        self.size = kept
        self.codes[kept] = self.codes[kept + 1] = 0

    def extend(self, word: "Letters", start: int) -> None:
        """Append the letters of a word from this place on."""
        for index in range(start, word.size + 2):
            self.codes[self.size + index - start] = word.codes[index]
        self.size += word.size - start

    def has_vowel_at(self, index: int) -> bool:
        return _VOWEL_CODES >> self.codes[index] & 1 != 0

    def has(self, text: str, start: int) -> bool:
        if start + len(text) > self.size:
            return False
        for letter in text:
            if self.codes[start] != code_of(letter):
                return False
            start += 1
        return True


def _numbers(sections: engine.Sections, name: str, code: str) -> memoryview:
    return memoryview(sections[f"guess.{name}"]).cast(code)  # type: ignore[call-overload, no-any-return]


class LemmaTable:
    """A trie of reversed lemmas. The first word of an array's name says what it is indexed by."""

    def __init__(self, lexicon: engine.Lexicon, sections: engine.Sections) -> None:
        self._key_codes = memoryview(bytes(lexicon.key("\0" + ALPHABET)))
        self._node_children = _numbers(sections, "node_children", "I")
        self._node_letter = _numbers(sections, "node_letter", "B")
        self._node_chance = _numbers(sections, "node_chance", "f")
        self._node_votes = _numbers(sections, "node_votes", "I")
        self._vote_type = _numbers(sections, "vote_type", "H")
        self._vote_count = _numbers(sections, "vote_count", "f")
        self._vote_example = _numbers(sections, "vote_example", "H")
        self._trigrams = _numbers(sections, "trigrams", "f")
        self._word_starts, self._words = _numbers(sections, "word_starts", "I"), _numbers(sections, "words", "B")
        self._model_example = _numbers(sections, "model_example", "H")
        self._model_base_ends = _numbers(sections, "model_base_ends", "Q")
        self.model_tail_length = _numbers(sections, "model_tail_length", "B")
        self.model_sort = _numbers(sections, "model_sort", "B")
        self.model_declension = _numbers(sections, "model_declension", "B")
        self.model_type = _numbers(sections, "model_type", "H")
        self.model_spelling = _numbers(sections, "model_spelling", "H")
        self.model_shape = _numbers(sections, "model_shape", "H")
        self.model_features = _numbers(sections, "model_features", "H")
        self.model_counterpart = _numbers(sections, "model_counterpart", "H")
        self.model_other_voice = _numbers(sections, "model_other_voice", "H")
        self.model_common = _numbers(sections, "model_common", "H")
        self.model_prior = _numbers(sections, "model_prior", "f")
        self.model_usage = _numbers(sections, "model_usage", "f")
        self.cell_usage = _numbers(sections, "cell_usage", "f")

    def induced_type(self, value: int) -> int:
        return value // _ODDS_STEPS

    def induced_odds(self, value: int) -> int:
        return value % _ODDS_STEPS

    def write_key(self, word: Letters, start: int, key: list[int]) -> int:
        """Code the end of a word as the lexicon's keys are, and give its length."""
        for index in range(start, word.size):
            key[index - start] = self._key_codes[word.codes[index]]
        return word.size - start

    def descend(self, lemma: Letters, is_name: bool, path: list[int]) -> int:
        """Store the nodes of a lemma's suffixes by their lengths, and give the longest length."""
        node = path[0] = 1 if is_name else 0
        for depth in range(lemma.size):
            code = lemma.codes[lemma.size - depth - 1]
            node, end = self._node_children[node], self._node_children[node + 1]
            prefetch(self._node_children[node - 1])
            while node < end and self._node_letter[node] < code:
                node += 1
            if node == end or self._node_letter[node] != code:
                return depth
            path[depth + 1] = node
        return lemma.size

    def chance(self, lemma: Letters, path: list[int], depth: int) -> float:
        """How likely a new lemma is to be spelled so: by its known suffix, and letter by letter before that."""
        end = lemma.size - depth
        return self._node_chance[path[depth]] * self.chance_of_start(lemma, end, lemma.codes[end], lemma.codes[end + 1])

    def chance_of_start(self, word: Letters, end: int, near: int, far: int) -> float:
        """How likely a word is to begin so, before two letters. With two zeros, that is a word of its own."""
        chance, after = 1.0, far * _SYMBOLS + near
        for index in range(end - 1, -1, -1):
            chance *= self._trigrams[after * _SYMBOLS + word.codes[index]]
            after, near = near * _SYMBOLS + word.codes[index], word.codes[index]
        return chance * self._trigrams[after * _SYMBOLS]

    def vote(
        self, lemma: Letters, path: list[int], depth: int, least: float, types: list[int], shares: list[float]
    ) -> int:
        """Store and count a lemma's types with their probabilities, from the longest suffix down.

        Shorter suffixes are left unread once they could add less than `least`. Unless that is 0, so are
        the rare types of a suffix, which come last.
        """
        if not cython.compiled:
            suited = [0.0] * 256
        count, left = 0, 1.0
        for length in range(1, depth + 1):
            last = self._node_votes[path[length] + 1] - 1
            prefetch(self._vote_type[last])
            prefetch(self._vote_count[last])
        while depth and left > least:
            start, end = self._node_votes[path[depth]], self._node_votes[path[depth] + 1]
            end = min(end, start + (_COMMON_TYPES if least else _MOST_TYPES))
            total, fitting = 0.0, 0.0
            for vote in range(start, end):
                suits = self.suits(lemma, self._vote_type[vote])
                suited[vote - start] = suits * self._vote_count[vote]
                total += suited[vote - start]
                fitting += suits
            doubt = _SMOOTHING * max(fitting, 1.0) ** 0.5
            left /= total + doubt
            for vote in range(start, end):
                kind, share, place = self._vote_type[vote], left * suited[vote - start], 0
                while place < count and types[place] != kind:
                    place += 1
                if place < count:
                    shares[place] += share
                elif share > least / 2 and count < _MOST_TYPES:
                    types[count], shares[count] = kind, share
                    count += 1
            left *= doubt
            depth -= 1
        return count

    def suits(self, lemma: Letters, kind: int) -> float:
        """A type suits a base that ends as some known one does: in this letter, after a vowel or a consonant."""
        last = lemma.size - self.model_tail_length[kind] - 1
        if not self.is_base(lemma, last + 1, kind) or not lemma.codes[last]:
            return 0.0
        bit = lemma.codes[last] - 1 + (_AFTER_VOWEL if last and lemma.has_vowel_at(last - 1) else 0)
        return 1.0 if self._model_base_ends[kind] >> bit & 1 else _AGAINST_SPELLING

    def is_base(self, word: Letters, length: int, kind: int) -> bool:
        """A base has two letters, or is a vowel before a long tail in which the root goes on: ю-зить, ю-жу."""
        return length > 1 or (length == 1 and word.has_vowel_at(0) and self.model_tail_length[kind] >= _LONG_TAIL)

    def example(self, lemma: str, kind: int) -> str:
        """A common word of the type that ends as the lemma does, or else the commonest."""
        if not cython.compiled:
            path = [0] * 16
        letters, number = Letters(), self._model_example[kind]
        letters.spell(letters, 0, lemma[max(0, len(lemma) - MOST_LETTERS) :])
        for depth in range(self.descend(letters, self.model_sort[kind] >= PLACE, path) + 1):
            for vote in range(self._node_votes[path[depth]], self._node_votes[path[depth] + 1]):
                if vote < len(self._vote_example) and self._vote_type[vote] == kind:
                    number = self._vote_example[vote] or number
        return str(bytes(self._words[self._word_starts[number] : self._word_starts[number + 1]]), ENCODING)
