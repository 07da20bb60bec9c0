"""Write the files that all classes share: features, settings, the source's tags, grids and paradigm tests."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from morphkit.model.features import FeatureSystem
from morphkit.model.grid_layouts import ABSENT
from morphkit.model.tags import Feats
from morphkit.tables.build.schema import FORMAT
from morphkit.tables.learn.classes import Entry, WordClass
from morphkit.tables.learn.irregulars import STRAY_CLASS
from morphkit.tables.learn.lexemes import Sample
from morphkit.tables.learn.tags import ordered_features
from morphkit.tables.learn.toml_text import Value, key, pairs, text, value
from morphkit.tables.model.scripts import main_scripts, stray_letters

_MOST_TESTS = 100
_CAPITAL_OF_HOMOGRAPH = 20.0


def feature_system(code: str, samples: Sequence[Sample]) -> FeatureSystem:
    bundles = (feats for sample in samples for meaning in sample.meanings for feats in meaning.bundles)
    columns = sorted((column for sample in samples for column in sample.columns.values()), key=lambda one: one.variant)
    labels = {
        column.label: "a lemma that no other column gives"
        if column.is_citation
        else f"spelling {column.variant} of a form"
        for column in columns
        if column.label
    }
    return FeatureSystem(code, [sample.pos for sample in samples], ordered_features(bundles), labels)


def features_file(system: FeatureSystem) -> str:
    labels = dict(list(system.labels.items())[1:])  # Every language has the first.
    return text(
        pairs({"language": system.language, "parts_of_speech": system.parts_of_speech}),
        [
            "# Universal Dependencies names. The first value of each is the plainest.",
            "[features]",
            *pairs(system.categories),
        ],
        ["[labels]", *pairs(labels)] if labels else [],
    )


def settings_file(classes: Sequence[WordClass], system: FeatureSystem, vowels: str) -> str:
    entries = [entry for word_class in classes for entry in word_class.entries]
    lemmas = {entry.word.lemma for entry in entries}
    variants = [label for label in system.labels if label.startswith("variant")]
    ranking: dict[str, Value] = (
        {"weights": {label: round(1 / n, 3) for n, label in enumerate(variants, 2)}} if variants else {}
    )
    if any(lemma != lemma.lower() and lemma.lower() in lemmas for lemma in lemmas):
        ranking["name_with_capital"] = _CAPITAL_OF_HOMOGRAPH
    borrowed, unmarked = _borrowed(classes), _unmarked([word_class.sample for word_class in classes], system)
    has_strays = any(stem.row is None for entry in entries for stem in entry.stems)
    return text(
        [f"format = {FORMAT}"],
        ["# For a form that no row makes.", "[classes]", *pairs({STRAY_CLASS: []})] if has_strays else [],
        ["[letters]", "# The guesser counts syllables and finds harmony by these.", *pairs({"vowels": vowels})],
        ["# The examples have these letters of another script.", *pairs({"borrowed": borrowed})] if borrowed else [],
        ["[ranking]", *pairs(ranking)] if ranking else [],
        ["# A request may name these where the forms do not differ by them.", "[synthesis.unmarked]", *pairs(unmarked)]
        if unmarked
        else [],
    )


def _borrowed(classes: Sequence[WordClass]) -> str:
    scripts = main_scripts(entry.word.lemma for one in classes for entry in one.entries)
    stems = {stem.text for one in classes for entry in one.entries for stem in entry.stems}
    affixes = {ending for one in classes for cells in one.rows.values() for ending in cells.values()}
    affixes |= {part for one in classes for cells in one.frames.values() for parts in cells.values() for part in parts}
    strays = [
        *(stray_letters(stem, scripts) for stem in stems),
        *(stray_letters(one, scripts, False) for one in affixes),
    ]
    return "".join(sorted(set("".join(strays))))


def _unmarked(samples: Sequence[Sample], system: FeatureSystem) -> dict[str, list[str]]:
    """Find the categories by which the forms of some number never differ, though those of another do."""
    marked: dict[str, set[str]] = defaultdict(set)
    for sample in samples:
        for feats in (feats for column in sample.columns.values() for feats in column.bundles if "Number" in feats):
            marked[feats["Number"]].update(feats)
    return {
        category: numbers
        for category in ("Gender", "Animacy")
        if any(category in found for found in marked.values())
        if (numbers := [f"Number={number}" for number in system.categories["Number"] if category not in marked[number]])
    }


def tags_file(samples: Sequence[Sample]) -> str | None:
    """A tag in UD names needs no entry: such a form is written in UniMorph's as in any language."""
    tags: dict[str, list[str]] = defaultdict(list)
    for sample in samples:
        for meaning in sample.meanings:
            if "=" not in meaning.tag:
                tags[meaning.tag] += [f"{sample.pos} {feats}".strip() for feats in meaning.bundles]
    table = {tag: meanings[0] if len(meanings) == 1 else meanings for tag, meanings in sorted(tags.items())}
    heading = ["# The tags of the examples, which `--format unimorph` gives back.", f"format = {FORMAT}"]
    return text(heading, ["[unimorph]", *pairs(table)]) if table else None


