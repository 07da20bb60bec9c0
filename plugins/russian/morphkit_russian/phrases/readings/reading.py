"""One reading of a whole phrase, and how it is written in another form."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morphkit.plugin import Analysis, Paradigm
from morphkit_russian.numbers.government import NounForm
from morphkit_russian.phrases.groups.counting import counted_form, is_plural_only, write_counted
from morphkit_russian.phrases.groups.group import ADJECTIVE, COUNT, NOUN, PREDICATE, Changes, Group
from morphkit_russian.phrases.readings.followers.agreement import is_complement, is_counted_attribute
from morphkit_russian.phrases.readings.followers.nouns import noun_of_a_participle
from morphkit_russian.phrases.readings.relatives import follow_number
from morphkit_russian.phrases.readings.step import Step
from morphkit_russian.phrases.words.forms import usual_animacy


class PhraseReading(NamedTuple):
    """`steps` are the groups that change, the head first. With a noun for its head, it is a `CountedNoun`."""

    steps: Sequence[Step]
    score: float

    @property
    def head(self) -> Group:
        return self.steps[0].group

    @property
    def gender(self) -> str:
        return self.head.gender or self.head.phrase.gender or "Masc"

    @property
    def animate(self) -> bool:
        return self._animacy() == "Anim"

    @property
    def plural_only(self) -> bool:
        return is_plural_only(self.head)

    @property
    def opens_with_an_ordinal(self) -> bool:
        """A figure that does not govern its noun numbers it: 2 этаж, but 2 этажа and 2 кг."""
        head = self.head
        return head.kind in (NOUN, ADJECTIVE) and not head.head.is_indeclinable and head.phrase.at(0).isdigit()

    def describe(self) -> str:
        return " + ".join(step.group.describe() for step in self.steps)

    def inflect(self, wanted: Mapping[str, str]) -> str | None:
        form = self.head.form(self._asked_of_the_head(wanted))
        return self._written(self.head.write(form), form, wanted) if form else None

    def after_number(self, asked: NounForm) -> str | None:
        form = counted_form(self.head, asked)
        if form is None:  # A noun with no singular stands in the plural after any number: 1,5 суток.
            asked = asked._replace(number="Plur", paucal=False)
            form = counted_form(self.head, asked)
        return self._written(write_counted(self.head, form, asked), form, form.feats, asked.paucal) if form else None

    def paradigm(self) -> Paradigm:
        head = self.head.head
        written = [(self._written(self.head.write(form), form, form.feats), form) for form in self.head.forms()]
        pairs = [(text, form) for text, form in written if text]
        cited = {name: value for name, value in head.start.feats.items() if name in ("Number", "Gender")}
        nominatives = (text for text, form in pairs if form.feats.includes({**cited, "Case": "Nom"}))
        lemma = next(nominatives if head.case else (text for text, _ in pairs), self.head.phrase.written({}))
        forms = tuple(form.replace(word=text, lemma=lemma, morphemes=None) for text, form in pairs)
        kind = getattr(head.forms[0], "inflection_class", "term")
        return Paradigm(lemma, head.start.pos, kind, 1.0, head.start.source, forms, head.like)

    def _animacy(self) -> str:
        """A word with no noun takes that of the noun it leads up to: управляемая данными разработка, один из них."""
        head, phrase = self.head, self.head.phrase
        nouns = [step.group.head for step in self.steps[1:2] if step.group.kind == NOUN and noun_of_a_participle(step)]
        if head.kind in (ADJECTIVE, COUNT) and phrase.at(head.end) == "из":
            later = (phrase.words(index) for index in range(head.end + 1, len(phrase)))
            nouns += [word for words in later for word in words if word.is_noun and word.case == "Gen"]
        return phrase.animacy or (usual_animacy(nouns[0]) if nouns else head.animacy)

    def _asked_of_the_head(self, wanted: Mapping[str, str]) -> Mapping[str, str]:
        if self.head.kind != PREDICATE and any(step.group.kind == PREDICATE for step in self.steps):  # It is a subject.
            return {name: value for name, value in wanted.items() if name in ("Number", "Gender")}
        takes_animacy = wanted.get("Case") == "Acc" and self.head.kind in (NOUN, ADJECTIVE, COUNT)
        return {"Animacy": self._animacy(), **wanted} if takes_animacy else wanted

    def _written(self, changes: Changes, form: Analysis, wanted: Mapping[str, str], paucal: bool = False) -> str | None:
        changes |= follow_number(self.head, form) if self.head.kind in (NOUN, ADJECTIVE) else {}
        for step in self.steps[1:]:
            group = step.group
            if group.kind == PREDICATE:
                own = self._predicate_form(step, form, wanted)
            else:
                asked = self._asked_of(step, form, paucal)
                own = group.form(asked) or group.form({"Case": asked["Case"]})
            if own is None:
                return None
            changes |= group.write(own)
        return self.head.phrase.written(changes)

    def _asked_of(self, step: Step, form: Analysis, paucal: bool) -> dict[str, str]:
        """A group takes the head's case, and its new number and gender if it had the old ones."""
        group, old = step.group, self.head.head.start.feats
        case = "Ins" if is_complement(step) else form.feats.get("Case", "Nom").replace("Voc", "Nom")
        asked = {"Case": "Gen" if is_counted_attribute(step) and case in ("Nom", "Acc") else case}
        for name in ("Number", "Gender") if group.kind == ADJECTIVE else ("Number",):
            had_the_old = old.get(name) in (None, group.head.start.feats.get(name))
            if had_the_old and form.feats.get(name) not in (None, old.get(name)):
                asked[name] = form.feats[name]
        if group.kind == ADJECTIVE and paucal:  # два станка токарных
            asked |= {"Case": "Gen", "Number": "Plur"}
        anchor = self._animacy() if step.anchor is self.head else step.anchor.animacy
        if asked["Case"] == "Acc" and _takes_animacy(step, anchor):
            asked["Animacy"] = anchor
        return asked

    def _predicate_form(self, step: Step, form: Analysis, wanted: Mapping[str, str]) -> Analysis | None:
        """Only the first verb of был принят or должен был shows the tense."""
        if "Case" in wanted:
            return None
        agreement = {name: form.feats[name] for name in ("Number", "Gender") if name in form.feats}
        agreement = {**{name: wanted[name] for name in ("Number", "Gender", "Person") if name in wanted}, **agreement}
        if step.group.head.has(Variant="Short"):
            is_present = form.feats.get("Tense") == "Pres" and self.head.head.lemma == "быть"  # *есть принят
            return None if is_present or wanted.get("VerbForm") else step.group.form(agreement)
        return step.group.form({**wanted, **agreement}) or step.group.form(wanted)


def _takes_animacy(step: Step, anchor: str | None) -> bool:
    """An adjective takes its noun's, unless it stands apart and names a person itself. So does the name of a thing."""
    group = step.group
    names_a_person = group.animacy == "Anim" and "used-as-noun" in group.head.start.labels and not step.is_close
    return (group.kind == ADJECTIVE and not names_a_person) or (step.is_close and anchor == "Inan")
