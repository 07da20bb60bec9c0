"""Add the lexemes that the UD treebanks see where OpenCorpora sees a form of another word.

Nothing is taken away: лучших stays a form of хороший, and becomes a form of лучший as well.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from morphkit.plugin import FeatureSystem, Tag, common_start
from morphkit.tables.authoring import Form, Template
from morphkit_russian.cases import CASES
from morphkit_russian.importer.abbreviations import read_abbreviations
from morphkit_russian.importer.entries import Entry

SUPPLEMENT = "supplement"

_VARIANT_LABELS = {"soft-sign-variant", "vowel-variant", "colloquial"}
_USES_OF_ABBREVIATION = 200

Tagged = Sequence[tuple[Form, Tag]]


def superlatives(forms: Tagged) -> Iterator[list[Form]]:
    """крупнейший, лучший and наилучший are each a lemma."""
    degree = [(form, tag) for form, tag in forms if tag.feats.get("Degree") == "Sup"]
    if len(degree) < len(forms):
        for head in _nominatives(degree, "Masc"):
            yield [f for f, _ in degree if f.prefix == head.prefix and f.suffix.startswith(head.suffix[:-2])]


def personal_names(forms: Tagged) -> Iterator[list[Form]]:
    """A woman's surname or patronymic is a lemma (Иванова, Петровна), and so is a spoken one (Иваныч)."""
    if forms[0][1].feats.get("NameType") in ("Sur", "Pat"):
        groups = defaultdict(list)
        for form, tag in forms:
            groups[tag.feats.get("Gender"), tag.labels & _VARIANT_LABELS].append((form, tag))
        yield from (
            [form for form, _ in group] for (gender, _), group in groups.items() if gender and _nominatives(group)
        )


def spelling_variants(forms: Tagged) -> Iterator[list[Form]]:
    """сомненье is a lemma beside сомнение. It shares the forms that have no variant: сомнений."""
    if forms[0][1].pos == "NOUN":
        for label in sorted(_VARIANT_LABELS):
            marked = [(form, tag) for form, tag in forms if label in tag.labels]
            if (heads := _nominatives(marked)) and len(marked) < len(forms):
                stem = heads[0].suffix[:-1]  # тысячью is colloquial too, but is no form of тыща.
                cells = {tag.feats for form, tag in marked if form.suffix.startswith(stem)}
                own = (form for form, tag in marked if form.suffix.startswith(stem) or tag.feats not in cells)
                yield [heads[0], *(form for form in own if form != heads[0])]


def long_prepositions(forms: Tagged) -> Iterator[list[Form]]:
    """во and ко are lemmas."""
    yield from ([form] for form, tag in forms if "before-cluster" in tag.labels)


_CUTS: list[Callable[[Tagged], Iterator[list[Form]]]] = [
    superlatives,
    personal_names,
    spelling_variants,
    long_prepositions,
]


def _nominatives(forms: Tagged, gender: str | None = None) -> list[Form]:
    wanted = {"Case": "Nom", "Number": "Sing"} | ({"Gender": gender} if gender else {})
    return [form for form, tag in forms if tag.feats.includes(wanted)]


def _cut_from(origin: Entry, template: Template) -> Entry:
    base, prefix = origin.base, template.forms[0].prefix
    if prefix:  # A lemma that begins with наи- shares no base with its stem.
        forms = tuple(form._replace(suffix=base + form.suffix) for form in template.forms)
        base, template = "", Template(prefix + base + template.lemma_suffix, forms)
    return Entry(base, template, origin.uses, origin)


