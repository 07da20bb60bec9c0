"""The form that a term takes after a number."""

from morphkit.plugin import Analysis
from morphkit_russian.phrases.knowledge import facts
from morphkit_russian.phrases.terms import Term
from morphkit_russian.phrases.words import plain

_ADJECTIVAL_GENITIVES = ("ых", "их")


def count(number: int | float, term: Term, case: str) -> str | None:
    number = abs(number)
    if number != int(number):  # 1,5 метра, in any case
        return term.inflect({"Case": "Gen", "Number": "Sing"}) or _plural(term, "Gen")
    if number % 1000 == 0:  # Ноль, тысяча and миллион are nouns: с тысячей рублей.
        return _plural(term, "Gen")
    last = 0 if 11 <= number % 100 <= 14 else number % 10
    if last == 1:
        return term.inflect({"Case": case, "Number": "Sing"}) or term.inflect({"Case": case, "Number": "Plur"})
    if case not in ("Nom", "Acc"):
        return _plural(term, case)
    # Animacy shows only after the simple numerals: вижу двух белок, but двадцать две белки.
    if last in (2, 3, 4) and not (case == "Acc" and number < 5 and term.animacy == "Anim"):
        return _paucal(term)
    return _plural(term, "Gen")


def _paucal(term: Term) -> str | None:
    """два новых дома, две новые задачи, двое суток"""
    singular, plural = (term.form({"Case": "Gen", "Number": number}) for number in ("Sing", "Plur"))
    if singular is None:
        return _plural(term, "Gen")
    modifiers = {"Case": "Nom" if singular.feats.get("Gender") == "Fem" else "Gen", "Number": "Plur"}
    is_adjectival = plural and plural.word.endswith(_ADJECTIVAL_GENITIVES) and singular.word.endswith(("го", "й"))
    if is_adjectival or term.head.is_adjectival:  # два учёных, две столовые
        return term.inflect(modifiers)
    return term.spell(singular, modifiers)


def _plural(term: Term, case: str) -> str | None:
    form = term.form({"Case": case, "Number": "Plur"})
    return term.spell(form.replace(word=_count_form(term, form, case))) if form else None


def _count_form(term: Term, usual: Analysis, case: str) -> str:
    lists = facts("terms")["counting"]
    first, hyphen, lemma = plain(usual.lemma).rpartition("-")
    plurals = lists["plurals"] | ({} if term.has_modifiers else lists["bare_plurals"])
    if special := plurals.get(lemma, {}).get(case):
        return f"{usual.word.rpartition('-')[0]}{hyphen}{special}"
    if case != "Gen" or lemma.endswith(tuple(lists["full_units"])):
        return usual.word
    units = {lemma.removeprefix(prefix) for prefix in lists["unit_prefixes"]}
    if not units.isdisjoint(lists["bare_units"]):
        return f"{first}{hyphen}{lemma}"
    variants = term.head.variants({"Case": case, "Number": "Plur"})
    return next((form for form in variants if "count-form" in form.labels), usual).word
