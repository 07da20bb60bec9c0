"""The reference stems, read from stems.txt, and the search for one at the end of a verb."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import STRESS, DataError, read_entries, unknown_name, unstressed
from morphkit_ru_verbs124.conjugation.table import verb_types
from morphkit_ru_verbs124.paths import DATA
from morphkit_ru_verbs124.spelling import prefixes
from morphkit_ru_verbs124.spelling.words import ENDING, Infinitive

NOT_A_VERB, STRESS_ONLY, NO_FIRST_PERSON = "none", "stress", "gap"

_LINE = re.compile(r"-(\w+) +(\w+): *(.+)")
_ROOT = re.compile(f"(-?)(?:([а-я]+)\\+)?([а-я{STRESS}]+)")


class Stem(NamedTuple):
    """`verdict` is a model verb, or one of the three words above. `prefix` is the one that the root must have."""

    root: str
    verdict: str
    stressed: bool
    bound: bool
    prefix: str


class Match(NamedTuple):
    """A verb as `head` (all its prefixes, of which `prefix` is the last), a reference stem and an ending."""

    head: str
    prefix: str
    stem: Stem


@cache
def reference_stems(path: Path = DATA / "stems.txt") -> Mapping[str, Sequence[Stem]]:
    """Index the stems by the way they end an infinitive."""
    verdicts = [NOT_A_VERB, STRESS_ONLY, NO_FIRST_PERSON, *verb_types()]
    index: dict[str, list[Stem]] = {}
    for number, line in read_entries(path):
        place = f"{path}: line {number}"
        parts = _LINE.fullmatch(line)
        if not parts or not ENDING.fullmatch(parts[1]):
            raise DataError(f"{place}: expected an ending, a model verb and roots, as in '-ать писать: пис чес'")
        ending, verdict, roots = parts.groups()
        if verdict not in verdicts:
            raise DataError(f"{place}: {unknown_name('model verb', verdict, verdicts)}")
        for entry in roots.split():
            marks = _ROOT.fullmatch(entry)
            if not marks:
                raise DataError(f"{place}: {entry!r} is not a root in lower-case letters, with е for ё")
            stem = Stem(unstressed(marks[3]), verdict, STRESS in entry, bool(marks[1]), marks[2] or "")
            tail = stem.prefix + stem.root + ending
            if verdict in verb_types() and not tail.endswith(verb_types()[verdict].infinitive):
                raise DataError(f"{place}: {tail} does not end like {verdict}")
            index.setdefault(tail, []).append(stem)
    return index


def find(verb: Infinitive) -> list[list[Match]]:
    """List the ways to read a verb as prefixes and a reference stem: the longest stem first, namesakes together."""
    text, index = verb.stem + verb.ending, reference_stems()
    found = []
    for start in range(len(text)):
        matches = []
        for stem in index.get(text[start:], ()):
            boundary = start + len(stem.prefix)
            prefix = prefixes.innermost(text[:boundary], text[boundary:])
            if prefix is not None and (prefix or not stem.bound) and stem.prefix in ("", prefix):
                matches.append(Match(text[:boundary], prefix, stem))
        if matches:
            found.append(matches)
    return found
