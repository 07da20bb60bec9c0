"""What a user may say along with a word, a term or a number."""

from typing import NamedTuple

from morphkit.model.tags import Feats


class Hints(NamedTuple):
    """What the user knows of a lemma: `like` inflects the same way, and `form` is one of its forms."""

    pos: str | None = None
    feats: Feats = Feats()
    like: str | None = None
    form: str | None = None


NO_HINTS = Hints()
KINDS = ("person", "surname", "given", "patronymic", "place", "organisation")


class Setting(NamedTuple):
    """What the user says of a text to inflect: one of `KINDS`, and the preposition that is to stand before it."""

    kind: str | None = None
    preposition: str | None = None


class Wording(NamedTuple):
    """How to write a number out. `unit` is a noun phrase or an ISO 4217 code.

    With `figures`, the figures come first and the words follow in brackets. With `minor_figures`, cents stay figures.
    """

    unit: str | None = None
    figures: bool = False
    minor_figures: bool = False
