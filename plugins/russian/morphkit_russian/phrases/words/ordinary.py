"""Read a word as the dictionary has it, or as the guessers take it."""

from collections.abc import Sequence
from math import log

from morphkit.plugin import NO_HINTS, Analysis, Hints, Paradigm
from morphkit.tables.engine import GUESS
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.knowledge import facts, plain
from morphkit_russian.phrases.words.word import PERSONAL_NAMES, Word, unchanging

# People mostly ask to inflect a nominative, or a word that has no case. This outweighs the rarest lexeme.
CITED_FORM = 6.0

# No lexeme is too rare to be cited, but for a name in small letters: марта is no Марта.
_LEAST_SHARE = 0.01
_FORM_AGAINST_LEXEME = 0.15
# A nominative that is only guessed is less sure of being one.
_GUESSED_NOMINATIVE = -2.5
# Names are read by their own rules. The dictionary's reading serves for the forms that those lack: Маш!
_PERSONAL_NAME = -8.0
_SHORTEST_CLIPPED_ROOT = 4
_NOUNS = ("NOUN", "PROPN")


def weights(readings: Sequence[Analysis]) -> list[float]:
    """Weigh each reading mainly by its lexeme: how often a case occurs in running text says little of a citation."""
    if len(readings) == 1:
        return [0.0]
    lexemes = [
        (reading.lemma, reading.pos, reading.pos in _NOUNS and reading.feats.get("Animacy")) for reading in readings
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


def guessed_words(russian: WordInflector, typed: str, hints: Hints) -> list[Word]:
    """Read a new word as a common one. A lemma is guessed better than a form is, so it has a guesser of its own."""
    text = typed.lower()
    readings = [reading for reading in russian.analyze(text) if reading.pos != "PROPN"]
    words = [Word(russian, typed, *pair) for pair in zip(readings, weights(readings), strict=True)]
    chance = sum(word.start.score for word in words if word.lemma == plain(text)) + _LEAST_SHARE
    paradigms = russian.word_paradigms(text, hints) or russian.word_paradigms(text, NO_HINTS)
    if lemmas := [word for word in words_of(russian, typed, paradigms, chance) if word.lemma == plain(text)]:
        words = [*lemmas, *(word for word in words if word.lemma != plain(text))]
    return [word.weighed(_GUESSED_NOMINATIVE) if word.case in (None, "Nom") else word for word in words]


def words_of(russian: WordInflector, typed: str, paradigms: Sequence[Paradigm], chance: float = 1.0) -> list[Word]:
    """Find the typed form in each paradigm."""
    text = plain(russian.clean(typed))
    return [
        Word(russian, typed, form, log(max(paradigm.score * chance, 1e-9)), paradigm.forms, paradigm.like)
        for paradigm in paradigms
        for form in paradigm.forms
        if plain(form.word) == text
    ]


def shortened_word(russian: WordInflector, typed: str) -> list[Word]:
    """г., и. о. and ИП do not change, but have the gender and the meaning of a noun."""
    table, letters = facts("terms")["shortened"], typed.replace(".", "").replace(" ", "")
    is_shortened = typed.endswith(".") or len(letters) > 2 or "-" in typed
    lemma = table.get(letters) if letters.isupper() else None
    if is_shortened and not lemma and (typed.endswith(".") or not _is_whole_word(russian, typed)):
        lemma = table.get(letters.lower())
    noun = next((reading for reading in russian.lookup(lemma) if reading.pos == "NOUN"), None) if lemma else None
    return (
        unchanging(russian, typed, lemma, noun.feats.get("Gender"), noun.feats.get("Animacy")) if lemma and noun else []
    )


def _is_whole_word(russian: WordInflector, typed: str) -> bool:
    return any(
        "Abbr" not in reading.feats and "indeclinable" not in reading.labels for reading in russian.lookup(typed)
    )


def clipped_word(russian: WordInflector, typed: str) -> list[Word]:
    """Минцифры and завкафедрой are a clipped noun and the word that it governs."""
    text = plain(typed)
    for start, case in facts("terms")["clipped"].items():
        if text.startswith(start) and (root := _last_root(russian, text.removeprefix(start), case)):
            if start != "мин":
                return unchanging(russian, typed, text, None, "Anim")
            if root.feats.get("Gender") != "Masc":  # Минстроя is the genitive of Минстрой.
                return unchanging(russian, typed, typed, "Neut", "Inan")
    return []


def _last_root(russian: WordInflector, rest: str, case: str) -> Analysis | None:
    for cut in range(len(rest) - _SHORTEST_CLIPPED_ROOT + 1):
        nouns = [found for found in russian.lookup(rest[cut:]) if found.pos == "NOUN" and found.source != GUESS]
        if any(plain(noun.lemma) == rest[cut:] for noun in nouns):
            return None
        if root := next((noun for noun in nouns if noun.feats.get("Case") == case), None):
            return root if not cut or len(rest) - cut > _SHORTEST_CLIPPED_ROOT + 1 else None
    return None
