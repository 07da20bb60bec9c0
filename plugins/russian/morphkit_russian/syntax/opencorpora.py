"""Take from OpenCorpora's tagged sentences, in the conventions of morphoRuEval-2017, what still holds in UD."""

from collections.abc import Callable, Sequence

from morphkit.plugin import Analysis, Feats
from morphkit.syntax.training import Row

_ANY = "_"
# Where today's treebanks draw the lines otherwise, a tag allows all that it may have become.
_PARTS_OF_SPEECH = {
    "ADJ": "ADJ|DET|VERB|AUX",
    "ADV": "ADV|ADJ|PART|SCONJ|CCONJ|NUM|VERB|ADP",
    "CONJ": "CCONJ|SCONJ|PART|ADV|ADP",
    "DET": "DET|PRON|ADJ|NUM|ADV",
    "INTJ": "INTJ|PART",
    "NUM": "NUM|ADJ|ADV",
    "PART": "PART|ADV|AUX|VERB|CCONJ|SCONJ",
    "PRON": "PRON|DET|PART|ADV",
    "PROPN": "PROPN|NOUN",
    "PUNCT": _ANY,
    "VERB": "VERB|AUX",
    "X": _ANY,
}
_LEMMA_HOLDS = ("NOUN", "PROPN", "VERB")


def partial_row(row: Row, analyses: Callable[[str], Sequence[Analysis]], fold: Callable[[str], str]) -> Row:
    """Participles are adjectives there, and a name is what the dictionary calls one."""
    pos = _PARTS_OF_SPEECH.get(row.pos, row.pos)
    if row.pos == "NOUN" and not row.form.islower():
        pos = "NOUN|PROPN"
    is_offered = row.pos in _LEMMA_HOLDS and any(fold(each.lemma) == fold(row.lemma) for each in analyses(row.form))
    if row.pos == "ADJ" and not any(each.feats.get("VerbForm") == "Part" for each in analyses(row.form)):
        pos = "ADJ|DET"
    dropped = ("Case",) if "Variant" in row.feats else ()
    feats = Feats({name: value for name, value in row.feats.items() if name not in dropped and value != "Ptan"})
    return Row(row.form, row.lemma if is_offered else _ANY, pos, feats)
