"""Name the links, within what Universal Dependencies allows."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from morphkit.errors import DataError
from morphkit.syntax.model.nodes import NOWHERE, Node, Part
from morphkit.syntax.model.universal import admits
from morphkit.syntax.steps.links import LinkModel, Links
from morphkit.syntax.steps.problems import Answers
from morphkit.syntax.steps.vocabulary import Vocabulary
from morphkit.syntax.weights.templates import MAX_CLASSES, UNIT


class Relations(LinkModel):
    """Each link gets the best name that is valid beside the others. A rule's name stays unless it is not valid."""

    parts = ("links",)

    def __init__(
        self, name: str, settings: Mapping[str, Any], vocabulary: Vocabulary, source: str, path: Path | None
    ) -> None:
        super().__init__(name, settings, vocabulary, source, path)
        self.relations: Sequence[str] = settings["relations"]
        self._only_for: Mapping[str, Sequence[str]] = settings.get("only_for", {})
        if len(self.relations) > MAX_CLASSES:
            raise DataError(f"{source}: there may be {MAX_CLASSES} relations at most")

    def problem(self, part: Part) -> "_Names":
        return _Names(self, part)

    def allows(self, node: Node, relation: str) -> bool:
        lemmas = self._only_for.get(relation)
        return admits(node, relation) and (not lemmas or node.readings[0].lemma in lemmas)


class _Names:
    def __init__(self, model: Relations, nodes: Part) -> None:
        self._model, self._links = model, Links(model, nodes)
        self._linked = [node for node in nodes if node.head is not NOWHERE]
        self._lessons: list[tuple[int, int]] = []

    def solve(self) -> None:
        model, arcs, count = self._model, self._links.arcs(), len(self._model.relations)
        scores = {node: arcs.score_relations(node.index + 1, count) for node in self._linked if not node.relation}
        # Dependents come before their heads, so that a word with dependents is not named a function word.
        # Of those that want one name, such as two subjects, the surest gets it.
        for node in sorted(scores, key=lambda node: (-node.depth, -max(scores[node]))):
            self._name(node, scores[node])
        for node in self._linked:
            if not model.allows(node, node.relation):
                self._name(node, arcs.score_relations(node.index + 1, count))

    def _name(self, node: Node, scores: list[int]) -> None:
        model = self._model
        relation = model.relations[scores.index(max(scores))]
        if not model.allows(node, relation):
            ranked = sorted(zip(scores, model.relations, strict=True), reverse=True)
            relation = next((name for _, name in ranked if model.allows(node, name)), "dep")
        node.relate(relation)

    def study(self, answers: Answers) -> None:
        relations, self._lessons = self._model.relations, []
        for node in self._linked:
            relation = answers.relation(node)
            known = relation if relation in relations else relation.partition(":")[0]
            if not node.relation and known in relations and answers.head(node) is node.head:
                self._lessons.append((node.index + 1, relations.index(known)))

    def learn(self, gains: list[int], losses: list[int]) -> None:
        arcs, count = self._links.arcs(), len(self._model.relations)
        for row, right in self._lessons:
            scores = arcs.score_relations(row, count)
            scores[right] -= UNIT
            if (found := scores.index(max(scores))) != right:
                arcs.note_relation(right, gains)
                arcs.note_relation(found, losses)
