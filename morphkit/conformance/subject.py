"""The language under test, and the words to test it on."""

import random
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from morphkit.api.language import Language
from morphkit.api.plugin_files import plugin_folder
from morphkit.conformance.examples import Example, read_examples
from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm
from morphkit.tables.backend import TableBackend
from morphkit.tables.lookup.inventory import all_lexemes
from morphkit.tables.lookup.reading import model_forms

T = TypeVar("T")

_LEXEMES, _FORMS_OF_EACH = 200, 60


def _sample(items: Sequence[T], size: int) -> Sequence[T]:
    return items if len(items) <= size else random.Random(0).sample(items, size)


class Subject:
    def __init__(self, language: Language) -> None:
        self.language = language
        backend = language.backend
        self.tables = backend if isinstance(backend, TableBackend) else None

    @property
    def examples_folder(self) -> Path:
        return plugin_folder(self.language) / "paradigms"

    def can(self, *abilities: str) -> bool:
        return set(abilities) <= set(self.language.abilities)

    @property
    def example_files(self) -> list[Path]:
        return sorted(self.examples_folder.glob("*.toml"))

    @cached_property
    def lexemes(self) -> list[tuple[int, str]]:
        """The model's number and the base of each lexeme of a table language."""
        return list(all_lexemes(self.tables.lexicon)) if self.tables else []

    @cached_property
    def examples(self) -> list[Example]:
        return [example for path in self.example_files for example in read_examples(path, self.language.features)]

    @cached_property
    def paradigms(self) -> list[Paradigm]:
        """Those of the plugin's examples and, in a table language, of a seeded sample of its lexemes."""
        lemmas = [(example.lemma, example.pos) for example in self.examples]
        if self.tables:
            lexicon = self.tables.lexicon
            for model, base in _sample(self.lexemes, _LEXEMES):
                lemmas += [(head.lemma, head.pos) for head in model_forms(lexicon.arrays, model, base, "")[:1]]
        if not self.can("paradigm"):
            return []
        return [paradigm for lemma, pos in lemmas for paradigm in self.language.paradigm(lemma, pos)[:1]]

    @cached_property
    def forms(self) -> list[tuple[Paradigm, Analysis]]:
        return [(paradigm, form) for paradigm in self.paradigms for form in _sample(paradigm.forms, _FORMS_OF_EACH)]

    @cached_property
    def words(self) -> list[str]:
        listed = [word for example in self.examples for _, words in example.cells for word in words]
        return list(dict.fromkeys([*listed, *(form.word for _, form in self.forms)]))
