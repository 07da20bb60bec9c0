"""Guess the paradigms of a lemma. A *type* is a model of the lexicon that new words may follow."""

from collections.abc import Sequence
from functools import partial
from operator import itemgetter

from morphkit.plugin import Analysis, Hints, InputError, Paradigm, clash
from morphkit.tables.engine import GUESS, LazyForms, Reading, model_forms
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.new_words import word_building
from morphkit_russian.new_words.stress import fits_stress, is_last_syllable_stressed
from morphkit_russian.new_words.table import NO_TYPE, LemmaTable, core_forms
from morphkit_russian.unlisted.reader import FOREIGN_LETTER

_LETTERS = frozenset("абвгдеёжзийклмнопрстуфхцчшщъыьэюя")
_OPEN_CLASSES = (None, "NOUN", "ADJ", "VERB", "ADV")
_FIXED_CATEGORIES = ("Gender", "Animacy", "Aspect")
# Endings that differ only as the stem's last sound demands: столы, парки; ножом, пляжем.
_SAME_ENDING = str.maketrans("ыяюеёй", "иауооь")

_MOST_CANDIDATES, _LEAST_SHARE, _SHORTEST_BASE = 5, 0.03, 2
_FOR_WORD_BUILDING, _AGAINST_STRESS, _FOR_EACH_UNLIKE_FORM = 5.0, 0.01, 0.05
_BY_SCORE = itemgetter(1)


