"""Test the learning: inflect words that the tables were made without, and find the words that others explain worst."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from zlib import crc32

from morphkit.model.features import FeatureSystem
from morphkit.protocols import Hints
from morphkit.tables.analogy.exemplars import Exemplar
from morphkit.tables.analogy.guesser import Analogy
from morphkit.tables.analogy.outcomes import chances
from morphkit.tables.analogy.parts_of_speech import PartOfSpeech
from morphkit.tables.analogy.peers import spread
from morphkit.tables.build.source import read_folder
from morphkit.tables.learn.folders import make_tables, write_tables
from morphkit.tables.learn.lexemes import Sample, Word

_PARTS = 5
_ENOUGH_WORDS, _MOST_WORDS = 30, 500
_WORDS_DOUBTED = 30
_MOST_DOUBTS = 10


class Accuracy(NamedTuple):
    """Of so many words and forms, how many came out right."""

    words: int = 0
    right_words: int = 0
    forms: int = 0
    right_forms: int = 0


class Doubt(NamedTuple):
    """Of a word's forms, `odd` are not what the other words suggest. One is `form`, where they suggest `expected`."""

    lemma: str
    pos: str
    odd: int
    forms: int
    form: str
    expected: str


def held_out_accuracy(samples: Sequence[Sample]) -> dict[str, Accuracy]:
    """Hold out a fifth of the words, and of a small sheet each fifth in turn. Learn all anew from the rest."""
    results: dict[str, list[Accuracy]] = defaultdict(list)
    shuffled = [sorted(sample.words, key=lambda word: crc32(word.lemma.encode())) for sample in samples]
    step = max(_PARTS, sum(map(len, shuffled)) // _MOST_WORDS)
    for part in range(_PARTS):
        held = [words[part::step] if len(words) > 1 else [] for words in shuffled]
        if not any(held) or sum(map(len, results.values())) >= _ENOUGH_WORDS:
            break
        rest = [_without(sample, words) for sample, words in zip(samples, held, strict=True)]
        analogy, system = _learned(rest)
        for sample, words in zip(samples, held, strict=True):
            results[sample.pos] += [_score(analogy, system, sample, word) for word in words]
    return {pos: Accuracy(*map(sum, zip(*found, strict=True))) for pos, found in results.items() if found}


def _without(sample: Sample, held: Sequence[Word]) -> Sample:
    lemmas = {word.lemma for word in held}
    return sample._replace(words=[word for word in sample.words if word.lemma not in lemmas])


def _learned(samples: Sequence[Sample]) -> tuple[Analogy, FeatureSystem]:
    tables = make_tables("trial", samples)
    with TemporaryDirectory() as folder:
        write_tables(tables, Path(folder), "")
        grammar, lexemes = read_folder(folder)
    return Analogy(grammar, ((lexeme, "") for lexeme in lexemes)), grammar.features


def _score(analogy: Analogy, system: FeatureSystem, sample: Sample, word: Word) -> Accuracy:
    """Count the cells, and those whose first guess is among the word's variants. Its own features are left aside."""
    right: dict[int, set[str]] = defaultdict(set)
    for name, form in word.forms.items():
        if not sample.columns[name].is_citation:
            right[system.encode(sample.columns[name].bundles[0])].add(form)
    mask = system.mask(*{name for column in sample.columns.values() for feats in column.bundles for name in feats})
    guessed = analogy.paradigms(word.lemma, Hints(sample.pos))
    first = {
        form.tag.bits & mask: form.word for form in reversed(guessed[0].forms if guessed else ()) if not form.labels
    }
    hits = sum(first.get(bits) in forms for bits, forms in right.items())
    return Accuracy(words=1, right_words=int(hits == len(right)), forms=len(right), right_forms=hits)


def least_sure(analogy: Analogy, parts_of_speech: Sequence[str]) -> list[Doubt]:
    """Guess each of the rarest words from all the others. One odd form, which may be a slip, comes before many."""
    found = [
        (round(chance, 2), doubt.odd / doubt.forms, doubt)
        for pos in parts_of_speech
        for word in _rarest(analogy.part_of_speech(pos))
        for chance, doubt in _doubt(analogy.part_of_speech(pos), word, pos)
    ]
    return [doubt for *_, doubt in sorted(found)[:_MOST_DOUBTS]]


def _rarest(part: PartOfSpeech) -> Sequence[Exemplar]:
    words = part.peers.sample(len(part.peers.lemmas))
    counts = Counter(one for word in words for one in (word.frame, word.row, word.masks))
    rarity = {word: min(counts[word.frame], counts[word.row], counts[word.masks]) for word in words}
    ranked = sorted(words, key=rarity.__getitem__)
    unique = [word for word in ranked if rarity[word] == 1]
    return spread(unique, 10 * _WORDS_DOUBTED) if len(unique) > _WORDS_DOUBTED else ranked[:_WORDS_DOUBTED]


def _doubt(part: PartOfSpeech, word: Exemplar, pos: str) -> Iterator[tuple[float, Doubt]]:
    """Yield the chance of the word's least likely form, unless the others would give it every form."""
    others = [other for other in part.peers.nearest(word.lemma) if other is not word]
    rivals = chances(part.outcomes(word.lemma, others))
    odd = []
    for outcome in part.outcomes(word.lemma, [word]):
        for cell in filter(rivals.__contains__, outcome.forms):
            form, words = outcome.forms[cell].word, {text: chance for text, (chance, _) in rivals[cell].items()}
            total, expected = sum(words.values()), max(words, key=words.__getitem__)
            if form != expected:
                odd.append((words.get(form, 0.0) / total, form, expected))
    if odd:
        chance, form, expected = min(odd, key=lambda one: one[0])
        yield chance, Doubt(word.lemma, pos, len(odd), len(word.row.cells), form, expected)
