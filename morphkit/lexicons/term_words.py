"""Find the lexemes of the words that change in a term, which itself shows only some of their forms."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from morphkit.lexicons.seen_forms import spellings
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm
from morphkit.model.user_entries import fixed_features

# A token of a search engine. It never holds a separator of the stemmer rules, nor the # that starts a comment there.
_TOKEN = re.compile(r"\w+(?:['’.-]\w+)*")
_FIXED_CATEGORIES = ("Gender", "Animacy")


def tokens_by_word(paradigm: Paradigm, splits_hyphens: bool) -> dict[str, tuple[str, ...]]:
    """Map each word of the lemma to what it becomes in the forms, in lower case; if asked, each part of a word too."""
    cited = _TOKEN.findall(paradigm.lemma.lower())
    tokens: dict[str, dict[str, None]] = {}
    for form in paradigm.forms:
        words = _TOKEN.findall(form.word.lower())
        for word, source in zip(words, cited, strict=True) if len(words) == len(cited) else ():
            tokens.setdefault(source, {})[word] = None
            if splits_hyphens and "-" in word and word.count("-") == source.count("-"):
                for part, of_source in zip(word.split("-"), source.split("-"), strict=True):
                    tokens.setdefault(of_source, {})[part] = None
    return {source: tuple(own) for source, own in tokens.items()}


class TermWords:
    """`analyze` and `paradigm` are those of a language, and `plain` drops what its writers may vary."""

    def __init__(
        self,
        analyze: Callable[[str], Sequence[Analysis]],
        paradigm: Callable[[str, str, Mapping[str, str]], Sequence[Paradigm]],
        plain: Callable[[str], str],
    ) -> None:
        self._analyze, self._paradigm, self._plain = analyze, paradigm, plain

    def lexeme(self, term: Paradigm, word: str, tokens: Sequence[str]) -> Paradigm | None:
        """Take the likeliest lexeme among those that have the most of the word's tokens, and at least half."""
        wanted = set(map(self._plain, tokens))
        best, most = None, (len(wanted) - 1) // 2
        for candidate in self._candidates(term, word):
            if (count := len(wanted & spellings(candidate, self._plain))) > most:
                best, most = candidate, count
            if most == len(wanted):
                break
        return best

    def _candidates(self, term: Paradigm, word: str) -> Iterator[Paradigm]:
        """The head has the features of the term. Any word may owe its capital to the start of the term."""
        own = {name: value for name, value in fixed_features(term.forms).items() if name in _FIXED_CATEGORIES}
        place = term.lemma.lower().find(word)
        typed = term.lemma[place : place + len(word)]
        for spelling in dict.fromkeys((typed, word)) if len(word) <= MAX_WORD_LENGTH else ():
            for lemma, pos in dict.fromkeys((reading.lemma, reading.pos) for reading in self._analyze(spelling)):
                hints = [own, {}] if pos == term.pos and own else [{}]
                found = (one for feats in hints for one in self._paradigm(lemma, pos, feats))
                yield from (one for one in found if _TOKEN.fullmatch(one.lemma))
