"""Other analysers behind morphkit's interface, so that one scorer measures them all."""

from collections.abc import Iterable
from importlib import import_module
from types import SimpleNamespace as Record
from typing import Any

from gold import fold, split_feats


def _as_lemma(readings: Iterable[Any], lemma: str, pos: str, feats: str | None) -> list[Any]:
    """The one reading that takes the word as a lemma, preferring those that fit the hints."""
    own = [reading for reading in readings if fold(reading.lemma) == fold(lemma) and reading.pos == pos]
    return sorted(own, key=lambda reading: not split_feats(feats).items() <= reading.feats.items())[:1]


class Rumorph:
    def __init__(self) -> None:
        self._peer = import_module("rumorph").Analyzer()
        self.analyze = self._peer.analyze

    def tag(self, words: list[str]) -> list[Any]:
        return [readings[0] for readings in self._peer.analyze_sentence(words)]

    def paradigm(self, lemma: str, pos: str, feats: str | None = None) -> list[Record]:
        readings = self.analyze(lemma.replace("\N{COMBINING ACUTE ACCENT}", ""))
        return [Record(forms=reading.forms()) for reading in _as_lemma(readings, lemma, pos, feats)]


class Pymorphy3:
    _POS = {"NOUN": "NOUN", "ADJF": "ADJ", "INFN": "VERB"}
    _FEATS = {
        "nomn": "Case=Nom", "gent": "Case=Gen", "datv": "Case=Dat", "accs": "Case=Acc", "ablt": "Case=Ins",
        "loct": "Case=Loc", "sing": "Number=Sing", "plur": "Number=Plur", "masc": "Gender=Masc", "femn": "Gender=Fem",
        "neut": "Gender=Neut", "anim": "Animacy=Anim", "inan": "Animacy=Inan", "past": "Tense=Past", "1per": "Person=1",
        "2per": "Person=2", "3per": "Person=3", "excl": "Person=2", "indc": "Mood=Ind", "impr": "Mood=Imp",
        "INFN": "VerbForm=Inf", "VERB": "VerbForm=Fin",
    }  # fmt: skip

    def __init__(self) -> None:
        self._peer = import_module("pymorphy3").MorphAnalyzer()

    def _reading(self, parse: Any) -> Record:
        feats = split_feats("|".join(self._FEATS.get(grammeme, "") for grammeme in parse.tag.grammemes))
        pos = self._POS.get(str(parse.tag.POS))
        return Record(word=parse.word, lemma=parse.normal_form, pos=pos, feats=feats, parse=parse)

    def analyze(self, word: str) -> list[Record]:
        return list(map(self._reading, self._peer.parse(word)))

    def paradigm(self, lemma: str, pos: str, feats: str | None = None) -> list[Record]:
        own = _as_lemma(self.analyze(lemma.replace("\N{COMBINING ACUTE ACCENT}", "")), lemma, pos, feats)
        return [Record(forms=list(map(self._reading, reading.parse.lexeme))) for reading in own]


class Natasha:
    def __init__(self) -> None:
        natasha = import_module("natasha")
        embedding = natasha.NewsEmbedding()
        self._tagger, self._parser = natasha.NewsMorphTagger(embedding), natasha.NewsSyntaxParser(embedding)
        self._vocabulary = natasha.MorphVocab()

    def tag(self, words: list[str]) -> list[Record]:
        lemmatize = self._vocabulary.lemmatize
        return [
            Record(lemma=lemmatize(t.text, t.pos, t.feats), pos=t.pos, feats=t.feats)
            for t in self._tagger(words).tokens
        ]

    def parse_tokens(self, words: list[str]) -> Record:
        return Record(tokens=[Record(head=int(t.head_id), relation=t.rel) for t in self._parser(words).tokens])


class QazaqInflector:
    """It declines nouns, and does nothing else."""

    _CASES = {
        "Nom": "nominative", "Gen": "genitive", "Dat": "dative", "Acc": "accusative", "Loc": "locative",
        "Abl": "ablative", "Ins": "instrumental",
    }  # fmt: skip

    def __init__(self) -> None:
        self._peer = import_module("qazaq_inflector").QazaqNameInflector()

    def synthesize(self, lemma: str, feats: str, pos: str) -> list[str]:
        wanted = split_feats(feats)
        case, is_plural = self._CASES[wanted["Case"]], wanted.get("Number") == "Plur"
        if person := wanted.get("Person[psor]"):
            number = {"Sing": "sg", "Plur": "pl", None: ""}[wanted.get("Number[psor]")]
            politeness = "_formal" if wanted.get("Polite") == "Form" else ""
            return [self._peer.possessive(lemma, person + number + politeness, case, plural=is_plural)]
        return [self._peer.inflect(self._peer.pluralize(lemma) if is_plural else lemma, case)]


PEERS = {"rumorph": Rumorph, "pymorphy3": Pymorphy3, "natasha": Natasha, "qazaq-inflector": QazaqInflector}
