"""Find the word of a term or name that takes the suffixes, and what it already carries."""

import re
from typing import NamedTuple

from morphkit.tags import Tag
from morphkit_kazakh.analyzer import Analyzer
from morphkit_kazakh.guesser import Guesser
from morphkit_kazakh.letters import clean, is_kazakh
from morphkit_kazakh.lexicon import Lexicon

# The last word, apart from closing marks, a gloss in brackets, and initials after a surname.
_TERM = re.compile(
    r"""(.*?)  (\d{1,3}(?:\ \d{3})+ | [^\s«"“„(]+?)  ([»"”)!?.,;:]* (?:\s+\([^()]*\) | \s+(?:[^\W\d]\.\s?)+)?)""",
    re.VERBOSE | re.DOTALL,
)
_CITATION_FORM, _POSSESSED_HEAD, _NAME = 8.0, 10.0, 30.0


class Term(NamedTuple):
    before: str
    head: str
    after: str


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
        word, has_modifier = term.head, any(map(str.isalnum, term.before))
        weighed = [
            (weight, Head(lemma, self._features.decode(bits)))
            for weight, lemma, bits, _, _ in self._analyzer.readings(word)
        ]
        if word.istitle() and is_kazakh(word.lower()) and not self._lexicon.entries(word.lower()):
            name = Head(word, self._features.tag("PROPN", "Case=Nom|Number=Sing"))  # Гүлсім is no form of гүл.
            weighed.append((self._guesser.weight(word.lower(), "PROPN") * (_NAME if has_modifier else 0.3), name))
        weighed.sort(key=lambda pair: -pair[0] * _preference(pair[1].tag, has_modifier))
        return [head for _, head in weighed]


def _preference(tag: Tag, has_modifier: bool) -> float:
    feats = tag.feats
    is_cited = feats.get("Case", "Nom") == "Nom" and feats.get("VerbForm", "Ger") == "Ger"
    if not is_cited or "Person[subj]" in feats or feats.get("Person[psor]", "3") != "3":
        return 1.0
    return _CITATION_FORM * (_POSSESSED_HEAD if has_modifier and "Person[psor]" in feats else 1.0)
