"""The readings among which the parser chooses: the analyser's, and those that only a sentence can give."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple, Protocol

from morphkit.plugin import MAX_WORD_LENGTH, Analysis, Analyzer, Backend, Feats, FeatureError, FeatureSystem
from morphkit_russian.syntax.abbreviations import Abbreviations
from morphkit_russian.syntax.knowledge import Knowledge
from morphkit_russian.syntax.word_lists import fold, read_list

_CASES = ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")
_ORDINAL = re.compile(r"\d{1,4}|[IVX]+")
_SURNAME_ENDINGS = {
    "": [("Masc", "Nom")],
    "а": [("Fem", "Nom"), ("Masc", "Gen"), ("Masc", "Acc")],
    "у": [("Masc", "Dat"), ("Fem", "Acc")],
    "ым": [("Masc", "Ins")],
    "ой": [("Fem", "Gen"), ("Fem", "Dat"), ("Fem", "Ins"), ("Fem", "Loc")],
}
_SURNAME = re.compile(rf"(\w{{3,}}[ое]в)({'|'.join(_SURNAME_ENDINGS)})")
_QUOTES = re.compile(r"``|''|(?:&#39;)+|&quot;")


class Words(Analyzer, Backend, Protocol):
    """The word analyser."""


class _Twin(NamedTuple):
    """A reading with `old_pos` and `feats` may also be read with `pos` and `lemma`."""

    old_pos: str
    feats: Feats
    pos: str
    lemma: str


class RussianLexicon:
    def __init__(self, words: Words, folder: Path) -> None:
        self._words = words
        self.features: FeatureSystem = words.features
        self.knowledge = Knowledge(folder, words.features)
        self.abbreviations = Abbreviations(folder / "abbreviations.txt")
        self.classes, self.lexeme, self.fold = self.knowledge.classes, self.knowledge.lexeme, fold
        self._tag = cache(self.features.tag)
        self._short = self.features.mask("Variant")
        self._of_form: defaultdict[str, list[_Twin]] = defaultdict(list)
        self._of_lemma: defaultdict[str, list[_Twin]] = defaultdict(list)
        self._read_twins(folder / "readings.txt")

    def analyses(self, word: str) -> Sequence[Analysis]:
        if len(word) > MAX_WORD_LENGTH:
            return [self._reading(word, word, "X", score=1.0)]
        if _QUOTES.fullmatch(word):
            return [self._reading(word, word, "PUNCT", score=1.0)]
        form = fold(word).strip()
        found = list(self._words.analyze(word.strip(), True)) if form else []
        found = [self._as_predicate(each) if each.tag.bits & self._short else each for each in found]
        if form in self.abbreviations.meanings:
            expanded = list(self._expand(word, form))
            found = found + expanded if word.istitle() or not form.endswith(".") else expanded
        found = found or [self._reading(word, word, "X", score=1.0)]
        if added := list(self._twins(word, form, found)):
            known = {(each.pos, fold(each.lemma)) for each in found}
            new = {(each.tag.bits, each.lemma): each for each in added if (each.pos, fold(each.lemma)) not in known}
            found += new.values()
        return found

    def _twins(self, word: str, form: str, found: Sequence[Analysis]) -> Iterator[Analysis]:
        for twin in self._of_form.get(form, ()):
            yield self._reading(word, twin.lemma, twin.pos, twin.feats)
        if _ORDINAL.fullmatch(word):  # 12 мая, XX век
            yield self._reading(word, word, "ADJ")
        if word.istitle() and (surname := _SURNAME.fullmatch(form)) and not any(each.pos == "PROPN" for each in found):
            yield from self._surnames(word, surname[1].capitalize(), surname[2])
        for reading in found:
            pos, feats = reading.pos, reading.feats
            for twin in self._of_lemma.get(reading.lemma, ()):
                if pos == twin.old_pos and feats.includes(twin.feats):
                    yield self._reading(word, twin.lemma, twin.pos, feats)
            if pos == "NOUN" and word[0].isupper():  # группа Кино
                lemma = word if word.isupper() and fold(reading.lemma) == form else reading.lemma.capitalize()
                yield self._reading(word, lemma, "PROPN", feats)
            elif pos == "PROPN" and word.isupper():  # ВУЗ
                yield self._reading(word, reading.lemma, "NOUN", {k: v for k, v in feats.items() if k != "NameType"})
            elif pos == "ADJ" and feats.includes({"Variant": "Short", "Gender": "Neut"}):  # ответил уклончиво
                yield self._reading(word, word.lower(), "ADV", {"Degree": "Pos"})

    def _as_predicate(self, short: Analysis) -> Analysis:
        """In a sentence a short participle is nominative, as UD Russian-GSD has it: игра создана."""
        if short.pos != "VERB":
            return short
        return short.replace(tag=self._tag(short.pos, Feats(short.feats, Case="Nom"), short.labels))

    def _surnames(self, word: str, stem: str, ending: str) -> Iterator[Analysis]:
        """Сомова is a surname, though the dictionary knows it only as a form of сомовый."""
        for gender, case in _SURNAME_ENDINGS[ending]:
            feats = {"Animacy": "Anim", "NameType": "Sur", "Number": "Sing", "Gender": gender, "Case": case}
            yield self._reading(word, stem + ("а" if gender == "Fem" else ""), "PROPN", feats)

    def _expand(self, word: str, form: str) -> Iterator[Analysis]:
        """An abbreviation stands for any case of its word."""
        meanings = dict.fromkeys(self.abbreviations.meanings[form])
        for lemma, pos in meanings:
            full = next((each.feats for each in self._words.analyze(lemma, True) if each.pos == pos), Feats())
            feats = {"Abbr": "Yes"} | {
                name: full[name] for name in ("Gender", "Animacy") if name in full and pos == "NOUN"
            }
            variants = [feats | {"Case": case} for case in _CASES] if pos == "NOUN" else [feats]
            for variant in variants:
                yield self._reading(word, lemma, pos, variant, 1 / len(meanings) / len(variants))

    def _reading(
        self, word: str, lemma: str, pos: str, feats: dict[str, str] | None = None, score: float = 0.0
    ) -> Analysis:
        return Analysis(word, lemma, self._tag(pos, Feats(feats or ())), None, score, "rule")

    def _read_twins(self, path: Path) -> None:
        for entry in read_list(path):
            old, arrow, new = entry.key.partition(">")
            old_pos, _, wanted = old.strip().partition(" ")
            pos = new.strip() or old_pos
            try:
                feats = self.features.parse(wanted)
                self.features.check_pos(old_pos), self.features.check_pos(pos)
            except FeatureError as error:
                entry.fail(str(error))
            for item in entry.items.split():
                word, _, lemma = item.partition("=")
                twins = self._of_lemma[word] if arrow else self._of_form[fold(word)]
                twins.append(_Twin(old_pos, feats, pos, lemma or word))
