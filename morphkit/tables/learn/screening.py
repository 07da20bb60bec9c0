"""Sort examples by part of speech, and leave out those that the sheet as a whole shows to be mistakes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from morphkit.tables.learn.sheets import Example, Notes
from morphkit.tables.learn.tag_names import tag_names
from morphkit.tables.model.scripts import main_scripts, script_of, stray_letters

# A letter of another script that so many words have is part of the spelling.
_LEAST_WORDS_WITH_LETTER = 3
_OF_VERBS = {"VerbForm", "Mood", "Tense", "Person"}


def by_part_of_speech(examples: Sequence[Example], default: str | None, notes: Notes) -> dict[str, list[Example]]:
    """A tag that names none has `default`, or that of the lemma's other forms, or what the sheet's tags suggest."""
    pos_of, is_tag = cache(_pos_of), cache(tag_names().is_tag)
    of_lemma: dict[str, set[str]] = defaultdict(set)
    for example in examples:
        if pos := pos_of(example.tag):
            of_lemma[example.lemma].add(pos)
    if examples and not of_lemma and not default:
        default = _likely_pos({example.tag for example in examples})
        notes.tell(f"no tag names a part of speech, so all words are taken as {default}; --pos gives another")
    found: dict[str, list[Example]] = defaultdict(list)
    for example in _in_own_script(examples, notes):
        others = of_lemma.get(example.lemma, ())
        pos = pos_of(example.tag) or default or (min(others) if len(others) == 1 and is_tag(example.tag) else None)
        if pos:
            found[pos].append(example)
        else:
            notes.bad_row(example.row, f"{example.tag!r} names no part of speech, such as N, ADJ or V")
    return found


def _pos_of(tag: str) -> str | None:
    return next(filter(None, map(tag_names().pos, tag_names().split(tag))), None)


def _likely_pos(tags: set[str]) -> str:
    meanings = (tag_names().meanings(name) or () for tag in tags for name in tag_names().split(tag))
    categories = {category for found in meanings for pairs in found for category, _ in pairs}
    return "VERB" if categories & _OF_VERBS else "ADJ" if "Degree" in categories else "NOUN"


def _in_own_script(examples: Sequence[Example], notes: Notes) -> Iterator[Example]:
    scripts = main_scripts({example.lemma for example in examples})
    letters = set("".join(example.form for example in examples))
    is_plain = len({script_of(letter) for letter in letters if letter.isalpha()}) < 2
    strays = [
        set() if is_plain else set(stray_letters(example.form, scripts)) - set(example.lemma) for example in examples
    ]
    words: dict[str, set[str]] = defaultdict(set)
    for example, found in zip(examples, strays, strict=True):
        for letter in found:
            words[letter].add(example.lemma)
    for example, found in zip(examples, strays, strict=True):
        if rare := [letter for letter in sorted(found) if len(words[letter]) < _LEAST_WORDS_WITH_LETTER]:
            notes.bad_row(example.row, f"{example.form} has a {script_of(rare[0]).capitalize()} {rare[0]} in it")
        else:
            yield example
