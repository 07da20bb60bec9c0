"""OpenCorpora is all in lower case. Give names and acronyms their capitals."""

from morphkit.plugin import FeatureSystem
from morphkit.tables.authoring import Lexeme
from morphkit_russian.importer.abbreviations import read_abbreviations

# Ростов-на-Дону, Рио-де-Жанейро
_LINKING_WORDS = {"на", "де", "ла", "ле", "да", "ди", "дель", "эль", "аль", "ан", "он", "о", "сюр", "и", "заде", "оглы"}


def capitalised(name: str) -> str:
    first, *others = name.split("-")
    return "-".join([first.capitalize(), *(part if part in _LINKING_WORDS else part.capitalize() for part in others)])


class Capitals:
    def __init__(self, features: FeatureSystem) -> None:
        self._features = features
        self._acronyms = set(read_abbreviations().acronyms.split())

    def restore(self, lexeme: Lexeme) -> Lexeme:
        tag = self._features.decode(lexeme.model.stems[0].bits)
        is_acronym = "Abbr" in tag.feats and (
            tag.feats.get("NameType") in ("Geo", "Com") or lexeme.lemma in self._acronyms
        )
        if not is_acronym and tag.pos != "PROPN":
            return lexeme
        respell = str.upper if is_acronym else capitalised
        lemma = respell(lexeme.lemma)
        if lexeme.base and lemma == respell(lexeme.base) + lexeme.model.lemma_tail:
            return lexeme._replace(base=respell(lexeme.base))
        stems = [stem._replace(tail=respell(lexeme.base + stem.tail)) for stem in lexeme.model.stems]
        if is_acronym:  # Its endings stay small.
            lemma = stems[0].tail + lexeme.lemma[len(stems[0].tail) :]
        return Lexeme.from_stems(lemma, stems, lexeme.weight)
