"""Write the table that `lexemes` reads: the OpenCorpora tag of every form, in OpenCorpora's order."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from morphkit.plugin import Tag, common_start
from morphkit.tables.authoring import MAX_CELLS, write_sections
from morphkit.tables.engine import Lexicon, Reading
from morphkit_russian.notations.opencorpora import ADDITIONS, cited_as, exceptional_words, opencorpora_entries, rules
from morphkit_russian.pymorphy.dictionary import TABLE, stamp_of

# A prefix, what follows the base, and an OpenCorpora tag.
Spelling = tuple[str, str, str]


class _Slot(NamedTuple):
    """A form of a model."""

    kind: int
    cell: int
    prefix: str
    end: str
    tag: Tag


class _Form(NamedTuple):
    kind: int
    cell: int
    spelling: Spelling
    is_addition: bool


class _Orders:
    """The order of forms, which settles ties in `inflect`, follows no rule. It is that of the nearest paradigm."""

    def __init__(self, paradigms: Iterable[Sequence[Spelling]]) -> None:
        self._by_spellings: dict[frozenset[Spelling], list[Spelling]] = {}
        self._by_tags: dict[frozenset[str], list[str]] = {}
        for paradigm in paradigms:
            spellings, tags = _from_first_difference(paradigm), [tag for *_, tag in paradigm]
            self._by_spellings.setdefault(frozenset(spellings), spellings)
            self._by_tags.setdefault(frozenset(tags), tags)

    def sort(self, forms: list[_Form]) -> list[_Form]:
        spellings = _from_first_difference([form.spelling for form in forms])
        tags = [tag for *_, tag in spellings]
        if exact := self._by_spellings.get(frozenset(spellings)):
            ranks = _ranks(spellings, exact)
        else:
            ranks = _ranks(tags, self._by_tags.get(frozenset(tags), tags))
        # Variants with one tag stay in the lexicon's order, which has our corrections: учителя before учители.
        variants: dict[str, list[_Form]] = {}
        for form, tag in zip(reversed(forms), reversed(tags), strict=True):
            variants.setdefault(tag, []).append(form)
        return [variants[tags[number]].pop() for number in sorted(range(len(forms)), key=ranks.__getitem__)]


def _ranks(items: Sequence[object], order: Sequence[object]) -> list[int]:
    places = {item: place for place, item in reversed(list(enumerate(order)))}
    return [places[item] for item in items]


def _from_first_difference(spellings: Sequence[Spelling]) -> list[Spelling]:
    shared = len(common_start([end for _, end, _ in spellings])) if spellings else 0
    return [(prefix, end[shared:], tag) for prefix, end, tag in spellings]


def _slots(lexicon: Lexicon, model: int) -> Iterator[_Slot]:
    arrays, strings = lexicon.arrays, lexicon.arrays.strings
    for item in arrays.model_forms[arrays.model_forms_start[model] : arrays.model_forms_end[model]]:
        stem, cell = divmod(item, MAX_CELLS)
        kind = arrays.model_kinds[model] + stem
        end = strings[arrays.kind_tail[kind]] + strings[arrays.cell_text[cell]]
        yield _Slot(kind, cell, strings[arrays.kind_prefix[kind]], end.lower(), arrays.tag(kind, cell))


def _form(slot: _Slot, tag: str) -> _Form:
    return _Form(slot.kind, slot.cell, (slot.prefix, slot.end, tag), not ADDITIONS.isdisjoint(slot.tag.labels))


def _listing(forms: list[_Form], normal_end: str, orders: _Orders) -> list[_Form]:
    """Put the normal form first, and the additions last."""
    listed = orders.sort([form for form in forms if not form.is_addition])
    forms = [*listed, *orders.sort([form for form in forms if form.is_addition])]
    normal = next((n for n, form in enumerate(listed or forms) if form.spelling[:2] == ("", normal_end)), 0)
    return [forms[normal], *forms[:normal], *forms[normal + 1 :]]


def _regular_listing(lexicon: Lexicon, model: int, orders: _Orders) -> list[_Form]:
    slots = list(_slots(lexicon, model))
    facts = rules().shared_facts([slot.tag for slot in slots])
    forms = [_form(slot, rules().tag_of_form(slot.end, slot.tag, facts)) for slot in slots]
    lemma_end = lexicon.arrays.strings[lexicon.arrays.model_lemma[model]].lower()
    return _listing(forms, cited_as(lemma_end, (slot.end for slot in slots)), orders)


def _odd_listing(lexicon: Lexicon, reading: Reading, orders: _Orders) -> list[_Form]:
    entries = zip(_slots(lexicon, reading.model), map(opencorpora_entries, reading.forms()), strict=True)
    forms = [_form(slot, tag) for slot, found in entries for _, tag, _ in found]
    *_, normal_form = opencorpora_entries(reading)[0]
    return _listing(forms, normal_form[len(reading.base) :], orders)


def write_table(lexicon: Lexicon, paradigms: Iterable[Sequence[Spelling]]) -> None:
    """`paradigms` are those of OpenCorpora."""
    orders = _Orders(paradigms)
    listings = [_regular_listing(lexicon, model, orders) for model in range(len(lexicon.arrays.model_lemma))]
    suspects = {(r.model, r.base): r for word in sorted(exceptional_words()) for r in lexicon.lookup(word)}
    own = {lexeme: _odd_listing(lexicon, reading, orders) for lexeme, reading in suspects.items()}
    odd = {(model, base): listing for (model, base), listing in own.items() if listing != listings[model]}
    listings += odd.values()
    forms = [form for listing in listings for form in listing]
    numbers = {tag: number for number, tag in enumerate(dict.fromkeys(form.spelling[2] for form in forms))}
    starts = [0, *accumulate(map(len, listings))]
    listed = (sum(not form.is_addition for form in listing) for listing in listings)
    sections = {
        "stamp": stamp_of(lexicon),
        "starts": array("I", starts).tobytes(),
        "additions": array("I", map(int.__add__, starts, listed)).tobytes(),
        "forms": array("H", [n for form in forms for n in (form.kind, form.cell, numbers[form.spelling[2]])]).tobytes(),
        "tags": "\n".join(numbers).encode(),
        "odd_models": array("I", [model for model, _ in odd]).tobytes(),
        "odd_bases": "\n".join(base for _, base in odd).encode(),
    }
    write_sections(TABLE, sections)
