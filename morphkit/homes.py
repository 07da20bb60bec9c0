"""Find the optional files that a plugin keeps for the front ends and the conformance kit."""

import sys
from pathlib import Path

from morphkit.language import Language


def plugin_folder(language: Language) -> Path:
    """The package that defines the backend or, for a language of tables alone, their folder."""
    module = sys.modules[type(language.backend).__module__]
    if module.__name__.startswith("morphkit.") and hasattr(language.backend, "folder"):
        return Path(language.backend.folder)
    return Path(getattr(module, "__file__", None) or ".").parent
