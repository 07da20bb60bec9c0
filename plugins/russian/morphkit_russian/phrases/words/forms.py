"""Choose the form that a request means, for a noun or an adjective and for a predicate."""

from collections.abc import Mapping

from morphkit.plugin import Analysis
from morphkit_russian.phrases.words.word import AGREEMENT, Word, tag_of

TO_BE = "быть"


def is_predicate(word: Word) -> bool:
    return word.start.feats.get("VerbForm") in ("Fin", "Inf", "Conv") or word.has(Variant="Short")


def usual_animacy(word: Word) -> str:
    """A pronoun or a participle that serves as a noun stands for a person: заведующий."""
    is_person = word.start.pos == "PRON" or (word.start.pos == "VERB" and "used-as-noun" in word.start.labels)
    return word.animacy or ("Anim" if is_person and word.gender != "Neut" else "Inan")


def nominal_form(word: Word, wanted: Mapping[str, str], animacy: str, label: str | None = None) -> Analysis | None:
    """For a noun, gender and animacy are hints, and do not take its forms away. An adjective has this `animacy`."""
    word = word.with_animacy(wanted.get("Animacy"))
    if word.is_adjectival and wanted.get("Case", word.case if wanted.keys() <= set(AGREEMENT) else None) == "Acc":
        wanted = {"Animacy": animacy, "Case": "Acc", **wanted}
    form = word.form(wanted, label)
    if form is None and word.is_noun and "Gender" in wanted and wanted.keys() & {"Case", "Number"}:
        return word.form({name: value for name, value in wanted.items() if name != "Gender"}, label)
    return form


def predicate_form(word: Word, wanted: Mapping[str, str], person: str | None = None) -> Analysis | None:
    """A verb keeps its tense, unless it is asked for another kind of form. In a phrase it also keeps a `person`.

    Alone, a past has none to keep, so читал in the first person is читаю.
    """
    own, kept = word.start.feats, {}
    if own.get("VerbForm") == "Fin" and not wanted.keys() & {"VerbForm", "Mood", "Voice", "Variant", "Case"}:
        if "Tense" not in wanted and (person or own.get("Tense") != "Past"):
            kept = {name: own[name] for name in ("Mood", "Tense") if name in own}
        if person and "Person" not in own and wanted.get("Tense", "Past") != "Past":
            kept["Person"] = person
    if person and word.has(Variant="Short"):
        wanted = {name: value for name, value in wanted.items() if name != "Person"}
    asked = {**kept, **wanted}
    return (_with_future(word) if asked.get("Tense") == "Fut" else word).form(asked)


def compound_future(auxiliary: Word, verb: Word, typed: str) -> Word:
    """Read будет работать as one form of работать."""
    return Word(verb.russian, typed, _future(verb, auxiliary.start) or verb.start, forms=_with_future(verb).forms)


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
    to_be = next(reading for reading in verb.russian.lookup(TO_BE) if "VerbForm" in reading.feats)
    finite = {"Tense": "Fut", "VerbForm": "Fin"}
    futures = [_future(verb, form) for form in to_be.forms() if form.feats.includes(finite)]
    return Word(verb.russian, verb.typed, verb.start, verb.weight, [*verb.forms, *filter(None, futures)])
