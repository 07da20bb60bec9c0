"""Read a compiled lexicon back as tables and models, for tools that reason about them."""

import json
from functools import cache, cached_property

from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading, respell
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Lexeme, Model, Stem


class Decompiled:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._arrays = lexicon.arrays
        self.stem = cache(self._stem)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self._arrays.features, json.loads(bytes(self._lexicon.sections["tables"])))

    @cached_property
    def _recipes(self) -> list[tuple[str, list[str], list[str]]]:
        return list(json.loads(bytes(self._lexicon.sections["recipes"])))

    def _stem(self, kind: int) -> Stem:
        arrays = self._arrays
        word_class, rows, masks = self._recipes[arrays.kind_recipe[kind]]
        prefix, tail = arrays.strings[arrays.kind_prefix[kind]], arrays.strings[arrays.kind_tail[kind]]
        return Stem(prefix, tail, word_class, tuple(rows), tuple(masks), arrays.bits(arrays.kind_bits[kind]))

    def model(self, number: int) -> Model:
        arrays = self._arrays
        kinds = range(arrays.model_kinds[number], arrays.model_kinds[number + 1])
        return Model(arrays.strings[arrays.model_lemma[number]], tuple(map(self.stem, kinds)))

    def lemma(self, base: str, model: int) -> str:
        return base + self._arrays.strings[self._arrays.model_lemma[model]]

    def lexeme(self, reading: Reading) -> Lexeme:
        """The lexeme of a reading that came from this lexicon or its guesser."""
        return Lexeme(reading.base, self.model(reading.model))

    def stems_beginning(self, text: str) -> list[tuple[Stem, str, int, float]]:
        """Give (stem, base, model number, lexeme weight) for each stem that the text begins with."""
        lexicon, arrays = self._lexicon, self._arrays
        plain = lexicon.plain(text.lower())
        found = []
        for entry, length in lexicon.stems.prefixes(lexicon.key(plain)):
            kind = arrays.entry_kind[entry]
            stem = self.stem(kind)
            base = plain[len(stem.prefix) : length - len(stem.tail)]
            base = respell(base, arrays.strings[arrays.entry_respelling[entry]])
            found.append((stem, base, arrays.kind_model[kind], arrays.entry_weight[entry]))
        return found
