"""A group that names a person or a family."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from morphkit.plugin import Analysis
from morphkit_russian.phrases.groups.group import Group
from morphkit_russian.phrases.groups.phrase import Phrase


@dataclass(slots=True, eq=False)
class Person(Group):
    """`slots` gives the role of each token. `column` is the gender, or Plur for a family."""

    slots: dict[int, str] = field(default_factory=dict)
    column: str = "Masc"

    @property
    def is_one_word(self) -> bool:
        return len(self.slots) == 1

    @property
    def share_of_names(self) -> float:
        """How often the dictionary has the first word in this role."""
        phrase, head = self.phrase, self.head
        opens_a_term = (
            self.start == 0 and phrase.at(1) not in ("", "и") and phrase.tokens[1].islower()
        )  # Роман в стихах
        return phrase.vocabulary.name_book.share_of_role(head.typed, str(head.name_type), not opens_a_term)

    @property
    def may_change_gender(self) -> bool:
        """Иванов, asked in the feminine, is Иванова."""
        return len(self.words) == 1 and any(form.feats.get("Gender") == self.phrase.gender for form in self.head.forms)

    def forms(self) -> Sequence[Analysis]:
        """A full name has one gender and one number."""
        keeps = {name: self.head.start.feats.get(name) for name in ("Gender", "Number")}
        is_free = self.is_one_word and not self.phrase.gender
        return [form for form in self.head.forms if is_free or all(form.feats.get(k) == v for k, v in keeps.items())]

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        """A hint cannot make a woman of Иван Иванов."""
        if wanted.get("Case") == "Acc" and self.phrase.animacy == "Inan" and self.column == "Masc":  # в Лев Толстой
            wanted = {**wanted, "Case": "Nom"}
        dropped = ("Animacy", "Gender") if len(self.words) > 1 and "Case" in wanted else ("Animacy",)
        form = Group.form(self, {name: value for name, value in wanted.items() if name not in dropped})
        feats = {name: value for name, value in form.feats.items() if name != "NameType"} if form else {}
        return form if all(word.form(feats) for word in self.words.values() if word is not self.head) else None


def is_common(phrase: Phrase, index: int) -> bool:
    return any(reading.pos != "PROPN" for reading in phrase.russian.lookup(phrase.at(index).title())[:1])
