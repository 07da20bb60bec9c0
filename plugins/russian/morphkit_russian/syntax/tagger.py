"""The Russian tagger: the engine of `morphkit.syntax` with the word lists and weights of this folder."""

from collections.abc import Sequence
from pathlib import Path

from morphkit.plugin import Analysis, settle_names
from morphkit.syntax.engine import Tagger
from morphkit_russian.syntax.lexicon import RussianLexicon, Words

FOLDER = Path(__file__).parent


class RussianTagger(Tagger):
    """`folder` may be an edited copy of this one."""

    def __init__(self, words: Words, folder: Path = FOLDER, trained: bool = True) -> None:
        self.lexicon = lexicon = RussianLexicon(words, folder / "words")
        super().__init__(folder, lexicon.features, lexicon.analyses, lexicon.fold, lexicon.lexeme, trained)

    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        return settle_names(super().tag(tokens), self.analyses)

    def analyses(self, word: str) -> Sequence[Analysis]:
        return self.words[word][0]
