"""Read a user lexicon file. Every released version of the format must stay readable here."""

from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from morphkit.errors import DataError, FeatureError
from morphkit.files.encodings import Encoding, WordJudge
from morphkit.files.text import read_lines
from morphkit.model.features import FeatureSystem
from morphkit.model.user_entries import BASE, BREAK, Endings, Form, Stem, Word

MAGIC, FORMAT_VERSION = "morphkit-lexicon", 1

# The fields of each kind of line: the least number, and the most.
_FIELDS = {"language": (1, 1), "endings": (1, 2), "form": (2, 4), "word": (3, 3), "stem": (2, 4)}


class Contents(NamedTuple):
    """One language's part of a file: its entries by line number, and its sets of endings by name."""

    entries: dict[int, Word | Stem]
    endings: dict[str, Endings]
    last_language: str | None


def read_entries(
    paths: Iterable[str | PathLike[str]], features: FeatureSystem, judge: WordJudge
) -> Iterator[tuple[str, Word | Stem]]:
    """Yield the language's entries, each with its place for error messages."""
    for path in paths:
        for number, entry in parse(lexicon_lines(Path(path), judge), path, features).entries.items():
            yield f"{path}, line {number}", entry


def lexicon_lines(path: Path, judge: WordJudge) -> Iterator[str]:
    """--encoding is for the input, so it is no advice here."""
    return read_lines(path, Encoding(None, judge, remedy="save it as UTF-8"))


def parse(lines: Iterable[str], path: object, features: FeatureSystem) -> Contents:
    language = None
    sets: dict[str, tuple[str, list[Form]]] = {}
    listed: dict[int, tuple[str, list[str]]] = {}
    forms: list[Form] | None = None
    for number, kind, fields in _records(lines, path):
        try:
            if kind == "language":
                language, forms = fields[0], None
            elif language is None:
                raise DataError("a `language` line must come first")
            elif language != features.language:
                continue
            elif kind == "endings":
                if fields[0] in sets:
                    raise DataError(f"the endings {fields[0]} are defined twice")
                forms = []
                sets[fields[0]] = fields[1], forms
            elif kind == "form":
                if forms is None:
                    raise DataError("a `form` line must follow an `endings` line")
                forms.append(_checked_form(Form(*fields), features))
            else:
                listed[number], forms = (kind, fields), None
        except (DataError, FeatureError) as error:
            raise DataError(f"{path}, line {number}: {error}") from None
    endings = {name: Endings(title, tuple(own)) for name, (title, own) in sets.items() if own}
    entries = {number: _entry(*record, endings, f"{path}, line {number}") for number, record in listed.items()}
    return Contents(entries, endings, language)


def _records(lines: Iterable[str], path: object) -> Iterator[tuple[int, str, list[str]]]:
    has_header = False
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if not has_header:
            _check_header(line.split(), path)
            has_header = True
            continue
        kind, *fields = (field.strip() for field in line.strip().split("\t"))
        if kind not in _FIELDS:
            raise DataError(f"{path}, line {number}: expected one of {', '.join(_FIELDS)}, and then a tab")
        least, most = _FIELDS[kind]
        if not least <= len(fields) <= most:
            raise DataError(f"{path}, line {number}: a `{kind}` line has {len(fields)} fields after its first tab")
        yield number, kind, fields + [""] * (most - len(fields))


def _check_header(fields: list[str], path: object) -> None:
    if len(fields) != 2 or fields[0] != MAGIC:
        raise DataError(f"{path} is not a morphkit lexicon: its first line must be `{MAGIC} {FORMAT_VERSION}`")
    if fields[1] != str(FORMAT_VERSION):
        raise DataError(f"{path} has format version {fields[1][:20]}; this morphkit reads version {FORMAT_VERSION}")


def _checked_form(form: Form, features: FeatureSystem) -> Form:
    if form.pattern.count(BASE) != 1 or not any(part.startswith(BASE) for part in form.pattern.split(BREAK)):
        raise DataError(f"one morpheme of {form.pattern!r} must begin with {BASE}, which stands for the base")
    features.encode(form.feats, form.pos, form.labels.split())
    return form


def _entry(kind: str, fields: list[str], endings: dict[str, Endings], place: str) -> Word | Stem:
    if kind == "stem":
        return Stem(*fields)
    lemma, base, name = fields
    if name not in endings:
        raise DataError(f"{place}: no endings named {name} are defined, or they have no forms")
    if not lemma or not lemma.startswith(base):
        raise DataError(f"{place}: the lemma {lemma!r} does not begin with its base {base!r}")
    return Word(lemma, base, endings[name])
