"""What the package build makes for Kazakh: python -m morphkit_kazakh.build"""

from morphkit.plugin import recording_checks
from morphkit_kazakh.backend import Kazakh

if __name__ == "__main__":
    with recording_checks():
        Kazakh.load()
