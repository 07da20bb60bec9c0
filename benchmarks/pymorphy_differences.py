"""Compare the drop-in with pymorphy3 on every word of its dictionary, and list the words that differ.

With --write-exceptions, first record in opencorpora_exceptions.toml what the rules cannot give,
and compile the drop-in's table again.
"""

import argparse
import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import pymorphy3

from morphkit_russian import notations
from morphkit_russian.backend import Russian
from morphkit_russian.importer.opencorpora import OpenCorpora
from morphkit_russian.notations.opencorpora import ADDITIONS, lexeme_key, rules, spelling_of
from morphkit_russian.pymorphy import MorphAnalyzer
from morphkit_russian.pymorphy.compiler import write_table

Entries = set[tuple[str, str]]

HEADING = """\
# Where OpenCorpora departs from opencorpora.toml, mostly in the place of a grammeme within a tag.
# Written by `python benchmarks/pymorphy_differences.py --write-exceptions`.
"""
MOST_CHANGED_GRAMMEMES = 2


def dictionary() -> Iterator[tuple[str, Entries]]:
    for word, found in groupby(pymorphy3.MorphAnalyzer().dictionary.iter_known_words(), lambda entry: entry[0]):
        yield word, {(entry[2], str(entry[1])) for entry in found}


def distance(one: tuple[str, str], other: tuple[str, str]) -> int:
    first, second = (set(tag.replace(" ", ",").split(",")) for _, tag in (one, other))
    return len(first ^ second) + MOST_CHANGED_GRAMMEMES * (one[0] != other[0])


def write_exceptions() -> list[tuple[str, Entries]]:
    """Return the words that the rules alone get wrong."""
    russian, by_rule, missed = Russian.open(), rules(), []
    normal_forms: dict[str, str] = {}
    tags: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for word, theirs in dictionary():
        readings = [r for r in russian.lookup(word) if ADDITIONS.isdisjoint(r.labels) and spelling_of(r) == word]
        ours = {(by_rule.normal_form(reading), by_rule.tag(reading)) for reading in readings}
        if ours == theirs:
            continue
        missed.append((word, theirs))
        for entry in sorted(theirs - ours) if ours else ():
            *_, nearest = min((distance(entry, own), own in theirs, own) for own in ours)
            if distance(entry, nearest) > MOST_CHANGED_GRAMMEMES:
                continue
            if entry[0] != nearest[0] and nearest not in theirs:
                normal_forms[lexeme_key(*nearest)] = entry[0]
            if entry[1] != nearest[1]:
                for tag in [nearest[1], entry[1]] if nearest in theirs else [entry[1]]:
                    tags[nearest[1]][tag].append(word)
    lines = [HEADING, "[normal_forms]", *(pair(*item) for item in sorted(normal_forms.items()))]
    lines += ["", "# The tag by rule = { the actual tag = the words that have it }", "[tags]"]
    for tag, actual in sorted(tags.items()):
        lines.append(f'"{tag}" = {{ {", ".join(pair(t, " ".join(dict.fromkeys(w))) for t, w in actual.items())} }}')
    Path(notations.__file__).with_name("opencorpora_exceptions.toml").write_text("\n".join(lines) + "\n", "utf-8")
    write_table(russian.lexicon, OpenCorpora().paradigms)
    return missed


def pair(key: str, value: str) -> str:
    return " = ".join(json.dumps(text, ensure_ascii=False) for text in (key, value))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write-exceptions", action="store_true", help="then compare only the words they concern")
    words = write_exceptions() if parser.parse_args().write_exceptions else dictionary()
    analyzer, compared, differing = MorphAnalyzer(), 0, 0
    for word, theirs in words:
        ours = {(parse.normal_form, str(parse.tag)) for parse in analyzer.parse(word) if parse.word == word}
        compared += 1
        if ours != theirs:
            differing += 1
            print(word, f"only pymorphy3: {sorted(theirs - ours)}", f"only ours: {sorted(ours - theirs)}", sep="\t")
    print(f"{differing:,} of {compared:,} words differ")


if __name__ == "__main__":
    main()
