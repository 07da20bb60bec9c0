"""Turn the nodes of a finished tree into the public `Sentence`."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from morphkit.model.analysis import Analysis
from morphkit.model.results import Sentence, Token
from morphkit.syntax.model.fixed import FirstOfPhrase, WholePhrase
from morphkit.syntax.model.nodes import Node

Span = tuple[int, int]
# Gives the language's own name for a node's link, which has this relation.
LinkNamer = Callable[[Node, str], str]


def sentence_of_words(nodes: Sequence[Node], name_link: LinkNamer) -> Sentence:
    """Keep the given words apart, in a text that has a space between each two. A fixed phrase hangs from its first."""
    numbers = [0, *accumulate([len(node.inner) or 1 for node in nodes], initial=1)]
    tokens, start = [], 0
    for node in nodes:
        head, relation = numbers[node.head.number], node.relation
        readings = _word_readings(node) if node.inner else [node.readings[0].analysis]
        for at, word in enumerate(node.inner or (node,)):
            end = start + len(word.text)
            tokens.append(Token(word.text, start, end, readings[at], head, relation, name_link(node, relation)))
            start, head, relation = end + 1, numbers[node.number], "fixed"
    return Sentence(" ".join([token.text for token in tokens]), tuple(tokens))


def sentence_in_text(nodes: Sequence[Node], text: str, spans: Sequence[Span], name_link: LinkNamer) -> Sentence:
    """Make a token of each node; `spans` says where in the text each word is."""
    tokens, at = [], 0
    for node in nodes:
        start = spans[at][0]
        at += len(node.inner) or 1
        end = spans[at - 1][1]
        reading, link = node.readings[0].analysis, name_link(node, node.relation)
        if node.inner:
            reading = WholePhrase(reading, _word_readings(node))
        tokens.append(Token(text[start:end], start, end, reading, node.head.number, node.relation, link))
    return Sentence(text[spans[0][0] : spans[-1][1]], tuple(tokens))


def _word_readings(phrase: Node) -> list[Analysis]:
    first, *others = (word.readings[0].analysis for word in phrase.inner)
    return [FirstOfPhrase(first, phrase.readings[0].pos), *others]
