"""A grammar: rule groups and weights in the order that its grammar.toml gives, run over a sentence."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from morphkit.datafiles.plain import read_toml
from morphkit.datafiles.stamps import check_if_changed
from morphkit.model.results import TraceStep
from morphkit.syntax.model.nodes import NOWHERE, Node, Origin, Part
from morphkit.syntax.model.readings import Lexicon
from morphkit.syntax.model.set_phrases import Phrase
from morphkit.syntax.phrases import Phrases
from morphkit.syntax.rules.conditions import Scope
from morphkit.syntax.rules.groups import RuleGroup
from morphkit.syntax.rules.patterns import Patterns
from morphkit.syntax.steps.heads import Heads
from morphkit.syntax.steps.links import LinkModel
from morphkit.syntax.steps.problems import Model
from morphkit.syntax.steps.readings import TAGGER, Readings, TaggersChoice
from morphkit.syntax.steps.relations import Relations
from morphkit.syntax.steps.vocabulary import Vocabulary
from morphkit.syntax.tagger import Tagger
from morphkit.syntax.weights.templates import UNIT
from morphkit.syntax.weights.words import Words

# A sentence longer than this is parsed in parts of about half of it, which keeps the time linear.
MAX_PART = 80
_LEFT_OVER, _NEXT_PART = Origin("left over"), Origin("long sentence")
_MODELS: dict[str, type[Readings | Heads | Relations]] = {"readings": Readings, "heads": Heads, "relations": Relations}

Step = RuleGroup | Model | TaggersChoice


class _Tags(NamedTuple):
    """For each word, the (lag, number) of the readings in doubt. With no tagger the lists are empty, and all count."""

    ranks: list[list[tuple[int, int]]]
    edition: int


class Grammar:
    """Reads `folder`/grammar.toml and the files that it names. With `trained=False` all weights are 0.

    The rules start from the readings that the `tagger` leaves in doubt. It must read words as the lexicon does.
    """

    def __init__(
        self,
        folder: Path,
        lexicon: Lexicon,
        phrases: Iterable[Phrase] = (),
        trained: bool = True,
        tagger: Tagger | None = None,
    ) -> None:
        self.folder, self.path, self.tagger = folder, folder / "grammar.toml", tagger
        check_if_changed([self.path], self._check_settings)
        settings = read_toml(self.path)
        features, scope = lexicon.features, Scope(lexicon.features, Patterns(lexicon))
        words = tagger.words if tagger else Words(features, lexicon.analyses, lexicon.fold, lexicon.lexeme, {}, "")
        self.vocabulary = Vocabulary(lexicon, scope.patterns, words)
        self._doubt = round(settings.get("doubt", 1) * UNIT)
        self._phrases = Phrases(phrases, self.vocabulary, features.mask(*settings.get("phrase_agreement", ())))
        models = settings.get("weights", {})
        steps = {name: self._read_step(name, models, scope, trained) for name in dict.fromkeys(settings["steps"])}
        self.steps = [steps[name] for name in settings["steps"]]
        for before, step in pairwise(self.steps):
            if isinstance(step, LinkModel):
                step.follows_heads = isinstance(before, Heads) and self.steps.count(step) == 1

    def parse(self, words: Sequence[str], join_loose: bool = False, log: list[TraceStep] | None = None) -> list[Node]:
        """Give each word or fixed phrase one reading and one head, so that all of them make one tree."""
        return self._complete([self._parts(words, self._tag([words])[0], join_loose, log)])[0]

    def parse_all(self, sentences: Sequence[Sequence[str]], join_loose: bool = False) -> list[list[Node]]:
        """Parse a dozen sentences or so. Each step takes them all in turn, and so stays in the processor's cache."""
        tagged = zip(sentences, self._tag(sentences), strict=True)
        return self._complete([self._parts(words, tags, join_loose, None) for words, tags in tagged])

    def prepare(self, words: Sequence[str], edition: int | None = None) -> list[Part]:
        """Look the words up and find set phrases, leaving parts that are ready for the steps."""
        return self._parts(words, self._tag([words], edition)[0], False, None)

    def save(self) -> None:
        for step in self.steps:
            if isinstance(step, Model):
                step.weights.save(self._weights_path(step.name))

    def _tag(self, sentences: Sequence[Sequence[str]], edition: int | None = None) -> list[_Tags]:
        if not self.tagger:
            return [_Tags([[]] * len(words), 0) for words in sentences]
        lattices = [self.tagger.lattice(words, edition) for words in sentences]
        return [_Tags(lattice.rank(self._doubt), lattice.edition) for lattice in lattices]

    def _parts(self, words: Sequence[str], tags: _Tags, join_loose: bool, log: list[TraceStep] | None) -> list[Part]:
        nodes, vocabulary = [], self.vocabulary
        for word, ranked in zip(words, tags.ranks, strict=True):
            if len(ranked) == 1:
                node = Node(word, [vocabulary.reading(word, ranked[0][1], True)], log)
            else:
                node = Node(word, vocabulary.readings(word, [number for _, number in ranked]), log)
                node.lags = {reading: lag for reading, (lag, _) in zip(node.readings, ranked, strict=False)}
            nodes.append(node)
        nodes = self._phrases.join_fixed(nodes, join_loose)
        for number, node in enumerate(nodes, 1):
            node.number = number
            if log is not None and not node.inner:
                self._note_dropped(node)
        parts = [Part(each, tags.edition) for each in _cut(nodes)]
        for part in parts:
            self._phrases.link_inflecting(part)
        return parts

    def _complete(self, sentences: Sequence[list[Part]]) -> list[list[Node]]:
        parts = [part for sentence in sentences for part in sentence]
        for step in self.steps:
            for part in parts:
                step.apply(part)
        return [finish(sentence) for sentence in sentences]

    def _note_dropped(self, node: Node) -> None:
        kept = [reading.analysis for reading in node.readings]
        for reading in self.vocabulary.readings(node.text):
            if reading.analysis not in kept:
                node.note(TAGGER, "drop", f"{node}: {reading}")

    def _read_step(self, name: str, models: Mapping[str, Any], scope: Scope, trained: bool) -> Step:
        if name not in models:
            return TaggersChoice() if name == "tagger" else RuleGroup(self.folder / name, scope)
        source, path = f"{self.path}: weights.{name}", self._weights_path(name) if trained else None
        return _MODELS[models[name]["chooses"]](name, models[name], self.vocabulary, source, path)

    def _weights_path(self, name: str) -> Path:
        return self.folder / "weights" / f"{name}.txt"

    def _check_settings(self) -> None:
        from morphkit.datafiles.schemas import read_checked
        from morphkit.syntax.schemas import GrammarFile

        read_checked(self.path, GrammarFile)


