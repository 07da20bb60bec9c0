"""From a form back to its infinitives: undo an ending, and keep what the classifier conjugates into that form."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from morphkit_ru_verbs124.classification.classifier import Conjugation, classify
from morphkit_ru_verbs124.conjugation.slots import INFINITIVE
from morphkit_ru_verbs124.conjugation.table import VerbType, verb_types
from morphkit_ru_verbs124.spelling import prefixes
from morphkit_ru_verbs124.spelling.words import Infinitive, plain, read_infinitive, without_yo

LONGEST_FLEETING_BASE = 2  # ст-лать
# A reference stem, a postfix or the look of an infinitive counts as this many letters of an ending.
LETTERS_PER_SIGN = 3
ODDS_PER_LETTER = 3.0


class Reading(NamedTuple):
    conjugation: Conjugation
    slot: int
    weight: float


def readings(word: str) -> list[Reading]:
    """Give every way to read a word as a form, the likeliest first."""
    form = plain(word)
    found = [_reading(conjugation, INFINITIVE) for conjugation in classify(read_infinitive(word)).conjugations]
    for verb in dict.fromkeys(_infinitives(form)):
        for conjugation in filter(_is_well_spelled, classify(verb).conjugations):
            slots = (slot for slot, own in enumerate(conjugation.forms()) if own and _spells(form, own))
            found += [_reading(conjugation, slot) for slot in slots if slot != INFINITIVE]
    return sorted(found, key=lambda reading: -reading.weight)


def _reading(conjugation: Conjugation, slot: int) -> Reading:
    """Weigh a reading by how much of the word it explains: люб-лю is likelier than любл-ю."""
    signs = conjugation.is_listed + conjugation.verb.reflexive + (slot == INFINITIVE)
    explained = len(conjugation.type.endings[slot]) + LETTERS_PER_SIGN * signs
    return Reading(conjugation, slot, conjugation.weight * ODDS_PER_LETTER**explained)


def _is_well_spelled(conjugation: Conjugation) -> bool:
    """The classifier forgives обдрать and кольцовать, but we must not propose them."""
    match = conjugation.match
    if match and conjugation.type.fleeting:
        return prefixes.fits(match.prefix, match.stem.root)
    return not conjugation.verb.text.endswith(tuple(letter + "овать" for letter in "жчшщц"))


def _spells(typed: str, form: str) -> bool:
    return typed == form or ("ё" not in typed and typed == without_yo(form))


def _infinitives(form: str) -> Iterator[Infinitive]:
    for reflexive in (False, True) if form.endswith(("ся", "сь")) else (False,):
        bare = form[:-2] if reflexive else form
        for text in dict.fromkeys([bare, "ъим".join(bare.rsplit("ым", 1))]):  # изыму is from изъять
            for cut in range(len(text) + 1):
                for verb_type in _types_by_ending().get(without_yo(text[cut:]), ()):
                    for base in _bases(text[:cut], verb_type):
                        yield Infinitive(base + verb_type.infinitive, None, reflexive)


def _bases(base: str, verb_type: VerbType) -> Iterator[str]:
    yield base
    if verb_type.fleeting:
        for length in range(1, LONGEST_FLEETING_BASE + 1):
            yield from (head + base[-length:] for head in prefixes.other_shapes(base[:-length]))


@cache
def _types_by_ending() -> Mapping[str, Sequence[VerbType]]:
    index: dict[str, list[VerbType]] = {}
    for verb_type in verb_types().values():
        for ending in dict.fromkeys(map(without_yo, verb_type.endings[1:])):
            index.setdefault(ending, []).append(verb_type)
    return index
