"""The languages that the server offers, with what each plugin's web.toml adds to the page."""

import logging
from collections.abc import Sequence
from pathlib import Path

from morphkit.api.language import Language
from morphkit.api.plugin_files import plugin_folder
from morphkit.api.registry import Registry
from morphkit.datafiles.schemas import read_checked
from morphkit.errors import MorphkitError, UnknownLanguageError, unknown_name
from morphkit.protocols import KINDS, PhraseReader
from morphkit.web.models import LanguageInfo, PageExtras


class Catalogue:
    """Loads every installed language once. A request can name no other, and so no path either."""

    def __init__(self, registry: Registry, lexicons: Sequence[Path]) -> None:
        self._languages: dict[str, Language] = {}
        self.descriptions: list[LanguageInfo] = []
        for spec in registry.specs():
            try:
                language = registry.load(spec.code)
                self.descriptions.append(_describe(language))
            except MorphkitError as error:
                logging.getLogger(__name__).warning("%s is left out: %s", spec.code, error)
                continue
            self._languages[spec.code] = (
                registry.load(spec.code, lexicons) if registry.takes_lexicons(spec.code) else language
            )
        for failure in registry.failures.values():
            logging.getLogger(__name__).warning("%s", failure)

    def cases(self, code: str) -> Sequence[str]:
        info = next(info for info in self.descriptions if info.code == code)
        return info.page.cases or info.features.get("Case", ())

    def language(self, code: str) -> Language:
        if code not in self._languages:
            raise UnknownLanguageError(unknown_name("language", code, self._languages))
        return self._languages[code]


def _describe(language: Language) -> LanguageInfo:
    path, features = plugin_folder(language) / "web.toml", language.features
    return LanguageInfo(
        code=language.code,
        name=language.name,
        abilities=language.abilities,
        kinds=KINDS if isinstance(language.backend, PhraseReader) else (),
        parts_of_speech=features.parts_of_speech,
        features=features.categories,
        page=read_checked(path, PageExtras) if path.exists() else PageExtras(),
    )
