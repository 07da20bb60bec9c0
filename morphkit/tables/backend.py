"""The protocols on top of a compiled lexicon. A table language needs no more code than this."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from os import PathLike
from os.path import exists, join
from typing import TYPE_CHECKING, Self

from morphkit.errors import InputError
from morphkit.model.analysis import Analysis
from morphkit.model.requests import NO_HINTS, Hints
from morphkit.model.results import Derivation, Diagnosis, Paradigm
from morphkit.model.spelling import SECONDARY_STRESS, STRESS, copy_case, fold_lookalikes, tidy, unstressed
from morphkit.model.tags import Feats
from morphkit.tables.lookup.dispatch import Dispatch
from morphkit.tables.lookup.guesser import GUESS, Guesser
from morphkit.tables.lookup.guessing import Guessing
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.paradigms import gather, readings_of_lemma
from morphkit.tables.lookup.reading import Reading
from morphkit.tables.lookup.selection import Selector

if TYPE_CHECKING:
    from morphkit.model.grid_layouts import GridLayout
    from morphkit.model.user_entries import Stem, Word
    from morphkit.tables.analogy.guesser import Analogy
    from morphkit.tables.explain.decompiled import Decompiled
    from morphkit.tables.explain.diagnosis import Diagnoser
    from morphkit.tables.user_words import UserWords

# People mostly ask to inflect a word in its dictionary form.
_LEMMA_PREFERENCE = 20


class TableBackend:
    """`folder` holds the language's tables; only its grids.toml, if there is one, is read from there."""

    def __init__(self, lexicon: Lexicon, folder: str | PathLike[str]) -> None:
        self.lexicon = lexicon
        self.folder = folder
        self.features = lexicon.arrays.features
        self.selector = Selector(self.features, lexicon.arrays.settings["synthesis"])
        self.lookup = lexicon.lookup
        self.user_words: UserWords | None = None
        dispatch = Dispatch(lexicon, self.analyze_otherwise, self.lemma_otherwise)
        self.analyze, self.first_lemma, self.first_lemmas = (
            dispatch.analyze,
            dispatch.first_lemma,
            dispatch.first_lemmas,
        )
        self._spells_accents = any(lexicon.key(STRESS + SECONDARY_STRESS))
        self._lookalikes = lexicon.arrays.settings["letters"]["lookalikes"]
        self._has_no_lookalike = frozenset(self._lookalikes).isdisjoint

    @classmethod
    def from_folder(cls, folder: str | PathLike[str]) -> Self:
        """Compile a folder of tables and lexemes, unless the user's cache has it compiled."""
        from morphkit.tables.cache import cached, folder_content

        def compile_folder() -> dict[str, bytes]:
            from morphkit.tables.build.compiler import compile_lexicon
            from morphkit.tables.build.source import read_folder

            return compile_lexicon(*read_folder(folder))

        return cls(Lexicon(cached(lambda: folder_content(folder), compile_folder)), folder)

    @cached_property
    def guesser(self) -> Guessing:
        return self.make_guesser()

    def make_guesser(self) -> Guessing:
        """A language can override this to read unknown words in a way of its own."""
        return Guesser(self.lexicon)

    def with_entries(self, entries: Iterable[tuple[str, "Word | Stem"]]) -> Self:
        from morphkit.tables.user_words import UserWords

        backend = type(self)(self.lexicon, self.folder)
        backend.user_words = UserWords(self.lexicon, self.decompiled.grammar, entries)
        backend.lookup = backend.user_words.lookup
        backend.analyze = backend._analyze_with_user_words
        del backend.first_lemma, backend.first_lemmas  # The short cuts know only the dictionary.
        return backend

    def _analyze_with_user_words(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        return tuple(self.lookup(word)) or self.analyze_otherwise(word, guess)

    @cached_property
    def decompiled(self) -> "Decompiled":
        from morphkit.tables.explain.decompiled import Decompiled

        return Decompiled(self.lexicon)

    @cached_property
    def analogy(self) -> "Analogy":
        from morphkit.tables.analogy.compiled import analogy_of

        return analogy_of(self.lexicon, self.decompiled)

    def analyze_otherwise(self, word: str, guess: bool) -> Sequence[Analysis]:
        """Read a word that the dictionary does not have as it was typed."""
        text = self.clean(word)
        if text != word and (exact := self.look_up_cleaned(text, word)):
            return tuple(exact)
        return tuple(self.analyze_unlisted(text, word, guess)) if text else ()

    def lemma_otherwise(self, word: str) -> str:
        """Give the lemma of the first reading that `analyze_otherwise` would."""
        readings = self.analyze_otherwise(word, True)
        return readings[0].lemma if readings else word

    def clean(self, word: str) -> str:
        """Respell a word as the dictionary would: nothing invisible, one script, no accents that it does not use."""
        text = word if word.isalpha() else tidy(word) if self._spells_accents else unstressed(tidy(word))
        return text if self._has_no_lookalike(text) else fold_lookalikes(text, self._lookalikes)

    def look_up_cleaned(self, text: str, word: str) -> Sequence[Reading]:
        """Look up the clean text of a word. A language can override this to use the word's stress."""
        return self.lookup(text, word)

    def analyze_unlisted(self, text: str, word: str, guess: bool) -> Sequence[Analysis]:
        """Read a word that is not in the dictionary. A language can override this to add rules."""
        if not guess:
            return ()
        return self.guesser.guess(text, word) if self._has_known_prefix(text) else self.analogy.readings(text, word)

    def _has_known_prefix(self, text: str) -> bool:
        prefixes = self.lexicon.arrays.settings["guessing"]["prefixes"]
        return any(text.lower().startswith(prefix) and self.lookup(text[len(prefix) :]) for prefix in prefixes)

    def paradigm(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        readings: Sequence[Analysis] = self.lookup(lemma)
        if readings:
            own = readings_of_lemma(self.lexicon, readings, lemma)
        else:
            readings = self.analyze_otherwise(lemma, False)
            own = readings_of_lemma(self.lexicon, readings, self.clean(lemma))
        if (
            own
            and hints.like is None
            and (known := gather(own) if hints is NO_HINTS else self.paradigms_of(own, hints))
        ):
            return known
        # An inflected form stands for its lexeme, unless a hint says that it may be a new word.
        inflected = () if hints.like or not readings else self.paradigms_of(readings, hints)
        if inflected and hints == NO_HINTS:
            return inflected
        return self.guess_paradigms(lemma, hints) or inflected

    def guess_paradigms(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        """Give the paradigms of a new lemma. A language can override this with a guesser of its own."""
        text = self.clean(lemma)
        if hints.like:
            return self._fitting(self._paradigms_like(text, hints.like, hints.pos), hints)
        guesses = self.analyze_unlisted(text, lemma, True) if self._has_known_prefix(text) else ()
        return (
            self.paradigms_of(readings_of_lemma(self.lexicon, guesses, text), hints)
            or self._fitting(self.analogy.paradigms(text, hints, self._plain), hints)
            or self._paradigms_of_form(text, hints)
        )

    def _paradigms_like(self, lemma: str, like: str, pos: str | None) -> Sequence[Paradigm]:
        from morphkit.tables.analogy.compiled import model_words

        text = self.clean(like)
        known = self.paradigms_of(readings_of_lemma(self.lexicon, self.lookup(text), text), Hints(pos))
        if not known:
            raise InputError(f"{like} is not a known {pos or 'lemma'}, so it cannot be a model")
        return self.analogy.paradigms_like(lemma, model_words(known, self.analogy, self.decompiled))

    def _paradigms_of_form(self, word: str, hints: Hints) -> Sequence[Paradigm]:
        """A word that can be no lemma may be a form of one."""
        for reading in self.analogy.readings(word, word):
            if hints.pos in (None, reading.pos):
                found = self.analogy.paradigms(reading.lemma, hints._replace(pos=reading.pos, form=word), self._plain)
                return self._fitting(found, hints)
        return ()

    def paradigms_by_ending(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        """Guess by the last letters alone, which is quick. `like` is for the caller to follow."""
        text = self.clean(lemma)
        guesses = [*self.analyze_unlisted(text, lemma, True), *self.guesser.by_suffix(text, lemma)]
        own = [reading for reading in guesses if reading.lemma.lower() == text.lower()]
        return self.paradigms_of(own, hints) or self.paradigms_of(guesses, hints)

    def paradigms_of(self, readings: Iterable[Analysis], hints: Hints) -> tuple[Paradigm, ...]:
        """Give one paradigm for each lexeme among the readings that fits the hints, with scores that sum to 1."""
        of_pos = [reading for reading in readings if hints.pos in (None, reading.pos)]
        return self._fitting(gather(of_pos), hints)

    def _fitting(self, paradigms: Iterable[Paradigm], hints: Hints) -> tuple[Paradigm, ...]:
        fitting = [found for found in paradigms if self._fits(found.forms, hints)]
        total = sum(found.score for found in fitting)
        return tuple(found._replace(score=found.score / total) for found in fitting)

    def _fits(self, forms: Sequence[Analysis], hints: Hints) -> bool:
        if hints.feats and not self.selector.fitting(forms, hints.feats):
            return False
        if hints.form is None:
            return True
        wanted = self._plain(hints.form)
        return any(self.lexicon.plain(form.word.lower()) == wanted for form in forms)

    def _plain(self, word: str) -> str:
        return self.lexicon.plain(self.clean(word).lower())

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        """Take the form from the likeliest lexeme that has it."""
        paradigms = self.paradigm(lemma, Hints(pos))
        if paradigms and paradigms[0].source == GUESS:
            paradigms = [*paradigms, *self.paradigm(lemma, Hints(pos, feats))]
        for paradigm in paradigms:
            if variants := self.selector.variants(paradigm.forms, feats):
                return list(dict.fromkeys(form.word for form in variants))
        return []

    def inflect(self, text: str, feats: Feats) -> str | None:
        plain = self._plain(text)

        def likelihood(reading: Analysis) -> float:
            is_lemma = self.lexicon.plain(reading.lemma.lower()) == plain
            return reading.score * (_LEMMA_PREFERENCE if is_lemma else 1)

        for reading in sorted(self.analyze(text), key=likelihood, reverse=True):
            if variants := self.selector.variants(self._forms_of(reading), feats, reading):
                return copy_case(tidy(text), variants[0].word)
        return None

    def _forms_of(self, reading: Analysis) -> Sequence[Analysis]:
        if isinstance(reading, Reading):
            return reading.forms()
        hints = Hints(reading.pos, form=reading.word)
        guessed = self.analogy.paradigms(reading.lemma, hints, self._plain) if reading.source == GUESS else ()
        return guessed[0].forms if guessed else (reading,)

    def check(self, word: str) -> Sequence[Diagnosis]:
        return self.diagnoser.check(word)

    @cached_property
    def diagnoser(self) -> "Diagnoser":
        from morphkit.tables.explain.diagnosis import Diagnoser

        return Diagnoser(self, self.user_words)

    def explain(self, word: str) -> Sequence[Derivation]:
        from morphkit.tables.explain.tracing import trace
        from morphkit.tables.explain.user_stems import with_taught

        ways = trace(self, word)
        return with_taught(self, self.user_words, word, ways) if self.user_words else ways

    def notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        """Offer the tags of the [unimorph] table. A form that is only there to cite its word has none."""
        from morphkit.model.unimorph import unimorph_tag
        from morphkit.tables.model.grammar import CITATION

        tags = self.decompiled.grammar.unimorph_tags

        def unimorph(form: Analysis) -> str:
            plain = form.tag.bits & ~self.features.label_mask
            return "" if CITATION in form.labels else tags.get(form.tag.bits) or tags.get(plain) or unimorph_tag(form)

        return {"unimorph": unimorph} if tags or CITATION in self.features.labels else {}

    def plugin_folder(self) -> str | PathLike[str]:
        return self.folder

    def grid_layouts(self) -> Sequence["GridLayout"]:
        return self._grid_layouts

    @cached_property
    def _grid_layouts(self) -> Sequence["GridLayout"]:
        from morphkit.model.grid_layouts import read_layouts

        path = join(self.folder, "grids.toml")
        return read_layouts(path, self.features) if exists(path) else ()
