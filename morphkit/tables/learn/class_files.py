"""Write the two files of a class as a linguist would: its tables, and its words."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from rich.cells import cell_len

from morphkit.model.user_entries import BASE
from morphkit.tables.build.schema import FORMAT
from morphkit.tables.learn.classes import Entry, Stem, WordClass, nearest
from morphkit.tables.learn.irregulars import STRAY_CLASS
from morphkit.tables.learn.lexemes import Column
from morphkit.tables.learn.masks import USUAL, Masks
from morphkit.tables.learn.toml_text import Value, key, pairs, text, value
from morphkit.tables.model.grammar import NO_SPELLING
from morphkit.tables.model.mask_phrases import EVERY, Phrase

_MOST_COLUMNS_IN_A_LINE = 18
_WORDS_IN_A_COMMENT = 3


def class_files(word_class: WordClass) -> dict[str, str]:
    masks = Masks(word_class)
    words = _words_file(word_class, masks)  # This defines the masks.
    return {f"{word_class.name}.toml": _tables_file(word_class, masks), f"{word_class.name}_words.toml": words}


def _tables_file(word_class: WordClass, masks: Masks) -> str:
    name, columns = word_class.name, word_class.sample.columns
    slot = f"slots.{name}"
    defined = {title: _mask(said) for title, said in masks.defined.items()}
    return text(
        [
            f"# How a word of class {name} inflects. The words are in {name}_words.toml.",
            f"format = {FORMAT}",
        ],
        ["[classes]", *pairs({name: [name]})],
        [f"[{slot}]", *pairs({"default_mask": USUAL})] if USUAL in defined else [],
        [f"[{slot}.columns]", *pairs({title: _column(column) for title, column in columns.items()})],
        ["# The columns that a stem serves.", f"[{slot}.masks]", *pairs(defined)] if defined else [],
        *_rows(word_class),
        *(_frames(word_class) if _has_frames(word_class) else ()),
    )


def _column(column: Column) -> Value:
    feats = str(column.bundles[0]) if len(column.bundles) == 1 else list(map(str, column.bundles))
    return {"feats": feats, "labels": [column.label]} if column.label else feats


def _mask(said: Phrase) -> Value:
    if EVERY in said.allow:
        return {"forbid": said.forbid, "rest": "+"}
    return {"allow": said.allow, "forbid": said.forbid, "rest": "-"} if said.forbid else said.allow


def _rows(word_class: WordClass) -> Iterator[list[str]]:
    columns, table = list(word_class.sample.columns), f"slots.{word_class.name}.rows"
    users = _users((stem.row, entry) for entry in word_class.entries for stem in entry.stems)
    rows = _abridged(word_class.rows, columns, NO_SPELLING)
    heading = f'# Endings. A row is named for a model word, and "{NO_SPELLING}" is a form that it lacks.'
    if len(columns) > _MOST_COLUMNS_IN_A_LINE:
        yield [heading]
        yield from _long_tables(table, rows, users)
        return
    whole = {
        name: [value(cells.get(one, NO_SPELLING)) + "," for one in columns]
        for name, cells in rows.items()
        if "like" not in cells
    }
    widths = [max(map(cell_len, cells)) for cells in zip(columns, *whole.values(), strict=True)]
    margin = max(cell_len(key(name)) for name in whole)
    lines = [heading, f"[{table}]", f"#{' ' * (margin + 3)}{_aligned(columns, widths).rstrip()}"]
    for name, cells in whole.items():
        spelled = _aligned([*cells[:-1], cells[-1].removesuffix(",") + "]"], widths)
        lines.append(f"{_aligned([key(name)], [margin])} = [{spelled}  {users[name]}".rstrip())
    yield lines
    yield [f"{key(name)} = {value(cells)}  {users[name]}".rstrip() for name, cells in rows.items() if name not in whole]


def _frames(word_class: WordClass) -> Iterator[list[str]]:
    columns = list(word_class.sample.columns)
    frames = {
        name: {column: before + BASE + after for column, (before, after) in cells.items() if before or after}
        for name, cells in word_class.frames.items()
    }
    users = _users((entry.frame, entry) for entry in word_class.entries)
    yield [f"# What stands around a word, which {BASE} stands for. A word that names no frame takes the first."]
    yield from _long_tables(f"slots.{word_class.name}.frames", _abridged(frames, columns, BASE), users)


def _has_frames(word_class: WordClass) -> bool:
    return any(before or after for cells in word_class.frames.values() for before, after in cells.values())


def _abridged(rows: Mapping[str, Mapping[str, str]], columns: Sequence[str], gap: str) -> dict[str, dict[str, str]]:
    """Write a row that differs from an earlier one in few cells as those cells alone."""
    abridged: dict[str, dict[str, str]] = {}
    for name, cells in rows.items():
        model = nearest(cells, ((earlier, rows[earlier]) for earlier in abridged))
        known = rows[model] if model else {}
        changes = {column: cells.get(column, gap) for column in columns if cells.get(column) != known.get(column)}
        abridged[name] = {"like": model, **changes} if model else changes
    return abridged


def _long_tables(table: str, rows: Mapping[str, Mapping[str, str]], users: Mapping[str, str]) -> Iterator[list[str]]:
    return ([f"[{table}.{key(name)}]  {users[name]}".rstrip(), *pairs(cells)] for name, cells in rows.items())


def _users(uses: Iterator[tuple[str | None, Entry]]) -> dict[str, str]:
    """Make a comment for each row, on the words that have it besides its model."""
    lemmas: dict[str, dict[str, None]] = defaultdict(dict)
    for name, entry in uses:
        lemmas[name or ""][entry.word.lemma] = None
    comments = {}
    for name, found in lemmas.items():
        others = [lemma for lemma in found if lemma.replace(" ", "_") != name]
        more = f" and {len(others) - _WORDS_IN_A_COMMENT:,} more" if len(others) > _WORDS_IN_A_COMMENT else ""
        comments[name] = f"# {', '.join(others[:_WORDS_IN_A_COMMENT])}{more}" if others else ""
    return comments


def _aligned(cells: Sequence[str], widths: Sequence[int]) -> str:
    return " ".join(cell + " " * (width - cell_len(cell)) for cell, width in zip(cells, widths, strict=True))


def _words_file(word_class: WordClass, masks: Masks) -> str:
    """Words with one stem take a line each, under their row. The others follow."""
    homonyms: dict[str, list[Entry]] = defaultdict(list)
    for entry in word_class.entries:
        homonyms[entry.word.lemma].append(entry)
    short: dict[str | None, list[str]] = defaultdict(list)
    long = []
    has_frames = _has_frames(word_class)
    for lemma in sorted(homonyms, key=str.casefold):
        for entry in homonyms[lemma]:
            facts = _facts(word_class, entry, has_frames)
            stems = [_stem(word_class, *pair) for pair in zip(entry.stems, masks.of(entry), strict=True)]
            if len(homonyms[lemma]) == len(stems) == 1:
                short[entry.stems[0].row] += pairs({lemma: {**facts, "stems": stems}})
            else:
                title = f"[lexemes.{key(lemma)}]"
                lines = ["stems = [", *(f"  {value(stem)}," for stem in stems), "]"]
                long.append([f"[{title}]" if len(homonyms[lemma]) > 1 else title, *pairs(facts), *lines])
    heading = [f"# Rows, masks and frames are in {word_class.name}.toml.", f"format = {FORMAT}"]
    return text(heading, ["[lexemes]"], *(short[row] for row in word_class.rows), *long)


def _facts(word_class: WordClass, entry: Entry, has_frames: bool) -> dict[str, Value]:
    frame = entry.frame if has_frames and entry.frame != next(iter(word_class.frames)) else ""
    facts = {"feats": str(entry.word.feats), "frame": frame, "before": entry.first, "after": entry.last}
    return {"pos": word_class.sample.pos, "class": word_class.name, **{name: one for name, one in facts.items() if one}}


def _stem(word_class: WordClass, stem: Stem, mask: str | None) -> Value:
    if stem.row:
        return {"text": stem.text, "row": stem.row, **({"mask": mask} if mask else {})}
    column = word_class.sample.columns[min(stem.columns)]
    labels = {"labels": [column.label]} if column.label else {}
    return {"text": stem.text, "class": STRAY_CLASS, "feats": str(column.bundles[0]), **labels}
