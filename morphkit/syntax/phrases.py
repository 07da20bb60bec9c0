"""Find set phrases in a sentence. A fixed one becomes one node, and the others become linked groups."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag
from morphkit.syntax.model.nodes import Node, Origin
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.set_phrases import Inflects, Phrase
from morphkit.syntax.steps.vocabulary import Vocabulary


class Phrases:
    """`agreement` masks the features in which all words of a phrase agree, if they all inflect."""

    def __init__(self, phrases: Iterable[Phrase], vocabulary: Vocabulary, agreement: int) -> None:
        self._vocabulary, self._agreement = vocabulary, agreement
        self._fixed: defaultdict[tuple[str, ...], list[Phrase]] = defaultdict(list)
        self._inflecting: defaultdict[str, list[Phrase]] = defaultdict(list)
        for phrase in sorted(phrases, key=lambda phrase: -len(phrase.words)):
            if phrase.inflects is Inflects.NOTHING:
                self._fixed[phrase.words[:2]].append(phrase)
            else:
                self._inflecting[phrase.words[0]].append(phrase)

    def join_fixed(self, words: Sequence[Node], loose_too: bool) -> list[Node]:
        forms = tuple([word.readings[0].form for word in words])
        if self._fixed.keys().isdisjoint(pairwise(forms)):
            return list(words)
        nodes, at = [], 0
        while at < len(words):
            node = words[at]
            for phrase in self._fixed.get(forms[at : at + 2], ()):
                if (
                    phrase.tag
                    and forms[at : at + len(phrase.words)] == phrase.words
                    and (loose_too or not phrase.loose)
                ):
                    node = self._joined(words[at : at + len(phrase.words)], phrase, phrase.tag)
                    break
            nodes.append(node)
            at += len(node.inner) or 1
        return nodes

    def link_inflecting(self, nodes: Sequence[Node]) -> None:
        for at, node in enumerate(nodes):
            for reading in node.readings:
                for phrase in self._inflecting.get(reading.lemma, ()):
                    members = nodes[at : at + len(phrase.words)]
                    if self._ends_alike(members, phrase) and not any(member.origin for member in members):
                        self._link(members, phrase)

    def _ends_alike(self, members: Sequence[Node], phrase: Phrase) -> bool:
        if phrase.inflects is Inflects.FIRST:
            return tuple([member.readings[0].form for member in members[1:]]) == phrase.words[1:]
        return len(members) == len(phrase.words) and bool(self._read_as(members[-1], phrase.words[-1]))

    def _read_as(self, word: Node, lemma: str) -> list[Reading]:
        """A phrase is better evidence than the tagger has, so it may bring back readings that were dropped."""
        left = [reading for reading in word.readings if reading.lemma == lemma]
        return left or self._vocabulary.readings_with_lemma(word.text, lemma)

    def _joined(self, words: Sequence[Node], phrase: Phrase, tag: Tag) -> Node:
        text, lemma = " ".join(word.text for word in words), " ".join(phrase.words)
        analysis = Analysis(text, lemma, tag, source="dictionary")
        node = Node(
            text,
            self._vocabulary.prepare(text, [analysis], self._vocabulary.lexicon.lexeme(lemma, analysis)),
            words[0].log,
        )
        node.inner = words
        for word in words:
            readings = [*word.readings, *self._vocabulary.readings(word.text)]
            fitting = [each for each in readings if each.pos != "PROPN"]
            if word is words[0]:
                fitting = [each for each in fitting if each.pos in phrase.starters] or fitting
            word.show((fitting or readings)[:1])
        node.note(Origin("set phrase", phrase.place), "phrase", f"{text}: one token")
        return node

    def _link(self, members: Sequence[Node], phrase: Phrase) -> None:
        origin = Origin("set phrase", phrase.place)
        choices = [self._read_as(member, word) for member, word in zip(members, phrase.words, strict=True)]
        if phrase.inflects is Inflects.FIRST:
            head, heads = members[0], choices[0]
            members[-1].attach(head, "nmod", origin)
        else:
            head, heads, mask = members[-1], choices.pop(), self._agreement
            heads = [noun for noun in heads if all(any(noun.agrees(each, mask) for each in own) for own in choices)]
            if not heads:
                return
            for member, own in zip(members, choices, strict=False):
                member.narrow([each for each in own if any(each.agrees(noun, mask) for noun in heads)], origin)
                member.attach(head, "amod", origin)
        head.narrow(heads, origin)
        head.show(self._vocabulary.prepare(head.text, [reading.analysis for reading in heads], phrase.lexeme))
        text = " ".join(member.text for member in members)
        head.note(origin, "phrase", f"{text}: {phrase.lexeme.classes[0]}")
