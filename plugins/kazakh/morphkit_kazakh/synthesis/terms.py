"""Find the word of a term or name that takes the suffixes, and what it already carries."""

import re
from typing import NamedTuple

from morphkit.plugin import Tag
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.symbols import looks_abbreviated
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.phonology.letters import clean, is_kazakh

# The last word, apart from closing marks, a gloss in brackets, and initials after a surname.
_TERM = re.compile(
    r"""(.*?)  (\d{1,3}(?:\ \d{3})+ | [^\s«"“„(]+?)  ([»"”)!?.,;:]* (?:\s+\([^()]*\) | \s+(?:[^\W\d]\.\s?)+)?)""",
    re.VERBOSE | re.DOTALL,
)
_CITATION_FORM, _AFTER_NOUN, _WITHOUT_OWNER = 8.0, 3.0, 0.15
_NAME, _LAST_NAME, _PLACE = 3.0, 15.0, 3.0
_SHORT, _INITIALS = 4, 50.0


class Term(NamedTuple):
    before: str
    head: str
    after: str

    @property
    def is_phrase(self) -> bool:
        return any(map(str.isalnum, self.before))


class Head(NamedTuple):
    lemma: str
    tag: Tag


class Terms:
    def __init__(self, lexicon: Lexicon, analyzer: Analyzer, guesser: Guesser) -> None:
        self._lexicon = lexicon
        self._analyzer = analyzer
        self._guesser = guesser
        self._features = lexicon.lexemes.features

    def split(self, text: str) -> Term:
        """Only the last word changes, in a name as in a term: Назарбаев Нұрсұлтанға, жасанды интеллектке."""
        if text.isalpha():
            return Term("", clean(text), "")
        match = _TERM.fullmatch(text)
        if match is None or (" " in text and self._lexicon.read(clean(text).lower(), True)):  # барған жоқ
            return Term("", clean(text) or text, "")
        return Term(match[1], clean(match[2]) or match[2], match[3])

    def heads(self, term: Term) -> list[Head]:
        """Rank the readings of the head for a text that is cited, and so most likely in the nominative."""
        word, readings = term.head, self._analyzer.readings(term.head)
        weighed = [(reading.score, Head(reading.lemma, reading.tag)) for reading in readings]
        name = Head(word, self._features.tag("PROPN", "Case=Nom|Number=Sing"))
        if word.isupper() and len(word) <= _SHORT and looks_abbreviated(word):
            weighed.append((_INITIALS, name))  # ЖИ is no imperative of жи.
        elif word.istitle() and is_kazakh(word.lower()) and not self._lexicon.entries(word.lower()):
            weight = self._guesser.weight(word.lower(), "PROPN") * (_LAST_NAME if term.is_phrase else _NAME)
            # Few cite an accusative or a tense, and many places look like one: Бұланды, Шортанды.
            best = readings[0]
            if best.source != "guess" and (best.feats.get("Case") == "Acc" or "Mood" in best.feats):
                weight = max(weight, _PLACE)
            weighed.append((weight, name))
        # Only a noun before it gives the head a possessive: Каспий желі (жел), but әлеуметтік желі.
        possessed = _AFTER_NOUN if any(map(self._is_noun, term.before.split())) else _WITHOUT_OWNER
        weighed.sort(key=lambda pair: -pair[0] * _preference(pair[1].tag, possessed))
        return [head for _, head in weighed]

    def _is_noun(self, word: str) -> bool:
        letters = word.strip('«»"“”„(),')
        tag = self._analyzer.readings(letters or word)[0].tag
        return tag.pos == "X" or (tag.pos != "ADJ" and "Case" in tag.feats)


def _preference(tag: Tag, possessed: float) -> float:
    feats = tag.feats
    is_cited = feats.get("Case", "Nom") == "Nom" and feats.get("VerbForm", "Ger") == "Ger"
    if not is_cited or "Person[subj]" in feats or feats.get("Person[psor]", "3") != "3":
        return 1.0
    return _CITATION_FORM * (possessed if "Person[psor]" in feats else 1.0)
