"""Take from corpora with older conventions what still holds in today's treebanks."""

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


def opencorpora_row(row: Row, analyses: Callable[[str], Sequence[Analysis]], fold: Callable[[str], str]) -> Row:
    """Map a word of OpenCorpora, as morphoRuEval-2017 has it. Participles are adjectives there."""
    pos = _PARTS_OF_SPEECH.get(row.pos, row.pos)
    if row.pos == "NOUN" and not row.form.islower():
        pos = "NOUN|PROPN"
    lemmas = (fold(each.lemma) for each in analyses(row.form) if "Abbr" not in each.feats)
    is_offered = row.pos in _LEMMA_HOLDS and fold(row.lemma) in lemmas
    if row.pos == "ADJ" and not any(each.feats.get("VerbForm") == "Part" for each in analyses(row.form)):
        pos = "ADJ|DET"
    if "Variant" in row.feats and row.feats.get("Gender") == "Neut":  # It has свято верят as a short adjective.
        return Row(row.form, _ANY, f"{pos}|ADV", Feats())
    dropped = ("Case",) if "Variant" in row.feats else ()
    feats = Feats({name: value for name, value in row.feats.items() if name not in dropped and value != "Ptan"})
    return Row(row.form, row.lemma if is_offered else _ANY, pos, feats)


def older_row(row: Row, analyses: Callable[[str], Sequence[Analysis]]) -> Row:
    """Older treebanks call the predicate of мне холодно an adverb, and today's a short adjective."""
    is_predicate = row.pos == "ADV" and row.relation in ("root", "conj", "parataxis", "ccomp", "advcl")
    if is_predicate and any(each.pos == "ADJ" and "Variant" in each.feats for each in analyses(row.form)):
        return row._replace(lemma=_ANY, pos="ADJ|ADV" if row.relation == "conj" else "ADJ")
    return row
