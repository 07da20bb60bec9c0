"""Estimate how common the lexemes that share forms are, and write importer/usage/homonyms.tsv.

python -m morphkit_russian.induction.homonyms

A shared form's count is divided by what the lexemes' other forms suggest, and this is repeated until it settles.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from morphkit.tables.authoring import Grammar, read_folder
from morphkit.tables.engine import Lexicon, map_sections, model_forms
from morphkit_russian.importer.frequencies import HOMONYMS_FILE
from morphkit_russian.importer.supplement import SUPPLEMENT
from morphkit_russian.importer.treebank_counts import Lemma, fold
from morphkit_russian.induction.sources import LEAST_FREQUENCY, read_word_list
from morphkit_russian.paths import LEXICON, TABLES

_HEADER = """\
# Made by induction/homonyms.py from wordfreq's Russian list; see NOTICE.md for the credit. CC BY-SA 4.0.
# lemma, part of speech, uses in a million words
"""
_LEAST_COUNT, _LEAST_USES, _ROUNDS = 5, 0.5, 12


def uses_of_homonyms(lexicon: Lexicon, grammar: Grammar, counts: Mapping[str, float]) -> dict[Lemma, float]:
    weight = cache(grammar.weight)
    total = cache(lambda model: sum(weight(form.tag.bits) for form in model_forms(lexicon.arrays, model, "", "")))
    own: dict[Lemma, float] = defaultdict(float)
    shared = []
    for word, count in counts.items():
        shares: dict[Lemma, float] = defaultdict(float)
        for reading in lexicon.matches(word) if count >= _LEAST_COUNT else ():
            if SUPPLEMENT not in reading.labels:  # It shares the weight of the lexeme that it was cut from.
                shares[fold(reading.lemma), reading.pos] += weight(reading.tag.bits) / total(reading.model)
        if len(shares) > 1:
            shared.append((count, shares))
        elif shares:
            own[next(iter(shares))] += count
    uses = {lemma: own[lemma] + 1 for _, shares in shared for lemma in shares}
    for _ in range(_ROUNDS):
        last, uses = uses, {lemma: own[lemma] + 1 for lemma in uses}
        for count, shares in shared:
            expected = sum(last[lemma] * share for lemma, share in shares.items())
            for lemma, share in shares.items():
                uses[lemma] += count * last[lemma] * share / expected
    return {lemma: count * LEAST_FREQUENCY * 1e6 for lemma, count in uses.items()}


def main() -> None:
    found = uses_of_homonyms(Lexicon(map_sections(LEXICON)), read_folder(TABLES)[0], read_word_list().counts)
    rows = (f"{lemma}\t{pos}\t{round(uses)}\n" for (lemma, pos), uses in sorted(found.items()) if uses > _LEAST_USES)
    HOMONYMS_FILE.write_text(_HEADER + "".join(rows), "utf-8")


if __name__ == "__main__":
    main()
