"""Abbreviations: which of them keep a full stop, and what they stand for."""

from collections import defaultdict
from pathlib import Path

from morphkit_russian.syntax.word_lists import fold, read_list


class Abbreviations:
    """The sets hold words without their full stops. `meanings` gives (lemma, part of speech) for a whole token."""

    def __init__(self, path: Path) -> None:
        self.leading: set[str] = set()
        self.trailing: set[str] = set()
        self.doubtful: set[str] = set()
        self.dating: set[str] = set()
        self.units: set[str] = set()
        self.meanings: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        kinds = {"leading": self.leading, "trailing": self.trailing, "doubtful": self.doubtful, "unit": self.units}
        kinds["dating"] = self.dating
        for entry in read_list(path):
            members = entry.look_up("kind", entry.key, kinds)
            for item in entry.items.split():
                short, _, meaning = item.partition("=")
                members.add(fold(short))
                if meaning:
                    lemma, _, pos = meaning.partition("/")
                    self.meanings[fold(short) + ("" if members is self.units else ".")].append((lemma, pos or "NOUN"))
        for unit in self.units:  # Some treebanks take a unit's symbol for its lemma.
            self.meanings[unit].append((unit, "NOUN"))
