"""Word inflection, with languages as plugins.

>>> import morphkit
>>> morphkit.load("xx")  # doctest: +ELLIPSIS
Traceback (most recent call last):
morphkit.errors.UnknownLanguageError: unknown language 'xx'; installed: ...
"""

from morphkit.analysis import Analysis
from morphkit.errors import (
    DataError,
    FeatureError,
    InputError,
    MissingAbilityError,
    MorphkitError,
    NoSuchFormError,
    PluginError,
    UnknownLanguageError,
)
from morphkit.features import FeatureSystem
from morphkit.hooks import LanguageSpec, hookimpl
from morphkit.language import Language
from morphkit.registry import Registry, languages, load
from morphkit.results import Diagnosis, Link, Paradigm, Sentence, Token

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "DataError",
    "Diagnosis",
    "FeatureError",
    "FeatureSystem",
    "InputError",
    "Language",
    "LanguageSpec",
    "Link",
    "MissingAbilityError",
    "MorphkitError",
    "NoSuchFormError",
    "Paradigm",
    "PluginError",
    "Registry",
    "Sentence",
    "Token",
    "UnknownLanguageError",
    "hookimpl",
    "languages",
    "load",
]
