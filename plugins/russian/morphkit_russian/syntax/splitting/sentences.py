"""Whether a sentence ends between two tokens. Of `RULES`, the first that has an answer decides."""

import re
from collections.abc import Callable, Iterator

from morphkit.plugin import MAX_SENTENCE_TOKENS
from morphkit_russian.syntax.splitting.clues import NO_WORD, Clues, is_initial, is_number
from morphkit_russian.syntax.splitting.gaps import CLOSERS, DASHES, STOPS, Brackets, Gap, is_smiley
from morphkit_russian.syntax.splitting.stops import attach_stops
from morphkit_russian.syntax.splitting.tokens import Word, find_tokens

SPLIT, JOIN = True, False
_HEADING_NUMBER = re.compile(
    r"(?:(?:§|№|глава|статья|раздел|часть|параграф|пункт|приложение|таблица|рисунок|рис\.|табл\.) )?"
    r"(?:\d[\d.]*|[ivxlc]+) \.",
    re.IGNORECASE,
)
_ITEM_MARK = re.compile(r"[•▪●] |\d[\d.]{0,7} [.)] |[а-я] \) ")


def new_paragraph(gap: Gap) -> bool | None:
    return SPLIT if gap.space.count("\n") > 1 or "\N{PARAGRAPH SEPARATOR}" in gap.space else None


def mark_ahead(gap: Gap) -> bool | None:
    """Punctuation and smileys stay with what they follow."""
    token = gap.ahead[0]
    is_mark = token[0] in STOPS + ",;:»”)]" or (not gap.space and token in CLOSERS)
    return JOIN if is_mark or (is_smiley(token) and "\n" not in gap.space) else None


def inside_brackets(gap: Gap) -> bool | None:
    """Он ушёл (зачем? Никто не знал) и не вернулся; фильм «Стой! Кто идёт?»"""
    return JOIN if gap.brackets.opened_at.get(gap.at, gap.start) > gap.start else None


def nothing_behind(gap: Gap) -> bool | None:
    """… И тут; 🔥 Скидки"""
    return None if any(character.isalnum() for token in gap.behind for character in token) else JOIN


def number_of_heading(gap: Gap) -> bool | None:
    """1. Купить хлеб; IV. Выводы; §2. Права сторон; Статья 5. Сроки"""
    is_number_alone = gap.at - gap.start <= 3 and _HEADING_NUMBER.fullmatch(" ".join(gap.behind))
    return JOIN if is_number_alone and "\n" not in gap.space else None


def item_of_list(gap: Gap) -> bool | None:
    return SPLIT if "\n" in gap.space and not gap.abbreviation and _ITEM_MARK.match(" ".join(gap.ahead)) else None


def after_smiley(gap: Gap) -> bool | None:
    """Привет :) Как дела?, but: люблю ❤️ Москву"""
    return SPLIT if gap.follows_smiley and gap.first.istitle() and not gap.clues.is_name(gap.first) else None


def no_stop(gap: Gap) -> bool | None:
    """Only the end of a line can then end a sentence: that of a heading, as opposed to a line that was wrapped."""
    if gap.last[-1] in STOPS:
        return None
    if "\n" not in gap.space or gap.last == "," or gap.last in DASHES:
        return JOIN
    is_open = gap.clues.best(gap.last).pos in ("ADP", "CCONJ", "SCONJ")
    return gap.first.istitle() and not is_open and not gap.clues.is_name(gap.first)


def no_capital_after_abbreviation(gap: Gap) -> bool | None:
    """5 руб. 20 коп."""
    return JOIN if gap.abbreviation and not gap.first[0].isupper() else None


def after_initial(gap: Gap) -> bool | None:
    """Это написал Пушкин А. С. Мы его читали."""
    if not is_initial(gap.last):
        return None
    word, clues = gap.first, gap.clues
    is_surname = is_initial(word) or clues.is_name(word) or clues.may_be_name(word) or clues.best(word).pos == "NOUN"
    return not is_surname or (_follows_surname(gap) and not is_initial(word) and not clues.is_name(word))


def _follows_surname(gap: Gap) -> bool:
    owner = next((token for token in reversed(gap.behind) if not is_initial(token)), NO_WORD)
    return gap.clues.is_name(owner) and gap.clues.best(owner).feats.get("NameType") != "Geo"


def leading_abbreviation(gap: Gap) -> bool | None:
    """ул. Мира, мкр. Южный; and г. Омск, but not 1917 г."""
    short, lists = gap.abbreviation, gap.clues.abbreviations
    before = gap.behind[-2] if len(gap.behind) > 1 else NO_WORD
    follows_number = is_number(before) or before[-1] == "." or before in lists.units
    never_ends = short not in lists.trailing or (short in lists.leading and not follows_number)
    return JOIN if short and never_ends and gap.last == gap.behind[-1] else None


def trailing_abbreviation(gap: Gap) -> bool | None:
    """The capital starts a sentence unless it may be a name's, after words that are no sentence yet.

    Цена 5 руб. Оплата по факту; родился в 1917 г. Отец…, but: В 1917 г. Ленин вернулся; 100 долл. США
    """
    if not gap.abbreviation:
        return None
    word, clues = gap.first, gap.clues
    is_name = is_initial(word) or clues.is_name(word) or clues.best(word).pos == "PROPN"
    if not is_name and clues.best(word).pos not in ("NOUN", "ADJ"):
        return SPLIT
    if word.isupper() and is_name and not is_initial(word) and gap.abbreviation not in clues.abbreviations.dating:
        return JOIN
    words = gap.clause if is_name else gap.behind
    opens_with_date = gap.abbreviation in clues.abbreviations.dating and (is_name or is_number(words[0]))
    is_adverbial = opens_with_date or clues.best(words[0]).pos in ("ADP", "SCONJ", "ADV")
    return any(map(clues.is_predicate, words)) or not is_adverbial


def small_letter_after_stop(gap: Gap) -> bool | None:
    """In informal text; but not: «Стой!» — крикнул он, nor after an ellipsis or an unknown abbreviation."""
    if not gap.first[0].islower():
        return None
    is_bare = gap.ahead[0] == gap.first and gap.behind[-1] == gap.last and gap.space != ""
    if not is_bare or gap.last[-1] == "…" or ".." in gap.last:
        return JOIN
    return gap.last != "." or gap.clues.is_known(gap.behind[-2])


def after_stop(gap: Gap) -> bool:
    return bool(gap.space) or gap.first[0].isupper()


RULES: list[Callable[[Gap], bool | None]] = [
    new_paragraph,
    mark_ahead,
    inside_brackets,
    nothing_behind,
    number_of_heading,
    item_of_list,
    after_smiley,
    no_stop,
    no_capital_after_abbreviation,
    after_initial,
    leading_abbreviation,
    trailing_abbreviation,
    small_letter_after_stop,
    after_stop,
]


def find_sentences(text: str, clues: Clues) -> Iterator[list[Word]]:
    words = attach_stops(find_tokens(text), clues)
    brackets, start = Brackets(words), 0
    for at in range(1, len(words)):
        previous = words[at - 1]
        is_plain = text[previous.end : words[at].start] in (" ", "") and (
            previous.text.isalnum() or previous.text == ","
        )
        if at - start == MAX_SENTENCE_TOKENS or (not is_plain and _ends(Gap(text, words, start, at, brackets, clues))):
            yield words[start:at]
            start = at
    if words:
        yield words[start:]


def _ends(gap: Gap) -> bool:
    return next(answer for rule in RULES if (answer := rule(gap)) is not None)
