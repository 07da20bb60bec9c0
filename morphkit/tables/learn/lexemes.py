"""Gather the examples of one part of speech into words, and their tags into the columns of a table."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from morphkit.model.tags import Feats
from morphkit.tables.learn.names import unused_name
from morphkit.tables.learn.sheets import Example
from morphkit.tables.learn.tag_names import Pair, tag_names
from morphkit.tables.learn.tags import Meaning, read_tags
from morphkit.tables.model.grammar import CITATION

_LEAST_SHARE_UNCHANGED = 0.9
_RESERVED = {"like", "all"}


class Column(NamedTuple):
    """`parts` are the names that make up its own. `variant` counts a cell's forms from 1, and is 0 for a bare lemma."""

    parts: tuple[str, ...]
    bundles: tuple[Feats, ...]
    variant: int = 1

    @property
    def is_citation(self) -> bool:
        return self.variant == 0

    @property
    def label(self) -> str | None:
        if self.is_citation:
            return CITATION
        return f"variant-{self.variant}" if self.variant > 1 else None


class Word(NamedTuple):
    """`feats` hold for all its forms, which are by the name of their column."""

    lemma: str
    feats: Feats
    forms: dict[str, str]


class Sample(NamedTuple):
    """All that the examples say of one part of speech."""

    pos: str
    columns: dict[str, Column]
    words: list[Word]
    meanings: list[Meaning]
    unknown: dict[str, Pair]


def gather(pos: str, examples: Sequence[Example]) -> Sample:
    meanings, unknown = read_tags(dict.fromkeys(example.tag for example in examples))
    lexical = _lexical_categories(examples, meanings)
    split = {tag: _split(meaning, lexical) for tag, meaning in meanings.items()}
    cells: dict[tuple[str, Feats], dict[tuple[Feats, ...], dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    usual: dict[tuple[Feats, ...], Column] = {}
    for example in examples:
        feats, column = split[example.tag]
        usual.setdefault(column.bundles, column)
        cells[example.lemma, feats][column.bundles][example.form] = None

    columns: dict[str, Column] = {}
    names: dict[tuple[tuple[Feats, ...], int], str] = {}

    def name_of(bundles: tuple[Feats, ...], variant: int) -> str:
        if (bundles, variant) not in names:
            column = usual[bundles]._replace(variant=variant)
            name = "_".join([*column.parts, *([f"v{variant}"] if variant > 1 else [])]) or "form"
            names[bundles, variant] = unused_name(name, {*columns, *_RESERVED})
            columns[names[bundles, variant]] = column
        return names[bundles, variant]

    words = [
        Word(lemma, feats, {name_of(cell, n): form for cell, forms in found.items() for n, form in enumerate(forms, 1)})
        for (lemma, feats), found in cells.items()
    ]
    _cite(words, columns)
    return Sample(pos, columns, words, list({one.tag: one for one in meanings.values()}.values()), unknown)


def _lexical_categories(examples: Iterable[Example], meanings: Mapping[str, Meaning]) -> set[str]:
    """Find those, like the gender of a noun, that differ between words but not between the forms of one."""
    tags: dict[str, set[str]] = defaultdict(set)
    for example in examples:
        tags[example.lemma].add(example.tag)
    shapes = Counter(frozenset(found) for found in tags.values() if len(found) > 1)
    lexical = set()
    for category in tag_names().lexical:
        values = {tag: {feats.get(category) for feats in meaning.bundles} for tag, meaning in meanings.items()}
        of_shape = {shape: set().union(*map(values.__getitem__, shape)) for shape in shapes}
        marked = Counter({shape: count for shape, count in shapes.items() if of_shape[shape] != {None}})
        unchanged = sum(count for shape, count in marked.items() if len(of_shape[shape]) == 1)
        has_no_alternatives = all(len(one) == 1 for one in values.values())
        if unchanged and unchanged >= marked.total() * _LEAST_SHARE_UNCHANGED and has_no_alternatives:
            lexical.add(category)
    return lexical


def _split(meaning: Meaning, lexical: set[str]) -> tuple[Feats, Column]:
    own = Feats({category: value for category, value in meaning.bundles[0].items() if category in lexical})
    bundles = (
        Feats({category: feats[category] for category in feats if category not in own}) for feats in meaning.bundles
    )
    names = (name for name, categories in meaning.names if categories - lexical)
    parts = ("_".join(re.findall(r"[^\W_]+", re.sub(r"^\w+[.=](?!Yes)|=Yes", "", name).lower())) for name in names)
    return own, Column(tuple(parts), tuple(bundles))


def _cite(words: Sequence[Word], columns: dict[str, Column]) -> None:
    """Give a form of its own to each lemma that is none of its word's forms, or not the one that lemmas usually are."""
    counts = Counter(name for word in words for name, form in word.forms.items() if form == word.lemma)
    name = unused_name("lemma", columns)
    usual = [column for column, count in counts.items() if count == max(counts.values())]
    for word in words:
        if word.lemma not in word.forms.values() or any(word.forms.get(one, word.lemma) != word.lemma for one in usual):
            word.forms[name] = word.lemma
            columns[name] = Column((name,), (Feats(),), variant=0)
