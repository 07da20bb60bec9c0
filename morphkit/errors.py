"""Every error that morphkit raises on purpose. Each message is written for the end user."""

from collections.abc import Iterable


class MorphkitError(Exception):
    """The base of all errors below."""


class InputError(MorphkitError, ValueError):
    """A word, text, option or file of the user's cannot be used."""


class FeatureError(InputError):
    """A feature, value, label or part of speech that the language does not declare."""


class NoSuchFormError(MorphkitError, LookupError):
    """`inflect` or `agree` was asked for a form that the word does not have."""


class UnknownLanguageError(MorphkitError, LookupError):
    """No installed plugin offers the language."""


class MissingAbilityError(MorphkitError):
    """The language's plugin does not offer the ability, or an optional extra is not installed."""


class PluginError(MorphkitError):
    """A plugin failed to load."""


class DataError(MorphkitError):
    """A table, lexicon or other data file is wrong or damaged."""


def unknown_name(what: str, name: object, known: Iterable[str]) -> str:
    """Word the complaint about a name that is not in a list.

    >>> unknown_name("feature", "Cse", ["Case", "Number"])
    "unknown feature 'Cse' (did you mean 'Case'?); available: Case, Number"
    """
    known = list(known)
    return f"unknown {what} {str(name)[:60]!r}{did_you_mean(name, known)}; available: {', '.join(known) or 'none'}"


def did_you_mean(name: object, known: Iterable[str]) -> str:
    from difflib import get_close_matches

    by_lower = {option.lower(): option for option in known}
    close = get_close_matches(str(name)[:60].lower(), by_lower, n=1)
    return f" (did you mean {by_lower[close[0]]!r}?)" if close else ""
