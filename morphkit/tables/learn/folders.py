"""Turn examples into the text of a folder of tables."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from morphkit.model.features import FeatureSystem
from morphkit.tables.analogy.peers import spread
from morphkit.tables.analogy.vowels import find_vowels
from morphkit.tables.learn import language_files
from morphkit.tables.learn.class_files import class_files
from morphkit.tables.learn.classes import WordClass, make_class
from morphkit.tables.learn.irregulars import fit_irregulars
from morphkit.tables.learn.lexemes import Sample

_WORDS_FOR_VOWELS = 20_000


class Tables(NamedTuple):
    system: FeatureSystem
    vowels: str
    classes: list[WordClass]


def make_tables(code: str, samples: Sequence[Sample]) -> Tables:
    system = language_files.feature_system(code, samples)
    forms = [form for sample in samples for word in sample.words for form in word.forms.values()]
    vowels = find_vowels(spread(forms, _WORDS_FOR_VOWELS))
    classes = [fit_irregulars(make_class(_in_order(sample, system), vowels), system) for sample in samples]
    return Tables(system, vowels, classes)


def write_tables(tables: Tables, folder: Path, source: str) -> None:
    system, vowels, classes = tables
    samples = [word_class.sample for word_class in classes]
    files: dict[str, str | None] = {
        "features.toml": language_files.features_file(system),
        "settings.toml": language_files.settings_file(classes, system, vowels),
        "tags.toml": language_files.tags_file(samples),
        "grids.toml": language_files.grids_file(samples, system),
    }
    for word_class in classes:
        files |= class_files(word_class)
        files[f"paradigms/{word_class.name}.toml"] = language_files.tests_file(word_class, source)
    _write(files, folder)


def _in_order(sample: Sample, system: FeatureSystem) -> Sample:
    """Put the columns in the order of a paradigm, with variants and the bare lemma last."""

    def place(name: str) -> tuple[bool, int, int]:
        column = sample.columns[name]
        return column.is_citation, column.variant, system.encode(column.bundles[0])

    return sample._replace(columns={name: sample.columns[name] for name in sorted(sample.columns, key=place)})


def _write(files: Mapping[str, str | None], folder: Path) -> None:
    for name, text in files.items():
        if text is not None:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, "utf-8", newline="\n")
