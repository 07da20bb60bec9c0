"""Explain a word as a known stem with an ending that the tables refuse it, and find the form that was meant."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import accumulate
from math import sqrt
from typing import NamedTuple

from morphkit.tables.explain.decompiled import Decompiled
from morphkit.tables.explain.relaxation import Attempt, Relaxer
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading, model_forms
from morphkit.tables.model.lexemes import Stem

INCOMPATIBLE_FORMS, WRONG_STEM = "incompatible-forms", "wrong-stem"
NO_SUCH_FORM, WRONG_ENDING = "no-such-form", "wrong-ending"

# What each liberty costs an explanation. Evidence is a lexeme's weight, times its form's, times these.
_WRONG_ROW, _WRONG_MASK, _INCOMPATIBLE, _MISSING_FORM, _RECUT_STEM = 0.4, 0.6, 0.02, 0.1, 0.1
_PER_CHANGED_LETTER, _MOST_CHANGED_LETTERS = 0.7, 3
# The more letters the tables explain, the less likely it is that they do so by chance.
_PER_STEM_LETTER, _PER_ENDING_LETTER, _CHANCE = 4.0, 2.0, 0.05
_LONGEST_RECUT_ENDING = 3
_CACHED = 4096


class Explanation(NamedTuple):
    """`bits` gives the form that was meant, and `suggestion` its spelling, which is empty if there is none."""

    kind: str
    lemma: str
    bits: int
    suggestion: str
    evidence: float


class _Cut(NamedTuple):
    """A stem of the dictionary, and where in the word its ending starts."""

    stem: Stem
    base: str
    model: int
    weight: float
    end: int
    is_recut: bool = False


class Explainer:
    def __init__(self, lexicon: Lexicon, decompiled: Decompiled) -> None:
        self._lexicon, self._decompiled = lexicon, decompiled
        self._grammar = grammar = decompiled.grammar
        self._system = system = grammar.features
        settings = grammar.tables["diagnosis"]
        with grammar.entry("diagnosis"):
            self.nonstandard = system.encode(labels=settings["nonstandard_labels"])
            self._skipped = [system.encode(labels=[label]) for label in settings["skip_labels"]]
            self._skipped += map(system.encode, settings["skip_feats"])
        firsts = (row[0] for slots in grammar.classes.values() if len(slots) == 1 for row in slots[0].rows.values())
        self._lemma_letters = sorted({lexicon.plain(first) for first in firsts if first and len(first) == 1})
        relaxer = Relaxer(grammar, lexicon.plain)
        self._attempts = lru_cache(_CACHED)(lambda stem, ending: tuple(relaxer.attempts(stem, ending)))
        self._forms = lru_cache(_CACHED // 16)(self._standard_forms)

    def explain(self, text: str) -> Iterator[Explanation]:
        plain = self._lexicon.plain(text.lower())
        for cut in self._cuts(plain):
            if not self._is_skipped(cut.stem.bits):
                for attempt in self._attempts(cut.stem, plain[cut.end :]):
                    yield from self._explain(plain, cut, attempt)

    def _cuts(self, plain: str) -> Iterator[_Cut]:
        """Learners also add endings to a whole lemma, and take the last letter of a fixed word for an ending."""
        for stem, base, model, weight in self._decompiled.stems_beginning(plain):
            cut = _Cut(stem, base, model, weight, len(stem.text(base)))
            yield cut
            lemma = self._lexicon.plain(self._decompiled.lemma(base, model).lower())
            if cut.end < len(lemma) < len(plain) and plain.startswith(lemma):
                yield cut._replace(end=len(lemma), is_recut=True)
        for end in range(max(len(plain) - _LONGEST_RECUT_ENDING, 1), len(plain)):
            for text in (plain[:end] + letter for letter in self._lemma_letters):
                if self._lexicon.lookup(text):
                    for stem, base, model, weight in self._decompiled.stems_beginning(text):
                        if len(stem.text(base)) == len(text) and self._is_fixed(stem):
                            yield _Cut(stem, base, model, weight, end, is_recut=True)

    def _is_fixed(self, stem: Stem) -> bool:
        slots = self._grammar.classes[stem.word_class]
        return len(slots) == 1 and not any(slots[0].rows[stem.rows[0]])

    def _is_skipped(self, bits: int) -> bool:
        return any(self._has(bits, skipped) for skipped in self._skipped)

    def _has(self, bits: int, part: int) -> bool:
        return self._system.agree(bits, part, part | self._system.filled(part))

    def _explain(self, plain: str, cut: _Cut, attempt: Attempt) -> Iterator[Explanation]:
        bits, lemma = cut.stem.bits | attempt.bits, self._decompiled.lemma(cut.base, cut.model)
        ending, wrong_rows = plain[cut.end :], _WRONG_ROW**attempt.rows * sqrt(attempt.familiarity)
        evidence = (
            _CHANCE
            * _PER_STEM_LETTER ** (cut.end - 1)
            * _PER_ENDING_LETTER ** (len(ending) - 1)
            * cut.weight
            * sqrt(self._grammar.weight(bits))  # Rare forms are the ones that people get wrong.
            * _WRONG_MASK**attempt.stem_masks
            * _INCOMPATIBLE**attempt.column_masks
            * _RECUT_STEM**cut.is_recut
        )
        if attempt.column_masks:
            forms = (form for same in self._forms(cut.base, cut.model).values() for form in same)
            fitting = [form for form in forms if self._has(form.tag.bits, bits)]
            if fitting and not cut.is_recut:
                right = min(fitting, key=lambda form: self._changed_letters(plain, form))
                yield Explanation(INCOMPATIBLE_FORMS, lemma, right.tag.bits, right.word, evidence)
        elif variants := self._variants(cut, attempt):
            for right in variants:
                kind = self._kind(plain[: cut.end], attempt, right)
                cost = _PER_CHANGED_LETTER ** min(self._changed_letters(plain, right), _MOST_CHANGED_LETTERS)
                if kind == WRONG_ENDING:
                    cost *= wrong_rows
                elif not (ending and self._plain(right).endswith(ending)):
                    cost *= sqrt(wrong_rows)  # A stem's row says little about the forms that it does not serve.
                yield Explanation(kind, lemma, bits, right.word, evidence * cost)
        elif not cut.is_recut and not attempt.bits & self._system.label_mask:  # Few words have the special forms.
            yield Explanation(
                NO_SUCH_FORM, lemma, bits, "", evidence * wrong_rows * _MISSING_FORM ** (1 + attempt.rows)
            )

    def _kind(self, stem: str, attempt: Attempt, right: Reading) -> str:
        """A stem may stand in a lexeme twice, so it is wrong only if the right form is spelled with another."""
        *start, last = (self._lexicon.plain(morpheme.lower()) for morpheme in right.morphemes)
        has_stem = stem in accumulate([*start, last]) or (not start and last.startswith(stem) and attempt.rows)
        return WRONG_ENDING if has_stem or not attempt.stem_masks else WRONG_STEM

    def _variants(self, cut: _Cut, attempt: Attempt) -> Sequence[Reading]:
        """The lexeme's spellings of the attempted form, with the nearest labels or with fewer."""
        bits = cut.stem.bits | attempt.bits
        same = self._forms(cut.base, cut.model).get(bits & ~self._system.label_mask, ())
        fitting = [form for form in same if self._has(form.tag.bits, attempt.bits)]
        nearest = min(((form.tag.bits ^ bits).bit_count() for form in fitting), default=0)
        return [form for form in fitting if (form.tag.bits ^ bits).bit_count() == nearest or not form.tag.bits & ~bits]

    def _standard_forms(self, base: str, model: int) -> dict[int, list[Reading]]:
        """Group a lexeme's forms by their features. A label that all its forms have marks none of them."""
        forms = model_forms(self._lexicon.arrays, model, base, self._lexicon.source)
        found: dict[int, list[Reading]] = {}
        for form in [form for form in forms if not form.tag.bits & self.nonstandard] or forms:
            found.setdefault(form.tag.bits & ~self._system.label_mask, []).append(form)
        return found

    def _plain(self, form: Reading) -> str:
        return self._lexicon.plain(form.word.lower())

    def _changed_letters(self, plain: str, form: Reading) -> int:
        right = self._plain(form)
        kept = sum(block.size for block in SequenceMatcher(None, plain, right).get_matching_blocks())
        return max(len(plain), len(right)) - kept
