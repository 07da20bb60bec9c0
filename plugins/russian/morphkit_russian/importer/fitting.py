"""How Russian lexemes use the tables, for the fitter that finds their stems, rows and masks."""

from morphkit.tables import authoring
from morphkit.tables.authoring import Grammar, Habits, Lexeme
from morphkit_russian.importer.entries import Entry

_HABITS = Habits(
    classes={
        "NOUN": ("noun", "adjectival"),
        "PROPN": ("noun", "adjectival"),
        "ADJ": ("adjective", "adjectival"),
        "VERB": ("verb",),
        "AUX": ("verb",),
        "ADV": ("adverb",),
        "PRON": ("pronoun", "adjectival"),
        "DET": ("adjectival",),
        "NUM": ("numeral", "adjectival"),
    },
    stray_class="invariable",
    fixed={"NOUN": ("Gender", "Animacy"), "PROPN": ("Gender", "Animacy"), "VERB": ("Aspect",), "AUX": ("Aspect",)},
    fallbacks=frozenset({"adjectival", "indeclinable"}),
    controlled=frozenset({"verb"}),
    # The passive column is for participles to impose.
    widest_masks={"voice": ("active", "reflexive")},
)


class Fitter:
    def __init__(self, grammar: Grammar) -> None:
        self._fitter = authoring.Fitter(grammar, _HABITS)

    def fit(self, entry: Entry) -> Lexeme:
        return self._fitter.fit(entry.base, entry.template)