def grids_file(samples: Sequence[Sample], system: FeatureSystem) -> str | None:
    grids = [["[[grids]]", *pairs(grid)] for sample in samples for grid in _grids(sample, system)]
    return text(*grids) if grids else None


def _grids(sample: Sample, system: FeatureSystem) -> Iterator[dict[str, Value]]:
    """Cases or persons go down, numbers and genders across, and each other category has grids of its own."""
    left = [feats for column in sample.columns.values() for feats in column.bundles]
    for down in ("Case", "Person", "Gender", "Number"):
        if placed := [feats for feats in left if down in feats]:
            left = [feats for feats in left if down not in feats]
            present = [name for name in system.categories if name != down and any(name in feats for feats in placed)]
            across = [name for name in present if name in ("Number", "Gender", "Animacy")]
            split = [name for name in present if name not in across and len({one.get(name) for one in placed}) > 1]
            grid: dict[str, Value] = {"pos": [sample.pos], "split": split, "rows": _captions([down], placed, system)}
            grid["columns"] = _captions(across, placed, system) if across else {}
            yield {name: item for name, item in grid.items() if item}


def _captions(categories: Sequence[str], bundles: Sequence[Feats], system: FeatureSystem) -> dict[str, str]:
    seen = {tuple(feats.get(name, ABSENT) for name in categories) for feats in bundles}
    return {
        " ".join(one for one in values if one != ABSENT): "|".join(map("=".join, zip(categories, values, strict=True)))
        for values in product(*([ABSENT, *system.categories[name]] for name in categories))
        if values in seen
    }


def tests_file(word_class: WordClass, source: str) -> str | None:
    """Hold the tables to the examples of one word for each row, frame and pattern of stems."""
    chosen: dict[object, Entry] = {}
    lemmas: dict[str, list[Entry]] = defaultdict(list)
    for entry in word_class.entries:
        lemmas[entry.word.lemma.lower()].append(entry)
    for entry, *homonyms in lemmas.values():
        # In a test, a comma parts variants.
        if not homonyms and not any("," in form for form in entry.word.forms.values()):
            is_model = entry.word.lemma in word_class.rows
            pattern = entry.frame, entry.stems[0].row, tuple(stem.columns for stem in entry.stems)
            if is_model or pattern not in chosen:
                chosen[pattern] = entry
    tests = [_test(word_class, entry) for entry in list(chosen.values())[:_MOST_TESTS]]
    heading = [f"# From {source}. `morphkit plugin check` tells when an edit of the tables breaks one."]
    return text(heading, *tests) if tests else None


def _test(word_class: WordClass, entry: Entry) -> list[str]:
    cells: dict[Feats, list[str]] = defaultdict(list)
    for name, column in word_class.sample.columns.items():
        if name in entry.word.forms and not column.is_citation:
            cells[column.bundles[0]].append(entry.word.forms[name])
    stems = " ~ ".join(dict.fromkeys(stem.text for stem in entry.stems))
    shows = f"row {entry.stems[0].row}" + (f", stems {stems}" if len(entry.stems) > 1 else "")
    lines = ["[[paradigms]]", *pairs({"lemma": entry.word.lemma, "pos": word_class.sample.pos, "shows": shows})]
    for feats, forms in cells.items():
        variants = ",".join(forms)
        lines.append(f"forms.{key(str(feats))} = {value([variants] if ' ' in variants else variants)}")
    return lines