class Supplement:
    def __init__(self, features: FeatureSystem) -> None:
        self._features = features
        self._mark = features.encode(labels=[SUPPLEMENT])
        self._cut_outs = cache(self._find_cut_outs)
        self._adverb = cache(self._find_adverb)

    def extend(self, entries: Iterable[Entry]) -> list[Entry]:
        entries = list(entries)
        added = [_cut_from(entry, template) for entry in entries for template in self._cut_outs(entry.template)]
        return [*self._with_adverbs(entries), *added, *self._abbreviations(entries)]

    def _tagged(self, template: Template) -> Tagged:
        return [(form, self._features.decode(form.bits)) for form in template.forms]

    def _find_cut_outs(self, template: Template) -> list[Template]:
        tagged = self._tagged(template)
        return [
            Template(forms[0].suffix, tuple(form._replace(bits=form.bits | self._mark) for form in forms))
            for cut in (*_CUTS, self._feminine_nouns)
            for forms in cut(tagged)
            if forms[0].prefix or forms[0].suffix != template.lemma_suffix
        ]

    def _feminine_nouns(self, forms: Tagged) -> Iterator[list[Form]]:
        """супруга and подсудимая are lemmas. The plural cases that they lack are those of the masculine."""
        own = [(form, tag) for form, tag in forms if tag.feats.get("Gender") == "Fem"]
        if forms[0][1].pos != "NOUN" or forms[0][1].feats.get("Gender") != "Masc" or not _nominatives(own):
            return
        cases = {tag.feats["Case"] for _, tag in own if tag.feats["Number"] == "Plur"}
        shared = [
            (form, tag) for form, tag in forms if tag.feats["Number"] == "Plur" and tag.feats["Case"] not in cases
        ]
        labelled = [(form, tag, tag.labels & {"long-ending"}) for form, tag in own]
        labelled += [(form, tag, frozenset({"shared-plural"})) for form, tag in shared]
        encode = self._features.encode
        yield [f._replace(bits=encode({**tag.feats, "Gender": "Fem"}, "NOUN", labels)) for f, tag, labels in labelled]

    def _with_adverbs(self, entries: list[Entry]) -> Iterator[Entry]:
        """An adjective with a comparative has an adverb, which shares it: часто, чаще."""
        made = [entry._replace(template=found) for entry in entries if (found := self._adverb(entry.template))]
        adverbs = {entry.lemma: entry for entry in sorted(made, key=lambda entry: entry.uses)}
        unlisted = dict(adverbs)
        merged: dict[tuple[Template, int], Template] = {}
        for entry in entries:
            first, *others = entry.template.forms
            tag, adverb = self._features.decode(first.bits), adverbs.get(entry.lemma)
            if adverb and tag.pos == "ADV" and "Degree" in tag.feats and not others:
                positive, *comparatives = adverb.template.forms
                forms = (positive._replace(bits=first.bits), *comparatives)
                template = merged.setdefault((adverb.template, first.bits), Template(positive.suffix, forms))
                unlisted.pop(entry.lemma, None)
                yield Entry(adverb.base, template, max(entry.uses, adverb.uses))
            else:
                yield entry
        yield from unlisted.values()

    def _find_adverb(self, template: Template) -> Template | None:
        tagged = [(form, tag) for form, tag in self._tagged(template) if tag.pos == "ADJ"]
        neuter = next((f for f, tag in tagged if tag.feats.includes({"Variant": "Short", "Gender": "Neut"})), None)
        comparatives = [(form, tag) for form, tag in tagged if tag.feats.get("Degree") == "Cmp"]
        if not neuter or not comparatives:
            return None
        encode = self._features.encode
        forms = [neuter._replace(bits=encode("Degree=Pos", "ADV", [SUPPLEMENT]))]
        for form, tag in comparatives:
            forms.append(form._replace(bits=encode("Degree=Cmp", "ADV", tag.labels - {"qualitative"} | {SUPPLEMENT})))
        return Template(neuter.suffix, tuple(forms))

    def _abbreviations(self, entries: list[Entry]) -> Iterator[Entry]:
        shortened = read_abbreviations().nouns
        wanted = {lemma for lemmas in shortened.values() for lemma in lemmas}
        nouns = {}
        for entry in sorted((entry for entry in entries if entry.lemma in wanted), key=lambda entry: entry.uses):
            if (tag := self._features.decode(entry.template.forms[0].bits)).pos == "NOUN":
                nouns[entry.lemma] = {**tag.feats, "Abbr": "Yes"}
        for short, lemmas in shortened.items():
            for rank, lemma in enumerate(lemmas):
                base = common_start([short, lemma])
                cells = (nouns[lemma] | {"Number": n, "Case": case} for n in ("Sing", "Plur") for case in CASES)
                bits = (self._features.encode(feats, "NOUN", [SUPPLEMENT, "indeclinable"]) for feats in cells)
                forms = tuple(Form("", short[len(base) :], cell) for cell in bits)
                yield Entry(base, Template(lemma[len(base) :], forms), _USES_OF_ABBREVIATION / 4**rank)
