"""Guess the paradigms of a lemma: weigh the evidence for its types by the user's hints."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from morphkit.plugin import Analysis, Hints, InputError, Paradigm, clash
from morphkit.tables.engine import GUESS, LazyForms, Lexicon, Reading, model_forms
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.letters import RESPELLED_AFTER, VOWELS
from morphkit_russian.new_words.candidates import Candidate
from morphkit_russian.new_words.evidence import WordGuesser
from morphkit_russian.new_words.main_forms import core_forms
from morphkit_russian.new_words.stress import fits_stress, is_last_syllable_stressed
from morphkit_russian.new_words.table import NO_TYPE, LemmaTable
from morphkit_russian.unlisted.reader import LETTERS, has_foreign_letter

_OPEN_CLASSES = (None, "NOUN", "ADJ", "VERB", "ADV")
_FIXED_CATEGORIES = ("Gender", "Animacy", "Aspect")
# Endings that differ only as the stem's last sound demands: столы, парки; ножом, пляжем.
_SAME_ENDING = str.maketrans("ыяюеёй", "иауооь")

_MOST_CANDIDATES, _LEAST_SHARE = 5, 0.02
_LEAST_OPTION = _LEAST_SHARE / 3  # Several options may be merged into one candidate.
_AGAINST_STRESS, _FOR_EACH_UNLIKE_FORM = 0.001, 0.01
_BY_SHARE = attrgetter("share")


class _Option(NamedTuple):
    candidate: Candidate
    base: str
    forms: Sequence[Analysis]
    share: float


class _Types:
    """What the guesser asks of a type. Python indexes its own views far more quickly than those of compiled code."""

    def __init__(self, lexicon: Lexicon, table: LemmaTable) -> None:
        arrays = self._arrays = lexicon.arrays
        self.spelling, self.features = memoryview(table.model_spelling), memoryview(table.model_features)
        self._first_kind, self._kind_bits = memoryview(arrays.model_kinds), memoryview(arrays.kind_bits)
        self._starts, self._ends = memoryview(arrays.model_forms_start), memoryview(arrays.model_forms_end)
        self._class = memoryview(arrays.model_class)

    def fixed_bits(self, kind: int) -> int:
        """The features that its first stem fixes."""
        return self._arrays.bits(self._kind_bits[self._first_kind[kind]])

    def name(self, kind: int) -> str:
        return self._arrays.strings[self._class[kind]]

    def number_of_forms(self, kind: int) -> int:
        return self._ends[kind] - self._starts[kind]


class LemmaGuesser:
    def __init__(self, russian: WordInflector, guesser: WordGuesser) -> None:
        self._russian, self._features = russian, russian.features
        self._guesser, self._table = guesser, guesser.table
        self._types = _Types(russian.lexicon, guesser.table)

    def paradigms(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        text = self._russian.clean(lemma)
        model = self._model_word(hints) if hints.like else None
        if model:
            fixed = {
                name: value for name, value in model.feats.items() if name in _FIXED_CATEGORIES and model.pos != "ADJ"
            }
            hints = hints._replace(pos=model.pos, feats=self._features.parse(fixed | hints.feats))
            if copy := self._copy_of(model, text, hints):
                return copy
        if has_foreign_letter(text.rpartition("-")[2]):
            return self._russian.paradigms_of(self._russian.analyze(lemma, True), hints)
        is_name = text[:1].isupper() and hints.pos is None
        if is_name or hints.pos not in _OPEN_CLASSES or not _is_pronounceable(text.lower()):
            return self._by_ending(lemma, hints._replace(like=None))
        return self._by_type(lemma, text, hints, model) or self._by_ending(lemma, hints._replace(like=None))

    def _model_word(self, hints: Hints) -> Analysis:
        known = [p for p in self._russian.word_paradigms(str(hints.like), Hints(hints.pos)) if p.source != GUESS]
        if not known:
            raise InputError(f"{hints.like} is not a known {hints.pos or 'word'}, so it cannot be a model")
        return known[0].forms[0]

    def _copy_of(self, model: Analysis, text: str, hints: Hints) -> Sequence[Paradigm]:
        """Follow the model word exactly, where the two end alike or nothing is added to the stem."""
        if not isinstance(model, Reading):
            return ()
        tail, plain = len(model.lemma) - len(model.base), self._russian.lexicon.plain
        ends_alike = plain(text.lower())[-tail - 1 :] == plain(model.lemma.lower())[-tail - 1 :]
        if len(text) <= tail or not (ends_alike or (not tail and "indeclinable" in model.labels)):
            return ()
        head = model.rebased(text, text[: len(text) - tail], 1.0, GUESS)
        return [found._replace(like=model.lemma) for found in self._russian.paradigms_of([head], hints)]

    def _by_ending(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        """Names, and whatever is not a plain word, are read as forms, since they are often cited so."""
        found = self._russian.paradigms_by_ending(lemma, hints)[:_MOST_CANDIDATES]
        return tuple(one._replace(like=self._example(one)) for one in found if one.score >= _LEAST_SHARE / 10)

    def _example(self, paradigm: Paradigm) -> str | None:
        head = paradigm.forms[0]
        if paradigm.source == GUESS and isinstance(head, Reading):
            kind = self._table.model_type[head.model]
            return self._table.example(head.lemma.lower(), kind) or None if kind != NO_TYPE else None
        return None

    def _by_type(self, lemma: str, text: str, hints: Hints, model: Analysis | None) -> Sequence[Paradigm]:
        keeps_capital = bool(hints.pos) and text.istitle()
        is_hinted = bool(hints.pos or hints.feats or hints.form or model)
        is_weighed = is_hinted or is_last_syllable_stressed(lemma) is not None
        found = self._guesser.candidates(text.lower(), True, 0.0, 0.0 if is_hinted else _LEAST_OPTION)
        fixed = {name: value for name, value in hints.feats.items() if name in _FIXED_CATEGORIES}
        wanted = self._features.encode(fixed, hints.pos) if is_hinted else 0
        options = []
        for candidate in found.ranked(0.0 if is_weighed else _LEAST_OPTION):
            if not wanted or not clash(self._features, self._types.fixed_bits(candidate.model), wanted):
                base = found.base(candidate).capitalize() if keeps_capital else found.base(candidate)
                arrays = self._guesser.lexicon_of(candidate).arrays
                forms = LazyForms(partial(model_forms, arrays, candidate.model, base, GUESS))
                options.append(_Option(candidate, base, forms, candidate.prior))
        paradigms: list[Paradigm] = []
        for option in self._ranked(self._weighed(options, lemma, hints, model) if is_weighed else options):
            kind, whole = option.candidate.model, option.base + found.tail(option.candidate.model)
            if not paradigms or not _is_misspelled(option.base, option.forms):
                like = (
                    model.lemma if model else found.root(option.candidate) or self._table.example(whole.lower(), kind)
                )
                pos, name = self._features.pos_of(self._types.fixed_bits(kind)), self._types.name(kind)
                paradigms.append(Paradigm(whole, pos, name, option.share, GUESS, option.forms, like or None))
        return tuple(paradigms)

    def _weighed(self, options: Sequence[_Option], lemma: str, hints: Hints, model: Analysis | None) -> list[_Option]:
        """Weigh the options, which come best first, by the stress and the hints."""
        plain, on_last = self._russian.clean(lemma).lower(), is_last_syllable_stressed(lemma)
        weighed: list[_Option] = []
        for option in options:
            if weighed and option.share < max(one.share for one in weighed) * _LEAST_OPTION:
                break
            if (hints.feats or hints.form) and not self._russian.paradigms_of(option.forms[:1], hints):
                continue
            share = option.share
            if on_last is not None and not fits_stress(plain, core_forms(self._features, option.forms), on_last):
                share *= _AGAINST_STRESS
            if isinstance(model, Reading):
                own, models = core_forms(self._features, option.forms), core_forms(self._features, model.forms())
                share *= _FOR_EACH_UNLIKE_FORM ** _unlike_forms(own, models)
            weighed.append(option._replace(share=share))
        return weighed

    def _ranked(self, options: Sequence[_Option]) -> list[_Option]:
        """Keep one type for each spelling and set of features, with the score of all that it stands for."""
        total, types = sum(map(_BY_SHARE, options)), self._types
        alike = defaultdict(list)
        by_spelling: dict[int, float] = defaultdict(float)
        for option in options:
            kind = option.candidate.model
            alike[types.spelling[kind], types.features[kind]].append(option)
            by_spelling[types.spelling[kind]] += option.share
        merged = [self._merged(some, total) for some in alike.values()]
        ranked = sorted(merged, key=_BY_SHARE, reverse=True)
        if not ranked:
            return []
        # The likeliest spelling leads, though its score may be split between aspects or genders.
        totals = [by_spelling[types.spelling[option.candidate.model]] for option in ranked[:_MOST_CANDIDATES]]
        first = ranked.pop(totals.index(max(totals)))
        others = [one._replace(share=min(one.share, first.share)) for one in ranked if one.share >= _LEAST_SHARE]
        return [first, *others][:_MOST_CANDIDATES]

    def _merged(self, alike: Sequence[_Option], total: float) -> _Option:
        candidate, base, forms, _ = max(alike, key=self._merit) if len(alike) > 1 else alike[0]
        return _Option(candidate, base, forms, sum(map(_BY_SHARE, alike)) / total)

    def _merit(self, option: _Option) -> float:
        """Of types that spell the main forms alike, prefer one with passives or short forms: `analyze` reads those."""
        return option.share * self._types.number_of_forms(option.candidate.model) ** 2


def _is_pronounceable(word: str) -> bool:
    return LETTERS.issuperset(word) and any(vowel in word for vowel in VOWELS)


def _is_misspelled(base: str, forms: Sequence[Analysis]) -> bool:
    """A rare type may not suit the last letter of the stem: *капчы."""
    barred = [vowel for vowel, (consonants, _) in RESPELLED_AFTER.items() if base[-1] in consonants]
    if not barred:
        return False
    words = " ".join([form.word for form in forms])
    return any(base + letter in words for letter in barred)


def _unlike_forms(forms: Sequence[Analysis], models: Sequence[Analysis]) -> int:
    """Count the forms whose ending differs from the model's, or whose stem changes where the model's does not."""

    def shapes(of: Sequence[Analysis]) -> list[tuple[str, bool]]:
        return [("".join(f.morphemes[1:]).translate(_SAME_ENDING), f.morphemes[0] == of[0].morphemes[0]) for f in of]

    pairs = zip(shapes(forms), shapes(models), strict=False)
    return abs(len(forms) - len(models)) + sum(one != other for one, other in pairs)
