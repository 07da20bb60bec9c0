"""Word inflection, with languages as plugins.

>>> import morphkit
>>> morphkit.load("xx")  # doctest: +ELLIPSIS
Traceback (most recent call last):
morphkit.errors.UnknownLanguageError: unknown language 'xx'; installed: ...
"""

from importlib import import_module

from morphkit.api.language import Language
from morphkit.api.registry import Registry, languages, load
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
from morphkit.hooks import LanguageSpec, hookimpl
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.results import Diagnosis, Inflection, Link, Paradigm, Person, Sentence, Token

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "DataError",
    "Diagnosis",
    "FeatureError",
    "FeatureSystem",
    "Inflection",
    "InputError",
    "Language",
    "LanguageSpec",
    "Link",
    "MissingAbilityError",
    "MorphkitError",
    "NoSuchFormError",
    "Paradigm",
    "Person",
    "PluginError",
    "Registry",
    "Sentence",
    "Token",
    "UnknownLanguageError",
    "hookimpl",
    "languages",
    "load",
]


def __getattr__(name: str) -> object:
    """Let two modules work after a plain `import morphkit`, at no cost to those who do not use them."""
    if name in ("jinja", "protocols"):
        return import_module(f"morphkit.{name}")
    raise AttributeError(f"module 'morphkit' has no attribute {name!r}")
