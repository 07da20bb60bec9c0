"""A verb or a short form, with the pronoun before it: она принята, будет работать."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from morphkit.plugin import Analysis, copy_case
from morphkit_russian.phrases.groups.group import PREDICATE, Changes, Group
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.words.forms import TO_BE, compound_future, is_predicate, predicate_form
from morphkit_russian.phrases.words.word import Word

_MOST_WORDS_BEFORE = 10
# Documents put the predicate first, and in the third person: не судим is no first person.
_FRONTED, _SPEAKER = -1.5, -1.5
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
    """The first predicate of a phrase may have a pronoun and its dependents before it: я копию получил."""
    is_pronoun = phrase.at(start) in _SUBJECTS.values()
    subject = next((word for word in phrase.words(start) if is_pronoun and word.case == "Nom"), None)
    first = start + bool(subject)
    for at in range(first, min(len(phrase), first + (_MOST_WORDS_BEFORE if subject or not start else 0) + 1)):
        for word in filter(is_predicate, phrase.words(at)):
            if at == first or (word.number and all(_may_precede(phrase, index, word) for index in range(first, at))):
                weight = _FRONTED * (at > first) + _SPEAKER * (
                    len(phrase) > 1 and not subject and _is_of_a_speaker(word)
                )
                yield Predicate(PREDICATE, phrase, start, at + 1, word, {at: word}, word.weight + weight, subject)
                for head in _futures(phrase, at, word):
                    yield Predicate(PREDICATE, phrase, start, at + 2, head, {at: head}, weight + 2, subject, True)


def _may_precede(phrase: Phrase, index: int, predicate: Word) -> bool:
    """A nominative is the subject, unless it can be the verb's object: товар получил."""
    words = [word for word in phrase.words(index) if word.weight > -3]
    takes_an_object = "transitive" in predicate.start.labels and predicate.has(VerbForm="Fin")
    cases = {word.case for word in words if word.is_noun}
    is_subject = (
        "Nom" in cases and not (takes_an_object and "Acc" in cases) and not _is_after_a_preposition(phrase, index)
    )
    return phrase.at(index) not in (",", "(", ":") and not is_subject and not (words and all(map(is_predicate, words)))


def _is_after_a_preposition(phrase: Phrase, index: int) -> bool:
    return any(word.start.pos == "ADP" and word.weight > -1 for before in range(index) for word in phrase.words(before))


def _is_of_a_speaker(word: Word) -> bool:
    return word.start.feats.get("Person") in ("1", "2")


def _futures(phrase: Phrase, at: int, auxiliary: Word) -> Iterator[Word]:
    for verb in phrase.words(at + 1) if auxiliary.lemma == TO_BE and auxiliary.has(Tense="Fut") else ():
        if verb.has(VerbForm="Inf", Aspect="Imp"):
            yield compound_future(auxiliary, verb, f"{auxiliary.typed}{phrase.gaps[at + 1]}{verb.typed}")
