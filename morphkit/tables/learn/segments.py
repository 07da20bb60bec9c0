"""Cut each form of a word into what comes before the stem, the stem, the ending, and words that follow."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from morphkit.model.spelling import common_start
from morphkit.tables.learn.alignment import places_of, shared_letters
from morphkit.tables.learn.lexemes import Word
from morphkit.tables.model.grammar import NO_SPELLING

_EDGE_LETTERS = 3
_SHARE_OF_FORMS = 0.15
# Between two shared letters, this much variety is an ending and not an alternation.
_MANY_FILLINGS, _FEW_FILLINGS, _LONG_FILLING = 8, 3, 3


class Cut(NamedTuple):
    before: str
    stem: str
    ending: str
    after: str

    def moved(self, size: int) -> "Cut":
        """Move so many letters of the ending to the stem."""
        return Cut(self.before, self.stem + self.ending[:size], self.ending[size:], self.after)


class CutWord(NamedTuple):
    """`first` and `last` are whole words that never change, and `head` is the column that has the lemma."""

    word: Word
    first: str
    last: str
    head: str
    cuts: dict[str, Cut]


class Cutter:
    def __init__(self, lemmas: Iterable[str], vowels: str) -> None:
        self._vowels = {*vowels, *vowels.upper()}
        sizes = range(1, _EDGE_LETTERS + 1)
        edges = [(lemma[:size], lemma[-size:]) for lemma in lemmas for size in sizes if size <= len(lemma)]
        self._starts, self._ends = Counter(start for start, _ in edges), Counter(end for _, end in edges)

    def cut(self, word: Word) -> CutWord:
        first, lemma, last = _fixed_words(word)
        inner = {form: form[len(first) : len(form) - len(last)] for form in word.forms.values()}
        lemma, particle = _particle(lemma, dict.fromkeys(inner.values()))
        texts = {text.removesuffix(particle) for text in inner.values()}
        shared = shared_letters(lemma, texts, self._vowels)
        places = {text: places_of(shared, text, lemma) for text in texts}
        start, end = self._stem_within(shared, places)
        cuts = {}
        for form, whole in inner.items():
            text = whole.removesuffix(particle)
            low, high = (places[text][start], places[text][end - 1] + 1) if shared else (0, len(text))
            high += text[high:] == NO_SPELLING
            cuts[form] = Cut(text[:low], text[low:high], text[high:], whole[len(text) :])
        head = next(column for column, form in word.forms.items() if form == word.lemma)
        return CutWord(word, first, last, head, {column: cuts[form] for column, form in word.forms.items()})

    def _stem_within(self, shared: str, places: Mapping[str, Sequence[int]]) -> tuple[int, int]:
        """Shared letters beyond the inflection, such as a reflexive suffix, are no part of the stem."""
        start, end = 0, len(shared)
        if all(found[-1] - found[0] < end for found in places.values() if found):
            return start, end
        for gap in range(1, end):
            fillings = {text[found[gap - 1] + 1 : found[gap]] for text, found in places.items()}
            if len(fillings) > 1 and self._vowels.issuperset(shared[gap:] + "".join(fillings)):
                return start, gap  # Last vowels that change are the start of the endings.
            if shared[gap] == " " and min(gap - start, end - gap) > _EDGE_LETTERS:
                continue  # Two words inflect, and the ending of the first is an alternation.
            longest = max(sum(map(str.isalpha, filling)) for filling in fillings)
            if len(fillings) >= (_FEW_FILLINGS if longest >= _LONG_FILLING else _MANY_FILLINGS):
                if self._is_suffix(shared[start:gap], shared[gap:]):
                    return start, gap
                start = gap
        return start, end

    def _is_suffix(self, left: str, right: str) -> bool:
        """The affix is the shorter part or, of whole words or of two short parts, the one that more lemmas have."""
        if max(len(left), len(right)) > _EDGE_LETTERS + 1 and not left.endswith(" "):
            return len(right) <= len(left)
        return self._ends[right[-_EDGE_LETTERS:]] >= self._starts[left[:_EDGE_LETTERS]]


def _fixed_words(word: Word) -> tuple[str, str, str]:
    """Split the lemma into the words that all forms begin with, the rest, and the words that they all end with."""
    lemma = word.lemma
    if " " not in lemma:
        return "", lemma, ""
    start = common_start(list(word.forms.values())).rfind(" ") + 1
    end = len(lemma) - common_start([form[start:][::-1] for form in word.forms.values()]).rfind(" ") - 1
    return lemma[:start], lemma[start:end], lemma[end:]


def _particle(lemma: str, forms: Collection[str]) -> tuple[str, str]:
    """Find a word that ends some forms, and is the lemma's first part or last word. Give the rest, and that word."""
    for rest, space, last in (form.rpartition(" ") for form in forms if " " in form):
        core = lemma.removesuffix(space + last) if lemma.endswith(space + last) else lemma.removeprefix(last).lstrip()
        is_word = len(lemma) > len(core) > 2 and core[:2] in rest and core[:3] not in last
        # A last word that few forms have but the lemma is one that inflects.
        others_with_it = sum(form != lemma and form.endswith(space + last) for form in forms) if is_word else 0
        if others_with_it >= len(forms) * _SHARE_OF_FORMS:
            return core, space + last
    return lemma, ""
