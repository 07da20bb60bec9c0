"""The tags that readings have in a sentence, where UD is stricter than the dictionary."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from morphkit.plugin import Feats, FeatureSystem, Tag
from morphkit_russian.syntax.word_lists import read_list

_EXTERNAL = "ExtPos"
_ANYWHERE = ("Abbr", "Foreign")


class SentenceTags:
    """`starters` gives the parts of speech that may begin a fixed phrase of each part of speech."""

    def __init__(self, path: Path, features: FeatureSystem) -> None:
        self._features = features
        self.tag = cache(self._tag)
        self.starters: defaultdict[str, set[str]] = defaultdict(set)
        self._allowed = {pos: {(name, "Yes") for name in _ANYWHERE} for pos in features.parts_of_speech}
        categories = {**features.categories, _EXTERNAL: features.parts_of_speech}
        for entry in read_list(path):
            allowed = entry.look_up("part of speech", entry.key, self._allowed)
            for item in entry.items.split():
                name, _, listed = item.partition("=")
                known = dict.fromkeys(entry.look_up("feature", name, categories))
                for value in listed.split(",") if listed else known:
                    entry.look_up(f"value of {name}", value, known)
                    allowed.add((name, value))
                    if name == _EXTERNAL:
                        self.starters[value].add(entry.key)

    def in_sentence(self, tag: Tag) -> Tag:
        feats: Mapping[str, str] = tag.feats
        if tag.pos == "VERB" and "Variant" in feats:  # игра создана is nominative, as UD Russian-GSD has it.
            feats = {**feats, "Case": "Nom"}
        elif tag.pos == "DET" and "indeclinable" in tag.labels:  # его дом, его дома
            feats = {name: value for name, value in feats.items() if name in ("Poss", "PronType")}
        if feats is tag.feats and self._allowed[tag.pos].issuperset(feats.items()):
            return tag
        return self.tag(tag.pos, Feats(feats), tag.labels)

    def _tag(self, pos: str, feats: Feats, labels: frozenset[str] = frozenset()) -> Tag:
        allowed = self._allowed[pos]
        return self._features.tag(
            pos, {name: value for name, value in feats.items() if (name, value) in allowed}, labels
        )
