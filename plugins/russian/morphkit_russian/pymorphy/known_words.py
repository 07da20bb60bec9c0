"""List the words of OpenCorpora in order, without holding all five million at once."""

import heapq
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from itertools import count, takewhile

from morphkit_russian.pymorphy.dictionary import dictionary
from morphkit_russian.pymorphy.parses import Parse

# What all the forms with one prefix begin with, that prefix, the model and the base.
_Start = tuple[str, str, int, str]


@cache
def _starts() -> list[_Start]:
    from morphkit.tables.authoring import all_lexemes

    lexicon = dictionary().russian.lexicon
    arrays = lexicon.arrays

    @cache
    def prefixes(model: int) -> set[str]:
        return {arrays.strings[arrays.kind_prefix[kind]] for kind in range(*arrays.model_kinds[model : model + 2])}

    lexemes = all_lexemes(lexicon)
    return sorted(
        {(prefix + base.lower(), prefix, model, base) for model, base in lexemes for prefix in prefixes(model)}
    )


def _starts_for(prefix: str) -> Iterator[_Start]:
    """Those that begin the prefix, and then those that it begins."""
    starts = _starts()

    def onward(text: str) -> Iterator[_Start]:
        return map(starts.__getitem__, range(bisect_left(starts, (text,)), len(starts)))

    for cut in range(len(prefix)):
        yield from takewhile(lambda start: start[0] == prefix[:cut], onward(prefix[:cut]))  # noqa: B023
    yield from takewhile(lambda start: start[0].startswith(prefix), onward(prefix))


def _listed_forms(own_prefix: str, model: int, base: str) -> list[Parse]:
    lexicon, lexemes = dictionary().russian.lexicon, dictionary().lexemes
    first = lexemes.form_of(lexicon, model, base, 0, base, 1.0)
    parses: list[Parse] = first.parses(Parse) if first.is_listed else []
    return [parse for parse in parses if parse.methods_stack[0].prefix == own_prefix]


def known_parses(prefix: str) -> Iterator[Parse]:
    waiting: list[tuple[str, int, Parse]] = []
    numbers = count()
    for start, own_prefix, model, base in _starts_for(prefix):
        while waiting and waiting[0][0] < start:
            yield heapq.heappop(waiting)[2]
        for parse in _listed_forms(own_prefix, model, base):
            if parse.word.startswith(prefix):
                heapq.heappush(waiting, (parse.word, next(numbers), parse))
    yield from (parse for *_, parse in sorted(waiting))
