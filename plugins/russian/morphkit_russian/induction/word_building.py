"""Learn the weights of word-building clues from the lexicon's nouns, names and verbs.

python -m morphkit_russian.induction.word_building [--held-out]
"""

import argparse
import zlib
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from morphkit.tables.authoring import all_lexemes
from morphkit.tables.engine import Lexicon, map_sections
from morphkit_russian.importer.guessing.clues import FILES, clue_text
from morphkit_russian.importer.guessing.letters import coded
from morphkit_russian.importer.induced import read_induced
from morphkit_russian.new_words import table
from morphkit_russian.new_words.evidence import WordGuesser
from morphkit_russian.new_words.word_building import ANIMACY, ASPECT, GENDER, GENDER_OF_NAME
from morphkit_russian.paths import LEXICON

_ANSWERS = {
    table.THING: (ANIMACY, False),
    table.CREATURE: (ANIMACY, True),
    table.IMPERFECTIVE: (ASPECT, False),
    table.PERFECTIVE: (ASPECT, True),
}
_HEADER = """\
# Made by induction/word_building.py from the lexicon. A weight above 0 speaks for {}.
# | is an edge of the lemma, * any lemma, and thing+ик a known inanimate noun followed by -ик.
"""
_MEANINGS = {
    ANIMACY: "an animate noun",
    ASPECT: "a perfective verb",
    GENDER: "-а after a noun's stem",
    GENDER_OF_NAME: "-а after a name's stem",
}
_LEAST_LEMMAS, _LEAST_WEIGHT = 2, 0.04
_STEPS, _RATE, _L1, _L2 = 120, 0.5, 0.6, 1.5
_HELD_OUT_ONE_IN, _LEAST_ODDS = 10, 4


class Example(NamedTuple):
    lemma: str
    clues: list[int]
    answer: bool


def examples(lexicon: Lexicon) -> dict[int, list[Example]]:
    """Give each question its lemmas, with their clues and answers. A declension that allows one answer is left out."""
    listed = list(all_lexemes(lexicon))
    guesser, arrays = WordGuesser(lexicon), lexicon.arrays
    found: dict[int, list[Example]] = {question: [] for question in FILES}
    for model, base in listed:
        lemma = base + arrays.strings[arrays.model_lemma[model]]
        if guesser.table.model_counterpart[model] != table.NO_TYPE and lemma.islower() and 0 not in coded(lemma):
            question, answer = _ANSWERS[guesser.table.model_sort[model]]
            found[question].append(Example(lemma, guesser.word_building.clues(lemma, question), answer))
    induced = [(one.model, one.base) for one in read_induced(lexicon) if one.odds >= _LEAST_ODDS]
    for model, base in (*listed, *induced):
        lemma = (base + arrays.strings[arrays.model_lemma[model]]).lower()
        if (declension := guesser.table.model_declension[model]) and 0 not in coded(lemma):
            question = GENDER_OF_NAME if guesser.table.model_sort[model] >= table.PLACE else GENDER
            stem = lemma.removesuffix("а")
            found[question].append(Example(stem, guesser.word_building.clues(stem, question), declension == table.ON_A))
    return found


def learn(known: Sequence[Example]) -> dict[int, float]:
    """Logistic regression with an elastic net, by Adagrad."""
    counts = Counter(clue for _, clues, _ in known for clue in clues)
    numbers = {clue: number for number, clue in enumerate(c for c, n in counts.items() if n >= _LEAST_LEMMAS)}
    pairs = [(row, numbers[clue]) for row, (_, clues, _) in enumerate(known) for clue in clues if clue in numbers]
    rows, columns = np.array(pairs).T.copy()
    answers = np.array([one.answer for one in known])
    weights, squares = np.zeros(len(numbers)), np.ones(len(numbers))
    for _ in range(_STEPS):
        errors = 1 / (1 + np.exp(-np.bincount(rows, weights[columns], len(known)))) - answers
        slopes = np.bincount(columns, errors[rows], len(numbers)) + _L2 * weights
        squares += slopes**2
        steps = _RATE / np.sqrt(squares)
        weights -= steps * slopes
        weights = np.sign(weights) * np.maximum(np.abs(weights) - steps * _L1, 0)
    return {clue: float(weights[number]) for clue, number in numbers.items() if abs(weights[number]) >= _LEAST_WEIGHT}


def held_out_accuracy(known: Sequence[Example]) -> float:
    tested = [one for one in known if not zlib.crc32(one.lemma.encode()) % _HELD_OUT_ONE_IN]
    weights = learn([one for one in known if zlib.crc32(one.lemma.encode()) % _HELD_OUT_ONE_IN])
    right = sum((sum(weights.get(clue, 0) for clue in clues) > 0) == answer for _, clues, answer in tested)
    return 100 * right / len(tested)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--held-out", action="store_true", help="only measure, on a tenth of the lemmas")
    is_trial = parser.parse_args().held_out
    for question, known in examples(Lexicon(map_sections(LEXICON))).items():
        if is_trial:
            print(f"{FILES[question].stem}: {held_out_accuracy(known):.1f}")
            continue
        weights = {clue_text(clue): weight for clue, weight in learn(known).items()}
        lines = (f"{text}\t{weights[text]:.2f}\n" for text in sorted(weights, key=lambda text: text[::-1]))
        FILES[question].write_text(_HEADER.format(_MEANINGS[question]) + "".join(lines), "utf-8")


if __name__ == "__main__":
    main()
