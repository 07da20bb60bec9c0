"""Propose stems for a word list, each with the overrides under which most of its forms are attested."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from morphkit.plugin import Tag
from morphkit_kazakh.analysis.guesser import possible_roots, ways_by_spelling
from morphkit_kazakh.induction.sources import Sources
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.lexicon.stems import can_drop_vowel, root_of
from morphkit_kazakh.lexicon.table import stem_table
from morphkit_kazakh.lexicon.wordlists import listed_overrides, listed_words
from morphkit_kazakh.paths import DATA
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.sounds import BACK, FRONT, harmony_of, has_vowel
from morphkit_kazakh.store import load_suffixes
from morphkit_kazakh.suffixes.chains import Chains
from morphkit_kazakh.suffixes.endings import Automaton
from morphkit_kazakh.suffixes.shapes import Pairs, pairs_of
from morphkit_kazakh.synthesis.generator import Generator

NOUN_CELLS = [
    pairs_of(f"Case={case}|{rest}")
    for rest in ("", "Person[psor]=3", "Number=Plur", "Number=Plur|Person[psor]=3")
    for case in ("Nom", "Gen", "Dat", "Acc", "Loc", "Abl", "Ins")
]
# The simple past is not here, because it looks like the accusative of a noun.
VERB_CELLS = [
    pairs_of(cell)
    for cell in (
        "Tense=Pres",
        "Tense=Pres|Polarity=Neg",
        "Tense=Pres|Person=1|Number=Plur",
        "Tense=Past|Polarity=Neg",
        "VerbForm=Part|Tense=Past",
        "VerbForm=Part|Tense=Past|Polarity=Neg",
        "VerbForm=Part|Aspect=Imp",
        "VerbForm=Conv",
        "Mood=Cnd",
        "VerbForm=Ger",
        "VerbForm=Ger|Case=Dat",
        "VerbForm=Ger|Person[psor]=3",
    )
]
# What shows that маңызды is an adjective, and not only the accusative of маңыз.
ADJECTIVE_SUFFIXES = ("рақ", "рек", "лық", "лік", "лығы", "лігі", "лығын", "лігін")
VARIANT_SHARE = 0.5
WELL_ATTESTED = 12

verb_form = re.compile("(.+?)(?:[ғқ]ан|[гк]ен|[ае]тын|[ае]тін|йды|йді|[ыі]?п|[мбп][ае]й)").fullmatch
is_verbal_noun = re.compile("[ую](?:[ыі]|ға|ге)?$").search
# Apart from де and же, no verb is one open syllable; nor does any end in a voiced stop or most clusters.
is_no_verb = re.compile("^[^а][аәеоөұүыіяю]$|[бвгғдюь]$|...у$|^[йңһ]|[^аәеиоөуұүыіяюрлнңйм][^аәеиоөуұүыіяю]$").search
has_loan_end = re.compile("(?:ә[^аәеиоөуұүыіяю]*|[бвгдзйкмнпрстф][бвгдзклмнпрстфш]|[аоеи][вгх])$").search


class Candidate(NamedTuple):
    """A stem with its attested forms, and the sum of their counts."""

    entry: Entry
    forms: frozenset[str]
    evidence: int


class Attestation:
    """`counts` gives a word a point for each of lower, title and upper case that it is met in, and for running text."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        counts = Counter(word.lower() for word in sources.written if word.islower() or word.istitle() or word.isupper())
        counts.update(sources.in_text.keys())
        self.counts = {word: counts[word] for word in sorted(counts) if is_kazakh(word)}
        self._sorted = list(self.counts)
        self._automaton = Automaton(load_suffixes(DATA))
        self.lexemes, self.chains = Lexemes(self._automaton), Chains(self._automaton.suffixes)
        self._generator = Generator(self.lexemes, self.chains)
        self._listed = listed_overrides()
        self.closed_classes = listed_words()

    def lexicon(self, entries: Iterable[Entry]) -> Lexicon:
        return Lexicon(self._automaton, stem_table(self.lexemes, list(entries)))

    def attested(self, entry: Entry) -> Candidate:
        """Find the forms of a stem that is taken on trust. A name from a list gets the harmony that they show."""
        lemma, is_verb = entry.lemma.lower(), entry.pos == "VERB"
        overrides = self._listed.get((entry.lemma, is_verb), entry.overrides)
        is_open = "NameType" in entry.feats and not overrides
        options = [one for one in _nominal_options(lemma) if one in ("", BACK, FRONT)] if is_open else [overrides]
        found = self._best(lemma, "VERB" if is_verb else "NOUN", options, VERB_CELLS if is_verb else NOUN_CELLS)
        return found._replace(entry=entry._replace(overrides=found.entry.overrides))

    def evidence(self, words: Iterable[str]) -> int:
        return sum(self.counts[word] for word in words)

    def verbs(self) -> Iterator[Candidate]:
        stems = {match[1] for match in map(verb_form, self.counts) if match and "-" not in match[1]}
        for stem in _shortest_first(stem for stem in stems if not is_no_verb(stem) or (stem, True) in self._listed):
            options = ["", _other_harmony(stem)] if "и" in stem[-2:] else [""]
            found = self._best(stem, "VERB", self._unless_listed(stem, True, options), VERB_CELLS)
            if not all(map(is_verbal_noun, found.forms)):
                yield found

    def nominals(self) -> Iterator[Candidate]:
        roots: dict[str, str] = {}
        for word in _shortest_first(self.counts):
            # Where nothing speaks against it, a compound follows its last root.
            inherited = next((roots[root] for root in possible_roots(word) if root in roots), "")
            if len(self._starting_with(root_of(word, False, "drops-vowel" if word[-2] in "ыі" else ""))) == 1:
                yield Candidate(Entry(word, "NOUN", inherited), frozenset([word]), self.counts[word])
                continue
            options = [inherited] * bool(inherited) + _nominal_options(word)
            found = self._best(word, "NOUN", self._unless_listed(word, False, options), NOUN_CELLS)
            if found.evidence >= WELL_ATTESTED:
                roots[word] = found.entry.overrides.partition(" /")[0]
            if word.endswith(("ды", "ді", "ты", "ті")):
                forms = found.forms | {word + suffix for suffix in ADJECTIVE_SUFFIXES if word + suffix in self.counts}
                found = Candidate(found.entry, forms, self.evidence(forms))
            yield found

    def forms_of(self, entry: Entry) -> Iterator[tuple[str, Tag]]:
        """Every word of the list that may be a form of a stem."""
        for base in self.lexemes.bases(entry):
            for word in self._starting_with(base.text):
                for _, bits, _ in base.start.state.read(word, len(base.text)):
                    yield word, self.lexemes.features.decode(base.start.bits | bits)

    def _unless_listed(self, lemma: str, is_verb: bool, options: list[str]) -> list[str]:
        return [self._listed[lemma, is_verb]] if (lemma, is_verb) in self._listed else options

    def _best(self, lemma: str, pos: str, options: Sequence[str], cells: Sequence[Pairs]) -> Candidate:
        usual, *others = (self._attested(Entry(lemma, pos, overrides), cells) for overrides in options)
        others = [other for other in others if self._is_credible(other, usual)]
        best = max(others, key=lambda found: found.evidence, default=usual)
        if best.evidence <= usual.evidence:
            best, usual = usual, best
        gained, lost = self.evidence(usual.forms - best.forms), self.evidence(best.forms - usual.forms)
        if gained >= max(4, VARIANT_SHARE * lost) and "drops-vowel" not in usual.entry.overrides + best.entry.overrides:
            variants = (found.entry.overrides or _usual_harmony(lemma) for found in (best, usual))
            return Candidate(Entry(lemma, pos, " / ".join(variants)), best.forms | usual.forms, best.evidence + gained)
        return best

    def _is_credible(self, other: Candidate, usual: Candidate) -> bool:
        """One stray form proves nothing: специалисты is Russian, and түлкі is no form of түлік."""
        own = other.forms - usual.forms
        if "drops-vowel" not in other.entry.overrides:
            return len(own) > 1 or (other.entry.overrides == "keeps-voiceless" and self.evidence(own) > 1)
        is_noun_itself = any(form + possessive in self.counts for form in own for possessive in ("сы", "сі"))
        declines_as_possessed = any(form.endswith(("ына", "іне", "ынан", "інен")) for form in own)
        return declines_as_possessed and len(own) > 2 and not is_noun_itself

    def _attested(self, entry: Entry, cells: Iterable[Pairs]) -> Candidate:
        words = (word for cell in cells for word in self._generator.words((entry,), cell)[:1])
        forms = frozenset(word for word in words if word in self.counts)
        return Candidate(entry, forms, self.evidence(forms))

    def _starting_with(self, start: str) -> list[str]:
        return self._sorted[bisect_left(self._sorted, start) : bisect_left(self._sorted, start + "\uffff")]


def _shortest_first(words: Iterable[str]) -> list[str]:
    return sorted((word for word in words if len(word) > 1 and has_vowel(word)), key=lambda word: (len(word), word))


def _other_harmony(word: str) -> str:
    return FRONT if harmony_of(word) == BACK else BACK


def _usual_harmony(word: str) -> str:
    return "mixed" if word.endswith("аль") else harmony_of(word)


def _nominal_options(word: str) -> list[str]:
    """The overrides that the letters allow, the likeliest first."""
    ways = [way.overrides for way in ways_by_spelling(word, "NOUN")]
    changes = [overrides for overrides in ways if overrides not in (BACK, FRONT)]
    if can_drop_vowel(word) and word[-1] in "зкқлнп":
        changes.append("drops-vowel")
    if word.endswith(("кт", "нк", "ск")):
        changes.append("inserts-vowel")
    if word.endswith("аль"):
        harmonies = ["", BACK, FRONT]
    elif len(word) < 3 or (ways == changes and not has_loan_end(word)):
        harmonies = [""]
    else:
        harmonies = ["", _other_harmony(word), *["mixed"] * word.endswith(("ь", "г"))]
    return [f"{harmony} {change}".strip() for harmony, change in product(harmonies, changes)]
