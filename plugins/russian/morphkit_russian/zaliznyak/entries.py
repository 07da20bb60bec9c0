"""Turn an entry into paradigms."""

from collections.abc import Iterable, Iterator, Sequence

from morphkit.plugin import Analysis, InputError, Paradigm, checked_word, unstressed
from morphkit.tables.authoring import Grammar
from morphkit_russian.cases import CASES
from morphkit_russian.interfaces import Dictionary
from morphkit_russian.zaliznyak.adjectives import adjective_forms, short_adjective_forms
from morphkit_russian.zaliznyak.analogy import forms_like, half_forms
from morphkit_russian.zaliznyak.indexes import Index
from morphkit_russian.zaliznyak.irregular import with_cited
from morphkit_russian.zaliznyak.notation import Headword, Sense, read
from morphkit_russian.zaliznyak.nouns import noun_forms
from morphkit_russian.zaliznyak.remarks import Cited, Label
from morphkit_russian.zaliznyak.rules import MISFIT, Form, rules, without_reflexive
from morphkit_russian.zaliznyak.surnames import surname_forms
from morphkit_russian.zaliznyak.verb_stems import VerbStems
from morphkit_russian.zaliznyak.verbs import Verb

_LONGEST_ENTRY = 4000
_IMPERSONAL = [*map(Label.of, ("VerbForm=Inf", "Person=3|Number=Sing", "VerbForm=Fin|Gender=Neut"))]


def read_entry(grammar: Grammar, line: str, russian: Dictionary) -> list[Paradigm]:
    line = checked_word(line, "entry", _LONGEST_ENTRY)
    try:
        head, senses = read(line)
        return [_Lexeme(grammar, russian, head, sense).paradigm() for sense in senses]
    except InputError as error:
        raise InputError(f"{line.split()[0][:40]}: {error}") from None


def _hyphenated(first: Iterable[Form], second: Iterable[Form]) -> Iterator[Form]:
    """Join the forms that both halves have."""
    ends = {(form.feats, form.labels): form.morphemes for form in second}
    for form in first:
        if end := ends.get((form.feats, form.labels)):
            stem, *suffixes = end
            yield form._replace(morphemes=(f"{form.word}-{stem}", *suffixes))


