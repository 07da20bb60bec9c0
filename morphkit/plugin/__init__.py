"""What a plugin may import from the core. The names here, and in the modules below, are stable.

This module is light. `morphkit.plugin.schemas` brings pydantic and `morphkit.plugin.commands` brings typer, so import
those two only where they are used. The engines have faces of their own; docs/plugin-api.md lists them all.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from morphkit import compiled
from morphkit.api.language import Language
from morphkit.api.registry import load
from morphkit.datafiles.plain import read_entries, read_text, read_toml
from morphkit.datafiles.stamps import check_if_changed, recording_checks
from morphkit.errors import (
    DataError,
    FeatureError,
    InputError,
    MissingAbilityError,
    MorphkitError,
    NoSuchFormError,
    unknown_name,
)
from morphkit.hooks import LanguageSpec, hookimpl
from morphkit.limits import MAX_SENTENCE_TOKENS, MAX_WORD_LENGTH, checked_term, checked_word
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem, clash
from morphkit.model.requests import NO_HINTS, Hints, Setting, Wording
from morphkit.model.results import Diagnosis, Inflection, Link, Paradigm, Person, Sentence, Token, TraceStep
from morphkit.model.spelling import SECONDARY_STRESS, STRESS, common_start, copy_case, fold_lookalikes, tidy, unstressed
from morphkit.model.tags import INDUCED, Feats, Tag

if TYPE_CHECKING:
    from morphkit.model.recurring_names import settle_names
    from morphkit.model.unimorph import unimorph_tag
    from morphkit.model.user_entries import Stem, Word
    from morphkit.protocols import Analyzer, Backend

__all__ = [
    "INDUCED",
    "MAX_SENTENCE_TOKENS",
    "MAX_WORD_LENGTH",
    "NO_HINTS",
    "SECONDARY_STRESS",
    "STRESS",
    "Analysis",
    "Analyzer",
    "Backend",
    "DataError",
    "Diagnosis",
    "Feats",
    "FeatureError",
    "FeatureSystem",
    "Hints",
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
    "Sentence",
    "Setting",
    "Stem",
    "Tag",
    "Token",
    "TraceStep",
    "Word",
    "Wording",
    "check_if_changed",
    "checked_term",
    "checked_word",
    "clash",
    "common_start",
    "compiled",
    "copy_case",
    "fold_lookalikes",
    "hookimpl",
    "load",
    "read_entries",
    "read_text",
    "read_toml",
    "recording_checks",
    "settle_names",
    "tidy",
    "unimorph_tag",
    "unknown_name",
    "unstressed",
]

# No language needs these to read its first word, and together they are a fifteenth of the start.
_ON_DEMAND = {
    "Analyzer": "morphkit.protocols",
    "Backend": "morphkit.protocols",
    "Stem": "morphkit.model.user_entries",
    "Word": "morphkit.model.user_entries",
    "settle_names": "morphkit.model.recurring_names",
    "unimorph_tag": "morphkit.model.unimorph",
}

if not TYPE_CHECKING:  # A type checker would then accept any name.

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_ON_DEMAND[name]), name)
