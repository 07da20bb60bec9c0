"""The forms of a noun, from its index."""

from collections.abc import Iterator

from morphkit.plugin import InputError
from morphkit_russian.cases import CASES
from morphkit_russian.letters import HUSHING
from morphkit_russian.zaliznyak.indexes import Index
from morphkit_russian.zaliznyak.rules import (
    MISFIT,
    Form,
    rules,
    with_mobile_vowel,
    with_yo,
    without_mobile_vowel,
)

# The places in a row of endings, which has no accusative plural.
_NOM, _GEN, _DAT, _ACC, _INS, _LOC, _NOM_PLURAL, _GEN_PLURAL = range(8)
_ROW_LENGTH = 11
_LONG_INSTRUMENTAL = ("ой", "ей", "ёй")


def noun_forms(lemma: str, index: Index, is_animate: bool, is_plural: bool) -> Iterator[Form]:
    cells = [(lemma, "")] * _ROW_LENGTH if index.type == 0 else _cells(lemma, index, is_plural)
    singular, plural = cells[:_NOM_PLURAL], cells[_NOM_PLURAL:]
    as_accusative = _GEN if is_animate else _NOM
    if singular[_ACC][1] == "=":
        singular[_ACC] = singular[as_accusative]
    plural.insert(_ACC, plural[as_accusative])
    for number, row in (("Plur", plural),) if is_plural else (("Sing", singular), ("Plur", plural)):
        yield from (Form(cell, f"Number={number}|Case={case}") for case, cell in zip(CASES, row, strict=True))
    if is_plural:
        return
    stem, instrumental = singular[_INS]
    if instrumental in _LONG_INSTRUMENTAL:
        yield Form((stem, instrumental[0] + "ю"), "Number=Sing|Case=Ins", ("long-ending",))
    if "Р2" in index.signs:
        yield Form(singular[_DAT], "Number=Sing|Case=Gen", ("partitive",))
    if "П2" in index.signs:
        yield Form(singular[_DAT], "Number=Sing|Case=Loc", ("second-locative",))


def _is_stressed(index: Index, cell: int) -> bool:
    group = "singular" if cell < _NOM_PLURAL else "nominative_plural" if cell == _NOM_PLURAL else "oblique_plural"
    return index.stress in rules().stressed[group]  # type: ignore[index]


def _is_like_imya(index: Index) -> bool:
    """The row of и́мя holds all that ° and ё say of such words."""
    return (index.declension, index.type) == ("с", 8)


def _endings(index: Index, declension: str) -> list[str]:
    row = rules().nouns.get(f"{declension}{index.type}")
    if row is None or ("°" in index.signs and declension != "м" and not _is_like_imya(index)):
        raise InputError(f"the type {declension} {index.type} is not understood")
    return [pair.split("/")[-_is_stressed(index, cell)].strip("∅") for cell, pair in enumerate(row.split())]


def _cells(lemma: str, index: Index, is_plural: bool) -> list[tuple[str, str]]:
    endings = _endings(index, index.declension)
    stem = lemma[: len(lemma) - len(endings[_NOM_PLURAL if is_plural else _NOM])]
    if not stem or stem + endings[_NOM_PLURAL if is_plural else _NOM] != lemma:
        raise InputError(MISFIT)
    if _is_like_imya(index):
        return [(stem, ending) for ending in endings]
    for sign, cell in (("①", _NOM_PLURAL), ("②", _GEN_PLURAL)):
        if sign in index.signs:
            lender = rules().borrowed[sign].get(index.declension)
            plain = index._replace(signs=frozenset(), stress="a" if lender == "ж" else index.stress)
            endings[cell] = _endings(plain, lender)[cell] if lender else "ей"
    if index.type == 8 and stem[-1] in HUSHING:
        endings = [ending.replace("я", "а") for ending in endings]
    stems = _stems(stem, endings, index, is_plural)
    if "°" in index.signs:
        _change_plural(lemma, stems, endings, index)
    if "ё" in index.signs:
        stems = [
            one.replace("ё", "е") if _is_stressed(index, n) and endings[n] else with_yo(one)
            for n, one in enumerate(stems)
        ]
    return list(zip(stems, endings, strict=True))


def _stems(stem: str, endings: list[str], index: Index, is_plural: bool) -> list[str]:
    """Place the mobile vowel, which shows only where no vowel follows."""
    if "*" not in index.signs and not ("°" in index.signs and index.type == 3):
        return [stem] * len(endings)
    is_bare = [ending in ("", "ь", "й", "ью") for ending in endings]
    if (index.declension == "м" or index.type == 8) and not is_plural:
        return [stem if bare else without_mobile_vowel(stem, index.type) for bare in is_bare]
    is_stressed = _is_stressed(index, _GEN_PLURAL)
    full = stem[:-1] + ("е" if is_stressed else "и") if index.type == 6 else with_mobile_vowel(stem, is_stressed)
    if index.type == 2 and stem.endswith("н") and index.declension == "ж" and endings[_GEN_PLURAL] == "ь":
        endings[_GEN_PLURAL] = ""  # ба́шен
    return [full if bare else stem for bare in is_bare]


def _change_plural(lemma: str, stems: list[str], endings: list[str], index: Index) -> None:
    old = next((old for old in rules().plural_stems if lemma.endswith(old)), None)
    if old is None:
        raise InputError("° is not understood for this word")
    new, nominative, genitive = rules().plural_stems[old]
    stem = lemma.removesuffix(old) + new
    stems[_NOM_PLURAL:] = [stem, with_mobile_vowel(stem, False) if new.endswith("к") else stem, stem, stem, stem]
    if "①" in index.signs:
        nominative = "а" if index.stress == "c" else "ы"  # господа́, тата́ры
    endings[_NOM_PLURAL : _GEN_PLURAL + 1] = nominative, genitive.strip("∅")
