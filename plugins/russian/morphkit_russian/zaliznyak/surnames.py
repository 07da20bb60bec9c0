"""The forms of a surname: a man's, a woman's and the family's."""

from collections.abc import Iterator

from morphkit.tables.authoring import Grammar
from morphkit_russian.cases import CASES
from morphkit_russian.zaliznyak.adjectives import adjective_forms, agreeing
from morphkit_russian.zaliznyak.indexes import Index
from morphkit_russian.zaliznyak.nouns import noun_forms
from morphkit_russian.zaliznyak.rules import Form

_POSSESSIVE = ("ов", "ев", "ёв", "ин", "ын")


def surname_forms(grammar: Grammar, lemma: str, index: Index) -> Iterator[Form]:
    """Where the index names no declension, the shape does. Да́рвин is told from Пу́шкин by <мо 1a> or by ~0."""
    may_agree = index.type != 0 and index.declension in ("", "п", "мс") and "~0" not in index.signs
    if may_agree and lemma.endswith(_POSSESSIVE):
        forms = [*map(_with_locative_of_noun, agreeing(grammar, (lemma,), "possessive_ov", "full"))]
    elif may_agree and (index.declension or (lemma.endswith(("ый", "ий", "ой")) and index.type not in (6, 7))):
        forms = [*adjective_forms(grammar, lemma, index._replace(declension="п"))]
    else:
        return _as_noun(lemma, index)
    return (form for form in forms if "Gender=Neut" not in form.feats)


def _with_locative_of_noun(form: Form) -> Form:
    """о Пу́шкине, but о па́пином."""
    return form._replace(morphemes=(form.morphemes[0], "е")) if form.morphemes[1] == "ом" else form


def _as_noun(lemma: str, index: Index) -> Iterator[Form]:
    """A woman's surname declines only if it ends in -а or -я: Окуджа́ве, but Блок."""
    declension = index.declension or ("ж" if lemma.endswith(("а", "я")) else "м")
    forms = [*noun_forms(lemma, index._replace(declension=declension), is_animate=True, is_plural=False)]
    singular = [form for form in forms if "Number=Sing" in form.feats]
    fixed = [Form((lemma,), f"Number=Sing|Case={case}") for case in CASES]
    for gender, own in (("Masc", singular), ("Fem", singular if declension == "ж" else fixed)):
        yield from (form._replace(feats=f"{form.feats}|Gender={gender}") for form in own)
    yield from (form for form in forms if form not in singular)
