"""The forms of an adjective, or of a word that declines as one, from its index."""

from collections.abc import Iterator

from morphkit.plugin import InputError
from morphkit.tables.authoring import Grammar
from morphkit_russian.letters import VOWELS
from morphkit_russian.zaliznyak.indexes import Index
from morphkit_russian.zaliznyak.rules import MISFIT, Form, alternated, rules, with_mobile_vowel, without_mobile_vowel


def agreeing(grammar: Grammar, start: tuple[str, ...], row: str, mask: str, feats: str = "") -> Iterator[Form]:
    """Add the endings of a row of the agreement slot, for the columns of a mask."""
    slot = grammar.slots["agreement"]
    for column, ending, sign in zip(slot.columns, slot.rows[row], slot.mask_of(mask), strict=True):
        if sign == "+" and ending is not None:
            for tag in map(grammar.features.decode, column.bundles):
                yield Form((*start, ending), f"{feats}|{tag.feats}", tuple(tag.labels))


def adjective_forms(grammar: Grammar, lemma: str, index: Index, has_degrees: bool = False) -> Iterator[Form]:
    if index.type == 0:
        yield from agreeing(grammar, (lemma,), "indeclinable", "full")
        return
    if index.declension == "мс" and index.type != 6 and lemma.endswith(("ый", "ий", "ой")):
        index = index._replace(declension="п")  # кото́рый мс-п 1a
    row = _row(lemma, index)
    text, reflexive = (lemma[:-2], ("ся",)) if lemma.endswith("ся") else (lemma, ())
    nominatives = [form.morphemes[1] for form in agreeing(grammar, ("",), row, "full") if "Case=Nom" in form.feats]
    ending = max((ending for ending in nominatives if text.endswith(ending)), key=len, default=None)
    if ending is None or len(text) - len(ending) < 2:
        raise InputError(MISFIT)
    stem = text[: len(text) - len(ending)]
    drops_vowel = row == "pronoun_glide" and "*" in index.signs  # чей, чьего́
    for form in agreeing(grammar, (without_mobile_vowel(stem, 6) if drops_vowel else stem,), row, "full"):
        is_lemma = form.morphemes[1] == ending
        yield form._replace(morphemes=((stem, ending) if is_lemma else form.morphemes) + reflexive)
    if has_degrees and index.declension == "п" and not reflexive:
        yield from _short_forms(grammar, stem, row, index) if index.signs.isdisjoint("✕⌧") else ()
        yield from _comparatives(stem, index) if index.signs.isdisjoint("✕⌧~") else ()


def short_adjective_forms(grammar: Grammar, lemma: str, index: Index) -> Iterator[Form]:
    """For a headword with no full forms: рад, радёхонек."""
    stem = without_mobile_vowel(lemma, index.type) if "*" in index.signs else lemma
    for form in _short_forms(grammar, stem, _row(lemma, index), index):
        yield form._replace(morphemes=(lemma,)) if "Gender=Masc" in form.feats else form


def _row(lemma: str, index: Index) -> str:
    rows = rules().adjectives.get(f"{index.declension}{index.type}")
    if not rows:
        raise InputError(f"the type {index.declension} {index.type or '△'} is not understood")
    return "possessive_in" if rows[0] == "possessive_ov" and lemma.endswith("ин") else rows[index.stress == "b"]


def _before_stressed_ending(stem: str, index: Index) -> str:
    return stem.replace("ё", "е") if index.second_stress != "a" else stem


def _short_forms(grammar: Grammar, stem: str, row: str, index: Index) -> Iterator[Form]:
    masculine = stem
    if not index.signs.isdisjoint("①②"):
        masculine = stem[:-1]  # торже́ствен
    elif "*" in index.signs and stem[-2:-1] not in VOWELS:
        is_stressed = index.second_stress == "b"
        masculine = with_mobile_vowel(_before_stressed_ending(stem, index) if is_stressed else stem, is_stressed)
        row = "soft_bare_short" if row == "soft" else row  # дре́вен
    if row == "sibilant" and index.second_stress != "a":
        row = "sibilant_short_o"  # свежо́
    yield from agreeing(grammar, (masculine,), row, "short_masc", "Variant=Short")
    stem = stem[:-1] if "②" in index.signs else stem
    for form in agreeing(grammar, (stem,), row, "short_with_vowel", "Variant=Short"):
        is_stressed = index.second_stress == "b" or "Gender=Fem" in form.feats  # тверда́, but твёрдо
        yield (
            form._replace(morphemes=(_before_stressed_ending(stem, index), form.morphemes[1])) if is_stressed else form
        )


def _comparatives(stem: str, index: Index) -> Iterator[Form]:
    if index.type == 3:
        yield Form((alternated(stem), "е"), "Degree=Cmp")  # я́рче
    else:
        yield Form((_before_stressed_ending(stem, index), "ее"), "Degree=Cmp")
        yield Form((_before_stressed_ending(stem, index), "ей"), "Degree=Cmp", ("short-comparative",))
