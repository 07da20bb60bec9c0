"""Lexemes as flat lists of forms with our features: the stage between the source and the tables."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphkit.tables.authoring import Form, Template
from morphkit_russian.importer.opencorpora import SourceLexeme
from morphkit_russian.importer.tagset import Tagset


class Entry(NamedTuple):
    """`origin` is the entry that a supplementary one was cut from."""

    base: str
    template: Template
    uses: float
    origin: "Entry | None" = None

    @property
    def lemma(self) -> str:
        return self.base + self.template.lemma_suffix

    def words(self) -> list[tuple[str, int]]:
        return [(prefix + self.base + suffix, bits) for prefix, suffix, bits in self.template.forms]


def translate(lexemes: Iterable[SourceLexeme], tagset: Tagset) -> Iterator[Entry]:
    templates: dict[tuple[int, tuple[str, ...]], Template] = {}
    alive = []  # An id may be reused once its object is gone.
    for lexeme in lexemes:
        facts = tagset.lexeme_facts(lexeme)
        key = id(lexeme.forms), facts
        if key not in templates:
            forms = [Form(prefix, suffix, tagset.bits(tag, facts)) for prefix, suffix, tag in lexeme.forms]
            templates[key] = Template(_headword(forms, tagset).suffix, tuple(dict.fromkeys(forms)))
            alive.append(lexeme.forms)
        yield Entry(lexeme.base, templates[key], lexeme.uses)


def _headword(forms: list[Form], tagset: Tagset) -> Form:
    """OpenCorpora may cite a noun by a marked variant (счастие, деньга); we cite its first plain nominative."""
    system = tagset.features
    marks = system.encode(labels=["vowel-variant", "soft-sign-variant", "colloquial", "archaic", "erroneous"])
    if not forms[0].bits & marks or system.decode(forms[0].bits).pos not in ("NOUN", "PROPN"):
        return forms[0]
    plain = (form for form in forms if not form.bits & marks and system.decode(form.bits).feats.get("Case") == "Nom")
    return next(plain, forms[0])
