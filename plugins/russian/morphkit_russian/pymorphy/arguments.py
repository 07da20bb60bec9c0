"""Refuse the arguments of pymorphy3's analyser that we cannot honour."""

import json
import os
from collections.abc import Mapping
from os import PathLike

from morphkit.plugin import InputError
from morphkit_russian.pymorphy.dictionary import FOLDER

AUTO = object()
CHAR_SUBSTITUTES = {"е": "ё"}
PATH_VARIABLE = "PYMORPHY2_DICT_PATH"

# The revision and the number of forms of pymorphy3-dicts-ru and of pymorphy2-dicts-ru. An edited copy has others.
_STOCK_DICTIONARIES = [("417150", 5140211), ("417127", 5140055)]


def lang_dict_path(lang: str | None) -> str:
    if lang not in ("ru", None):
        raise InputError(f"this analyser knows only lang='ru', not {lang!r}")
    return FOLDER


def check_arguments(
    path: str | PathLike[str] | None, lang: str | None, estimator: object, substitutes: Mapping[str, str] | None
) -> None:
    own = lang_dict_path(lang)
    if path is not None and os.fspath(path) != own:
        _check_dictionary(os.fspath(path), "path=")
    elif path is None and os.environ.get(PATH_VARIABLE, own) != own:
        _check_dictionary(os.environ[PATH_VARIABLE], PATH_VARIABLE)
    if estimator not in (AUTO, None):
        raise InputError("this analyser has scores of its own, so it takes no probability_estimator_cls")
    if substitutes and substitutes != CHAR_SUBSTITUTES:
        raise InputError(f"char_substitutes can be {CHAR_SUBSTITUTES} or None, not {substitutes!r}")


def _check_dictionary(path: str, given_by: str) -> None:
    """We never read it, so it must be one that has the same words as ours."""
    advice = f"Remove {given_by} to use the built-in Russian dictionary"
    try:
        with open(os.path.join(path, "meta.json"), encoding="utf-8") as file:
            meta = dict(json.load(file))
    except OSError as error:
        raise type(error)(f"{path} is not a pymorphy dictionary: meta.json: {error.strerror}. {advice}") from None
    except (ValueError, TypeError):
        raise InputError(f"{path} is not a pymorphy dictionary: its meta.json is damaged. {advice}") from None
    if (meta.get("source_revision"), meta.get("words_dawg_length")) not in _STOCK_DICTIONARIES:
        raise InputError(f"{path} is not the stock Russian dictionary, and this analyser can use no other. {advice}")
