"""What a lexicon says about a stem."""

from typing import NamedTuple

from morphkit_kazakh.suffixes.shapes import UNINFLECTED

VERBAL = ("VERB", "AUX")

Key = tuple[str, str]
"""A lemma and a part of speech, which name a lexeme."""


class Irregular(NamedTuple):
    """A spelling that no rule gives, with its features and the slot in which it goes on."""

    text: str
    feats: str = ""
    then: str = UNINFLECTED
    leaves: str = ""
    label: str = ""
    weight: float = 1.0


class Entry(NamedTuple):
    """A stem. A verb's lemma is its bare stem.

    `overrides` holds names from `stems.OVERRIDES`, with " / " between variants, the usual one first.
    `spoken=WORD` among them tells how an abbreviation or a word in another script ends when spoken.
    An entry with `irregular` spellings has no others.
    """

    lemma: str
    pos: str
    overrides: str = ""
    weight: float = 1.0
    source: str = "dictionary"
    feats: str = ""
    irregular: tuple[Irregular, ...] = ()

    @property
    def key(self) -> Key:
        return self.lemma, self.pos
