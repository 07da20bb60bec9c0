"""Train a grammar's weights on treebanks, and compare its trees with them."""

from collections.abc import Iterator, Sequence

from morphkit.datafiles.schemas import read_checked
from morphkit.syntax.grammar import Grammar
from morphkit.syntax.model.nodes import NOWHERE, Node, words_of
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.sentences import word_links
from morphkit.syntax.schemas import GrammarFile
from morphkit.syntax.steps.problems import Model, Problem
from morphkit.syntax.training.learner import Learner
from morphkit.syntax.training.treebank import Mark, Row


class Example:
    """A sentence of a treebank on its way through a grammar. It starts from the tagger as that is now.

    The tagger tells editions 0 and 1 apart, as it will in use. A later `edition` is given.
    """

    def __init__(self, rows: Sequence[Row], grammar: Grammar, edition: int = 0) -> None:
        self.rows = rows
        self.parts = grammar.prepare([row.form for row in rows])
        for part in self.parts:
            part.edition = edition if edition > 1 else part.edition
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
        return 0 if word.inner else self._row_of[word].cost(reading.analysis, self._fold)

    def head(self, node: Node) -> Node:
        return self._owners[self._row_of[node].head]

    def relation(self, node: Node) -> str:
        return self._row_of[node].relation

    def marks(self, nodes: Sequence[Node]) -> Iterator[Mark]:
        """Judge the finished tree: its links, on all but punctuation, and whether it is one."""
        links = list(word_links(nodes))
        yield "trees", [head for _, head, _ in links].count(0) == 1 and all(node.depth < len(nodes) for node in nodes)
        for row, (_, head, relation) in zip(self.rows, links, strict=True):
            if row.pos != "PUNCT":
                yield "uas", head == row.head
                yield "las", head == row.head and relation.partition(":")[0] == row.relation.partition(":")[0]


def train(grammar: Grammar, examples: Sequence[Example], folds: int = 5) -> None:
    """Train each set of weights in turn, while taking the examples through the grammar's steps.

    At each step an example is solved by weights that were trained without its fold. So later steps learn from
    errors like those on new text, and in the end the examples hold held-out parses. The weights that stay in
    the grammar are trained on all folds.
    """
    settings = read_checked(grammar.path, GrammarFile).weights
    for step in grammar.steps:
        if not isinstance(step, Model):
            for example in examples:
                for part in example.parts:
                    step.apply(part)
            continue
        problems: list[tuple[int, Problem]] = []
        for number, example in enumerate(examples):
            for part in example.parts:
                problem = step.problem(part)
                problem.study(example)
                problems.append((number % folds, problem))
        for held_out in range(folds + 1):
            learner = Learner(step.weights, settings[step.name])
            for _ in range(settings[step.name].epochs):
                learner.study(problem for fold, problem in problems if fold != held_out)
            learner.finish()
            for fold, problem in problems:
                if fold == held_out:
                    problem.solve()
