"""What a plugin may import from the core. The names here, and in the modules below, are stable.

This module is light. `morphkit.plugin.schemas` brings pydantic and `morphkit.plugin.commands` brings typer, so import
those two only where they are used. The engines have faces of their own; docs/plugin-api.md lists them all.
"""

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
from morphkit.model.recurring_names import settle_names
from morphkit.model.results import Diagnosis, Inflection, Link, Paradigm, Person, Sentence, Token, TraceStep
from morphkit.model.spelling import SECONDARY_STRESS, STRESS, common_start, copy_case, fold_lookalikes, tidy, unstressed
from morphkit.model.tags import INDUCED, Feats, Tag
from morphkit.model.unimorph import unimorph_tag
from morphkit.model.user_entries import Stem, Word
from morphkit.protocols import NO_HINTS, Analyzer, Backend, Hints, Setting, Wording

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
