"""Turn a language's analyses into readings, and tokens into the rows of attributes that the weights look at."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from math import log2
from struct import Struct, pack

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag
from morphkit.syntax.model.nodes import Node
from morphkit.syntax.model.readings import Lexeme, Lexicon, Reading
from morphkit.syntax.rules.patterns import LIKELIEST, UNLIKELY, Patterns, facts_of, letter_case
from morphkit.syntax.weights.templates import code_of

_OF_WORD = ("form", "ending2", "ending3", "shape", "best")
_OF_READING = ("lemma", "source", "share", "class", "realm", "valency", "rank")
_OF_TOKEN = ("marker", "joiner", "dependents", "relation", "segment", "centred", "proposal", "choices", "edition")
_TELLING = frozenset(["nsubj", "obj", "cop", "aux", "nummod", "cc", "mark", "case"])
_UNLIKELY_SHARE = 0.03
_RANKS = [pack("i", rank) for rank in range(4)]
_pack_lemma = Struct(f"{len(_OF_WORD) + 3}i").pack  # With the lemma, its source and its share.
_pack_token = Struct(f"{len(_OF_TOKEN)}i").pack
_name_code = lru_cache(maxsize=4096)(code_of)


class Vocabulary:
    """`attributes` names sets of features, labels and "pos"; each set is a column. The first one is a word's kind."""

    def __init__(self, lexicon: Lexicon, patterns: Patterns, attributes: Mapping[str, Sequence[str]]) -> None:
        self.lexicon, self._patterns, self._attributes = lexicon, patterns, attributes
        self.columns = (*attributes, *_OF_WORD, *_OF_READING, *_OF_TOKEN, "chosen")
        self.blank = _packed([0] * len(self.columns))
        self.readings = lru_cache(maxsize=20_000)(self._readings)
        self._tags: dict[int, tuple[frozenset[str], int, bytes]] = {}
        self._lexemes = cache(self._describe_lexeme)

    def prepare(self, word: str, analyses: Sequence[Analysis], lexeme: Lexeme | None = None) -> list[Reading]:
        """Make the readings of a word; `lexeme` replaces what the lexicon knows of them."""
        lexicon, patterns = self.lexicon, self._patterns
        form, case = lexicon.fold(word), letter_case(word)
        shapes = [case, *[name for name, regex in patterns.expressions.items() if regex.fullmatch(word)]]
        word_cells = [code_of(form), code_of(form[-2:]), code_of(form[-3:]), _name_code(" ".join(shapes))]
        word_cells.append(_name_code(analyses[0].pos))
        shares: dict[tuple[str, str, str], float] = {}
        keyed = []
        for analysis in analyses:
            tag = analysis.tag
            key = lexicon.fold(analysis.lemma), tag.pos, analysis.source
            shares[key] = shares.get(key, 0) + analysis.score
            keyed.append((key, analysis, tag))
        # Most readings of a word are forms of one lemma, and have all this in common.
        common, best = {}, max(shares.values())
        for key, share in shares.items():
            lemma, _, source = key
            standing = LIKELIEST if share == best else UNLIKELY if share < _UNLIKELY_SHARE else ""
            facts = frozenset(patterns.mentioned.intersection([*shapes, '"' + form, "'" + lemma, source, standing]))
            common[key] = facts, _pack_lemma(*word_cells, code_of(lemma), _name_code(source), _grade(share))
        readings: list[Reading] = []
        for key, analysis, tag in keyed:
            known = lexeme or lexicon.lexeme(key[0], analysis)
            if not readings or known is not readings[-1].lexeme:
                lexeme_facts, lexeme_cells = self._lexemes(known)
            facts, cells = common[key]
            tag_facts, filled, tag_cells = self._tags.get(tag.bits) or self._describe_tag(tag)
            cells = tag_cells + cells + lexeme_cells + _RANKS[min(len(readings), 3)]
            fits = patterns.matching(tag_facts, lexeme_facts, facts)
            readings.append(Reading(analysis, key[0], known, tag_facts, fits, filled, cells))
        return readings

    def _readings(self, word: str) -> list[Reading]:
        return self.prepare(word, self.lexicon.analyses(word))

    def _describe_tag(self, tag: Tag) -> tuple[frozenset[str], int, bytes]:
        values = {"pos": tag.pos, **tag.feats, **{label: label for label in tag.labels}}
        cells = [_name_code(" ".join(filter(None, map(values.get, names)))) for names in self._attributes.values()]
        self._tags[tag.bits] = facts_of(tag), self.lexicon.features.filled(tag.bits), _packed(cells)
        return self._tags[tag.bits]

    def _describe_lexeme(self, lexeme: Lexeme) -> tuple[frozenset[str], bytes]:
        bare = sorted({f"takes:{actant.feature}" for actant in lexeme.actants if not actant.marker})
        facts = frozenset(self._patterns.mentioned.intersection([*bare, *(f"@{name}" for name in lexeme.classes)]))
        classes = lexeme.classes or ("",)
        return facts, _packed([code_of(classes[0]), code_of(classes[-2:][0]), code_of(" ".join(bare))])


def token_cells(node: Node, edition: int) -> bytes:
    """What the rules have found out about a token. In a row it follows the reading's cells, and precedes a flag."""
    marker = joiner = dependents = 0
    if below := node.dependents:
        marker = _name_code(node.marker)
        if conjunction := below.get("mark") or below.get("cc"):
            joiner = code_of(conjunction.readings[0].lemma)
        dependents = sum(map(_name_code, _TELLING.intersection(below))) & 0x7FFFFFFF
    segment, readings = node.segment, node.readings
    centre = segment.centre.index
    centred = 0 if centre < 0 else 1 if segment.centre is node else 2 + (centre < node.index)
    proposal = _name_code(next(iter(node.proposals.values())).name) if node.proposals else 0
    choices = readings[0].kind if len(readings) == 1 else sum({each.kind for each in readings}) & 0x7FFFFFFF
    relation, mark = _name_code(node.relation), _name_code(segment.mark)
    return _pack_token(marker, joiner, dependents, relation, mark, centred, proposal, choices, edition)


def _packed(cells: Sequence[int]) -> bytes:
    return pack(f"{len(cells)}i", *cells)


def _grade(share: float) -> int:
    """Sort a probability into a few steps, from 0 for near certainty."""
    return 0 if share > 0.9 else min(1 + int(-log2(share + 1e-9)), 8)
