"""Read a word as the dictionary has it, or as the guessers take it."""

from collections.abc import Sequence
from math import log

from morphkit.plugin import NO_HINTS, Analysis, Hints, Paradigm
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.knowledge import plain
from morphkit_russian.phrases.words.word import PERSONAL_NAMES, Word

# People mostly ask to inflect a nominative, or a word that has no case. This outweighs the rarest lexeme.
CITED_FORM = 6.0

# No lexeme is too rare to be cited, but for a name in small letters: марта is no Марта.
_LEAST_SHARE = 0.01
_FORM_AGAINST_LEXEME = 0.15
# A nominative that is only guessed is less sure of being one.
_GUESSED_NOMINATIVE = -2.5
# Names are read by their own rules. The dictionary's reading serves for the forms that those lack: Маш!
_PERSONAL_NAME = -8.0
_SURE = 0.35
NOUNS = ("NOUN", "PROPN")


def weights(readings: Sequence[Analysis]) -> list[float]:
    """Weigh each reading mainly by its lexeme: how often a case occurs in running text says little of a citation."""
    if len(readings) == 1:
        return [0.0]
    lexemes = [
        (reading.lemma, reading.pos, reading.pos in NOUNS and reading.feats.get("Animacy")) for reading in readings
    ]
    shares = dict.fromkeys(lexemes, 1e-9)
    for lexeme, reading in zip(lexemes, readings, strict=True):
        shares[lexeme] += reading.score
    for lexeme in shares:  # Cited alone, рабочий is the noun.
        shares[lexeme] *= 2 if lexeme[1] == "NOUN" and (lexeme[0], "ADJ", False) in shares else 1
    return [
        log(max(shares[lexeme], 0.0 if reading.pos == "PROPN" and reading.word.islower() else _LEAST_SHARE))
        + _FORM_AGAINST_LEXEME * log(max(reading.score / shares[lexeme], _LEAST_SHARE))
        for lexeme, reading in zip(lexemes, readings, strict=True)
    ]


def known_words(russian: WordInflector, typed: str) -> list[Word]:
    """Give the readings that need no guess."""
    readings, as_name = russian.analyze(typed, False), 0.0 if typed.islower() else _PERSONAL_NAME
    return [
        Word(russian, typed, reading, weight + as_name * (reading.feats.get("NameType") in PERSONAL_NAMES))
        for reading, weight in zip(readings, weights(readings), strict=True)
    ]


def guessed_words(russian: WordInflector, typed: str, hints: Hints, is_alone: bool = False) -> list[Word]:
    """Read a new word as a common one. A lemma is guessed better than a form is, so it has a guesser of its own."""
    text = typed.lower()
    readings = [reading for reading in russian.analyze(text) if reading.pos != "PROPN"]
    if is_alone and (forms := _surely_no_lemma(readings, text)):
        return [Word(russian, typed, *pair) for pair in zip(forms, weights(forms), strict=True)]
    words = [Word(russian, typed, *pair) for pair in zip(readings, weights(readings), strict=True)]
    chance = sum(word.start.score for word in words if word.lemma == plain(text)) + _LEAST_SHARE
    paradigms = russian.word_paradigms(text, hints) or russian.word_paradigms(text, NO_HINTS)
    if is_alone:  # Nothing can then speak for the second paradigm of a part of speech.
        paradigms = list({paradigm.pos: paradigm for paradigm in reversed(paradigms)}.values())
    if lemmas := [word for word in words_of(russian, typed, paradigms, chance) if word.lemma == plain(text)]:
        words = [*lemmas, *(word for word in words if word.lemma != plain(text))]
    return [word.weighed(_GUESSED_NOMINATIVE) if word.case in (None, "Nom") else word for word in words]


def _surely_no_lemma(readings: list[Analysis], text: str) -> list[Analysis]:
    """Give the readings of a lexeme so likely that, with no other word beside it, no guess at a lemma could win."""
    forms = [reading for reading in readings if reading.lemma == readings[0].lemma]
    has_rival = any(one.lemma == text or one.feats.get("Case") in (None, "Nom") for one in readings[len(forms) :])
    return forms if forms and forms[0].lemma != text and not has_rival and forms[0].score > _SURE else []


def words_of(russian: WordInflector, typed: str, paradigms: Sequence[Paradigm], chance: float = 1.0) -> list[Word]:
    """Find the typed form in each paradigm."""
    text = plain(russian.clean(typed))
    return [
        Word(russian, typed, form, log(max(paradigm.score * chance, 1e-9)), paradigm.forms, paradigm.like)
        for paradigm in paradigms
        for form in paradigm.forms
        if len(form.word) == len(text) and plain(form.word) == text
    ]
