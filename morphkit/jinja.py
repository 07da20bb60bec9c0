"""Filters for Jinja templates, and so for docxtpl: `environment.filters.update(filters(language))`.

Each gives plain text, which the template escapes as it does any other value. Text marked as safe stays so.
"""

import warnings
from collections.abc import Callable
from decimal import Decimal
from typing import Any, cast

from morphkit.api.amounts import checked_amount
from morphkit.api.language import Language
from morphkit.errors import InputError
from morphkit.model.features import FeatsLike
from morphkit.model.results import Person, is_doubtful

__all__ = ["DoubtfulFormWarning", "filters"]


class DoubtfulFormWarning(UserWarning):
    """The text has another reading, nearly as likely, that gives another form."""


def filters(language: Language) -> dict[str, Callable[..., Any]]:
    """Give those of `inflect`, `agree`, `spell` and `person` that the language is able to do."""

    def inflect(text: object, feats: FeatsLike = None, kind: str | None = None, preposition: str | None = None) -> str:
        found = language.inflections(_plain(text), feats, kind, preposition)
        if is_doubtful(found):
            warnings.warn(f"{text} gave {found[0].text}, but may be {found[1].text}", DoubtfulFormWarning, stacklevel=2)
        return _marked_like(text, found[0].text)

    def agree(text: object, number: object, feats: FeatsLike = None) -> str:
        """The phrase and the number may come in either order."""
        if not any(map(str.isalpha, str(_defined(text)))):
            text, number = number, text
        amount = checked_amount(_defined(number))
        if not isinstance(amount, Decimal):
            raise InputError("expected a number, not a date")
        count = int(amount) if amount == int(amount) else float(amount)
        return _marked_like(text, language.agree(count, _plain(text), feats))

    def spell(value: object, feats: FeatsLike = None, unit: object = None, **layout: bool) -> str:
        return language.spell(_defined(value), feats, None if unit is None else _plain(unit), **layout)

    def person(text: object) -> Person:
        return language.person(_plain(text))

    offered: list[Callable[..., Any]] = [inflect, agree, spell, person]
    return {function.__name__: function for function in offered if function.__name__ in language.abilities}


def _plain(text: Any) -> Any:
    """Text that was marked as safe is read as the text that it shows."""
    return text.unescape() if _is_markup(_defined(text)) else text


def _marked_like(source: Any, result: str) -> str:
    """Escaped again, such text is as safe as it was, also in a template that escapes nothing itself."""
    return cast(str, source.escape(result)) if _is_markup(source) else result


def _is_markup(value: object) -> bool:
    return isinstance(value, str) and hasattr(value, "__html__") and hasattr(value, "unescape")


def _defined(value: Any) -> Any:
    """A missing variable would print as nothing, and leave a hole in the document."""
    if hasattr(type(value), "_fail_with_undefined_error"):
        value._fail_with_undefined_error()
    return value
