"""What the package build makes for the 124 types: python -m morphkit_ru_verbs124.build"""

from morphkit.plugin import FeatureSystem, recording_checks
from morphkit_ru_verbs124.conjugation.table import verb_types
from morphkit_ru_verbs124.paths import DATA

if __name__ == "__main__":
    with recording_checks():
        FeatureSystem.from_file(DATA / "features.toml")
        verb_types()
