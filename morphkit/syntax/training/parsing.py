"""Train a grammar's weights on treebanks, and compare its trees with them."""

from collections.abc import Callable, Collection, Iterator, Sequence

from morphkit.datafiles.schemas import read_checked
from morphkit.syntax.grammar import Grammar
from morphkit.syntax.model.nodes import NOWHERE, Node, words_of
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.sentences import sentence_of_words
from morphkit.syntax.schemas import GrammarFile
from morphkit.syntax.steps.problems import Answers, Model, Problem
from morphkit.syntax.training.learner import Learner, Teach, held_out_folds, seen_lessons
from morphkit.syntax.training.treebank import NO_HEAD, Mark, Row, Tagged


class _Answers:
    """What the rows of a sentence say of its nodes."""

    def __init__(self, rows: Sequence[Row], nodes: Sequence[Node], fold: Callable[[str], str]) -> None:
        self._fold = fold
        self._owners = [NOWHERE, *(node for node in nodes for _ in node.inner or (node,))]
        self._row_of = dict(zip(words_of(nodes), rows, strict=True))
        for node in nodes:
            if node.inner:  # A fixed phrase has the link of whichever of its words hangs from outside.
                outward = (word for word in node.inner if self.head(word) is not node)
                self._row_of[node] = self._row_of[next(outward, node.inner[0])]

    def cost(self, word: Node, reading: Reading) -> int:
        return 0 if word.inner else self._row_of[word].cost(reading.analysis, self._fold)

    def head(self, node: Node) -> Node | None:
        number = self._row_of[node].head
        return None if number == NO_HEAD or self._owners[number] is node else self._owners[number]

    def relation(self, node: Node) -> str:
        return self._row_of[node].relation


class Example:
    """A sentence of a treebank on its way through a grammar. It starts from the tagger as that is now.

    Without an `edition`, the tagger tells which it is, as it will in use.
    """

    def __init__(self, rows: Sequence[Row], grammar: Grammar, edition: int | None = None) -> None:
        self.rows = rows
        self.parts = grammar.prepare([row.form for row in rows], edition=edition)
        self._fold = grammar.vocabulary.lexicon.fold

    def answers(self, rows: Sequence[Row]) -> Answers:
        return _Answers(rows, [node for part in self.parts for node in part], self._fold)

    def marks(self, nodes: Sequence[Node]) -> Iterator[Mark]:
        """Judge the finished tree: its links, on all but punctuation, and whether it is one."""
        tokens = sentence_of_words(nodes, lambda node, relation: "").tokens
        yield "trees", [token.head for token in tokens].count(0) == 1 and all(node.depth < len(nodes) for node in nodes)
        for row, token in zip(self.rows, tokens, strict=True):
            if row.pos != "PUNCT":
                yield "uas", token.head == row.head
                is_named = token.relation.partition(":")[0] == row.relation.partition(":")[0]
                yield "las", token.head == row.head and is_named


def train(
    grammar: Grammar,
    examples: Sequence[Example],
    folds: int = 5,
    main: Collection[int] = (),
    teach: Teach | None = None,
) -> None:
    """Train each set of weights in turn, while taking the examples through the grammar's steps.

    At each step an example is solved by weights that were trained without its fold. So later steps learn from
    errors like those on new text, and in the end the examples hold held-out parses. The weights that stay in
    the grammar are trained on all folds. `teach` gives the background, which each fold has from its own teacher.
    """
    settings = read_checked(grammar.path, GrammarFile).weights
    rounds = held_out_folds(len(examples), folds)
    lectures = [teach(held_out) if teach else () for held_out in rounds]
    exercises = [Example(rows, grammar, edition) for rows, edition in lectures[-1]]
    for step in grammar.steps:
        if not isinstance(step, Model):
            for example in [*examples, *exercises]:
                for part in example.parts:
                    step.apply(part)
            continue
        training = settings[step.name]
        exercises = exercises if training.background_epochs else []
        problems, practice = _studied(_problems(step, examples), examples, examples), _problems(step, exercises)
        for held_out, lecture in zip(rounds, lectures, strict=True):
            basics = [problem for own in _studied(practice, exercises, lecture) for problem in own]
            seen = [problem for own in seen_lessons(problems, held_out, main, training.emphasis) for problem in own]
            Learner(step.weights, training, basics).master(seen)
            for own in [problems[number] for number in held_out] or practice:
                for problem in own:
                    problem.solve()


def _problems(step: Model, examples: Sequence[Example]) -> list[list[Problem]]:
    return [[step.problem(part) for part in example.parts] for example in examples]


def _studied(
    problems: list[list[Problem]], examples: Sequence[Example], sources: Sequence[Example | Tagged]
) -> list[list[Problem]]:
    for own, example, source in zip(problems, examples, sources, strict=False):
        answers = example.answers(source.rows)
        for problem in own:
            problem.study(answers)
    return problems
