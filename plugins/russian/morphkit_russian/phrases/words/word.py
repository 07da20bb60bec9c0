"""One word, read as a form of one lexeme."""

from collections.abc import Mapping, Sequence
from functools import cache, partial

from morphkit.plugin import Analysis, Feats, FeatureSystem, Tag, common_start, copy_case, unstressed
from morphkit.tables.engine import GUESS, LazyForms, Reading
from morphkit_russian.cases import CASES
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.letters import RESPELLED_AFTER
from morphkit_russian.phrases.knowledge import plain, without_yo

AGREEMENT = ("Case", "Number", "Gender", "Animacy")
PERSONAL_NAMES = ("Giv", "Pat", "Sur")
REMEMBERED = 4096  # So many tokens keep their readings: the words of a list repeat.

# The words around a form ask for these variants, so other forms of the word do not inherit them.
BY_CONTEXT = frozenset({"after-preposition", "second-locative", "partitive", "count-form", "long-ending"})
_ROOT_LETTERS = 2


class Word:
    """`start` is the form that was typed, and `weight` tells how likely this reading of it is."""

    __slots__ = (
        "_forms", "animacy", "case", "gender", "is_adjectival", "is_noun", "lemma", "like", "name_type", "number",
        "russian", "start", "typed", "weight",
    )  # fmt: skip

    def __init__(
        self,
        russian: WordInflector,
        typed: str,
        start: Analysis,
        weight: float = 0.0,
        forms: Sequence[Analysis] | None = None,
        like: str | None = None,
    ) -> None:
        self.russian, self.typed, self.start, self.weight, self.like = russian, typed, start, weight, like
        self._forms = forms
        pos, feats = start.pos, start.feats
        self.lemma = plain(start.lemma)
        self.case, self.number = feats.get("Case"), feats.get("Number")
        self.gender, self.animacy, self.name_type = feats.get("Gender"), feats.get("Animacy"), feats.get("NameType")
        self.is_noun = bool(self.case) and pos in ("NOUN", "PROPN", "PRON")
        self.is_adjectival = bool(self.case) and (pos in ("ADJ", "DET", "VERB", "AUX") or self.lemma == "один")

    def __repr__(self) -> str:
        return f"<Word {self.start!r} {self.weight:.1f}>"

    @property
    def forms(self) -> Sequence[Analysis]:
        if self._forms is not None:
            return self._forms
        return self.start.forms() if isinstance(self.start, Reading) else (self.start,)

    @property
    def is_indeclinable(self) -> bool:
        return "indeclinable" in self.start.labels

    def has(self, **feats: str) -> bool:
        return self.start.feats.includes(feats)

    def weighed(self, more: float) -> "Word":
        return Word(self.russian, self.typed, self.start, self.weight + more, self._forms, self.like)

    def agrees_with(self, noun: "Word") -> bool:
        return (
            self.is_adjectival
            and (self.case, self.number) == (noun.case, noun.number)
            and (self.gender == noun.gender or not self.gender or not noun.gender)
            and (self.animacy == noun.animacy or not self.animacy or not noun.animacy)
        )

    def variants(self, wanted: Mapping[str, str]) -> list[Analysis]:
        feats = wanted if isinstance(wanted, Feats) else Feats(wanted)
        return self.russian.selector.variants(self.forms, feats, self.start)

    def form(self, wanted: Mapping[str, str], label: str | None = None) -> Analysis | None:
        """Take the variant with this label, or else the one in the style of the typed form: обязуется, обязуются."""
        variants = self.variants(wanted)
        if len(variants) < 2:
            return next(iter(variants), None)
        style, typed = self.start.labels - BY_CONTEXT, plain(self.typed)
        stays, root = variants[0].feats == self.start.feats, plain(variants[0].word)[:_ROOT_LETTERS]

        def likeness(form: Analysis) -> tuple[bool, bool, int]:
            """Of two spellings of one stem, keep the typed one: колл-центра. Two roots are no such pair: люди."""
            is_comparable = stays or (typed.startswith(root) and not self._is_usual_spelling())
            return (
                label in form.labels,
                form.labels == style,
                is_comparable * len(common_start([typed, plain(form.word)])),
            )

        return max(variants, key=likeness)

    def _is_usual_spelling(self) -> bool:
        usual = next((form for form in self.forms if form.feats == self.start.feats), self.start)
        return plain(usual.word) == plain(self.typed)

    def inflect(self, wanted: Mapping[str, str]) -> str | None:
        form = self.form(wanted)
        return self.spell(form.word) if form else None

    def spell(self, form: str) -> str:
        return spelled_as_typed(form, self.typed, self.start)

    def with_animacy(self, animacy: str | None) -> "Word":
        """Read a noun as the name of a thing or of a being, whatever it usually names: в город-герой."""
        if not self.is_noun or not animacy or self.animacy in (None, animacy):
            return self
        forms = LazyForms(lambda: tuple(self._form_in_animacy(form, animacy) for form in self.forms))
        start = self.start.replace(tag=_in_animacy(self.russian.features, self.start.tag, animacy))
        return Word(self.russian, self.typed, start, self.weight, forms, self.like)

    def _form_in_animacy(self, form: Analysis, animacy: str) -> Analysis:
        feats, word = form.feats, form.word
        is_masculine = feats.get("Gender") == "Masc" and not word.endswith(("у", "ю"))
        if feats.get("Case") == "Acc" and (is_masculine or feats.get("Number") == "Plur"):
            word = (self.form({**feats, "Case": "Gen" if animacy == "Anim" else "Nom"}) or form).word
        return form.replace(word=word, tag=_in_animacy(self.russian.features, form.tag, animacy), morphemes=None)


