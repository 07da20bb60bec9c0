"""Turn the nodes of a finished tree into the public `Sentence`."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from morphkit.model.analysis import Analysis
from morphkit.model.results import Sentence, Token
from morphkit.syntax.model.fixed import FirstOfPhrase, WholePhrase
from morphkit.syntax.model.nodes import Node

Span = tuple[int, int]
# Gives the language's own name for a node's link, which has this relation.
LinkNamer = Callable[[Node, str], str]


def word_links(nodes: Sequence[Node]) -> Iterator[tuple[Node, int, str]]:
    """Give each word with its head, from 1, and its relation. The words of a fixed phrase hang from its first."""
    numbers = [0, *accumulate((len(node.inner) or 1 for node in nodes), initial=1)]
    for node in nodes:
        first, *others = node.inner or (node,)
        yield first, numbers[node.head.number], node.relation
        for word in others:
            yield word, numbers[node.number], "fixed"


def sentence_of_words(nodes: Sequence[Node], name_link: LinkNamer) -> Sentence:
    """Keep the given words apart, in a text that has a space between each two."""
    tokens, start = [], 0
    owners = ((node, reading) for node in nodes for reading in _word_readings(node))
    for (owner, reading), (word, head, relation) in zip(owners, word_links(nodes), strict=True):
        end = start + len(word.text)
        tokens.append(Token(word.text, start, end, reading, head, relation, name_link(owner, relation)))
        start = end + 1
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


def _word_readings(node: Node) -> list[Analysis]:
    whole = node.readings[0].analysis
    if not node.inner:
        return [whole]
    first, *others = (word.readings[0].analysis for word in node.inner)
    return [FirstOfPhrase(first, whole.pos), *others]
