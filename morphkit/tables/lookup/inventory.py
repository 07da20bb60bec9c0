"""List all that a compiled lexicon holds, for checks. Lookups never need this."""

from collections.abc import Iterator

from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading, model_forms, respell
from morphkit.tables.store.container import Sections
from morphkit.tables.store.dictionary import ENTRY_HEAD, GROUP_BITS, GROUP_MASK


def dictionary_entries(sections: Sections, name: str) -> Iterator[tuple[bytes, int]]:
    """Yield each key and value of a stem dictionary, the copies at the heads of blocks included."""
    blocks, position, key = bytes(sections[f"{name}.blocks"]), 0, b""
    while position < len(blocks):
        shared, rest_size, values_size = blocks[position : position + ENTRY_HEAD]
        values = position + ENTRY_HEAD + rest_size
        key, position = key[:shared] + blocks[values - rest_size : values], values + values_size
        value = shift = 0
        for group in blocks[values:position]:
            value, shift = value | (group & GROUP_MASK) << shift, shift + GROUP_BITS
            if group <= GROUP_MASK:
                yield key, value
                value = shift = 0


def all_paradigms(lexicon: Lexicon) -> Iterator[tuple[Reading, ...]]:
    return (model_forms(lexicon.arrays, model, base, lexicon.source) for model, base in all_lexemes(lexicon))


def all_lexemes(lexicon: Lexicon) -> Iterator[tuple[int, str]]:
    """Yield the model's number and the base of each lexeme, commonest first."""
    arrays = lexicon.arrays
    letters = {
        code: chr(number)
        for number, code in enumerate(lexicon.sections["codes"])
        if code and lexicon.plain(chr(number).lower()) == chr(number)
    }
    weights, firsts = arrays.entry_weight, set(arrays.model_kinds)
    # Each lexeme has one first stem, which a block may repeat.
    entries = dict.fromkeys(
        pair for pair in dictionary_entries(lexicon.sections, "stems") if arrays.entry_kind[pair[1]] in firsts
    )
    for key, entry in sorted(entries, key=lambda pair: (-weights[pair[1]], len(pair[0]))):
        kind = arrays.entry_kind[entry]
        start, cut = len(arrays.strings[arrays.kind_prefix[kind]]), len(arrays.strings[arrays.kind_tail[kind]])
        plain = key[start : len(key) - cut].decode("latin-1").translate(letters)
        respelling = arrays.strings[arrays.entry_respelling[entry]]
        yield arrays.kind_model[kind], respell(plain, respelling) if respelling else plain
