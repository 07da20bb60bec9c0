"""The data as the backend needs it, compiled into one file by the package build.

The file is used only while the data and the code that spelled the stems are as the build saw them.
"""

import marshal
import os
import sys
import zlib
from contextlib import suppress
from os.path import join
from typing import Any, NamedTuple

from morphkit.plugin import FeatureSystem, read_toml
from morphkit_kazakh.analysis.letter_model import LetterModel, letter_model
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.lexicon.table import StemTable, stem_table
from morphkit_kazakh.paths import PACKAGE
from morphkit_kazakh.suffixes.endings import Automaton
from morphkit_kazakh.suffixes.shapes import Suffixes

_FORMAT, _NAME = 3, "kazakh.compiled"
_CODE = ("lexicon", "phonology", "suffixes")


class Data(NamedTuple):
    suffixes: Suffixes
    stems: StemTable
    letters: LetterModel
    models: bytes
    """The lines of `model_stems`."""


def load_suffixes(folder: str) -> Suffixes:
    return Suffixes(read_toml(join(folder, "suffixes.toml")), FeatureSystem.from_file(join(folder, "features.toml")))


def load_data(folder: str) -> Data:
    """Read the compiled file, or, if anything was edited since the build, check and compile the data anew."""
    features, suffixes, stems, letters, models = _stored(folder) or _compiled(folder)
    return Data(Suffixes(suffixes, FeatureSystem(**features)), StemTable(*stems), letters, models)


def save_data(folder: str) -> None:
    body = marshal.dumps(_compiled(folder))
    draft = join(folder, f"{_NAME}.new")
    with open(draft, "wb") as file:
        file.write(_stamp(folder, body) + body)
    os.replace(draft, join(folder, _NAME))


def _stored(folder: str) -> Any:
    with suppress(OSError), open(join(folder, _NAME), "rb") as file:
        stamp, body = file.readline(), file.read()
        if stamp == _stamp(folder, body):
            return marshal.loads(body)
    return None


def _compiled(folder: str) -> Any:
    from pathlib import Path

    from morphkit_kazakh.lexicon.wordlists import all_entries, model_stems
    from morphkit_kazakh.schemas import check_data

    check_data(Path(folder))
    suffixes, entries = load_suffixes(folder), all_entries(folder)
    stems = stem_table(Lexemes(Automaton(suffixes)), entries)
    features, description = suffixes.features.declaration(), read_toml(join(folder, "suffixes.toml"))
    return features, description, tuple(stems), letter_model(entries), "\n".join(model_stems(folder)).encode()


def _stamp(folder: str, body: bytes) -> bytes:
    """One line that vouches for the body, and for all that it was made from."""
    checksum = zlib.crc32(body)
    for place in (folder, *(join(PACKAGE, name) for name in _CODE)):
        for name in sorted(os.listdir(place)):
            if name.endswith((".toml", ".tsv", ".py")):
                with open(join(place, name), "rb") as file:
                    checksum = zlib.crc32(file.read(), checksum)
    return f"morphkit-kazakh {_FORMAT} {marshal.version} {sys.byteorder} {checksum:08x}\n".encode()
