"""A verb or a short form, with the pronoun before it: она принята, будет работать."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from morphkit.plugin import Analysis, copy_case
from morphkit_russian.phrases.groups.group import PREDICATE, Changes, Group
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.words.word import Word, tag_of

_TO_BE = "быть"
# A personal pronoun by its person and its number or gender.
_SUBJECTS = {
    ("1", "Sing"): "я", ("1", "Plur"): "мы", ("2", "Sing"): "ты", ("2", "Plur"): "вы",
    ("3", "Masc"): "он", ("3", "Fem"): "она", ("3", "Neut"): "оно", ("3", "Plur"): "они",
}  # fmt: skip


def is_predicate(word: Word) -> bool:
    return word.start.feats.get("VerbForm") in ("Fin", "Inf", "Conv") or word.has(Variant="Short")


@dataclass(slots=True, eq=False)
class Predicate(Group):
    """The head of будет работать is the whole future, at the place of its first word."""

    subject: Word | None = None
    is_compound: bool = False

    @property
    def is_finite(self) -> bool:
        """It agrees with a subject, as an infinitive does not."""
        return self.head.number is not None

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        """A predicate keeps its tense and its person, unless it is asked for another kind of form."""
        own, kept = self.head.start.feats, {}
        if own.get("VerbForm") == "Fin" and not wanted.keys() & {"VerbForm", "Mood", "Voice", "Variant", "Case"}:
            is_alone = len(self.phrase) == 1
            if not (is_alone and own.get("Tense") == "Past"):  # читал, in the first person, is читаю
                kept = {name: own[name] for name in ("Mood", "Tense") if name in own and "Tense" not in wanted}
            if not is_alone and "Person" not in own and wanted.get("Tense", "Past") != "Past":
                kept["Person"] = self.subject.start.feats["Person"] if self.subject else "3"
        if self.head.has(Variant="Short") and len(self.phrase) > 1 and "Case" not in wanted:
            wanted = {name: value for name, value in wanted.items() if name != "Person"}
        asked = {**kept, **wanted}
        is_future = asked.get("Tense") == "Fut"
        return (_with_future(self.head) if is_future else self.head).form(asked)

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
        if word.lemma == _TO_BE and word.has(Tense="Fut"):
            for verb in phrase.words(at + 1):
                if verb.has(VerbForm="Inf", Aspect="Imp"):
                    head = _as_future(verb, word, f"{word.typed}{phrase.gaps[at + 1]}{verb.typed}")
                    yield Predicate(PREDICATE, phrase, start, at + 2, head, {at: head}, 2.0, subject, is_compound=True)


def _future(verb: Word, auxiliary: Analysis) -> Analysis | None:
    infinitive = verb.form({"VerbForm": "Inf"})
    if infinitive is None:
        return None
    feats = {**auxiliary.feats, "Voice": infinitive.feats.get("Voice")}
    tag = tag_of(verb.russian.features, "VERB", infinitive.labels, **feats)
    return infinitive.replace(word=f"{auxiliary.word} {infinitive.word}", tag=tag, morphemes=None)


def _with_future(verb: Word) -> Word:
    """An imperfective verb makes its future with быть."""
    if not verb.has(Aspect="Imp") or any(form.feats.get("Tense") == "Fut" for form in verb.forms):
        return verb
    to_be = next(reading for reading in verb.russian.lookup(_TO_BE) if "VerbForm" in reading.feats)
    futures = [
        _future(verb, form) for form in to_be.forms() if form.feats.includes({"Tense": "Fut", "VerbForm": "Fin"})
    ]
    return Word(verb.russian, verb.typed, verb.start, verb.weight, [*verb.forms, *filter(None, futures)])


def _as_future(verb: Word, auxiliary: Word, typed: str) -> Word:
    start = _future(verb, auxiliary.start) or verb.start
    return Word(verb.russian, typed, start, verb.weight, _with_future(verb).forms)