class LemmaGuesser:
    def __init__(self, russian: WordInflector, table: LemmaTable | None = None) -> None:
        self._russian, self._arrays = russian, russian.lexicon.arrays
        self._features = russian.features
        self._prefixes = frozenset(self._arrays.settings["guessing"]["prefixes"])
        self._table = table or LemmaTable(russian.lexicon.sections)
        self._known_facts: dict[int, tuple[str, int]] = {}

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
        if FOREIGN_LETTER.search(text.rpartition("-")[2]):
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
        """Names, and whatever is not a plain word, go to the guesser of the table engine."""
        found = self._russian.paradigms_by_ending(lemma, hints)[:_MOST_CANDIDATES]
        return tuple(one._replace(like=self._example(one)) for one in found if one.score >= _LEAST_SHARE / 10)

    def _example(self, paradigm: Paradigm) -> str | None:
        head = paradigm.forms[0]
        if paradigm.source == GUESS and isinstance(head, Reading):
            model = head.model
            return self._table.word(self._table.model_example[model])
        return None

    def _facts(self, kind: int) -> tuple[str, int]:
        """A type's lemma ending, and the features that its first stem fixes."""
        facts, arrays = self._known_facts.get(kind), self._arrays
        if facts is None:
            tail = self._russian.lexicon.plain(arrays.strings[arrays.model_lemma[kind]])
            facts = self._known_facts[kind] = tail, arrays.bits(arrays.kind_bits[arrays.model_kinds[kind]])
        return facts

    def _forms(self, kind: int, text: str) -> tuple[Reading, ...]:
        return model_forms(self._arrays, kind, text[: len(text) - len(self._facts(kind)[0])], GUESS)

    def _by_type(self, lemma: str, text: str, hints: Hints, model: Analysis | None) -> Sequence[Paradigm]:
        text = text if hints.pos and text[:1].isupper() and text[1:].islower() else text.lower()
        on_last = is_last_syllable_stressed(lemma)
        shares, examples = self._shares(self._russian.lexicon.plain(text.lower()), hints)
        for kind in shares if on_last is not None or model else ():
            core = core_forms(self._forms(kind, text))
            if on_last is not None and not fits_stress(text.lower(), core, on_last):
                shares[kind] *= _AGAINST_STRESS
            if isinstance(model, Reading):
                shares[kind] *= _FOR_EACH_UNLIKE_FORM ** _unlike_forms(core, core_forms(model.forms()))
        if hints.feats or hints.form:
            heads = {kind: self._forms(kind, text)[0] for kind in shares}
            shares = {kind: p for kind, p in shares.items() if self._russian.paradigms_of([heads[kind]], hints)}
        paradigms: list[Paradigm] = []
        for kind, score in self._ranked(shares):
            (tail, bits), forms = self._facts(kind), LazyForms(partial(self._forms, kind, text))
            base, arrays = text[: len(text) - len(tail)], self._arrays
            if paradigms and _is_misspelled(base, forms):
                continue
            like = model.lemma if model else examples[kind]
            like = like if isinstance(like, str) else self._table.word(like)
            lemma, name = base + arrays.strings[arrays.model_lemma[kind]], arrays.strings[arrays.model_class[kind]]
            paradigms.append(Paradigm(lemma, self._features.pos_of(bits), name, score, GUESS, forms, like))
        return tuple(paradigms)

    def _shares(self, plain: str, hints: Hints) -> tuple[dict[int, float], dict[int, int | str]]:
        """Weigh the types by the lemma's suffixes, then by its last root, then by how it is built."""
        fixed = {name: value for name, value in hints.feats.items() if name in _FIXED_CATEGORIES}
        wanted = self._features.encode(fixed, hints.pos) if fixed or hints.pos else 0
        fits = partial(self._fits, plain, wanted)
        least = 0.0 if hints.feats or hints.form or hints.like else _LEAST_SHARE
        shares, nearest = self._table.shares(self._russian.lexicon.key(plain[::-1]), fits, least)
        examples: dict[int, int | str] = dict(nearest)
        look_up = self._russian.lexicon.lookup
        for root, trust in word_building.last_roots(look_up, plain, self._prefixes):
            number = root.model
            kind = self._table.model_type[number]
            if kind != NO_TYPE and fits(kind):
                shares[kind] = shares.get(kind, 0.0) + trust / (1 - trust)
                examples[kind] = root.lemma
        is_verb = plain.endswith(("ть", "ться")) and hints.pos != "NOUN"
        name = "Aspect" if is_verb else "Animacy"
        likely = word_building.likely_aspect(plain) if is_verb else word_building.likely_animacy(look_up, plain)
        if likely:
            mask, expected = self._features.mask(name), self._features.encode({name: likely})
            for kind in shares:
                if self._facts(kind)[1] & mask not in (0, expected):
                    shares[kind] /= _FOR_WORD_BUILDING
        return shares, examples

    def _fits(self, plain: str, wanted: int, kind: int) -> bool:
        tail, bits = self._facts(kind)
        return plain.endswith(tail, _SHORTEST_BASE) and not (wanted and clash(self._features, bits, wanted))

    def _ranked(self, shares: dict[int, float]) -> list[tuple[int, float]]:
        """Keep the best type for each spelling and set of features, with the score of all that it stands for."""
        total = sum(shares.values())
        merged: dict[object, tuple[int, float, int]] = {}
        by_spelling: dict[int, float] = {}
        for kind, share in sorted(shares.items(), key=_BY_SCORE, reverse=True):
            spelling = self._table.model_spelling[kind]
            key = spelling, self._facts(kind)[1] | self._features.label_mask
            best, score, _ = merged.get(key, (kind, 0.0, spelling))
            merged[key] = best, score + share / total, spelling
            by_spelling[spelling] = by_spelling.get(spelling, 0.0) + share / total
        ranked = sorted(merged.values(), key=_BY_SCORE, reverse=True)
        if not ranked:
            return []
        # The likeliest spelling leads, though its score may be split between aspects or genders.
        totals = [by_spelling[candidate[2]] for candidate in ranked[:_MOST_CANDIDATES]]
        first, most, _ = ranked.pop(totals.index(max(totals)))
        others = [(kind, min(score, most)) for kind, score, _ in ranked if score >= _LEAST_SHARE]
        return [(first, most), *others][:_MOST_CANDIDATES]


def _is_pronounceable(word: str) -> bool:
    return _LETTERS.issuperset(word) and any(vowel in word for vowel in word_building.VOWELS)


def _is_misspelled(base: str, forms: Sequence[Analysis]) -> bool:
    """A rare type may not suit the last letter of the stem: *капчы."""
    barred = "ы" * (base[-1] in "гкхжшчщ") + "яю" * (base[-1] in "жшчщц")
    starts = tuple(base + letter for letter in barred)
    return bool(starts) and any(form.word.startswith(starts) for form in forms)


def _unlike_forms(forms: Sequence[Analysis], models: Sequence[Analysis]) -> int:
    """Count the forms whose ending differs from the model's, or whose stem changes where the model's does not."""

    def shapes(of: Sequence[Analysis]) -> list[tuple[str, bool]]:
        return [("".join(f.morphemes[1:]).translate(_SAME_ENDING), f.morphemes[0] == of[0].morphemes[0]) for f in of]

    pairs = zip(shapes(forms), shapes(models), strict=False)
    return abs(len(forms) - len(models)) + sum(one != other for one, other in pairs)
