"""What the package build makes for Kazakh: python -m morphkit_kazakh.build"""

from morphkit.plugin import recording_checks
from morphkit_kazakh.paths import DATA
from morphkit_kazakh.store import save_data

if __name__ == "__main__":
    with recording_checks():
        save_data(DATA)
