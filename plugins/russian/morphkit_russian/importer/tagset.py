"""Translate OpenCorpora's tags into our features, by tagset.toml."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from morphkit.plugin import FeatureSystem
from morphkit.plugin.schemas import Schema, read_checked
from morphkit_russian.importer.opencorpora import SourceLexeme

_VERBAL = {"INFN", "VERB", "PRTF", "PRTS", "GRND"}


class _LemmaRule(Schema):
    of: str
    words: str
    are: list[str]


class _TagsetFile(Schema):
    grammemes: dict[str, list[str]]
    combinations: dict[str, list[str]]
    lemmas: list[_LemmaRule]


def grammemes(tag: str) -> list[str]:
    return tag.replace(" ", ",").split(",")


class Tagset:
    def __init__(self, features: FeatureSystem) -> None:
        self.features = features
        self._file = read_checked(Path(__file__).with_name("tagset.toml"), _TagsetFile)
        self._by_lemma = {
            (word, pos): tuple(rule.are)
            for rule in self._file.lemmas
            for word in rule.words.split()
            for pos in rule.of.split()
        }
        self.bits = cache(self._bits)

    def lexeme_facts(self, lexeme: SourceLexeme) -> tuple[str, ...]:
        """What holds for every form of a lexeme, though not every tag says it."""
        tag, lemma = lexeme.forms[0].tag, lexeme.lemma
        facts = self._by_lemma.get((lemma, tag[:4]), ())
        if tag[:4] in _VERBAL:
            facts += ("Voice=Mid" if lemma.endswith(("ся", "сь")) else "Voice=Act",)
            facts += ("transitive",) if "tran" in tag else ("intransitive",) if "intr" in tag else ()
        return facts

    def _bits(self, tag: str, lexeme_facts: tuple[str, ...] = ()) -> int:
        parts = grammemes(tag)
        facts = [fact for grammeme in parts for fact in self._file.grammemes[grammeme]]
        for key, combined in self._file.combinations.items():
            if set(key.split(",")) <= set(parts):
                facts += combined
        # A form's own voice and transitivity outweigh its lexeme's.
        said = {"Voice=Act", "Voice=Mid"} if "pssv" in parts else set()
        said |= {"transitive", "intransitive"} if {"tran", "intr"} & set(parts) else set()
        return self.encode([*facts, *(fact for fact in lexeme_facts if fact not in said)])

    def encode(self, facts: Iterable[str]) -> int:
        """Pack parts of speech, features and labels; a later fact replaces an earlier one."""
        pos, labels = None, []
        feats: dict[str, str] = {}
        for fact in facts:
            if "=" in fact:
                feats.update(pair.partition("=")[::2] for pair in fact.split("|"))
            elif fact.isupper():
                pos = fact
            else:
                labels.append(fact)
        return self.features.encode({name: value for name, value in feats.items() if value != "_"}, pos, labels)
