"""Spare the tables a row or a frame for one irregular word: fit it to shared ones, with a few more stems."""

from collections import Counter
from collections.abc import Iterator, Mapping

from morphkit.model.features import FeatureSystem
from morphkit.tables.build.schema import TablesFile
from morphkit.tables.fitting.fitter import Fitter
from morphkit.tables.fitting.inputs import Form, Habits, Template
from morphkit.tables.learn.classes import Entry, Stem, WordClass
from morphkit.tables.learn.lexemes import Word
from morphkit.tables.model.grammar import FORBIDDEN, Grammar

STRAY_CLASS = "invariable"

_CELLS_FOR_A_STEM = 10
_MOST_STEMS = 8
_MOST_ROWS = 150
_MOST_ROWS_OF_A_WORD = 2


def fit_irregulars(word_class: WordClass, system: FeatureSystem) -> WordClass:
    row_sizes = Counter(entry.stems[0].row for entry in word_class.entries)
    frame_sizes = Counter(entry.frame for entry in word_class.entries)
    rows = dict([(name, cells) for name, cells in word_class.rows.items() if row_sizes[name] > 1][:_MOST_ROWS])
    frames = {name: cells for name, cells in word_class.frames.items() if frame_sizes[name] > 1}
    if not rows or not frames:
        return word_class
    fitter = _Refitter(word_class._replace(rows=rows, frames=frames), system)

    longest = max(len(_lemma_ending(entry)) for entry in word_class.entries if entry.stems[0].row in rows)

    def refitted(entry: Entry) -> Entry:
        """A row of one word may be a rare declension. It is not if it has swallowed part of the stem."""
        is_all_stems = len(entry.stems) > min(_MOST_STEMS, len(entry.word.forms) // 2)
        has_odd_row = entry.stems[0].row not in rows and (is_all_stems or len(_lemma_ending(entry)) > longest)
        has_odd_frame = entry.frame not in frames and not entry.word.lemma.startswith(entry.first + entry.stems[0].text)
        return (fitter.fit(entry) or entry) if has_odd_row or has_odd_frame else entry

    entries = list(map(refitted, word_class.entries))
    used_rows, used_frames = {stem.row for entry in entries for stem in entry.stems}, {entry.frame for entry in entries}
    return word_class._replace(
        rows={name: cells for name, cells in word_class.rows.items() if name in used_rows},
        frames={name: cells for name, cells in word_class.frames.items() if name in used_frames},
        entries=entries,
    )


def _lemma_ending(entry: Entry) -> str:
    return entry.word.lemma.removesuffix(entry.last).rpartition(entry.stems[0].text)[2]


class _Refitter:
    def __init__(self, shared: WordClass, system: FeatureSystem) -> None:
        self._class, self._system = shared, system
        columns = {
            name: {"feats": list(map(str, column.bundles)), "labels": [column.label] if column.label else []}
            for name, column in shared.sample.columns.items()
        }
        slots = {shared.name: {"columns": columns, "rows": shared.rows}}
        tables = TablesFile.model_validate({"classes": {shared.name: [shared.name]}, "slots": slots})
        grammar = Grammar(system, tables.model_dump())
        self._bundles = {column.name: column.bundles for column in grammar.slots[shared.name].columns}
        bare = frozenset(name for name, cells in shared.rows.items() if len(set(cells.values())) <= 2)
        self._fitter = Fitter(grammar, Habits({shared.sample.pos: [shared.name]}, STRAY_CLASS, fallbacks=bare))

    def fit(self, entry: Entry) -> Entry | None:
        word = entry.word
        inner = {column: form[len(entry.first) : len(form) - len(entry.last)] for column, form in word.forms.items()}
        framed = ((name, dict(_unframed(inner, cells))) for name, cells in self._class.frames.items())
        fitting = [(name, texts) for name, texts in framed if len(texts) == len(inner)]
        if not fitting:
            return None
        frame, texts = min(fitting, key=lambda found: sum(map(len, found[1].values())))
        stems = self._stems(word, texts)
        strays = [column for column in inner if not any(column in stem.columns for stem in stems)]
        has_few_rows = 0 < len({stem.row for stem in stems}) <= _MOST_ROWS_OF_A_WORD
        has_few_stems = len(stems) + len(strays) <= len(entry.stems) + 1 + len(inner) // _CELLS_FOR_A_STEM
        are_strays_writable = all(len(self._bundles[column]) == 1 for column in strays)
        if not (has_few_rows and has_few_stems and are_strays_writable):
            return None
        whole_forms = [Stem(inner[column], None, frozenset([column])) for column in strays]
        return entry._replace(frame=frame, stems=stems + whole_forms)

    def _stems(self, word: Word, texts: Mapping[str, str]) -> list[Stem]:
        """Find the stems that make a word's forms, given without their frame, with shared rows."""
        own = self._system.encode(word.feats, self._class.sample.pos)
        forms = tuple(Form("", text, own | bits) for column, text in texts.items() for bits in self._bundles[column])
        head = next(text for column, text in texts.items() if word.forms[column] == word.lemma)
        lexeme = self._fitter.fit("", Template(head, forms))
        stems = []
        for stem in lexeme.model.stems:
            if stem.rows and stem.bits == own:
                [row], [mask] = stem.rows, stem.masks
                allowed = {column for column, sign in zip(self._bundles, mask, strict=True) if sign != FORBIDDEN}
                stems.append(Stem(stem.text(lexeme.base), row, frozenset(allowed & self._class.rows[row].keys())))
        return stems


def _unframed(forms: Mapping[str, str], frame: Mapping[str, tuple[str, str]]) -> Iterator[tuple[str, str]]:
    for column, form in forms.items():
        before, after = frame.get(column, ("", ""))
        if form.startswith(before) and form.endswith(after) and len(form) > len(before + after):
            yield column, form[len(before) : len(form) - len(after)]
