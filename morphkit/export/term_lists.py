"""Turn the rows of a list of terms into paradigms, with the hints that the list's columns give."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.api.plugin_files import plugin_folder
from morphkit.datafiles.schemas import Schema, read_checked
from morphkit.errors import FeatureError, InputError, NoSuchFormError, unknown_name
from morphkit.files.terms import Row
from morphkit.lexicons.questions import usual_spellings
from morphkit.lexicons.seen_forms import Fit, fit, spellings
from morphkit.lexicons.term_words import TermWords
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.results import Paradigm, is_doubtful
from morphkit.model.spelling import tidy, unstressed
from morphkit.model.user_entries import fixed_features
from morphkit.protocols import KINDS, Hints

_COLUMNS = {
    "term": ["terms", "word", "words", "lemma"],
    "pos": ["part of speech", "upos"],
    "feats": ["features"],
    "like": ["model"],
    "form": ["known form"],
    "forms": ["seen forms"],
    "kind": [],
}
# `discover` writes these for the person who edits the list.
_REMARK_COLUMNS = ("count", "score", "context", "review")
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
        text = unstressed(tidy(text)).lower()
        for letter, replacement in self.optional_letters.items():
            text = text.replace(letter, replacement)
        return text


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


def term_words(language: Language) -> TermWords:
    analyze = language.analyze if "analyze" in language.abilities else lambda word: ()
    return TermWords(analyze, language.paradigm, conventions(language).plain)


class TermList:
    """`defaults` and `kind` are for the rows that have none of their own."""

    def __init__(self, language: Language, defaults: Hints, kind: str | None = None) -> None:
        self._language = language
        self._conventions = conventions(language)
        self._defaults, self._kind = defaults, kind and self._kind_named(kind)
        self.categories = [name for name in _FEATURE_COLUMNS if name in language.features.categories]
        names = _COLUMNS | {name.lower(): list[str]() for name in (*self.categories, *_REMARK_COLUMNS)}
        self.columns = {key: [*own, *self._conventions.columns.get(key, ())] for key, own in names.items()}

    def entries(self, row: Row) -> list[Entry]:
        """Give the candidates, best first. A row that has none raises an error."""
        found = self.fit(row)
        return [Entry(row.number, row.cells["term"], one, self.doubt(row, found, one)) for one in found.paradigms]

    def entry(self, row: int, term: str, paradigm: Paradigm) -> Entry:
        return Entry(row, term, paradigm, self._own_doubt(term, paradigm))

    def fit(self, row: Row) -> Fit:
        """Find the paradigms that suit the row's hints and make the most of its forms."""
        term, hints = row.cells["term"], self._hints(row.cells)
        kind = self._kind_named(row.cells["kind"]) if "kind" in row.cells else self._kind
        forms = [form.strip() for form in re.split("[,;]", row.cells.get("forms", "")) if form.strip()]
        forms = forms if " " in term else " ".join(forms).split()
        found = fit(lambda own: self._language.paradigm(term, *own, kind), hints, forms, self._conventions.plain)
        if not found.paradigms:
            raise NoSuchFormError(
                f"{term} has no paradigm" + (" that fits the hints" if kind or hints != Hints() else "")
            )
        return found

    def doubt(self, row: Row, found: Fit, paradigm: Paradigm) -> str:
        """Say why a person should look at one of a row's paradigms, or give an empty string."""
        if unmade := [form for form in found.unmade if not self._is_read_as(form, paradigm)]:
            return f"does not make {', '.join(unmade[:3])}"
        return self._own_doubt(row.cells["term"], paradigm) or self._rivalry(found.paradigms, paradigm)

    def _is_read_as(self, form: str, paradigm: Paradigm) -> bool:
        """An agglutinating language reads more forms than a paradigm lists."""
        is_word = "analyze" in self._language.abilities and len(form) <= MAX_WORD_LENGTH
        return is_word and any(one.lemma == paradigm.lemma for one in self._language.analyze(form))

    def _rivalry(self, rivals: Sequence[Paradigm], paradigm: Paradigm) -> str:
        """Name a form that tells the two best readings apart. Readings that spell all alike leave nothing to check."""
        if not is_doubtful(rivals):
            return ""
        rival, plain = rivals[paradigm is rivals[0]], self._conventions.plain
        fixed = fixed_features(paradigm.forms) | fixed_features(rival.forms)
        own, theirs = usual_spellings(paradigm, fixed), usual_spellings(rival, fixed)
        made = spellings(paradigm, plain)
        others = [word for cell, word in theirs.items() if plain(own.get(cell, word)) != plain(word)]
        others += [word for word in theirs.values() if plain(word) not in made]
        return f"a close reading gives {others[0]}" if others else ""

    def _kind_named(self, name: str) -> str:
        return self._value("kind", name.lower().replace("organization", "organisation"), KINDS)

    def _hints(self, cells: Mapping[str, str]) -> Hints:
        system, defaults = self._language.features, self._defaults
        pos = self._value("pos", cells["pos"], system.parts_of_speech) if "pos" in cells else defaults.pos
        own = dict(system.parse(cells.get("feats")))
        for name in self.categories:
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

    def _own_doubt(self, term: str, paradigm: Paradigm) -> str:
        if len(paradigm.forms) == 1 and (paradigm.pos in ("X", "SYM", "PUNCT") or paradigm.source == "guess"):
            return "not inflected"
        if self._conventions.plain(paradigm.lemma) != self._conventions.plain(term):
            return f"read as a form of {paradigm.lemma}"
        if paradigm.source == "guess":
            return "uncertain guess" if paradigm.score < _SURE_GUESS else ""
        return "homonyms" if paradigm.score < _SURE_HOMONYM else ""
