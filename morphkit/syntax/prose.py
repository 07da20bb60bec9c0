"""Read running text in context with nothing but a tagger, in any language."""

import re
from collections.abc import Callable, Iterator, Sequence

from morphkit.model.analysis import Analysis
from morphkit.model.recurring_names import settle_names
from morphkit.model.words import WORD

LONGEST_SENTENCE = 300  # Tokens. Text with no full stops is tagged in stretches of this length.
STOPS = ".!?…"
_TOKEN = re.compile(rf"\d++(?:[.,:]\d++)++(?![\w-])|{WORD.pattern}|[{STOPS}]++|--++|[^\s\xad\u200b-\u200f\u2060\ufeff]")
_CLOSERS = frozenset('»”’")]')

Span = tuple[int, int]
Analyze = Callable[[str], Sequence[Analysis]]


def read_in_context(
    text: str, tag: Callable[[list[str]], Sequence[Analysis]], analyze: Analyze
) -> dict[Span, Analysis]:
    """Give the reading of each token by its place. A guessed name gets one lemma throughout the text."""
    spans: list[Span] = []
    chosen: list[Analysis] = []
    for sentence in _sentences(text, analyze):
        spans += [token.span() for token in sentence]
        chosen += tag([token[0] for token in sentence])
    return dict(zip(spans, settle_names(chosen, analyze), strict=True))


def _sentences(text: str, analyze: Analyze) -> Iterator[list[re.Match[str]]]:
    sentence: list[re.Match[str]] = []
    for token in _TOKEN.finditer(text):
        if sentence and (len(sentence) == LONGEST_SENTENCE or _starts_anew(token, sentence, analyze)):
            yield sentence
            sentence = []
        sentence.append(token)
    if sentence:
        yield sentence


def _starts_anew(token: re.Match[str], before: list[re.Match[str]], analyze: Analyze) -> bool:
    """A wrong guess costs little here: the tagger then sees a few words too many or too few."""
    gap, last = token.string[before[-1].end() : token.start()], before[-1][0]
    if gap.count("\n") > 1 or "\N{PARAGRAPH SEPARATOR}" in gap:
        return True
    if not gap or token[0][0].islower():
        return False
    word = before[-2][0] if len(before) > 1 else ""
    if last == "." and word.isalpha():
        return len(word) > 1 and not any("Abbr" in reading.feats for reading in analyze(word)[:1])
    ends_quote = last in _CLOSERS and word[-1:] in tuple(STOPS)
    return last[0] in STOPS or ends_quote or ("\n" in gap and last != ",")
