"""A term whose structure is known: a head, the words that follow its form, and text that stays."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from morphkit.plugin import Analysis, Paradigm
from morphkit_russian.phrases.knowledge import CASES
from morphkit_russian.phrases.words import AGREEMENT, Word

# Text stays as it is, a word agrees with the head, and a term inside a term takes the head's case.
Piece: TypeAlias = "str | Word | Term"


class Term(NamedTuple):
    """`is_counted` marks a term that starts with a numeral: три медведя."""

    pieces: tuple[Piece, ...]
    head: Word
    is_counted: bool = False

    @property
    def typed(self) -> str:
        return "".join(piece if isinstance(piece, str) else piece.typed for piece in self.pieces)

    @property
    def has_modifiers(self) -> bool:
        return any(isinstance(piece, Word) and piece is not self.head for piece in self.pieces)

    @property
    def animacy(self) -> str:
        """An adjective that stands for a noun mostly names a person: заведующий складом."""
        feats = self.head.start.feats
        is_person = self.head.start.pos in ("VERB", "ADJ", "PRON") and feats.get("Gender") != "Neut"
        return feats.get("Animacy", "Anim" if is_person else "Inan")

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        """Choose the form of the head."""
        if self.head.is_adjectival and wanted.get("Case") == "Acc":
            wanted = {"Animacy": self.animacy, **wanted}
        return next(iter(self.head.variants(wanted)), None)

    def inflect(self, wanted: Mapping[str, str]) -> str | None:
        if self.is_counted:
            case = wanted.get("Case", "Nom")
            is_paucal = self.head.has(Number="Sing") or self.head.case == "Nom"
            if case == "Nom" or (case == "Acc" and not (is_paucal and self.animacy == "Anim")):
                return self.typed
            wanted = {**wanted, "Number": "Plur"}
        form = self.form(wanted)
        return self.spell(form) if form else None

    def spell(self, form: Analysis, modifiers: Mapping[str, str] | None = None) -> str:
        """Write the term around a form of its head. A number may ask other features of the `modifiers`."""
        feats = {"Animacy": self.animacy, **form.feats, **(modifiers or {})}
        wanted = {name: feats[name] for name in AGREEMENT if name in feats}
        if wanted.get("Case") == "Voc":
            wanted["Case"] = "Nom"
        spelled = []
        for piece in self.pieces:
            if isinstance(piece, str):
                spelled.append(piece)
            elif piece is self.head:
                spelled.append(self.head.spell(form.word))
            else:
                spelled.append(self._follow(piece, wanted if isinstance(piece, Word) else form.feats))
        return "".join(spelled)

    def _follow(self, piece: "Word | Term", feats: Mapping[str, str]) -> str:
        case = {"Case": feats.get("Case", "Nom")}
        keeps_number = feats.get("Number") == self.head.start.feats.get("Number")
        if isinstance(piece, Term):
            wanted = case if keeps_number else {**case, "Number": feats.get("Number", "Sing")}
        elif piece.start.pos == "NUM" and not piece.is_adjectival:
            wanted = {**case, "Animacy": feats["Animacy"]}
        elif keeps_number and piece.has(Number="Sing") and self.head.has(Number="Plur"):
            wanted = {**feats, "Number": "Sing"}  # левой и правой рук
        else:
            wanted = dict(feats)
        return piece.inflect(wanted) or piece.inflect(case) or piece.typed

    def paradigm(self) -> Paradigm:
        head = self.head
        if self.is_counted:
            plurals = filter(None, (self.form({"Case": case, "Number": "Plur"}) for case in CASES))
            pairs = [(self.inflect({"Case": form.feats["Case"]}) or self.typed, form) for form in plurals]
        else:
            pairs = [(self.spell(form), form) for form in head.forms if self._belongs(form)]
        cited = {**head.start.feats, "Case": "Nom"} if head.case else {}
        lemma = next((word for word, form in pairs if form.feats.includes(cited)), self.typed)
        forms = tuple(form.replace(word=word, lemma=lemma, morphemes=None) for word, form in pairs)
        kind = getattr(head.forms[0], "inflection_class", "term")
        return Paradigm(lemma, head.start.pos, kind, head.start.score, head.start.source, forms, head.like)

    def _belongs(self, form: Analysis) -> bool:
        """Leave out abbreviations, and the forms that an adjective loses when it stands for a noun."""
        start = self.head.start.feats
        if not self.head.is_adjectival or len(self.pieces) == 1:
            return form.feats.get("Abbr") == start.get("Abbr")
        kept = {"Gender": "Masc", **start, "Animacy": self.animacy}
        same = all(kept.get(name) == value for name, value in form.feats.items() if name not in ("Case", "Number"))
        return same and "Case" in form.feats
