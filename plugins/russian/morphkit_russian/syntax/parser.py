"""The Russian parser: the engine of `morphkit.syntax` with the rules, word lists and weights of this folder."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from morphkit.plugin import Sentence, TraceStep
from morphkit.syntax.engine import Grammar, Node, sentence_in_text, sentence_of_words
from morphkit_russian.syntax.lexicon import Words
from morphkit_russian.syntax.link_names import LinkNames
from morphkit_russian.syntax.splitting.clues import Clues
from morphkit_russian.syntax.splitting.sentences import find_sentences
from morphkit_russian.syntax.splitting.tokens import Word
from morphkit_russian.syntax.tagger import FOLDER, RussianTagger

_BATCH = 12  # Sentences. More would keep the garbage collector busy.


class RussianParser:
    """Safe to share between threads. `folder` may be an edited copy of this one."""

    def __init__(
        self, words: Words, folder: Path = FOLDER, trained: bool = True, tagger: RussianTagger | None = None
    ) -> None:
        self.tagger = tagger = tagger or RussianTagger(words, folder, trained)
        lexicon = tagger.lexicon
        self.grammar = Grammar(folder, lexicon, lexicon.knowledge.phrases(lexicon.tags.starters), trained, tagger)
        self._link_names = LinkNames(folder / "words" / "links.txt", lexicon.knowledge)
        self._clues = Clues(lexicon.abbreviations, tagger.analyses)

    def parse_tokens(self, tokens: Sequence[str]) -> Sentence:
        return sentence_of_words(self.grammar.parse(tokens), self._link_names)

    def parse(self, text: str) -> list[Sentence]:
        sentences, found = [], find_sentences(text, self._clues)
        while batch := list(islice(found, _BATCH)):
            trees = self.grammar.parse_all([[word.text for word in words] for words in batch], join_loose=True)
            sentences += [self._in_text(nodes, words, text) for nodes, words in zip(trees, batch, strict=True)]
        return sentences

    def trace(self, text: str) -> Iterator[tuple[Sentence, list[TraceStep]]]:
        """Parse, and tell for each sentence which rule made each link or dropped each reading."""
        for words in find_sentences(text, self._clues):
            steps: list[TraceStep] = []
            nodes = self.grammar.parse([word.text for word in words], join_loose=True, log=steps)
            yield self._in_text(nodes, words, text), steps

    def _in_text(self, nodes: Sequence[Node], words: Sequence[Word], text: str) -> Sentence:
        return sentence_in_text(nodes, text, [(word.start, word.end) for word in words], self._link_names)
