"""The form that a noun group takes after a number."""

from morphkit.plugin import Analysis
from morphkit_russian.numbers.government import NounForm
from morphkit_russian.phrases.groups.group import Changes, Group
from morphkit_russian.phrases.knowledge import ending, facts, listed, plain

_ADJECTIVAL_GENITIVES = ("ых", "их")


def is_plural_only(noun: Group) -> bool:
    return noun.head.number == "Plur" and noun.form({"Number": "Sing"}) is None


def declines_as_an_adjective(noun: Group) -> bool:
    """учёный, столовая"""
    singular, plural = (noun.form({"Case": "Gen", "Number": number}) for number in ("Sing", "Plur"))
    return bool(
        singular and plural and plural.word.endswith(_ADJECTIVAL_GENITIVES) and singular.word.endswith(("го", "й"))
    )


def counted_form(noun: Group, asked: NounForm) -> Analysis | None:
    """Choose the form of the head."""
    wanted = {"Case": asked.case, "Number": asked.number}
    if asked.paucal and (noun.head.is_adjectival or declines_as_an_adjective(noun)):  # два учёных, две столовые
        wanted = _paucal_agreement(noun)
    form = noun.form({**wanted, "Animacy": noun.phrase.animacy or noun.animacy})
    if form and asked.counted and asked.number == "Plur":
        return form.replace(word=_count_form(noun, form, asked.case))
    return form


def write_counted(noun: Group, form: Analysis, asked: NounForm) -> Changes:
    """два новых дома, две новые задачи"""
    return noun.write(form, _paucal_agreement(noun) if asked.paucal else None)


def _paucal_agreement(noun: Group) -> dict[str, str]:
    return {"Case": "Nom" if noun.gender == "Fem" else "Gen", "Number": "Plur"}


def _count_form(noun: Group, usual: Analysis, case: str) -> str:
    first, hyphen, lemma = plain(usual.lemma).rpartition("-")
    forms = facts("terms")["count_forms"] | (facts("terms")["bare_count_forms"] if len(noun.words) == 1 else {})
    if special := forms.get(lemma, {}).get(case):
        return f"{usual.word.rpartition('-')[0]}{hyphen}{special}"
    if case != "Gen" or ending("terms.counting.full_units").search(lemma):
        return usual.word
    if any(
        lemma.removeprefix(prefix) in listed("terms.counting.bare_units")
        for prefix in listed("terms.counting.unit_prefixes")
    ):
        return f"{first}{hyphen}{lemma}"
    return (noun.head.form({"Case": case, "Number": "Plur"}, "count-form") or usual).word
