"""Hyphenated words: which parts change, and the forms that they make together."""

from collections.abc import Sequence

from morphkit.plugin import Hints, copy_case
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.knowledge import CASES, facts
from morphkit_russian.phrases.words import AGREEMENT, Word, plain, read_word
from morphkit_russian.unlisted.hyphens import HALF, both_parts_inflect, fixed_first_parts, half_of

_MOST_PARTS = 6


def read_token(russian: WordInflector, typed: str, hints: Hints) -> list[Word]:
    """Give the readings of a word that may have hyphens, likeliest first."""
    parts = typed.split("-")
    if not 1 < len(parts) <= _MOST_PARTS or not all(parts):
        return read_word(russian, typed, hints)
    if len(parts) == 2 and plain(parts[0]) == HALF and (half := _half(russian, typed, hints)):
        return [half]
    known = read_word(russian, typed, hints) if russian.lookup(russian.clean(typed)) else []
    if known and known[0].start.pos not in ("NOUN", "PROPN"):
        return known
    firsts = read_word(russian, parts[0], hints)
    tail = parts[1].lower()
    if parts[0].isalpha() and (tail.isdigit() or (parts[2:] and tail in facts("terms")["hyphens"]["prepositions"])):
        names = map(_in_own_number, firsts) if typed[0].isupper() else firsts
        return [join([first, *parts[1:]], first) for first in names]  # Камень-на-Оби, Союз-5
    lasts = read_word(russian, parts[-1], hints)
    if len(parts) == 2 and (both := _noun_and_adjective(firsts, lasts, known) or _two_nouns(firsts, lasts, known)):
        return [*both, *known]
    if known or not any(last.case for last in lasts[:1]) or any(map(str.isdigit, parts[0])):
        return known or read_word(russian, typed, hints)
    if typed.istitle() and lasts[0].is_noun:  # Усть-Кут is a place, whatever its last part may mean.
        lasts.sort(key=lambda last: not (last.is_noun and last.has(Case="Nom", Animacy="Inan")))
    return [join([*parts[:-1], last], last) for last in lasts]


def join(parts: Sequence[str | Word], head: Word) -> Word:
    """Make one word of parts, of which those that are read follow the head."""
    typed = "-".join(part if isinstance(part, str) else part.typed for part in parts)

    def spell(part: str | Word, wanted: dict[str, str]) -> str:
        if isinstance(part, str):
            return part
        if part.is_noun:  # It keeps its animacy, and a number of its own: часов-будильника.
            follows_number = part.start.feats.get("Number") == head.start.feats.get("Number")
            wanted = {name: wanted[name] for name in ("Case", "Number")[: 1 + follows_number] if name in wanted}
        return part.inflect(wanted) or part.inflect({"Case": wanted.get("Case", "Nom")}) or part.typed

    spelled = []
    for form in head.forms:
        wanted = {name: form.feats[name] for name in AGREEMENT if name in form.feats}
        own = head.spell(form.word)
        spelled.append("-".join(own if part is head else spell(part, wanted) for part in parts))
    forms = [
        form.replace(word=word, lemma=spelled[0], morphemes=None)
        for form, word in zip(head.forms, spelled, strict=True)
    ]
    start = head.start.replace(word=typed, lemma=spelled[0], morphemes=None)
    return Word(head.russian, typed, start, forms, head.like)


def _half(russian: WordInflector, typed: str, hints: Hints) -> Word | None:
    """пол-лимона, but полулимону and полу-Москве in the oblique cases."""
    first, _, last = typed.partition("-")
    start = next(iter(half_of(russian, first, last, typed, True)), None)
    whole = next((word for word in read_word(russian, last, hints) if word.has(Case="Gen", Number="Sing")), None)
    if not start or not whole:
        return None
    oblique = copy_case(first, "полу") + ("-" if last.istitle() else "")
    forms = [
        start.replace(
            word=typed if case in ("Nom", "Acc") else oblique + (whole.inflect({"Case": case}) or last),
            tag=russian.features.tag("NOUN", {**start.feats, "Case": case}),
            morphemes=None,
        )
        for case in CASES
    ]
    return Word(russian, typed, start, forms)


def _noun_and_adjective(firsts: Sequence[Word], lasts: Sequence[Word], known: Sequence[Word]) -> list[Word]:
    """Переславль-Залесский, Гусь-Хрустальный; but in Лосино-Петровский the first part is a bare stem."""
    if not firsts[0].typed[0].isupper() or not lasts[0].typed[0].isupper() or _is_fixed(firsts[0], lasts[0]):
        return []
    for first in () if known else firsts:  # Покровское-Стрешнево
        if "Poss" not in first.start.feats and lasts[0].is_noun and first.agrees_with(lasts[0]):
            return [join([first, lasts[0]], lasts[0])]
    adjectives = [last for last in lasts if last.is_adjectival and "Poss" not in last.start.feats]
    if adjectives and plain(firsts[0].typed).endswith(("о", "е")) and not adjectives[0].has(Gender="Neut"):
        return []
    for first in sorted(firsts, key=lambda word: (word.case != "Nom", not word.has(NameType="Geo"))):
        if first.is_noun and (last := next((last for last in adjectives if last.agrees_with(first)), None)):
            place = as_inanimate(first)
            return [join([place, last], place)]
    return []


def as_inanimate(noun: Word) -> Word:
    """Read an animate noun as the name of a thing: в Гусь-Хрустальный, в город-герой."""
    if not noun.has(Animacy="Anim"):
        return noun
    forms = []
    for form in (noun.start, *noun.forms):
        tag = noun.russian.features.tag("PROPN", {**form.feats, "Animacy": "Inan"})
        is_like_nominative = form.feats.get("Case") == "Acc" and not form.word.endswith(("у", "ю"))
        word = noun.inflect({**form.feats, "Case": "Nom"}) if is_like_nominative else None
        forms.append(form.replace(word=word or form.word, tag=tag))
    return noun._replace(start=forms[0], listed=forms[1:])


def _two_nouns(firsts: Sequence[Word], lasts: Sequence[Word], known: Sequence[Word]) -> list[Word]:
    """инженер-химик, Москва-река; but in Соль-Илецк and веб-сервер only the last part changes."""
    first, last = firsts[0], lasts[0]
    is_place = last.typed.istitle() or any(word.start.pos == "PROPN" for word in known)
    if is_place or _is_fixed(first, last):
        return []
    if known and first.start.lemma not in facts("terms")["hyphens"]["declining"]:
        return []
    typed = f"{first.typed}-{last.typed}"
    if "plural-only" not in first.start.labels and not both_parts_inflect(
        first.russian, first.typed, last.typed, typed, True
    ):
        return []
    pairs = [(one, other) for one in firsts for other in lasts if one.is_noun and other.is_noun]
    pairs = [(one, other) for one, other in pairs if one.case == other.case]
    pairs.sort(key=lambda pair: pair[0].start.feats.get("Number") != pair[1].start.feats.get("Number"))
    return [join([one, as_inanimate(other) if one.has(Animacy="Inan") else other], one) for one, other in pairs[:3]]


def _in_own_number(name: Word) -> Word:
    number = name.start.feats.get("Number")
    return name._replace(listed=[form for form in name.forms if form.feats.get("Number") == number])


def _is_fixed(first: Word, last: Word) -> bool:
    return plain(first.typed) in fixed_first_parts() or last.start.lemma in facts("terms")["hyphens"]["heads"]
