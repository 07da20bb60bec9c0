"""Make the forms of a word from those of a dictionary word: подвести́ св, _спряж. см._ завести́."""

from collections.abc import Iterator, Sequence

from morphkit.plugin import Analysis, Hints, InputError, Paradigm, common_start
from morphkit_russian.interfaces import Dictionary
from morphkit_russian.letters import VOWELS
from morphkit_russian.zaliznyak.rules import Form, rules

_VOICELESS = "кпстфхцчшщ"
_PRONOUNS = ("PRON", "DET", "ADJ", "NUM")
_NONSTANDARD = frozenset({"erroneous", "distorted", "archaic", "colloquial"})


def forms_like(russian: Dictionary, lemma: str, model: str, pos: str, fixed: dict[str, str]) -> Iterator[Form]:
    """The two words differ at the start, or the model is the word without its particle: како́й-нибудь."""
    found = [one for one in _lexemes(russian, model) if one.pos == pos or {one.pos, pos} <= set(_PRONOUNS)]
    found = [one for one in found if any(_suits(form, fixed) for form in one.forms)]
    if not found:
        raise InputError(f"it follows {model}, and the dictionary has no such word of its kind")
    body, particle = (model, lemma[len(model) :]) if lemma.startswith(f"{model}-") else (lemma, "")
    shared = len(common_start([body[::-1], model[::-1]]))
    if shared < 2:
        raise InputError(f"it does not end as {model} does")
    new, old = body[: len(body) - shared], model[: len(model) - shared]
    overruled = "Gender" if pos == "NOUN" and "Gender" in fixed else None
    for form in _standard_forms(found[0]):
        if "attenuative" not in form.labels:
            first, *rest = form.morphemes
            feats = "|".join(f"{name}={value}" for name, value in form.feats.items() if name != overruled)
            own_labels = tuple(sorted(form.labels - found[0].forms[0].labels))
            yield Form((_with_prefix(first, old, new), *rest, particle), feats, own_labels)


def half_forms(russian: Dictionary, lemma: str) -> tuple[dict[str, str], list[Form]]:
    """Give the gender and the forms of a half (§1): полго́да, полуго́да, полуго́ду."""
    whole = lemma.removeprefix("пол").removeprefix("-")
    wanted = {"Case": "Gen", "Number": "Sing"}
    readings = [one for one in russian.lookup(whole) if one.pos == "NOUN" and one.feats.includes(wanted)]
    if whole == lemma or not readings:
        raise InputError(f"{whole} is not the genitive of a noun that the dictionary has")
    forms = [
        Form((lemma,) if case in ("Nom", "Acc") else ("полу", *form.morphemes), f"Case={case}|Number=Sing")
        for form in readings[0].forms()
        if form.feats["Number"] == "Sing" and form.labels <= readings[0].labels and (case := form.feats["Case"])
    ]
    return {name: value for name, value in readings[0].feats.items() if name == "Gender"}, forms


def _lexemes(russian: Dictionary, lemma: str) -> Sequence[Paradigm]:
    plain = russian.lexicon.plain
    return russian.paradigms_of([one for one in russian.lookup(lemma) if plain(one.lemma) == plain(lemma)], Hints())


def _standard_forms(paradigm: Paradigm) -> list[Analysis]:
    nonstandard = _NONSTANDARD - paradigm.forms[0].labels
    return [form for form in paradigm.forms if form.labels.isdisjoint(nonstandard)]


def _suits(form: Analysis, fixed: dict[str, str]) -> bool:
    return all(form.feats.get(name, fixed[name]) == fixed[name] for name in ("Aspect", "Animacy") if name in fixed)


def _with_prefix(stem: str, old: str, new: str) -> str:
    """The з of a prefix is с before a voiceless consonant: разостла́ть, расстелю́."""
    voiced = rules().voiced_prefixes
    voiceless = {spelled: other for other, spelled in voiced.items()}
    start = next((one for one in (old, voiced.get(old), voiceless.get(old)) if one and stem.startswith(one)), "")
    if old and not start:
        raise InputError(f"the form {stem}- of its model does not begin with {old}-")
    rest = stem[len(start) :]
    if rest and rest[0] in _VOICELESS:
        return voiceless.get(new, new) + rest
    return (voiced.get(new, new) if rest and rest[0] in VOWELS else new) + rest