class _Lexeme:
    def __init__(self, grammar: Grammar, russian: Dictionary, head: Headword, sense: Sense) -> None:
        self._grammar, self._russian, self._head, self._sense = grammar, russian, head, sense
        self._kind, self._remarks = rules().kinds[sense.mark], sense.remarks
        self._index = sense.variants[0].parts[0] if sense.variants else None
        self._is_plural = "plural-only" in self._kind.labels
        self._is_transitive = not sense.is_intransitive and without_reflexive(head.lemma) == head.lemma
        self._fixed = self._fixed_features()

    def _fixed_features(self) -> dict[str, str]:
        parse = self._grammar.features.parse
        fixed = dict(parse(self._kind.feats))
        if self._sense.mark == "мн." and self._index and self._index.mark:  # мн. <жо 3*a>
            fixed["Animacy"] = parse(rules().kinds[self._index.mark].feats).get("Animacy", "Inan")
        elif self._sense.mark == "мн." and self._remarks.model:
            del fixed["Animacy"]  # The word that it follows tells.
        if model := rules().kinds.get(self._remarks.model_mark):  # склоняется как жо ед.
            fixed |= {**parse(model.feats), "Number": "Sing"}
        return fixed | ({"Number": "Plur"} if self._is_plural else {})

    def paradigm(self) -> Paradigm:
        system, lemma, index = self._grammar.features, self._head.lemma, self._index
        pos = "PROPN" if self._kind.pos == "NOUN" and lemma[0].isupper() and not lemma.isupper() else self._kind.pos
        made, labels = dict.fromkeys(self._forms()), self._labels()
        forms = []
        for form in filter(self._exists, made):
            own = system.parse(form.feats)
            if pos == "ADJ" or all(self._fixed.get(name, value) == value for name, value in own.items()):
                tag = system.tag(pos, self._fixed | own, [*labels, *form.labels])
                forms.append(Analysis(form.word, lemma, tag, tuple(filter(None, form.morphemes)), 1.0, "user"))
        if self._russian.lexicon.plain(lemma) not in (self._russian.lexicon.plain(form.word) for form in forms):
            raise InputError(MISFIT)
        name = f"{self._sense.mark} {'△' if index.type is None else index.type}{index.stress}" if index else ""
        return Paradigm(lemma, pos, name or self._sense.mark, 1.0, "user", tuple(forms))

    def _labels(self) -> list[str]:
        labels = list(self._kind.labels)
        if self._kind.pos == "VERB":
            labels.append("transitive" if self._is_transitive else "intransitive")
            labels += ["impersonal"] * self._remarks.is_impersonal
        elif self._sense.variants and all(part.type == 0 for one in self._sense.variants for part in one.parts):
            labels.append("indeclinable")
        return labels

    def _exists(self, form: Form) -> bool:
        if self._remarks.is_impersonal and not any(label.names(form.feats) for label in _IMPERSONAL):
            return False
        is_missing = any(label.names(form.feats) for label in self._remarks.missing)
        return not is_missing and (self._is_transitive or "Voice=Pass" not in form.feats)

    def _forms(self) -> Iterator[Form]:
        lemma, pos = self._head.lemma, self._kind.pos
        if self._remarks.is_half:
            gender, forms = half_forms(self._russian, lemma)
            self._fixed |= gender
            yield from forms
        elif self._remarks.model and not self._sense.variants:
            if pos == "VERB" and any(self._remarks.cited):
                raise InputError("a verb cannot both follow another and cite forms of its own")
            model = unstressed(self._remarks.model)
            is_form_of_model = self._sense.singular or self._remarks.model_mark
            forms = [*forms_like(self._russian, model if is_form_of_model else lemma, model, pos, self._fixed)]
            yield from (form for cited in self._remarks.cited for form in with_cited(forms, cited))
        elif not self._sense.variants:
            yield from (form for cited in self._remarks.cited for form in self._listed(cited))
        for variant in self._sense.variants:
            for cited in self._remarks.cited:
                yield from (
                    self._conjugated(variant.parts, cited) if pos == "VERB" else self._declined(variant.parts, cited)
                )

    def _listed(self, cited: Sequence[Cited]) -> list[Form]:
        """A word with no index does not change, or has every case cited: пять числ., _Р., Д., П._ пяти́…"""
        if not self._kind.declension and self._kind.pos not in ("NOUN", "PROPN", "VERB", "NUM") and not cited:
            return [Form((self._head.lemma,), "")]
        forms = with_cited([Form((self._head.lemma,), "Case=Nom")], cited)
        ordered = [form for case in CASES for form in forms if form.feats.endswith(f"Case={case}")]
        if len(ordered) != len(CASES):
            raise InputError(f"{self._sense.mark} needs an index")
        return ordered

    def _conjugated(self, parts: Sequence[Index], cited: Sequence[Cited]) -> Iterable[Form]:
        if len(parts) > 1 or not all(label.series for label, _ in cited):
            raise InputError("a verb has no cases, and takes one index")
        is_perfective = self._fixed["Aspect"] == "Perf"
        return Verb(self._grammar, VerbStems(self._head, parts[0], cited, is_perfective), is_perfective).forms()

    def _declined(self, parts: Sequence[Index], cited: Sequence[Cited]) -> list[Form]:
        """Each half of a compound has an index of its own: дива́н-крова́ть м, 1a + ж 8a."""
        lemma = self._sense.singular or self._head.lemma
        words = lemma.split("-", len(parts) - 1)
        if len(words) < len(parts):
            raise InputError("+ needs a word with a hyphen")
        forms, *others = ([*self._declined_word(word, index)] for word, index in zip(words, parts, strict=True))
        for other in others:
            forms = [*_hyphenated(forms, other)]
        return with_cited(forms, cited)

    def _declined_word(self, word: str, index: Index) -> Iterator[Form]:
        if self._kind.pos == "PROPN":
            return surname_forms(self._grammar, word, index)
        if self._kind.pos == "ADJ" and any(label.names("Case=Nom") for label in self._remarks.missing):
            return short_adjective_forms(self._grammar, word, index)
        if index.declension in ("п", "мс"):
            return adjective_forms(self._grammar, word, index, has_degrees=self._sense.mark == "п")
        if self._kind.pos != "NOUN":
            raise InputError(f"{self._sense.mark} takes no such index")
        return noun_forms(word, index, self._fixed["Animacy"] == "Anim", self._is_plural and not self._sense.singular)
