"""Choose one reading for each token of a sentence, by weights and rules that look at its neighbours."""

from collections.abc import Callable, Sequence
from operator import getitem
from pathlib import Path

from morphkit.datafiles.plain import read_toml
from morphkit.datafiles.stamps import check_if_changed
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.syntax.model.readings import Lexeme
from morphkit.syntax.weights.lattice import Lattice
from morphkit.syntax.weights.outlook import RESEMBLANCE, Outlook
from morphkit.syntax.weights.words import Words, no_lexeme


class Tagger:
    """Reads `folder`/tagger.toml and its weights; with `trained=False` those are all 0. Threads may share it.

    `analyses` gives the readings of any token, the likeliest first; one that has none is read as X.
    `fold` gives the spelling in which words are compared. `lexeme` adds what is known of a folded lemma.
    """

    def __init__(
        self,
        folder: Path,
        features: FeatureSystem,
        analyses: Callable[[str], Sequence[Analysis]],
        fold: Callable[[str], str] = str.lower,
        lexeme: Callable[[str, Analysis], Lexeme] = no_lexeme,
        trained: bool = True,
    ) -> None:
        self.path, self.weights_path = folder / "tagger.toml", folder / "weights" / "tagger.txt"
        check_if_changed([self.path], self._check_settings)
        settings, source = read_toml(self.path), str(self.path)
        self.words = Words(features, analyses, fold, lexeme, settings, source)
        weights = self.weights_path if trained else None
        self.outlook = Outlook(settings, self.words.columns, self.words.spelling, source, weights)

    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        if not tokens:
            return []
        analyses, rows = zip(*map(self.words.__getitem__, tokens), strict=True)
        return list(map(getitem, analyses, Lattice(self.outlook, list(rows)).read()))

    def lattice(self, tokens: Sequence[str], edition: int | None = None) -> Lattice:
        return Lattice(self.outlook, [self.words[token][1] for token in tokens], edition)

    def save(self) -> None:
        self.outlook.weights.save(self.weights_path)
        if self.outlook.resemblance:
            self.outlook.resemblance.save(self.weights_path.with_name(RESEMBLANCE))

    def _check_settings(self) -> None:
        from morphkit.datafiles.schemas import read_checked
        from morphkit.syntax.schemas import TaggerFile

        read_checked(self.path, TaggerFile)
