"""What the package build makes for Kazakh: python -m morphkit_kazakh.build"""

from morphkit.plugin import recording_checks
from morphkit.syntax.engine import compile_weights
from morphkit_kazakh.backend import Kazakh
from morphkit_kazakh.context.tagger import FOLDER
from morphkit_kazakh.paths import DATA
from morphkit_kazakh.store import save_data

if __name__ == "__main__":
    compile_weights(FOLDER)
    with recording_checks():
        save_data(DATA)
        Kazakh.load().tag([])
