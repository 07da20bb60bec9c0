"""A verb or a short form, with the pronoun before it: она принята, будет работать."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from morphkit.plugin import Analysis, copy_case
from morphkit_russian.phrases.groups.group import PREDICATE, Changes, Group
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.words.forms import TO_BE, compound_future, is_predicate, predicate_form
from morphkit_russian.phrases.words.word import Word

# A personal pronoun by its person and its number or gender.
_SUBJECTS = {
    ("1", "Sing"): "я", ("1", "Plur"): "мы", ("2", "Sing"): "ты", ("2", "Plur"): "вы",
    ("3", "Masc"): "он", ("3", "Fem"): "она", ("3", "Neut"): "оно", ("3", "Plur"): "они",
}  # fmt: skip


@dataclass(slots=True, eq=False)
class Predicate(Group):
    """The head of будет работать is the whole future, at the place of its first word."""

    subject: Word | None = None
    is_compound: bool = False

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        person = self.subject.start.feats["Person"] if self.subject else "3"
        return predicate_form(self.head, wanted, person if len(self.phrase) > 1 else None)

    def write(self, form: Analysis, agreement: Mapping[str, str] | None = None) -> Changes:
        at = self.end - 1 - self.is_compound
        changes = {at: self.head.spell(form.word)}
        if self.is_compound:
            changes[at + 1] = ""
        if self.subject:
            own, feats = self.subject.start.feats, form.feats
            person, number = feats.get("Person", own["Person"]), feats.get("Number", own["Number"])
            gender = feats.get("Gender") or self.phrase.gender or own.get("Gender", "Masc")
            pronoun = _SUBJECTS.get((person, number)) or _SUBJECTS[person, gender]
            changes[self.start] = copy_case(self.subject.typed, pronoun)
        return changes


def predicates(phrase: Phrase, start: int) -> Iterator[Predicate]:
    subject = next(
        (word for word in phrase.words(start) if phrase.at(start) in _SUBJECTS.values() and word.case == "Nom"), None
    )
    at = start + bool(subject)
    while subject and any(word.start.pos in ("ADV", "PART") and word.weight > -1 for word in phrase.words(at)):
        at += 1
    for word in filter(is_predicate, phrase.words(at)):
        yield Predicate(PREDICATE, phrase, start, at + 1, word, {at: word}, word.weight, subject)
        if word.lemma == TO_BE and word.has(Tense="Fut"):
            for verb in phrase.words(at + 1):
                if verb.has(VerbForm="Inf", Aspect="Imp"):
                    head = compound_future(word, verb, f"{word.typed}{phrase.gaps[at + 1]}{verb.typed}")
                    yield Predicate(PREDICATE, phrase, start, at + 2, head, {at: head}, 2.0, subject, is_compound=True)
