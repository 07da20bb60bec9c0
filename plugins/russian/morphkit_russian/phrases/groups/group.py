"""Words that change together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from morphkit.plugin import Analysis
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.knowledge import listed
from morphkit_russian.phrases.prepositions import variant_after
from morphkit_russian.phrases.words.forms import nominal_form, usual_animacy
from morphkit_russian.phrases.words.word import AGREEMENT, Word

NOUN, ADJECTIVE, PERSON, COUNT, PREDICATE, LABEL, WORD = (
    "noun", "adjective", "person", "count", "predicate", "label", "word",
)  # fmt: skip
Changes = dict[int, str]


@dataclass(slots=True, eq=False)
class Group:
    """The tokens from `start` up to `end`. `words` are those that change, by their places, with the `head`."""

    kind: str
    phrase: Phrase
    start: int
    end: int
    head: Word
    words: dict[int, Word] = field(default_factory=dict)
    weight: float = 0.0

    @property
    def gender(self) -> str | None:
        return self.head.gender or next((word.gender for word in self.words.values() if word.gender), None)

    @property
    def animacy(self) -> str:
        """An adjective with no noun mostly stands for a person, if it has dependents: ответственный за выпуск."""
        head = self.head
        if head.animacy or not head.is_adjectival or head.gender == "Neut" or self.end == len(self.phrase):
            return usual_animacy(head)
        return "Inan" if self.phrase.kind in ("place", "organisation") or head.has(NumType="Ord") else "Anim"

    def is_one_of(self, *lists: str) -> bool:
        return self.head.lemma in listed(*lists)

    def describe(self) -> str:
        feats = (self.head.case, self.head.number, self.gender, self.head.case and self.animacy)
        kind = "place" if self.kind == NOUN and self.head.name_type == "Geo" else self.kind
        return kind if self.kind == LABEL else " ".join(filter(None, (kind, *feats)))

    def forms(self) -> Sequence[Analysis]:
        """Give the forms of the head that make the group's paradigm."""
        head = self.head.with_animacy(self.phrase.animacy)
        if not head.is_adjectival or len(self.phrase) == 1:
            return [form for form in head.forms if form.feats.get("Abbr") == head.start.feats.get("Abbr")]
        # An adjective that stands for a noun has one gender and one animacy.
        kept = {"Gender": "Masc", **head.start.feats, "Animacy": self.phrase.animacy or self.animacy}
        fixed = kept.keys() - {"Case", "Number"}
        return [
            form
            for form in head.forms
            if "Case" in form.feats
            and all(
                name in ("Case", "Number") or (name in fixed and kept[name] == value)
                for name, value in form.feats.items()
            )
        ]

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        """Choose the form of the head."""
        return nominal_form(self.head, wanted, self.animacy, variant_after(self.phrase.preposition, self.head))

    def write(self, form: Analysis, agreement: Mapping[str, str] | None = None) -> Changes:
        """Write the group around a form of its head. A number may ask another `agreement` of the other words."""
        feats = {"Animacy": self.animacy, **form.feats, **(agreement or {})}
        wanted = {name: feats[name] for name in AGREEMENT if name in feats}
        if wanted.get("Case") == "Voc":
            wanted["Case"] = "Nom"
        return {
            index: word.spell(form.word) if word is self.head else self._agreeing(word, wanted)
            for index, word in self.words.items()
        }

    def _agreeing(self, word: Word, wanted: dict[str, str]) -> str:
        if word.number == "Sing" and self.head.number == wanted.get("Number") == "Plur":  # левой и правой рук
            wanted = {**wanted, "Number": "Sing"}
        return word.inflect(wanted) or word.inflect({"Case": wanted.get("Case", "Nom")}) or word.typed
