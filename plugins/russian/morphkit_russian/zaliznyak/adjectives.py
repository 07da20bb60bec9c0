"""The forms of an adjective, or of a noun that declines as one, from its index."""

from collections.abc import Iterator

from morphkit.plugin import InputError
from morphkit.tables.authoring import Grammar
from morphkit_russian.zaliznyak.notation import Index
from morphkit_russian.zaliznyak.rules import VOWELS, Form, alternated, rules, with_mobile_vowel


def agreeing(grammar: Grammar, start: tuple[str, ...], row: str, mask: str, feats: str = "") -> Iterator[Form]:
    """Add the endings of a row of the agreement slot, for the columns of a mask."""
    slot = grammar.slots["agreement"]
    for column, ending, sign in zip(slot.columns, slot.rows[row], slot.mask_of(mask), strict=True):
        if sign == "+" and ending is not None:
            for tag in map(grammar.features.decode, column.bundles):
                yield Form((*start, ending), f"{feats}|{tag.feats}", tuple(tag.labels))


def adjective_forms(grammar: Grammar, lemma: str, index: Index, has_degrees: bool) -> Iterator[Form]:
    if index.type == 0:
        yield from agreeing(grammar, (lemma,), "indeclinable", "full")
        return
    rows = rules().adjectives.get(f"{index.declension}{index.type}")
    if not rows:
        raise InputError(f"the type {index.declension} {index.type} is not understood")
    row = "possessive_in" if rows[0] == "possessive_ov" and lemma.endswith("ин") else rows[index.stress == "b"]
    text, reflexive = (lemma[:-2], ("ся",)) if lemma.endswith("ся") else (lemma, ())
    nominatives = [form.morphemes[1] for form in agreeing(grammar, ("",), row, "full") if "Case=Nom" in form.feats]
    ending = max((ending for ending in nominatives if text.endswith(ending)), key=len, default=None)
    if ending is None or len(text) - len(ending) < 2:
        raise InputError("the word does not end as its index says")
    stem = text[: len(text) - len(ending)]
    yield from (form._replace(morphemes=form.morphemes + reflexive) for form in agreeing(grammar, (stem,), row, "full"))
    if has_degrees and index.declension == "п" and not reflexive and index.signs.isdisjoint("✕⌧"):
        yield from _short_forms(grammar, stem, row, index)
        yield from () if "~" in index.signs else _comparatives(stem, index)


def _short_forms(grammar: Grammar, stem: str, row: str, index: Index) -> Iterator[Form]:
    masculine = stem
    if not index.signs.isdisjoint("①②"):
        masculine = stem[:-1]  # торже́ствен
    elif "*" in index.signs and stem[-2] not in VOWELS:
        masculine = with_mobile_vowel(stem, index.second_stress == "b")
        row = "soft_bare_short" if row == "soft" else row  # дре́вен
    if row == "sibilant" and index.second_stress != "a":
        row = "sibilant_short_o"  # свежо́
    yield from agreeing(grammar, (masculine,), row, "short_masc", "Variant=Short")
    yield from agreeing(grammar, (stem[:-1] if "②" in index.signs else stem,), row, "short_with_vowel", "Variant=Short")


def _comparatives(stem: str, index: Index) -> Iterator[Form]:
    if index.type == 3:
        yield Form((alternated(stem), "е"), "Degree=Cmp")  # я́рче
    else:
        yield Form((stem, "ее"), "Degree=Cmp")
        yield Form((stem, "ей"), "Degree=Cmp", ("short-comparative",))
