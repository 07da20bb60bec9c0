"""Put the forms that an entry cites in place of the regular ones. Verbs do this for themselves, by their stems."""

from collections.abc import Iterable, Iterator, Sequence

from morphkit.plugin import InputError
from morphkit_russian.cases import CASES
from morphkit_russian.letters import HUSHING, VELARS
from morphkit_russian.zaliznyak.remarks import Cited, Label
from morphkit_russian.zaliznyak.rules import Form

SHORT_CELLS = ("Gender=Masc|Number=Sing", "Gender=Fem|Number=Sing", "Gender=Neut|Number=Sing", "Number=Plur")
_INDEPENDENT = (("partitive",), ("second-locative",))
_NOMINATIVE_OR_GENITIVE, _ACCUSATIVE = Label.of("Case=Nom|Case=Gen"), Label.of("Case=Acc")


def with_cited(forms: Iterable[Form], cited: Sequence[Cited]) -> list[Form]:
    forms = list(forms)
    for one in cited:
        for label, word in _cells(one, forms):
            forms = _replaced(forms, label, word)
    return forms


def _cells(cited: Cited, forms: Sequence[Form]) -> Iterator[tuple[Label, str]]:
    label, words = cited
    has_number = label.values("Number")
    if label.series not in ("", "short", "comparative"):
        raise InputError(f"only a verb has a {label.series}")
    if label.series == "short" and not has_number and not label.values("Gender"):
        yield from _short_series(words, forms)
    elif label.feats == {"Number=Plur"}:
        yield from _plural_series(words)
    elif len(words) > 1 or not (label.series or label.values("Case")):
        raise InputError(f"it is not clear which forms {', '.join(words)} are")
    elif not label.series and not has_number and any("Number=Sing" in form.feats for form in forms):
        yield Label(label.feats | {"Number=Sing"}), words[0]
    else:
        yield label, words[0]


def _short_series(words: Sequence[str], forms: Sequence[Form]) -> Iterator[tuple[Label, str]]:
    """The neuter and the plural have the stem of the last form cited: досто́ин, досто́йна."""
    for place, cell in enumerate(SHORT_CELLS):
        label = Label.of(f"Variant=Short|{cell}")
        if place < len(words):
            yield label, words[place]
        elif len(words) > 1:
            yield from ((label, words[-1][:-1] + form.morphemes[-1]) for form in forms if label.names(form.feats))


def _plural_series(words: Sequence[str]) -> Iterator[tuple[Label, str]]:
    """An entry cites the nominative, the genitive and the dative, as far as they do not follow from the first."""
    cases = CASES if len(words) == len(CASES) else [case for case in CASES if case != "Acc"]
    stem, last = words[0][:-1], words[0][-1]
    is_soft = last == "я" or (last == "и" and stem[-1:] not in HUSHING + VELARS)
    dative = words[2] if len(words) > 2 else stem + ("ям" if is_soft else "ам")
    spelled = {"Dat": dative, "Ins": dative + "и", "Loc": dative[:-1] + "х"} | dict(zip(cases, words, strict=False))
    return ((Label.of(f"Number=Plur|Case={case}"), word) for case, word in spelled.items())


def _replaced(forms: list[Form], label: Label, word: str) -> list[Form]:
    """An accusative follows the case that it equals, and variants of the regular form go with that form."""
    named = [form for form in forms if label.names(form.feats) and form.labels not in _INDEPENDENT]
    if not named:
        rest = sorted(label.feats.difference(label.values("Case")))
        return [*forms, *(Form((word,), "|".join([*rest, case])) for case in label.values("Case") or [""])]
    copied = {(form.morphemes, _is_plural(form)) for form in named if _NOMINATIVE_OR_GENITIVE.names(form.feats)}
    named += [f for f in forms if _ACCUSATIVE.names(f.feats) and (f.morphemes, _is_plural(f)) in copied]
    return [_respelled(form, word) if form in named else form for form in forms if not (form in named and form.labels)]


def _is_plural(form: Form) -> bool:
    return "Number=Plur" in form.feats


def _respelled(form: Form, word: str) -> Form:
    ending = form.morphemes[-1] if word.endswith(form.morphemes[-1], 1) else ""
    return form._replace(morphemes=(word.removesuffix(ending), ending))
