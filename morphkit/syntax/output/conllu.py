"""Write a sentence as CoNLL-U, in which each word of a fixed phrase has a line of its own."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, zip_longest
from unicodedata import normalize

from morphkit.model.results import Sentence, Token, TraceStep
from morphkit.model.tags import Feats
from morphkit.syntax.model.fixed import FirstOfPhrase, WholePhrase
from morphkit.syntax.output.formats import one_line


def to_conllu(sentence: Sentence, steps: Sequence[TraceStep] = ()) -> str:
    """Write a block of CoNLL-U, with the blank line that ends it. MISC has the link's name and the offsets."""
    words = list(_words(sentence.tokens))
    text, lines = "", []
    for number, (word, following) in enumerate(zip_longest(words, words[1:]), 1):
        reading, is_joined = word.analysis, following and following.start == word.end
        feats = Feats(reading.feats, ExtPos=reading.phrase_pos) if isinstance(reading, FirstOfPhrase) else reading.feats
        misc = [f"Link={word.link}"] if word.link else []
        if is_joined:
            misc.append("SpaceAfter=No")
        misc.append(f"TokenRange={word.start}:{word.end}")
        fields = [number, word.text, reading.lemma, reading.pos, "", feats, word.head, word.relation, ""]
        lines.append("\t".join(one_line(str(field)) or "_" for field in [*fields, "|".join(misc)]))
        text += word.text if is_joined else f"{word.text} "
    trace = [f"# step_{number} = {one_line(' '.join(step))}" for number, step in enumerate(steps, 1)]
    return normalize("NFC", "\n".join([f"# text = {one_line(text)}", *trace, *lines, "", ""]))


def _words(tokens: Sequence[Token]) -> Iterator[Token]:
    sizes = [len(token.analysis.words) if isinstance(token.analysis, WholePhrase) else 1 for token in tokens]
    numbers = [0, *accumulate(sizes, initial=1)]
    for number, token in enumerate(tokens, 1):
        word = token._replace(head=numbers[token.head])
        if not isinstance(token.analysis, WholePhrase):
            yield word
            continue
        at = 0
        for reading in token.analysis.words:
            start = max(token.text.find(reading.word, at), at)
            at = start + len(reading.word)
            word = word._replace(text=reading.word, start=token.start + start, end=token.start + at, analysis=reading)
            yield word
            word = word._replace(head=numbers[number], relation="fixed", link="")
