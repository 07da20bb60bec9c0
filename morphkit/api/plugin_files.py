"""Find the optional files that a plugin keeps for the front ends and the conformance kit."""

import sys
from pathlib import Path

from morphkit.api.language import Language
from morphkit.protocols import FileKeeper


def plugin_folder(language: Language) -> Path:
    """The folder that the backend names, or else the package that defines it."""
    if isinstance(language.backend, FileKeeper):
        return Path(language.backend.plugin_folder())
    return Path(getattr(sys.modules[type(language.backend).__module__], "__file__", None) or ".").parent
