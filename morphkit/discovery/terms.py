"""Turn the forms of a corpus into the rows of a list of terms, which `TermList` reads back to the same paradigms."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.discovery.grouping import Group, Grouper
from morphkit.discovery.sightings import Sighting
from morphkit.errors import InputError, NoSuchFormError
from morphkit.export.term_lists import TermList, conventions
from morphkit.files.terms import Row
from morphkit.lexicons.overlap import listed
from morphkit.model.user_entries import fixed_features
from morphkit.protocols import NO_HINTS

# As for `is_doubtful`: a rival lemma with a third of the best one's evidence is worth a look.
_SURE_SHARE = 0.75


class Term(NamedTuple):
    """`feats` has a value, or an empty string, for each of the list's feature columns. `forms` come commonest first."""

    term: str
    pos: str
    feats: tuple[str, ...]
    occurrences: int
    forms: tuple[str, ...]
    score: float
    context: str
    review: str


class TermFinder:
    """`uninflectable` gathers the lemmas that are left out because the language gives them no paradigm."""

    def __init__(self, language: Language, sightings: Mapping[str, Sighting]) -> None:
        self._language, self._sightings, self._list = language, sightings, TermList(language, NO_HINTS)
        self._grouper = Grouper(language, sightings, conventions(language).plain)
        self.categories = self._list.categories
        self.uninflectable: list[str] = []

    def terms(self, least_count: int = 1) -> list[Term]:
        """Give the terms, commonest first."""
        return sorted(self._terms(least_count), key=lambda term: (-term.occurrences, term.term.lower(), term.pos))

    def _terms(self, least_count: int) -> Iterator[Term]:
        for group in self._grouper.groups():
            if (count := sum(self._sightings[form].count for form in group.forms)) >= least_count:
                try:
                    yield self._term(group, count)
                except (InputError, NoSuchFormError):
                    self.uninflectable.append(group.lexeme.lemma)

    def _term(self, group: Group, count: int) -> Term:
        (lemma, pos), seen = group.lexeme, self._sightings
        ordered = sorted(group.forms, key=lambda form: (-seen[form].count, form))
        forms = tuple(form if lemma.islower() else seen[form].capitalised or form for form in ordered)
        row = Row(0, {"term": lemma, "pos": pos, "forms": ", ".join(forms)})
        found = self._list.fit(row)
        best = found.paradigms[0]
        if any((one.lemma, one.pos) == group.lexeme for one in listed(self._language.analyze(lemma, False))):
            review = "the dictionary has this word without these forms"
        elif group.share < _SURE_SHARE:
            review = f"or a form of {group.rival}"
        else:
            review = self._list.doubt(row, found, best)
        score = round(group.share * best.score, 2)
        fixed = fixed_features(best.forms)
        feats = tuple(fixed.get(name, "") for name in self.categories)
        return Term(lemma, pos, feats, count, forms, score, seen[ordered[0]].context, review)
