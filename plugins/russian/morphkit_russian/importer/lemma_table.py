"""Learn from the lexicon how lemmas with the same last letters inflect. `new_words.table` reads the result."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from morphkit.plugin import Analysis
from morphkit.tables.authoring import write_dictionary
from morphkit.tables.engine import Lexicon, model_forms
from morphkit_russian.new_words.table import ENCODING, NO_TYPE, SMOOTHING, core_forms

_FULL_PARADIGM = {"NOUN": 12, "ADJ": 26, "VERB": 13, "ADV": 1}
# A word with any other label has a style or a quirk that a new word should not inherit.
_NEUTRAL_LABELS = {
    "transitive",
    "intransitive",
    "indeclinable",
    "plural-only",
    "common-gender",
    "no-gender",
    "qualitative",
}
_LONGEST_SUFFIX = 8
# Lemmas count once if they share this many letters before the suffix, so that a root's many compounds are one vote.
_LETTERS_OF_ROOT = 3
_LEAST_GAIN = 1.05  # A suffix is stored only if it moves this many votes.

Votes = Mapping[int, Mapping[str, str]]


def write_lemma_table(
    lexicon: Lexicon, lexemes: Iterable[tuple[int, str]], weights: Mapping[str, float]
) -> dict[str, bytes]:
    """`lexemes` are (model, base). A *type* is the commonest of the models that make the same main forms."""
    arrays = lexicon.arrays
    lemmas: dict[int, list[str]] = defaultdict(list)
    for model, base in lexemes:
        lemmas[model].append(base + arrays.strings[arrays.model_lemma[model]])
    for listed in lemmas.values():
        listed.sort(key=lambda lemma: (-weights.get(lemma, 0), len(lemma), lemma))
    types, spellings = _find_types(lexicon)
    known = [(lemma, types[model]) for model, listed in lemmas.items() if types[model] != NO_TYPE for lemma in listed]
    known.sort(key=lambda pair: -weights.get(pair[0], 0))
    stored = _telling_suffixes(lexicon, known)
    pool: dict[str, int] = {"": 0}
    starts, voted, counts, examples = array("I", [0]), array("H"), array("H"), array("H")
    for votes in stored.values():
        for kind, roots in sorted(votes.items(), key=lambda vote: -len(vote[1])):
            voted.append(kind)
            counts.append(len(roots))
            examples.append(pool.setdefault(_example(roots.values(), pool), len(pool)))
        starts.append(len(voted))
    own_examples = [pool.setdefault(lemmas.get(model, [""])[0], len(pool)) for model in range(len(types))]
    word_starts = array("I", [0])
    for word in pool:
        word_starts.append(word_starts[-1] + len(word))
    arrays_by_name = {
        "vote_starts": starts,
        "vote_type": voted,
        "vote_count": counts,
        "vote_example": examples,
        "model_type": types,
        "model_spelling": spellings,
        "model_example": array("H", own_examples),
        "word_starts": word_starts,
    }
    return {
        **write_dictionary("lemmas", ((suffix, number) for number, suffix in enumerate(stored))),
        **{f"lemmas.{name}": values.tobytes() for name, values in arrays_by_name.items()},
        "lemmas.words": "".join(pool).encode(ENCODING, "replace"),
    }


def _example(lemmas: Iterable[str], pool: Mapping[str, int]) -> str:
    """The commonest lemma, unless one of the next few is stored already."""
    first = list(lemmas)[:8]
    return next((lemma for lemma in first if lemma in pool), first[0])


def _find_types(lexicon: Lexicon) -> tuple["array[int]", "array[int]"]:
    """Give each model its type, and a number that it shares with all that spell their main forms alike."""
    signatures, spellings = [], array("H")
    types: dict[object, int] = {}
    numbers: dict[object, int] = {}
    for model in range(len(lexicon.arrays.model_lemma)):
        forms = model_forms(lexicon.arrays, model, "", "")
        head, core = forms[0], core_forms(forms)
        spelled = (head.pos, head.lemma, tuple(lexicon.plain(form.word) for form in core))
        spellings.append(numbers.setdefault(spelled, len(numbers)))
        has_short_forms = head.pos == "ADJ" and any("Variant" in form.feats for form in forms)
        facts = (tuple((form.word, form.feats) for form in core), "transitive" in head.labels, has_short_forms)
        signatures.append((spelled, facts) if _is_whole(head, core) else None)
        if signatures[-1] and head.labels <= _NEUTRAL_LABELS:
            types.setdefault(signatures[-1], model)
    return array("H", (types.get(signature, NO_TYPE) for signature in signatures)), spellings


def _is_whole(head: Analysis, core: Sequence[Analysis]) -> bool:
    if head.pos not in _FULL_PARADIGM or "supplement" in head.labels or "Abbr" in head.feats:
        return False
    return len(core) >= _FULL_PARADIGM[head.pos] // (2 if "plural-only" in head.labels else 1)


def _telling_suffixes(lexicon: Lexicon, known: Sequence[tuple[str, int]]) -> dict[bytes, Votes]:
    """Map reversed suffixes to type → root → lemma, keeping those that say more than a shorter one."""
    stored: dict[bytes, Votes] = {}

    def visit(words: Sequence[tuple[bytes, str, int]], length: int, expected: Mapping[int, float]) -> None:
        branches = defaultdict(list)
        for word in words:
            if len(word[0]) >= length:
                branches[word[0][:length]].append(word)
        for suffix, branch in branches.items():
            votes: dict[int, dict[str, str]] = defaultdict(dict)
            for _, lemma, kind in branch:
                votes[kind].setdefault(lemma[-length - _LETTERS_OF_ROOT :], lemma)
            total, shares = sum(map(len, votes.values())), expected
            gain = sum(max(0, len(roots) - total * expected.get(kind, 0)) for kind, roots in votes.items())
            if len(branch) > 1 and gain >= _LEAST_GAIN and (total < 20 or gain > total * 0.02):
                stored[suffix] = votes
                doubt = SMOOTHING * len(votes) ** 0.5 if expected else 0
                shares = {k: (len(roots) + doubt * expected.get(k, 0)) / (total + doubt) for k, roots in votes.items()}
            if len(branch) > 1 and length < _LONGEST_SUFFIX and (len(votes) > 1 or shares is not expected):
                visit(branch, length + 1, shares)

    visit([(bytes(lexicon.key(lemma[::-1])), lemma, kind) for lemma, kind in known], 1, {})
    return stored
