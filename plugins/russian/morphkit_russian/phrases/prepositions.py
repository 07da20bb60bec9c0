"""A preposition before a phrase: its longer form, and the variant of a word that it asks for."""

import re
from functools import cache

from morphkit.plugin import Feats, InputError, copy_case, read_toml
from morphkit_russian.interfaces import WordReader
from morphkit_russian.numbers import numerals
from morphkit_russian.numbers.tables import Agreement, table
from morphkit_russian.paths import PACKAGE
from morphkit_russian.phrases.knowledge import VOWELS, facts, listed, plain, sounds
from morphkit_russian.phrases.words.word import Word

_FIGURES = re.compile(r"(\d{1,3}(?:\s\d{3})+|\d{1,30})(?!\d)(-[а-я]{1,2}\b|\.\d\d\.\d|\s[а-я]+)?")
_ROMAN = re.compile("[IVX]+")
# No other Roman figure changes the preposition before it.
_ROMAN_ORDINALS = {"II": "второй", "XI": "одиннадцатый"}
# The letters whose names start with a vowel: об МВД, об HR.
_NAMED_FROM_A_VOWEL = "ЛМНРСФ" + "AEFHILMNORSX"
_SAID_AS_WORDS = ("США", "СМИ")
_LONGEST_ACRONYM = 4


def short_form(preposition: str) -> str:
    """
    >>> short_form("Во"), short_form("в связи со")
    ('в', 'в связи с')
    """
    *first, last = plain(preposition).split()
    shorter = (short for short, longer in facts("prepositions")["longer"].items() if last in longer)
    return " ".join([*first, next(shorter, last)])


def governed(russian: WordReader, preposition: str, feats: Feats) -> Feats:
    """Check that the preposition takes the case, or add the case if it takes only one."""
    short = short_form(preposition)
    cases = _cases().get(short)
    if cases is None and not any(one.pos == "ADP" for word in short.split() for one in russian.analyze(word, False)):
        raise InputError(f"{preposition} is not a preposition")
    if "Case" not in feats:
        if not cases or len(cases) > 1:
            raise InputError(
                f"name the case that {preposition} is to take" + (f": {' or '.join(cases)}" if cases else "")
            )
        return Feats({**feats, "Case": cases[0]})
    if cases and feats["Case"] not in cases:
        raise InputError(f"{preposition} takes {' or '.join(cases)}, not {feats['Case']}")
    return feats


@cache
def _cases() -> dict[str, list[str]]:
    groups = read_toml(f"{PACKAGE}/links/prepositions.toml")["groups"]
    return {plain(preposition): group["cases"] for group in groups for preposition in group["prepositions"]}


def variant_after(preposition: str | None, word: Word) -> str | None:
    """Name the label of the variant that the word takes: в лесу, к нему."""
    if preposition is None:
        return None
    last = short_form(preposition).rpartition(" ")[2]
    if word.start.pos == "PRON":
        return None if last in listed("prepositions.without_n") else "after-preposition"
    has_list = last in facts("prepositions")["second_locative"]
    return "second-locative" if has_list and word.lemma in listed(f"prepositions.second_locative.{last}") else None


def put_before(preposition: str, text: str, opens_with_an_ordinal: bool = False) -> str:
    """Figures are said as a cardinal, unless the text or the caller shows an ordinal: со 2 этажа.

    >>> put_before("в", "Франции"), put_before("О", "11 днях"), put_before("в связи с", "справкой")
    ('во Франции', 'Об 11 днях', 'в связи со справкой')
    """
    first, space, typed = preposition.rpartition(" ")
    short, spoken = short_form(typed), _first_word_as_spoken(text, opens_with_an_ordinal)
    longer = facts("prepositions")["longer"].get(short, {})
    form = next((form for form, start in longer.items() if re.match(sounds(start), spoken)), short)
    return f"{first}{space}{copy_case(typed, form)} {text}"


def _first_word_as_spoken(text: str, is_ordinal: bool) -> str:
    text = text.lstrip("«„“\"'(")
    if found := _FIGURES.match(text):
        number, after = int("".join(found[1].split())), (found[2] or "").strip()
        is_ordinal = is_ordinal or after[:1] in ("-", ".") or after in table("numerals")["months"].split()
        words = numerals.ordinal(number, Agreement()) if is_ordinal else numerals.cardinal(number, Agreement())
        return numerals.without_leading_one(words, number) if " " in words else words
    word = "".join(re.findall(r"\w+", text)[:1])
    if _ROMAN.fullmatch(word):
        return _ROMAN_ORDINALS.get(word, "")
    if _is_said_by_letters(word):
        return "э" if word[0] in _NAMED_FROM_A_VOWEL else ""
    return word.lower()


def _is_said_by_letters(word: str) -> bool:
    """МВД and IT, but not ВАК or NASA."""
    if not word.isupper() or not 1 < len(word) <= _LONGEST_ACRONYM or word in _SAID_AS_WORDS:
        return False
    if word.isascii():
        return len(word) < _LONGEST_ACRONYM or set(word).isdisjoint("AEIOU")
    return set(word.lower()[:-1]).isdisjoint(VOWELS)
