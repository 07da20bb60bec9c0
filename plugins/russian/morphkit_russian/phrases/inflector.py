"""Inflect words, terms and names."""

from collections.abc import Iterator, Sequence
from itertools import islice

from morphkit.plugin import MAX_WORD_LENGTH, Analysis, Feats, Hints, InputError, Paradigm, tidy
from morphkit.tables.engine import readings_of_lemma
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.compounds import read_token
from morphkit_russian.phrases.counting import count
from morphkit_russian.phrases.declensions import GENDERS, decline, name_readings, surname_gender
from morphkit_russian.phrases.knowledge import facts
from morphkit_russian.phrases.names import read_name
from morphkit_russian.phrases.places import as_plural_place
from morphkit_russian.phrases.structure import Structure, split
from morphkit_russian.phrases.terms import Term
from morphkit_russian.phrases.words import AGREEMENT, Word, plain

_MOST_READINGS = 8


class PhraseInflector:
    def __init__(self, russian: WordInflector) -> None:
        self._russian = russian

    def inflect(self, text: str, feats: Feats) -> str | None:
        tokens = split(tidy(text))
        if len(tokens) == 1:
            forms = (word.inflect(feats) for word in self._words(tokens[0], feats))
        else:
            forms = (term.inflect(feats) for term in self._terms(tokens, feats, Hints()))
        return next(filter(None, forms), None) or self._unchanged(text, feats)

    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        if extra := feats.keys() - {"Case", "Gender", "Animacy"}:
            raise InputError(f"agree takes Case, Gender and Animacy, not {', '.join(sorted(extra))}")
        case = feats.get("Case", "Nom")
        hints = Hints(feats=Feats({name: value for name, value in feats.items() if name != "Case"}))
        terms = Structure(self._russian, split(tidy(text)), hints).terms()
        return next(filter(None, (count(number, term, case) for term in terms)), None) or self._unchanged(text, feats)

    def paradigms(self, term: str, hints: Hints) -> Sequence[Paradigm]:
        tokens = split(tidy(term))
        if (len(tokens) == 1 and ("-" not in term or hints.like or hints.form)) or self._is_listed(term):
            return self._russian.word_paradigms(term, hints)
        terms: Iterator[Term]
        if len(tokens) == 1:
            terms = (Term((word,), word) for word in self._words(tokens[0], hints.feats) if _fits(word, hints))
        else:
            terms = self._terms(tokens, hints.feats, hints)
        found: dict[tuple[str, ...], Paradigm] = {}
        for one in islice(terms, _MOST_READINGS):
            paradigm = one.paradigm()
            # Once a term is read in the nominative, its other readings are not lemmas.
            if paradigm.forms and (not found or one.head.case == "Nom"):
                found.setdefault(tuple(form.word for form in paradigm.forms), paradigm)
        total = sum(paradigm.score for paradigm in found.values())
        scores = sorted((paradigm.score / total for paradigm in found.values()), reverse=True)
        paradigms = [paradigm._replace(score=score) for paradigm, score in zip(found.values(), scores, strict=True)]
        return tuple(paradigms) or (self._russian.word_paradigms(term, hints) if len(tokens) == 1 else ())

    def _is_listed(self, term: str) -> bool:
        """A lemma of the dictionary keeps the paradigms that it has there, unless a rule declines more of it."""
        listed = readings_of_lemma(self._russian.lexicon, self._russian.lookup(term), term)
        if not listed:
            return False
        genitive = Feats(Case="Gen")
        by_rule = next((word.inflect(genitive) for word in read_token(self._russian, term, Hints())), None)
        return not by_rule or plain(by_rule) in {plain(form.word) for one in listed for form in one.forms()}

    def _words(self, typed: str, feats: Feats) -> Iterator[Word]:
        """Read a word that stands alone, and so may be a surname."""
        if len(typed) > MAX_WORD_LENGTH:
            return
        words = read_token(self._russian, typed, Hints(feats=feats))
        if typed[0].isupper() and feats.get("Animacy") != "Inan":
            if name := self._other_name(typed):
                yield name
            if gender := self._surname_gender(typed, words):
                yield decline(self._russian, typed, "Sur", gender)
        if "Gender" not in feats and feats.get("Animacy") != "Anim" and (place := as_plural_place(words)):
            yield place
        is_person = typed.istitle() and feats.get("Gender") in GENDERS
        yield from (word for word in words if not is_person or word.start.source != "guess" or word.is_adjectival)
        if is_person:
            yield decline(self._russian, typed, "Sur", feats["Gender"])

    def _surname_gender(self, typed: str, words: Sequence[Word]) -> str | None:
        """Tell Пыжиков from Магазин, and Мамин-Сибиряк from Каменск-Уральский."""
        first, _, last = typed.partition("-")
        if last:
            listed = words[:1] if self._russian.lookup(typed) else ()
            is_other_name = any(word.start.feats.get("NameType", "Sur") != "Sur" for word in listed)
            is_place = any(word.has(NameType="Geo") for word in words[:1]) or "-" in last or last.islower()
            is_double = surname_gender(first) or name_readings(self._russian, first, "Sur", "Pat")
            if is_place or is_other_name or not is_double:
                return None
            return surname_gender(last) or surname_gender(first) or "Masc"
        # A possessive adjective has the shape of a surname; any other reading in the nominative is trusted.
        rivals = [word for word in words if word.case == "Nom" and not word.has(Poss="Yes")]
        is_other = any(word.start.source != "guess" or typed.endswith("ый") for word in rivals)
        return None if is_other else surname_gender(typed)

    def _other_name(self, typed: str) -> Word | None:
        """Read a woman's double name (Анна-Мария) or a Turkic patronymic (Маратулы) that the dictionary lacks."""
        if self._russian.lookup(typed):
            return None
        for kin, gender in (("son", "Masc"), ("daughter", "Fem")):
            for suffix in facts("names")[kin]:
                father = typed[: -len(suffix)].rstrip("-")
                if plain(typed).endswith(suffix) and father and name_readings(self._russian, father, "Giv"):
                    return decline(self._russian, typed, "Pat", gender)
        halves = [name_readings(self._russian, half, "Giv") for half in typed.split("-") if half]
        if len(halves) == 2 and all(any(r.feats.get("Gender") == "Fem" for r in half) for half in halves):
            return decline(self._russian, typed, "Giv", "Fem")
        return None

    def _terms(self, tokens: Sequence[str], feats: Feats, hints: Hints) -> Iterator[Term]:
        if feats.get("Animacy") != "Inan" and (name := read_name(self._russian, tokens, feats.get("Gender"))):
            yield name
        structure = Structure(self._russian, tokens, hints)
        yield from structure.terms()
        # A term may also start with a verb: принимать решение.
        yield from (Term((word, *tokens[1:]), word) for word in structure.readings(0) if _is_verb(word.start))

    def _unchanged(self, text: str, feats: Feats) -> str | None:
        """Latin words, figures and abbreviations look the same in every case: USB, 5 кг."""
        words = [token for token in split(tidy(text)) if token[0].isalnum()]
        if not words or feats.keys() - AGREEMENT or len(words[0]) > MAX_WORD_LENGTH:
            return None
        is_fixed = text.startswith(f"{words[0]}.") or any(
            reading.pos == "X" or reading.feats.keys() & {"Abbr", "NumForm"} or words[0][-1].isascii()
            for reading in self._russian.analyze(words[0])[:1]
        )
        return text if is_fixed else None


def _is_verb(reading: Analysis) -> bool:
    return reading.feats.get("VerbForm") in ("Inf", "Fin")


def _fits(word: Word, hints: Hints) -> bool:
    return hints.pos in (None, word.start.pos) and bool(not hints.feats or word.variants(hints.feats))
