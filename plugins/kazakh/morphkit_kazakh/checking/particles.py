"""Find a particle that is written together with its word: емеспе for емес пе."""

from collections.abc import Iterator
from typing import NamedTuple

from morphkit.plugin import Analysis
from morphkit_kazakh.checking.suspicions import Suspicion
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import ranked
from morphkit_kazakh.phonology.sounds import FRONT, NASAL, SIBILANT, VOICELESS, final_sound, harmony_of


class Particle(NamedTuple):
    """Its hard and soft shapes, after most sounds and after some groups of them.

    `chance` is that of finding it joined to a word, beside finding that word.
    """

    chance: float
    usual: str
    after: dict[str, str]

    def shapes(self) -> set[str]:
        return {shape for pair in (self.usual, *self.after.values()) for shape in pair.split()}

    def shape_after(self, word: str) -> str:
        shapes = self.after.get(final_sound(word), self.usual).split()
        return shapes[-1] if harmony_of(word) == FRONT else shapes[0]


_PARTICLES = (
    Particle(0.002, "ма ме", {NASAL: "ба бе", SIBILANT: "ба бе", VOICELESS: "па пе"}),
    Particle(0.0005, "да де", {VOICELESS: "та те"}),
    Particle(0.002, "ғой", {VOICELESS: "қой"}),
    Particle(0.002, "ғана", {VOICELESS: "қана"}),
    *(Particle(0.0005, word, {}) for word in ("емес", "екен", "еді", "жоқ", "керек", "үшін", "шығар")),
)
# A question is about a predicate, and after a bare noun -ма is as likely to make a new word: айқында-ма.
_PREDICATE = 10.0
_WRONG_SHAPE = 0.1
_MIN_HOST = 2
_LOCATIVE = ("да", "де", "та", "те")


def joined_particles(lexicon: Lexicon, word: str) -> Iterator[Suspicion]:
    text = word.lower()
    for particle in _PARTICLES:
        for shape in sorted(particle.shapes()):
            host = text.removesuffix(shape)
            if host == text or len(host) < _MIN_HOST or host in particle.shapes():
                continue
            right = particle.shape_after(host)
            hosts = [one for one in lexicon.read(host, word[0].isupper()) if not _takes_as_suffix(one, shape)]
            for meant in ranked(hosts)[:1]:
                chance = particle.chance * (_PREDICATE if _is_predicate(meant) else 1.0)
                weight = meant.score * chance * (1.0 if right == shape else _WRONG_SHAPE)
                message = f"{right} is written apart"
                is_sure = not (meant.pos == "ADV" and shape in _LOCATIVE)  # Some take it: ертеде, бұрында.
                apart = f"{host} {right}"
                yield Suspicion(weight, "joined-particle", apart, meant.replace(score=1.0), message, is_sure)


def _takes_as_suffix(host: Analysis, shape: str) -> bool:
    """After a bare verb -ма negates, and after a bare nominal -да is the locative."""
    feats = host.feats
    is_nominal = host.pos != "ADV" and "Mood" not in feats and feats.get("VerbForm") != "Conv"
    return feats.get("Mood") == "Imp" or (is_nominal and feats.get("Case", "Nom") == "Nom" and shape in _LOCATIVE)


def _is_predicate(reading: Analysis) -> bool:
    """A question drops the -ды of the present tense, which leaves what looks like a converb: келе ме."""
    feats = reading.feats
    is_cut_present = (feats.get("VerbForm"), feats.get("Aspect")) == ("Conv", "Imp")
    return reading.pos in ("ADJ", "INTJ") or "Mood" in feats or "Person[subj]" in feats or is_cut_present
