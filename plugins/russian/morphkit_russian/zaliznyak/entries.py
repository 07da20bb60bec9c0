"""Turn an entry into paradigms."""

from collections.abc import Iterable, Iterator

from morphkit.plugin import Analysis, InputError, Paradigm, checked_word
from morphkit.tables.authoring import Grammar
from morphkit_russian.zaliznyak.adjectives import adjective_forms
from morphkit_russian.zaliznyak.notation import Headword, Index, Sense, read
from morphkit_russian.zaliznyak.nouns import noun_forms
from morphkit_russian.zaliznyak.rules import Form, rules
from morphkit_russian.zaliznyak.verbs import Verb

_LONGEST_ENTRY = 4000


def read_entry(grammar: Grammar, line: str) -> list[Paradigm]:
    line = checked_word(line, "entry", _LONGEST_ENTRY)
    try:
        head, senses = read(line)
        return [_paradigm(grammar, head, sense) for sense in senses]
    except InputError as error:
        raise InputError(f"{line.split()[0][:40]}: {error}") from None


def _paradigm(grammar: Grammar, head: Headword, sense: Sense) -> Paradigm:
    mark, _, model = sense.kind.partition(" ")
    kind, system = rules().kinds[mark], grammar.features
    fixed, labels = dict(system.parse(kind.feats)), list(kind.labels)
    if model:  # мн. <жо 3*a>
        fixed["Animacy"] = system.parse(rules().kinds[model].feats).get("Animacy", "Inan")
    if kind.pos == "VERB":
        labels.append("intransitive" if sense.is_intransitive or head.lemma.endswith(("ся", "сь")) else "transitive")
    elif sense.indexes and sense.indexes[0].type == 0:
        labels.append("indeclinable")
    made = [form for index in sense.indexes for form in _forms(grammar, head, sense, index, fixed)]
    forms = []
    for form in dict.fromkeys(made or [Form((head.lemma,), "")]):
        own = system.parse(form.feats)
        if kind.pos != "NOUN" or _suits_noun(own.items(), fixed, mark):
            tag = system.tag(kind.pos, fixed | own, [*labels, *form.labels])
            forms.append(
                Analysis("".join(form.morphemes), head.lemma, tag, tuple(filter(None, form.morphemes)), 1.0, "user")
            )
    if head.lemma not in (form.word for form in forms):
        raise InputError("the word does not end as its index says")
    first = sense.indexes[0] if sense.indexes else None
    return Paradigm(
        head.lemma, kind.pos, f"{mark} {first.type}{first.stress}" if first else mark, 1.0, "user", tuple(forms)
    )


def _suits_noun(feats: Iterable[tuple[str, str]], fixed: dict[str, str], mark: str) -> bool:
    """A noun that declines as an adjective takes only the forms of its own gender and animacy."""
    wanted = fixed | ({"Number": "Plur"} if mark == "мн." else {})
    return all(wanted.get(name, value) == value for name, value in feats)


def _forms(grammar: Grammar, head: Headword, sense: Sense, index: Index, fixed: dict[str, str]) -> Iterator[Form]:
    pos = rules().kinds[sense.kind.partition(" ")[0]].pos
    if pos == "VERB":
        return Verb(grammar, head, index, sense.kind == "св", not sense.is_intransitive).forms()
    if index.declension in ("п", "мс"):
        return adjective_forms(grammar, head.lemma, index, sense.kind == "п")
    if pos != "NOUN":
        raise InputError(f"{sense.kind} takes no such index")
    return noun_forms(head.lemma, index, fixed["Animacy"] == "Anim", sense.kind.startswith("мн."))
