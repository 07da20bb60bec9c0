"""Read the lists of words: stems.tsv, names.toml, words.toml and overrides.toml."""

from collections.abc import Iterable, Iterator, Mapping
from os.path import join
from typing import Any

from morphkit.plugin import read_entries, read_toml
from morphkit_kazakh.lexicon.entries import VERBAL, Entry, Irregular
from morphkit_kazakh.lexicon.index import parse_stem
from morphkit_kazakh.paths import DATA

_FUNCTION_WORD_WEIGHT, _NAME_WEIGHT, _UNSEEN_WEIGHT = 100_000.0, 500.0, 5.0
_COMMON_WEIGHT, _FIELDS = 50.0, 5
_NAME_LISTS = {
    "places": "NameType=Geo",
    "surnames": "NameType=Sur",
    "masculine": "Gender=Masc|NameType=Giv",
    "feminine": "Gender=Fem|NameType=Giv",
}


def all_entries(folder: str = DATA) -> list[Entry]:
    """Every word of the lexicon. The lists of a linguist win over stems.tsv, but names keep its weights."""
    regular = {entry.key: entry for entry in map(parse_stem, generated_lines("stems.tsv", folder))}
    for name in listed_names(folder):
        regular[name.key] = name._replace(**_measured(regular.get(name.key), name.weight))
    words = listed_words(folder)
    regular |= {entry.key: entry for entry in words if not entry.irregular}
    return with_overrides([*regular.values(), *(entry for entry in words if entry.irregular)], folder)


def generated_lines(name: str, folder: str = DATA) -> list[str]:
    """The lines of a file that the induction script wrote, without its heading."""
    return [line for _, line in read_entries(join(folder, name))]


def model_stems(folder: str = DATA) -> list[str]:
    """The lines of the common stems, without their reviews, in the order of their lemmas read backwards."""
    stems = {parse_stem(line): line.split("\t")[:_FIELDS] for line in generated_lines("stems.tsv", folder)}
    common = sorted((entry.lemma.lower()[::-1], entry) for entry in stems if entry.weight >= _COMMON_WEIGHT)
    return ["\t".join(stems[entry]).rstrip() for _, entry in common]


def listed_names(folder: str = DATA) -> list[Entry]:
    """A name that is a place too counts as a person's, and one of both genders has none."""
    lists = {kind: names.split() for kind, names in read_toml(join(folder, "names.toml")).items()}
    feats = {name: feats for kind, feats in _NAME_LISTS.items() for name in lists[kind]}
    feats |= dict.fromkeys(set(lists["masculine"]) & set(lists["feminine"]), "NameType=Giv")
    return [Entry(name, "PROPN", weight=_NAME_WEIGHT, feats=feats[name]) for name in feats]


def listed_words(folder: str = DATA) -> list[Entry]:
    words = read_toml(join(folder, "words.toml"))
    return [*_groups(words["words"]), *_pronouns(words), *map(_irregular, words["irregular"])]


def listed_overrides(folder: str = DATA) -> dict[tuple[str, bool], str]:
    """Map a lemma, and whether it is a verb, to its overrides."""
    lists = read_toml(join(folder, "overrides.toml"))
    return {
        (lemma, kind == "verbs"): overrides
        for kind in ("nominals", "verbs")
        for overrides, lemmas in lists[kind].items()
        for lemma in lemmas.split()
    }


def with_overrides(entries: Iterable[Entry], folder: str = DATA) -> list[Entry]:
    """Apply overrides.toml, and add those of its words that are in no other list."""
    overrides = listed_overrides(folder)
    keyed = [((entry.lemma, entry.pos in VERBAL), entry) for entry in entries]
    for lemma, is_verb in sorted(overrides.keys() - {key for key, _ in keyed}):
        pos = "VERB" if is_verb else "NOUN" if lemma.islower() else "PROPN"
        keyed.append(((lemma, is_verb), Entry(lemma, pos, weight=_UNSEEN_WEIGHT)))
    return [entry._replace(overrides=overrides[key]) if key in overrides else entry for key, entry in keyed]


def _measured(induced: Entry | None, least_weight: float) -> dict[str, Any]:
    return {"weight": max(induced.weight, least_weight), "overrides": induced.overrides} if induced else {}


def _groups(groups: list[dict[str, Any]]) -> Iterator[Entry]:
    for group in groups:
        overrides, feats = group.get("overrides", ""), group.get("feats", "")
        weight = group.get("weight", _FUNCTION_WORD_WEIGHT)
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
    weight = word.get("weight", _FUNCTION_WORD_WEIGHT)
    return Entry(word["lemma"], word["pos"], weight=weight, feats=word.get("feats", ""), irregular=forms)