def finish(parts: Sequence[Sequence[Node]]) -> list[Node]:
    """Make one tree of whatever the steps have left."""
    nodes: list[Node] = []
    first_root = NOWHERE
    for part in parts:
        tops = [node for node in part if node.head is NOWHERE]
        root = next((node for node in tops if node.relation == "root"), tops[0])
        for node in part:
            if node is root:
                continue
            if node.head is not NOWHERE:
                if not node.relation:
                    node.relate("dep")
            elif node.readings[0].pos == "PUNCT":
                node.attach(_head_of_mark(node, root), "punct", _LEFT_OVER)
            else:
                node.attach(root, "dep", _LEFT_OVER)
        if first_root is not NOWHERE:
            root.attach(first_root, "parataxis", _NEXT_PART)
        else:
            first_root = root
            if not root.relation:
                root.attach(NOWHERE, "root", _LEFT_OVER)
        nodes += part
    return nodes


def _head_of_mark(mark: Node, root: Node) -> Node:
    """Find the highest word above a mark's neighbour whose link to the mark crosses no other."""
    above = mark.prev if root.index < mark.index else mark.next
    while above.head is NOWHERE and above is not root:
        above = above.prev if root.index < mark.index else above.next
    line = [above]
    while line[-1].head is not NOWHERE:
        line.append(line[-1].head)
    return next((head for head in reversed(line) if head.can_take(mark)), root if above.is_under(mark) else above)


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
