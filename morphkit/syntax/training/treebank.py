"""Read a CoNLL-U treebank, and compare the parser's work with it."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from morphkit.datafiles.plain import read_text
from morphkit.errors import DataError
from morphkit.syntax.grammar import Grammar
from morphkit.syntax.model.nodes import NOWHERE, Node, words_of
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.sentences import word_links

_MINOR_FEATURES = ("Number", "Gender", "Animacy", "VerbForm", "Variant", "Mood", "Person")


class Row(NamedTuple):
    form: str
    lemma: str
    pos: str
    feats: dict[str, str]
    head: int
    relation: str


def read_treebank(path: Path) -> Iterator[list[Row]]:
    rows: list[Row] = []
    for number, line in enumerate([*read_text(path).split("\n"), ""], 1):
        fields = line.split("\t")
        if fields[0].isdigit():
            if len(fields) != 10 or not fields[6].isdigit():
                raise DataError(f"{path}:{number}: expected the ten fields of CoNLL-U, with a head")
            feats = dict(pair.partition("=")[::2] for pair in fields[5].split("|") if pair != "_")
            rows.append(Row(fields[1], fields[2], fields[3], feats, int(fields[6]), fields[7]))
        elif rows and not line.strip():
            yield rows
            rows = []


class Example:
    """A sentence of a treebank on its way through a grammar. See `Problem` for `edition`."""

    def __init__(self, rows: Sequence[Row], grammar: Grammar, edition: int = 0) -> None:
        self.rows, self.edition = rows, edition
        self.parts = grammar.prepare([row.form for row in rows])
        self._fold = grammar.vocabulary.lexicon.fold
        nodes = [node for part in self.parts for node in part]
        self._owners = [NOWHERE, *(node for node in nodes for _ in node.inner or (node,))]
        self._row_of = dict(zip(words_of(nodes), rows, strict=True))
        for node in nodes:
            # A fixed phrase has the link of whichever of its words hangs from outside.
            for word in reversed(node.inner):
                if self._owners[self._row_of[word].head] is not node:
                    self._row_of[node] = self._row_of[word]

    def cost(self, word: Node, reading: Reading) -> int:
        row, feats = self._row_of[word], reading.analysis.feats
        major = (
            (reading.analysis.pos != row.pos)
            + (row.lemma != "_" and reading.lemma != self._fold(row.lemma))
            + ("Case" in row.feats and feats.get("Case") != row.feats["Case"])
        )
        minor = any(name in feats and row.feats.get(name, feats[name]) != feats[name] for name in _MINOR_FEATURES)
        return 2 * major + minor

    def head(self, node: Node) -> Node:
        return self._owners[self._row_of[node].head]

    def relation(self, node: Node) -> str:
        return self._row_of[node].relation

    def marks(self, nodes: Sequence[Node], is_word: Callable[[str], object]) -> Iterator[tuple[str, bool]]:
        """Judge the finished tree: readings on words, and links on all but punctuation."""
        for row, (word, head, relation) in zip(self.rows, word_links(nodes), strict=True):
            reading = word.readings[0]
            if is_word(row.form) and row.lemma != "_":
                yield "lemma", reading.lemma == self._fold(row.lemma)
                yield "pos", reading.analysis.pos == row.pos
                if "Case" in row.feats:
                    yield "case", reading.analysis.feats.get("Case") == row.feats["Case"]
            if row.pos != "PUNCT":
                yield "uas", head == row.head
                yield "las", head == row.head and relation.partition(":")[0] == row.relation.partition(":")[0]


def percentages(marks: Counter[tuple[str, bool]]) -> dict[str, float]:
    figures = dict.fromkeys(figure for figure, _ in marks)
    return {name: 100 * marks[name, True] / (marks[name, True] + marks[name, False]) for name in figures}
