"""Analogy on top of a compiled lexicon."""

import json
from collections.abc import Sequence
from functools import cache

from morphkit.model.results import Paradigm
from morphkit.model.user_entries import Word
from morphkit.tables.analogy.exemplars import Exemplar
from morphkit.tables.analogy.guesser import Analogy, train_afresh
from morphkit.tables.analogy.peers import Peers
from morphkit.tables.analogy.training import Weights
from morphkit.tables.cache import cached
from morphkit.tables.explain.decompiled import Decompiled
from morphkit.tables.lookup.inventory import all_lexemes
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading
from morphkit.tables.model.lexemes import Lexeme


def analogy_of(lexicon: Lexicon, decompiled: Decompiled) -> Analogy:
    arrays, model = lexicon.arrays, cache(decompiled.model)

    def train_once(pos: str, peers: Peers) -> Weights:
        sections = cached(
            lambda: [pos.encode(), *lexicon.sections.values()],
            lambda: {"weights": json.dumps(train_afresh(pos, peers)).encode()},
        )
        return Weights(*json.loads(bytes(sections["weights"])))

    lexemes = (
        (Lexeme(base, model(number)), arrays.strings[arrays.model_class[number]])
        for number, base in all_lexemes(lexicon)
    )
    return Analogy(decompiled.grammar, lexemes, train_once)


def model_words(known: Sequence[Paradigm], analogy: Analogy, decompiled: Decompiled) -> list[Exemplar]:
    """Take apart paradigms from the dictionary or from a user's lexicon."""
    return [
        analogy.exemplars.of_lexeme(decompiled.lexeme(head), paradigm.inflection_class)
        if isinstance(head := paradigm.forms[0], Reading) and paradigm.source != "user"
        else analogy.exemplars.of_word(Word.from_paradigm(paradigm))
        for paradigm in known
    ]
