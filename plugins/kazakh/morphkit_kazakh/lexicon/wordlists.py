"""Read the lists of words: words.toml, overrides.toml and stems.tsv."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from itertools import dropwhile
from typing import Any

from morphkit.plugin import read_text, read_toml
from morphkit_kazakh.lexicon.entries import VERBAL, Entry, Irregular
from morphkit_kazakh.lexicon.index import parse_stem
from morphkit_kazakh.paths import DATA

FUNCTION_WORD_WEIGHT = 100_000
_MAX_HOMONYMS = 5


def generated_lines(name: str) -> list[str]:
    """The lines of a file that the induction script wrote, without its heading."""
    return list(dropwhile(lambda line: line.startswith("#"), filter(None, read_text(DATA / name).splitlines())))


def listed_overrides() -> dict[tuple[str, bool], str]:
    """Map a lemma, and whether it is a verb, to its overrides."""
    lists = read_toml(DATA / "overrides.toml")
    return {
        (lemma, kind == "verbs"): overrides
        for kind in ("nominals", "verbs")
        for overrides, lemmas in lists[kind].items()
        for lemma in lemmas.split()
    }


def listed_entries(lines: Sequence[str]) -> list[Entry]:
    """The words of words.toml, and those of overrides.toml with their weights from the lines of stems.tsv."""
    words, overrides = read_toml(DATA / "words.toml"), listed_overrides()
    lemmas = {lemma for lemma, _ in overrides}
    induced = [parse_stem(line) for lemma in sorted(lemmas) for line in _lines_of(lemma, lines)]
    entries = [*induced, *_groups(words["words"]), *_pronouns(words), *map(_irregular, words["irregular"])]
    missing = overrides.keys() - {(entry.lemma, entry.pos in VERBAL) for entry in entries}
    entries += [Entry(lemma, "VERB" if is_verb else "NOUN") for lemma, is_verb in sorted(missing)]
    return [
        entry._replace(overrides=overrides.get((entry.lemma, entry.pos in VERBAL), entry.overrides))
        if entry.lemma in lemmas
        else entry
        for entry in entries
    ]


def _lines_of(lemma: str, lines: Sequence[str]) -> list[str]:
    first = bisect_left(lines, f"{lemma}\t", key=str.lower)
    return [line for line in lines[first : first + _MAX_HOMONYMS] if line.startswith(f"{lemma}\t")]


def _groups(groups: list[dict[str, Any]]) -> Iterator[Entry]:
    for group in groups:
        overrides, feats = group.get("overrides", ""), group.get("feats", "")
        weight = group.get("weight", FUNCTION_WORD_WEIGHT)
        for lemma in group["lemmas"].split():
            forms = (Irregular(lemma, then=group["then"]),) if "then" in group else ()
            yield Entry(lemma, group["pos"], overrides, weight, "dictionary", feats, forms)


def _pronouns(words: Mapping[str, Any]) -> Iterator[Entry]:
    for pronoun in words["pronouns"]:
        cells = zip(words["pronoun_columns"], pronoun["forms"].split(), strict=True)
        forms = [{"text": text, **column} for column, cell in cells if cell != "-" for text in cell.split(",")]
        yield _irregular({**pronoun, "pos": "PRON", "forms": forms})


def _irregular(word: Mapping[str, Any]) -> Entry:
    forms = tuple(Irregular(**form) for form in word["forms"])
    weight = word.get("weight", FUNCTION_WORD_WEIGHT)
    return Entry(word["lemma"], word["pos"], weight=weight, feats=word.get("feats", ""), irregular=forms)
