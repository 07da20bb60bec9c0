# cython: cpow=True
"""The table of lemma suffixes in the compiled lexicon, which `importer.lemma_table` wrote."""

from collections.abc import Callable, Sequence

from morphkit.plugin import Analysis
from morphkit.tables import engine

NO_TYPE = 0xFFFF
ENCODING = "cp1251"
SMOOTHING = 1.5  # How far a suffix's votes lean on those of the next shorter one.
_COMMON_TYPES = 12


def core_forms(forms: Sequence[Analysis]) -> list[Analysis]:
    """The usual variant of each main form: no participles, converbs, degrees or short forms."""
    core: dict[object, Analysis] = {}
    for form in forms:
        _, feats, labels, *_ = form.tag
        is_main = feats.get("VerbForm") not in ("Part", "Conv") and feats.get("Degree", "Pos") == "Pos"
        if is_main and "Variant" not in feats and labels <= forms[0].labels:
            core.setdefault(feats, form)
    return list(core.values())


def _numbers(sections: engine.Sections, name: str) -> memoryview:
    return memoryview(sections[f"lemmas.{name}"]).cast("H")


class LemmaTable:
    def __init__(self, sections: engine.Sections) -> None:
        self._suffixes = engine.StemDictionary(sections, "lemmas")
        self._starts = memoryview(sections["lemmas.vote_starts"]).cast("I")
        self._types, self._counts = _numbers(sections, "vote_type"), _numbers(sections, "vote_count")
        self._examples, self.model_example = _numbers(sections, "vote_example"), _numbers(sections, "model_example")
        self.model_type, self.model_spelling = _numbers(sections, "model_type"), _numbers(sections, "model_spelling")
        self._word_starts = memoryview(sections["lemmas.word_starts"]).cast("I")
        self._words = memoryview(sections["lemmas.words"])

    def word(self, number: int) -> str:
        return str(self._words[self._word_starts[number] : self._word_starts[number + 1]], ENCODING)

    def shares(
        self, backwards: bytearray, fits: Callable[[int], bool], least: float
    ) -> tuple[dict[int, float], dict[int, int]]:
        """Give each fitting type's probability and nearest example, from the longest suffix down.

        Shorter suffixes are left unread once they could add less than `least`. Unless that is 0, so are
        the rare types of a suffix, which come last.
        """
        shares: dict[int, float] = {}
        examples: dict[int, int] = {}
        left = 1.0
        for hit in reversed(self._suffixes.prefixes(backwards)):
            start, end = self._starts[hit >> 8], self._starts[(hit >> 8) + 1]
            end = min(end, start + _COMMON_TYPES) if least else end
            votes, total = [], 0
            for vote in range(start, end):
                if fits(self._types[vote]):
                    votes.append(vote)
                    total += self._counts[vote]
            if not votes:
                continue
            doubt = SMOOTHING * len(votes) ** 0.5
            unit = left / (total + doubt)
            for vote in votes:
                kind = self._types[vote]
                shares[kind] = shares.get(kind, 0.0) + self._counts[vote] * unit
                examples.setdefault(kind, self._examples[vote])
            left = doubt * unit
            if left < least:
                break
        return shares, examples
