"""Put the user's words in front of a table language's dictionary."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache, reduce

from morphkit.errors import DataError
from morphkit.model import user_entries as words
from morphkit.model.user_entries import BASE, BREAK, Endings, Word
from morphkit.tables.build.compiler import Cell, compile_lexicon
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading, rank
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Lexeme, Model, Stem


class UserWords:
    """The files are compiled in memory, so their readings are of the same kind as the dictionary's."""

    def __init__(self, built_in: Lexicon, grammar: Grammar, entries: Iterable[tuple[str, Word | words.Stem]]) -> None:
        self._built_in, self._features = built_in, grammar.features
        self._cells: dict[Stem, list[Cell]] = defaultdict(list)
        stems_of = cache(self._stems)
        lexemes, self._taught = [], set()
        for place, word in entries:
            if not isinstance(word, Word):
                raise DataError(f"{place}: {grammar.features.language} takes `word` lines, not `stem` lines")
            lexemes.append(Lexeme(word.base, Model(word.lemma[len(word.base) :], stems_of(word.endings))))
            self._taught.add((built_in.plain(word.lemma), word.pos))
        self.own = Lexicon(compile_lexicon(grammar, lexemes, self._cells), "user")

    def lookup(self, text: str, word: str | None = None) -> list[Reading]:
        """A user's word replaces the dictionary's of the same lemma and part of speech, and outranks all others."""
        own, found = self.own.lookup(text, word), self._built_in.lookup(text, word)
        others = [reading for reading in found if not self.replaces(reading.lemma, reading.pos)]
        scale = own[-1].score / 2 if own else 1.0
        return rank(own + [one.rebased(one.word, one.base, one.score * scale, one.source) for one in others])

    def replaces(self, lemma: str, pos: str) -> bool:
        return (self._built_in.plain(lemma), pos) in self._taught

    def _stems(self, endings: Endings) -> tuple[Stem, ...]:
        """Make a stem for each spelling of one, and another for each further variant of a form."""
        system, name = self._features, endings.name
        tags = [system.encode(form.feats, form.pos, form.labels.split()) for form in endings.forms]
        labels = reduce(int.__and__, tags) & system.label_mask
        stems: dict[Stem, int] = {}
        seen: Counter[int] = Counter()
        for form, bits in zip(endings.forms, tags, strict=True):
            prefix, _, rest = form.pattern.partition(BASE)
            tail, *morphemes = rest.split(BREAK)
            stem = Stem(prefix.replace(BREAK, ""), tail, endings.inflection_class, (name, str(seen[bits])), (), labels)
            stems[stem] = seen[bits]
            seen[bits] += 1
            self._cells[stem].append(Cell(tuple(filter(None, morphemes)), bits))
        return tuple(sorted(stems, key=stems.__getitem__))
