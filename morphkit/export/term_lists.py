"""Turn the rows of a list of terms into paradigms, with the hints that the list's columns give."""

from collections.abc import Mapping
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.api.plugin_files import plugin_folder
from morphkit.datafiles.schemas import Schema, read_checked
from morphkit.errors import FeatureError, InputError, NoSuchFormError, unknown_name
from morphkit.files.terms import Row
from morphkit.model.results import Paradigm
from morphkit.model.spelling import tidy, unstressed
from morphkit.protocols import Hints

_COLUMNS = {
    "term": ["terms", "word", "words", "lemma"],
    "pos": ["part of speech", "upos"],
    "feats": ["features"],
    "like": ["model"],
    "form": ["known form"],
}
_FEATURE_COLUMNS = ("Gender", "Animacy", "Aspect")
# Below these scores, the second candidate is right too often to pass unseen.
_SURE_GUESS, _SURE_HOMONYM = 0.8, 0.7


class Conventions(Schema):
    """A plugin's term_lists.toml: how speakers of the language head and fill the columns.

    `values` maps a column, then a UD value, to the words for it. `optional_letters` are those that writers replace.
    """

    columns: dict[str, list[str]] = {}
    values: dict[str, dict[str, list[str]]] = {}
    optional_letters: dict[str, str] = {}

    def plain(self, text: str) -> str:
        """Spell text as a hurried writer would."""
        return "".join(self.optional_letters.get(letter, letter) for letter in unstressed(tidy(text)).lower())


class Entry(NamedTuple):
    """One paradigm of a row's term. `review` says why a person should look at it, or is empty."""

    row: int
    term: str
    paradigm: Paradigm
    review: str


def conventions(language: Language) -> Conventions:
    """Read the term_lists.toml of the plugin, if it has one."""
    path = plugin_folder(language) / "term_lists.toml"
    return read_checked(path, Conventions) if path.exists() else Conventions()


class TermList:
    """`defaults` are hints for the rows that have none of their own."""

    def __init__(self, language: Language, defaults: Hints, kind: str | None = None) -> None:
        self._language = language
        self._defaults, self._kind = defaults, kind
        self._conventions = conventions(language)
        self._categories = [name for name in _FEATURE_COLUMNS if name in language.features.categories]
        names = _COLUMNS | {name.lower(): [] for name in self._categories}
        self.columns = {key: [*own, *self._conventions.columns.get(key, ())] for key, own in names.items()}

    def entries(self, row: Row) -> list[Entry]:
        """Give the candidates, best first. A row that has none raises an error."""
        term = row.cells["term"]
        paradigms = self._language.paradigm(term, *self._hints(row.cells), self._kind)
        if not paradigms:
            is_hinted = len(row.cells) > 1 or self._defaults != Hints()
            raise NoSuchFormError(f"{term} has no paradigm" + (" that fits the hints" if is_hinted else ""))
        return [self.entry(row.number, term, paradigm) for paradigm in paradigms]

    def entry(self, row: int, term: str, paradigm: Paradigm) -> Entry:
        return Entry(row, term, paradigm, self._doubt(term, paradigm))

    def _hints(self, cells: Mapping[str, str]) -> Hints:
        system, defaults = self._language.features, self._defaults
        pos = self._value("pos", cells["pos"], system.parts_of_speech) if "pos" in cells else defaults.pos
        own = dict(system.parse(cells.get("feats")))
        for name in self._categories:
            if cell := cells.get(name.lower()):
                value = self._value(name.lower(), cell, system.categories[name])
                if own.setdefault(name, value) != value:
                    raise InputError(f"{name} is given twice, as {own[name]} and as {value}")
        feats = system.parse({**defaults.feats, **own})
        return Hints(pos, feats, cells.get("like", defaults.like), cells.get("form", defaults.form))

    def _value(self, column: str, cell: str, values: tuple[str, ...]) -> str:
        words = self._conventions.values.get(column, {})
        known = {word.casefold(): value for value in values for word in (value, *words.get(value, ()))}
        if value := known.get(cell.casefold().rstrip(".")):
            return value
        raise FeatureError(unknown_name(column, cell, values))

    def _doubt(self, term: str, paradigm: Paradigm) -> str:
        if len(paradigm.forms) == 1 and (paradigm.pos in ("X", "SYM", "PUNCT") or paradigm.source == "guess"):
            return "not inflected"
        if self._conventions.plain(paradigm.lemma) != self._conventions.plain(term):
            return f"read as a form of {paradigm.lemma}"
        if paradigm.source == "guess":
            return "uncertain guess" if paradigm.score < _SURE_GUESS else ""
        return "homonyms" if paradigm.score < _SURE_HOMONYM else ""
