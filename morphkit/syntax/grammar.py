"""A grammar: rule groups and weights in the order that its grammar.toml gives, run over a sentence."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from morphkit.datafiles.plain import read_toml
from morphkit.datafiles.stamps import check_if_changed
from morphkit.errors import DataError
from morphkit.model.results import TraceStep
from morphkit.syntax.model.nodes import NOWHERE, Node, Origin, chain
from morphkit.syntax.model.readings import Lexicon
from morphkit.syntax.phrases import Phrase, Phrases
from morphkit.syntax.rules.conditions import Scope
from morphkit.syntax.rules.groups import RuleGroup
from morphkit.syntax.rules.patterns import Patterns
from morphkit.syntax.weights.arcs import LINK_COLUMNS
from morphkit.syntax.weights.choices import PROBLEMS, Model
from morphkit.syntax.weights.templates import MAX_CLASSES, Weights
from morphkit.syntax.weights.vocabulary import Vocabulary

# A sentence longer than this is parsed in parts of about half of it, which keeps the time linear.
MAX_PART = 80
_LEFT_OVER, _NEXT_PART = Origin("left over"), Origin("long sentence")


class Grammar:
    """Reads `folder`/grammar.toml and the files that it names. With `trained=False` all weights are 0."""

    def __init__(self, folder: Path, lexicon: Lexicon, phrases: Iterable[Phrase] = (), trained: bool = True) -> None:
        self.folder = folder
        self.steps: list[RuleGroup | Model] = []
        path = folder / "grammar.toml"
        check_if_changed([path], lambda: _check_settings(path))
        self._read(path, lexicon, phrases)
        for step in self.steps:
            if trained and isinstance(step, Model):
                step.weights.load(self.weights_path(step))

    def weights_path(self, model: Model) -> Path:
        return self.folder / "weights" / f"{model.name}.txt"

    def parse(self, words: Sequence[str], join_loose: bool = False, log: list[TraceStep] | None = None) -> list[Node]:
        """Give each word or fixed phrase one reading and one head, so that all of them make one tree."""
        parts = self.prepare(words, join_loose, log)
        for part in parts:
            for step in self.steps:
                step.apply(part)
        return finish(parts)

    def prepare(
        self, words: Sequence[str], join_loose: bool = False, log: list[TraceStep] | None = None
    ) -> list[list[Node]]:
        """Look the words up and find set phrases, leaving parts that are ready for the steps."""
        readings = self.vocabulary.readings
        nodes = self._phrases.join_fixed([Node(word, readings(word), log) for word in words], join_loose)
        for number, node in enumerate(nodes, 1):
            node.number = number
        parts = list(_cut(nodes))
        for part in parts:
            chain(part)
            self._phrases.link_inflecting(part)
        return parts

    def _read(self, path: Path, lexicon: Lexicon, phrases: Iterable[Phrase]) -> None:
        settings = read_toml(path)
        scope = Scope(lexicon.features, Patterns(lexicon))
        self.vocabulary = Vocabulary(lexicon, scope.patterns, settings.get("attributes", {"pos": ["pos"]}))
        self._phrases = Phrases(phrases, self.vocabulary, lexicon.features.mask(*settings.get("phrase_agreement", ())))
        models = settings.get("weights", {})
        steps: dict[str, RuleGroup | Model] = {}
        for name in dict.fromkeys(settings["steps"]):
            if name in models:
                steps[name] = self._read_model(name, models[name], scope.patterns, f"{path}: weights.{name}")
            else:
                steps[name] = RuleGroup(self.folder / name, scope)
        self.steps = [steps[name] for name in settings["steps"]]

    def _read_model(self, name: str, settings: Mapping[str, Any], patterns: Patterns, place: str) -> Model:
        problem = PROBLEMS[settings["chooses"]]
        slots = {slot: LINK_COLUMNS if slot == "link" else self.vocabulary.columns for slot in problem.slots}
        weights = Weights(settings["bits"], [settings[part] for part in problem.parts], slots, place)
        counted = []
        for pattern in weights.counted:
            if not (bit := patterns.named(pattern)):
                raise DataError(f"{place}: between.{pattern} needs a `let {pattern}` in an earlier rule file")
            counted.append(bit)
        relations = settings.get("relations", ())
        if len(relations) > MAX_CLASSES:
            raise DataError(f"{place}: there may be {MAX_CLASSES} relations at most")
        return Model(name, problem, weights, self.vocabulary, tuple(counted), relations)


def _check_settings(path: Path) -> None:
    from morphkit.datafiles.schemas import read_checked
    from morphkit.syntax.schemas import GrammarFile

    read_checked(path, GrammarFile)


def finish(parts: Sequence[Sequence[Node]]) -> list[Node]:
    """Make one tree of whatever the steps have left."""
    nodes: list[Node] = []
    first_root = NOWHERE
    for part in parts:
        tops = [node for node in part if node.head is NOWHERE]
        root = next((node for node in tops if node.relation == "root"), tops[0])
        if first_root is not NOWHERE:
            root.attach(first_root, "parataxis", _NEXT_PART)
        else:
            first_root = root
            if not root.relation:
                root.attach(NOWHERE, "root", _LEFT_OVER)
        for node in part:
            if node is not root and node.head is NOWHERE:
                node.attach(root, "punct" if node.readings[0].analysis.pos == "PUNCT" else "dep", _LEFT_OVER)
            elif not node.relation:
                node.relate("dep")
        nodes += part
    return nodes


def _cut(nodes: list[Node]) -> Iterator[list[Node]]:
    start = 0
    while len(nodes) - start > MAX_PART:
        stops = range(start + MAX_PART // 4, start + MAX_PART * 5 // 8)
        end = max(stops, key=lambda stop: (_strength(nodes[stop].text), stop)) + 1
        yield nodes[start:end]
        start = end
    if nodes:
        yield nodes[start:]


def _strength(token: str) -> int:
    """How good it is to cut after a token."""
    return 2 if token in (".", ";", "!", "?") else token in (",", ":")
