"""The readings among which the tagger chooses: the analyser's, and those that only a sentence can give."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Protocol

from morphkit.plugin import Analysis, Analyzer, Backend, Feats, FeatureError, FeatureSystem, Tag
from morphkit_russian.cases import CASES
from morphkit_russian.syntax.knowledge import Knowledge
from morphkit_russian.syntax.sentence_tags import SentenceTags
from morphkit_russian.syntax.splitting.abbreviations import Abbreviations
from morphkit_russian.syntax.twins import OF_READING, OF_READING_WITH_CAPITALS, OF_WORD, Conversion, Twin
from morphkit_russian.syntax.word_lists import fold, read_list

_QUOTES_OR_SMILEY = re.compile(r"``|''|(?:&#39;)+|&quot;|(?P<smiley>[:;]-?[()]+|\)\)+|\(\(+)")

_Conversions = list[tuple[Conversion, Tag]]


class Words(Analyzer, Backend, Protocol):
    """The word analyser."""


class _ByTag(dict[int, tuple[Tag, _Conversions]]):
    """By the bits of an analyser's tag: the tag in a sentence, and the conversions that fit it, with their new tags."""

    def __init__(self, tags: SentenceTags, conversions: Sequence[Conversion]) -> None:
        self._tags, self._conversions = tags, conversions

    def describe(self, tag: Tag) -> tuple[Tag, _Conversions]:
        own = self._tags.in_sentence(tag)
        self[tag.bits] = own, self.fitting(self._conversions, own)
        return self[tag.bits]

    def fitting(self, conversions: Sequence[Conversion], tag: Tag) -> _Conversions:
        return [(each, self._tags.tag(each.pos, tag.feats)) for each in conversions if each.fits(tag)]


class RussianLexicon:
    def __init__(self, words: Words, folder: Path) -> None:
        self._analyze = words.analyze
        self.features: FeatureSystem = words.features
        self.knowledge = Knowledge(folder, words.features)
        self.abbreviations = Abbreviations(folder / "abbreviations.txt")
        self.tags = SentenceTags(folder / "features.txt", words.features)
        self.classes, self.lexeme, self.fold = self.knowledge.classes, self.knowledge.lexeme, fold
        self._of_form: defaultdict[str, list[Twin]] = defaultdict(list)
        self._of_lemma: defaultdict[str, list[Conversion]] = defaultdict(list)
        self._of_tag = _ByTag(self.tags, OF_READING), _ByTag(self.tags, OF_READING_WITH_CAPITALS)
        self._read_twins(folder / "readings.txt")

    def analyses(self, word: str) -> Sequence[Analysis]:
        form = fold(word).strip()
        if not (found := self._out_of_context(word, form)):
            return found
        has_capitals = not word.islower()
        of_tag = self._of_tag[has_capitals]
        readings: list[Analysis] = []
        twins: list[tuple[str, Tag]] = []
        for reading in found:
            tag, lemma = reading.tag, reading.lemma
            own, conversions = of_tag.get(tag.bits) or of_tag.describe(tag)
            if own is tag:
                readings.append(reading)
            else:
                _add_retagged(readings, reading, own)
            if lemma in self._of_lemma:
                conversions = conversions + of_tag.fitting(self._of_lemma[lemma], own)
            for conversion, new_tag in conversions:
                if new_lemma := conversion.lemma(word, lemma):
                    twins.append((new_lemma, new_tag))
        listed = self._of_form.get(form, [])
        if has_capitals:
            listed = listed + [twin for rule in OF_WORD for twin in rule(word, form, found)]
        for twin in listed:
            twins.append((twin.lemma, self.tags.tag(twin.pos, twin.feats)))
        if twins:
            _add_twins(readings, word, twins)
        return readings

    def _out_of_context(self, word: str, form: str) -> Sequence[Analysis]:
        if word[0] in "`'&:;)" and (sign := _QUOTES_OR_SMILEY.fullmatch(word)):
            return [Analysis(word, word, self.features.tag("SYM" if sign["smiley"] else "PUNCT"))]
        found = self._analyze(word.strip(), True) if form else ()
        if form in self.abbreviations.meanings:
            expanded = list(self._expand(word, form))
            others = [each for each in found if "Abbr" not in each.feats or each.pos != "NOUN"]
            return [*others, *expanded] if word.istitle() or not form.endswith(".") else expanded
        return found

    def _expand(self, word: str, form: str) -> Iterator[Analysis]:
        """An abbreviation stands for any case of its word."""
        meanings = dict.fromkeys(self.abbreviations.meanings[form])
        for lemma, pos in meanings:
            feats = Feats(Abbr="Yes")
            variants = [feats]
            if pos == "NOUN":
                full = next((each.feats for each in self._analyze(lemma, True) if each.pos == pos), Feats())
                lexical = {name: full[name] for name in ("Gender", "Animacy") if name in full}
                variants = [Feats(feats, **lexical, Case=case) for case in CASES]
            for variant in variants:
                yield Analysis(word, lemma, self.tags.tag(pos, variant), None, 1 / len(meanings) / len(variants))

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
                if arrow:
                    self._of_lemma[word].append(Conversion(old_pos, feats, pos, partial(_listed, lemma or word)))
                else:
                    self._of_form[fold(word)].append(Twin(lemma or word, pos, feats))


def _listed(new_lemma: str, word: str, lemma: str) -> str:
    return new_lemma


def _add_twins(readings: list[Analysis], word: str, twins: list[tuple[str, Tag]]) -> None:
    """Add each once, unless the analyser knows its lemma with that part of speech and case."""
    parts = {tag.pos for _, tag in twins}
    known = {(each.pos, each.lemma.lower(), each.feats.get("Case")) for each in readings if each.pos in parts}
    seen = set()
    for lemma, tag in twins:
        if (tag.pos, lemma.lower(), tag.feats.get("Case")) not in known and (tag.bits, lemma) not in seen:
            seen.add((tag.bits, lemma))
            readings.append(Analysis(word, lemma, tag, None, 0.0))


def _add_retagged(readings: list[Analysis], reading: Analysis, tag: Tag) -> None:
    """Readings that have lost what told them apart become one, with the sum of their scores."""
    at = next(
        (at for at, each in enumerate(readings) if each.tag is tag and each.lemma == reading.lemma), len(readings)
    )
    score = reading.score + sum(each.score for each in readings[at : at + 1])
    readings[at : at + 1] = [Analysis(reading.word, reading.lemma, tag, reading.morphemes, score, reading.source)]
