"""Add to a user lexicon file: under a lock, whole or not at all, and keeping all that its owner wrote."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout

from morphkit.errors import InputError
from morphkit.files.atomic import write_text
from morphkit.files.encodings import WordJudge
from morphkit.lexicons.parsing import FORMAT_VERSION, MAGIC, lexicon_lines, parse
from morphkit.model.features import FeatureSystem
from morphkit.model.user_entries import Endings, Stem, Word

_PATIENCE_SECONDS = 120


class Outcome(NamedTuple):
    added: int
    replaced: int


def add_entries(path: Path, features: FeatureSystem, entries: Sequence[Word | Stem], judge: WordJudge) -> Outcome:
    """A new entry replaces older ones of the same lemma and part of speech, which stay as comments."""
    path = path.resolve()
    if not path.parent.is_dir():
        raise InputError(f"cannot write {path}: there is no such folder")
    try:
        with FileLock(path.with_name(f".{path.name}.lock"), timeout=_PATIENCE_SECONDS):
            return _add(path, features, list(dict.fromkeys(entries)), judge)
    except Timeout:
        raise InputError(f"another program is writing {path}; try again") from None


def _add(path: Path, features: FeatureSystem, entries: list[Word | Stem], judge: WordJudge) -> Outcome:
    lines = list(lexicon_lines(path, judge)) if path.exists() else []
    contents = parse(lines, path, features)
    if not any(line.strip() and not line.lstrip().startswith("#") for line in lines):
        lines.insert(0, f"{MAGIC}\t{FORMAT_VERSION}")
    known, wanted = set(contents.entries.values()), set(entries)
    taught = {(entry.lemma, entry.pos) for entry in entries}
    outdated = [n for n, old in contents.entries.items() if (old.lemma, old.pos) in taught and old not in wanted]
    for number in outdated:
        lines[number - 1] = f"# replaced: {lines[number - 1]}"
    new = [entry for entry in entries if entry not in known]
    if new and contents.last_language != features.language:
        lines += ["", f"language\t{features.language}"]
    names = {endings: name for name, endings in contents.endings.items()}
    lines += (_line(*fields) for entry in new for fields in _records(entry, names))
    if new or outdated:
        parse(lines, path, features)  # Never store what could not be read back.
        with write_text(path) as file:
            file.writelines(f"{line}\n" for line in lines)
    return Outcome(len(new), len(outdated))


def _records(entry: Word | Stem, names: dict[Endings, str]) -> Iterator[tuple[str, ...]]:
    if isinstance(entry, Stem):
        yield "stem", *entry
        return
    if entry.endings not in names:
        name = entry.endings.name
        while name in names.values():  # The owner has edited the set that had this name.
            name += "x"
        names[entry.endings] = name
        yield from [("",), ("endings", name, entry.endings.inflection_class)]
        yield from (("form", *form) for form in entry.endings.forms)
    yield "word", entry.lemma, entry.base, names[entry.endings]


def _line(*fields: str) -> str:
    if not all(field.isprintable() for field in fields):
        raise InputError(f"{fields[1]!r} has a tab, a line break or another control character")
    return "\t".join(fields).rstrip("\t")
