"""Gather all that the guesser reads into the sections of the lexicon."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from morphkit.tables.authoring import Grammar, write_dictionary
from morphkit.tables.engine import Lexicon
from morphkit_russian.importer.guessing.clues import write_clues
from morphkit_russian.importer.guessing.letters import coded
from morphkit_russian.importer.guessing.productivity import productivity, teaches
from morphkit_russian.importer.guessing.rewrites import base_ends, write_rewrites
from morphkit_russian.importer.guessing.suffixes import Sample, write_suffixes
from morphkit_russian.importer.guessing.types import Types
from morphkit_russian.importer.induced import Induced
from morphkit_russian.new_words.roots import ANY_PREFIX, VERBAL_PREFIX
from morphkit_russian.new_words.table import NO_TYPE, ODDS_STEPS

VERBAL_PREFIXES = (
    "в", "вз", "взо", "во", "воз", "вос", "вс", "вы", "до", "за", "из", "изо", "ис", "на", "над", "недо", "о", "об",
    "обо", "от", "ото", "пере", "по", "пона", "под", "подо", "пре", "пред", "при", "про", "раз", "разо", "рас", "с",
    "со", "у",
)  # fmt: skip
_LEAST_ODDS_TO_TEACH = 4


def write_guessing(
    lexicon: Lexicon, grammar: Grammar, listed: Iterable[tuple[int, str]], induced: Sequence[Induced]
) -> dict[str, bytes]:
    """`listed` has the model and the base of the dictionary's lexemes, commonest first."""
    types = Types(lexicon, grammar)
    patterns = types.patterns
    found = [(types.of_model[one.model], one.base, one.odds) for one in induced]
    taught = [(types.of_model[model], base, True) for model, base in listed]
    taught += [(kind, base, False) for kind, base, odds in found if odds >= _LEAST_ODDS_TO_TEACH]
    samples, bases = [], defaultdict(list)
    for kind, base, is_listed in taught:
        if kind != NO_TYPE and 0 not in coded(lemma := base + patterns[kind].tail) and teaches(patterns[kind], lemma):
            samples.append(Sample(lemma, kind, is_listed))
            bases[kind].append(base)
    weights = {kind: productivity(grammar.features, patterns[kind], own) for kind, own in bases.items()}
    prefixes = dict.fromkeys(grammar.tables["guessing"]["prefixes"], ANY_PREFIX)
    prefixes |= {prefix: prefixes.get(prefix, 0) | VERBAL_PREFIX for prefix in VERBAL_PREFIXES}
    attested = ((bytes(lexicon.key(base)), kind * ODDS_STEPS + odds) for kind, base, odds in found if kind != NO_TYPE)
    columns = {
        **types.columns(),
        **write_suffixes(samples, patterns, weights),
        **write_rewrites(lexicon, types, bases),
        **write_dictionary("prefixes", {(bytes(lexicon.key(prefix)), use) for prefix, use in prefixes.items()}),
        **write_dictionary("induced", attested),
        "model_base_ends": base_ends(types, bases),
        "clues": write_clues(),
    }
    return {f"guess.{name}": bytes(column) for name, column in columns.items()}
