"""Whether a full stop belongs to the word before it. Of `RULES`, the first that has an answer decides."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from morphkit_russian.syntax.splitting.clues import NO_WORD, Clues, is_capital, is_initial, is_roman
from morphkit_russian.syntax.splitting.tokens import Word

_LONGEST_UNLISTED = 5


class Stop(NamedTuple):
    """`word` has the full stop. `before` is the token before it, and `after` and `beyond` follow the stop."""

    before: str
    word: str
    after: str
    beyond: str
    clues: Clues

    @property
    def is_leading(self) -> bool:
        return self.word.lower() in self.clues.abbreviations.leading

    @property
    def is_listed(self) -> bool:
        return self.is_leading or self.word.lower() in self.clues.abbreviations.trailing

    @property
    def runs_on(self) -> bool:
        return self.after[0].isdigit() or self.after[0].islower() or self.after in (",", ";", ":", "§", "№", "+")


def one_of_two_initials(stop: Stop) -> bool | None:
    """В. И. Ленин"""
    return (
        is_capital(stop.word) and (is_initial(stop.before) or (is_capital(stop.after) and stop.beyond == "."))
    ) or None


def roman_numeral(stop: Stop) -> bool | None:
    """при Карле V. Франция…, but: V. Smith"""
    return False if is_roman(stop.word) and not (stop.after.isascii() and stop.after.istitle()) else None


def initial_beside_name(stop: Stop) -> bool | None:
    """А. Толстой, Ленин В."""
    follows_name = stop.clues.is_name(stop.before) and not stop.word.isascii()
    precedes_name = stop.clues.is_name(stop.after) or stop.clues.may_be_name(stop.after)
    return (is_capital(stop.word) and (follows_name or precedes_name)) or None


def other_capital(stop: Stop) -> bool | None:
    """режиссёр А. Волк, but: через точку М. Найдите; витамин С. Врачи"""
    if not (is_capital(stop.word) and stop.after.istitle()):
        return None
    return stop.clues.best(stop.after).pos == "NOUN" and not stop.clues.is_thing(stop.before)


def unlisted_abbreviation(stop: Stop) -> bool | None:
    """A short word that is no word, where the sentence goes on: инв. 17, ул. Мира, влд. 5"""
    if stop.is_listed:
        return None
    is_short = stop.word.isalpha() and stop.word.islower() and 1 < len(stop.word) <= _LONGEST_UNLISTED
    if not is_short or stop.word.isascii() or stop.word in stop.clues.abbreviations.units:
        return False
    best = stop.clues.best(stop.word)
    is_word = best.source == "dictionary" and "Abbr" not in best.feats
    return not is_word and (stop.runs_on or ("Abbr" in best.feats and stop.clues.is_name(stop.after)))


def plain_abbreviation(stop: Stop) -> bool | None:
    """ул., руб."""
    return stop.word.lower() not in stop.clues.abbreviations.doubtful or None


def sentence_runs_on(stop: Stop) -> bool | None:
    """рис. 5, ум. в 1917"""
    return stop.runs_on or None


def after_number_or_abbreviation(stop: Stop) -> bool | None:
    """5 мин., т. д."""
    follows_number = stop.before[-1].isdigit() or bool(is_roman(stop.before))
    return (stop.word.islower() and (follows_number or stop.before[-1] == ".")) or None


def before_name(stop: Stop) -> bool:
    """р. Волга, пл. Мира, школа им. Гагарина, but: Мы сварили рис. Иван ел; Я верю им. Иван тоже."""
    if not (stop.is_leading and stop.after[0].isupper()):
        return False
    if len(stop.word) == 1:
        return stop.word.islower()
    if stop.clues.best(stop.word).pos == "PRON":
        return stop.clues.best(stop.before).pos in ("NOUN", "PROPN") and stop.clues.best(stop.after).pos in _OF_NAMES
    return not stop.clues.is_known(stop.word) and stop.clues.best(stop.after).pos in _OF_NAMES


_OF_NAMES = ("PROPN", "NOUN", "ADJ", "X")

RULES: list[Callable[[Stop], object]] = [
    one_of_two_initials,
    roman_numeral,
    initial_beside_name,
    other_capital,
    unlisted_abbreviation,
    plain_abbreviation,
    sentence_runs_on,
    after_number_or_abbreviation,
    before_name,
]


def attach_stops(words: Sequence[Word], clues: Clues) -> list[Word]:
    joined: list[Word] = []
    for at, word in enumerate(words):
        if word.text == "." and joined and joined[-1].end == word.start:
            before, short = joined[-2].text if len(joined) > 1 else NO_WORD, joined[-1]
            after, beyond, *_ = *(each.text for each in words[at + 1 : at + 3]), NO_WORD, NO_WORD
            stop = Stop(before, short.text, after, beyond, clues)
            if next(answer for rule in RULES if (answer := rule(stop)) is not None):
                joined[-1] = Word(short.text + ".", short.start, word.end)
                continue
        joined.append(word)
    return joined