def spelled_as_typed(form: str, typed: str, start: Analysis) -> str:
    """Write a form as the word was typed: with its capitals, and without ё if the writer left it out."""
    if typed.islower() and form.islower() and typed.isalpha() and "ё" not in form and start.source != GUESS:
        return form
    small = typed.lower() if typed.isalpha() else unstressed(typed).lower()
    if "ё" in form.lower() and "ё" not in small and "ё" in "".join(start.morphemes).lower():
        form = without_yo(form)
    if start.source == GUESS:  # The word that a guess follows may end in another sound: *капчы.
        form = _respelled(form, len(common_start([small, form.lower()])))
    if small == typed:
        return form.lower()
    is_acronym = typed == start.lemma or ("Abbr" in start.feats and small == start.lemma and form.startswith(small))
    if isinstance(start, Reading) and typed.isupper() and is_acronym:  # Its ending is in small letters: ГОСТа.
        return form if typed == start.lemma else typed + form[len(typed) :]
    # The stress may move, so its mark stays only on a word that does not change.
    return typed if form.lower() == small else copy_case(typed, form)


def _respelled(form: str, start: int) -> str:
    for at in range(max(start, 1), len(form)):
        for vowel, (consonants, other) in RESPELLED_AFTER.items():
            if form[at] == vowel and form[at - 1] in consonants:
                form = form[:at] + other + form[at + 1 :]
    return form


@cache
def tag_of(features: FeatureSystem, pos: str, labels: frozenset[str] = frozenset(), **feats: str | None) -> Tag:
    return features.tag(pos, {name: value for name, value in feats.items() if value}, labels)


def _in_animacy(features: FeatureSystem, tag: Tag, animacy: str) -> Tag:
    return tag_of(features, tag.pos, tag.labels, **{**tag.feats, "Animacy": animacy})


def unchanging(russian: WordInflector, typed: str, lemma: str, gender: str | None, animacy: str | None) -> list[Word]:
    """Read a token as a noun that looks the same in every case."""
    tag = partial(tag_of, russian.features, "NOUN", frozenset({"indeclinable"}), Gender=gender, Animacy=animacy)
    forms = [Analysis(typed, lemma, tag(Case=case, Number=number)) for number in ("Sing", "Plur") for case in CASES]
    return [Word(russian, typed, form, -1.0 * (form.feats["Number"] == "Plur"), forms) for form in forms]
