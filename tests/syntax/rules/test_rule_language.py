"""The engine on a miniature language, with rules alone."""

import pytest

from morphkit import Analysis, DataError, FeatureSystem
from morphkit.syntax.grammar import Grammar
from morphkit.syntax.model.readings import Actant, Lexeme

WORDS = {
    "bona": ["bonus ADJ Case=Nom|Number=Sing", "bonus ADJ Case=Abl|Number=Sing", "bonus ADJ Case=Nom|Number=Plur"],
    "rosa": ["rosa NOUN Case=Nom|Number=Sing", "rosa NOUN Case=Abl|Number=Sing"],
    "rosis": ["rosa NOUN Case=Abl|Number=Plur"],
    "cum": ["cum SCONJ _", "cum ADP _"],
    "floret": ["florere VERB Number=Sing"],
    ",": [", PUNCT _"],
}
LEXEMES = {"cum": Lexeme((), (Actant("", "Case=Abl", frozenset(["plant"])),)), "rosa": Lexeme(("flower", "plant"))}


class Latin:
    features = FeatureSystem(
        "la", ["NOUN", "ADJ", "VERB", "ADP", "SCONJ", "PUNCT"], {"Case": ["Nom", "Abl"], "Number": ["Sing", "Plur"]}
    )
    classes = {"plant": ("plant",), "flower": ("flower", "plant")}
    fold = staticmethod(str.lower)

    def analyses(self, word):
        readings = map(str.split, WORDS[word.lower()])
        return [Analysis(word, lemma, self.features.tag(pos, feats)) for lemma, pos, feats in readings]

    def lexeme(self, lemma, analysis):
        return LEXEMES.get(lemma, Lexeme())


@pytest.fixture
def parse(tmp_path):
    def run(text, *groups, log=None):
        names = [f"{number}.rules" for number in range(len(groups))]
        for name, rules in zip(names, groups, strict=True):
            (tmp_path / name).write_text(rules, encoding="utf-8")
        (tmp_path / "grammar.toml").write_text(f"steps = {names}")
        return Grammar(tmp_path, Latin()).parse(text.split(), log=log)

    return run


def cases(node):
    return [reading.analysis.feats["Case"] for reading in node.readings]


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("this is Case=Abl", True),
        ("this is only Case=Abl", False),
        ("this is Case=Nom Number=Plur", False),
        ("this is not VERB|ADJ", True),
        ("this is !Case=Nom @plant 'rosa' lowercase /r.*/", True),
        ('prev.prev is "cum" capitalised takes:Case=Abl', True),
        ("prev.prev is first and next is last and next.next is missing", True),
        ("this agrees with prev in Case Number", True),
        ("this agrees with prev[Number=Plur] in Case", True),
        ("this agrees with prev[Number=Plur] in Case Number", False),
        ("start selects this and not start governs prev", True),
        ("this is VERB and this is ADJ or this is NOUN", True),
        ("this is VERB and (this is ADJ or this is NOUN)", False),
        ("prev precedes this and prev accompanies next and next.prev equals this", True),
        ("this has amod or this is attached", False),
    ],
)
def test_conditions(parse, condition, holds):
    nodes = parse("Cum bona rosa floret", f"rule r for NOUN\n  if {condition}\n    link next -> this as obl")
    assert (nodes[2].relation == "obl") is holds


def test_a_slave_walks_until_it_succeeds_or_meets_a_stop(parse):
    rules = """
rule preposition for ADP
    call find-noun at next
slave find-noun
    if that is NOUN
        govern that by this[ADP]
        link that -> this as case
    else if that is PUNCT
        stop
    else
        repeat at that.next
"""
    nodes = parse("cum bona bona rosa", rules)
    assert (nodes[0].head, str(nodes[0].readings[0]), cases(nodes[3])) == (nodes[3], "cum ADP", ["Abl"])
    assert cases(parse("cum bona , rosa", rules)[3]) == ["Nom", "Abl"]


def test_a_group_agrees_and_links_or_does_neither(parse):
    rules = "rule r for ADJ\n  group next -> this in Case Number as amod"
    fitting, clashing = parse("bona rosa", rules)[0], parse("bona rosis", rules)[0]
    assert (fitting.relation, cases(fitting)) == ("amod", ["Nom", "Abl"])
    assert (clashing.relation, cases(clashing)) == ("root", ["Nom", "Abl", "Nom"])


def test_groups_run_in_order_and_the_last_reading_stays(parse):
    nominative, ablative = (f"rule r for NOUN\n  drop Case={case} from this" for case in ("Nom", "Abl"))
    assert cases(parse("rosa", nominative, ablative)[0]) == ["Abl"]
    assert cases(parse("rosa", ablative, nominative)[0]) == ["Nom"]


def test_links_neither_cross_nor_loop(parse):
    first = "rule r for ADJ\n  link next.next -> this as amod"
    second = "rule r for NOUN\n  link next.next -> this as obl\n  link prev.prev -> this as obl"
    assert "obl" not in [node.relation for node in parse("bona rosa rosa floret", first, second)]


def test_a_moved_link_may_cross_but_not_loop(parse):
    first = "rule r for ADJ|NOUN\n  link end -> this as dep"
    second = "rule r for ADJ\n  move next.next -> this as amod\n  move this -> head as dep"
    assert [node.head.number for node in parse("bona rosa rosa floret", first, second)] == [3, 4, 4, 0]


def test_segments_are_cut_centred_marked_and_merged(parse):
    cut = "rule c for PUNCT\n  cut before this\nrule v for VERB\n  centre this\n  mark this as clause"
    link = "rule s for NOUN\n  if this lies in clause\n    link centre -> this as nsubj"
    assert [node.relation for node in parse("rosa , rosa floret", cut, link)].count("nsubj") == 1
    merged = parse("rosa , rosa floret", cut, "rule m for PUNCT\n  merge this", link)
    assert [node.relation for node in merged].count("nsubj") == 2


def test_the_trace_names_rule_file_and_line(parse):
    log = []
    parse("rosa floret", "rule subject for NOUN\n  keep Case=Nom in this\n  link next -> this as nsubj", log=log)
    assert log[:2] == [
        ("subject", "0.rules:2", "drop", "rosa[1]: rosa NOUN Case=Abl|Number=Sing"),
        ("subject", "0.rules:3", "link", "floret[2] → nsubj → rosa[1]"),
    ]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("# a comment\nrule r for NOUM\n  stop", ":2: unknown pattern 'NOUM' .did you mean 'NOUN'"),
        ("rule r for NOUN\n  if this is ADJ\n    and next is Case=Gen\n    stop", ":3: unknown pattern 'Case=Gen'"),
        ("rule r for NOUN\n  lnk this -> next", ":2: unknown command 'lnk'"),
        ("rule r for NOUN\n  link this -> nxt", ":2: unknown token 'nxt'"),
        ("rule r for NOUN\n  link this -> next as subject", ":2: unknown relation"),
        ("rule r for NOUN\n  link this ->", ":2: the line ends"),
        ("rule r for NOUN\n  call other at next", ":2: unknown slave rule"),
        ("rule r for NOUN\n  agree this with next in Cse", ":2: unknown feature"),
        ("rule r for NOUN\n  else\n    stop", ":2: this 'else' follows no 'if'"),
        ("rule r for NOUN\n    stop\n  stop", ":3: the indentation"),
        ("rule r for NOUN", ":1: expected indented lines"),
        ("rule r for /(/\n  stop", ":1: bad regular expression"),
        ("rule r for 'rosa\n  stop", ":1: 'rosa is empty or is not closed"),
        (
            "rule r for NOUN\n  call s at this\nslave s\n  repeat at that",
            ":1: this rule calls a slave that never stops",
        ),
    ],
)
def test_a_mistake_is_reported_with_file_and_line(parse, rules, message):
    with pytest.raises(DataError, match=rf"0\.rules{message}"):
        parse("rosa", rules)


def test_a_mistake_in_the_settings_names_the_entry(tmp_path):
    (tmp_path / "grammar.toml").write_text('steps = ["w"]\n[weights.w]\nchooses = "heads"')
    with pytest.raises(DataError, match=r"grammar\.toml: weights\.w\.heads\.links"):
        Grammar(tmp_path, Latin())


def test_the_sieve_is_refused_what_it_cannot_see(tmp_path):
    weights = 'chooses = "heads"\nsieve = ["head.pos grandparent.pos"]\nlinks = []\nsiblings = []'
    (tmp_path / "grammar.toml").write_text(f'steps = ["w"]\n[weights.w]\n{weights}')
    with pytest.raises(DataError, match=r"weights\.w: sieve cannot look at grandparent\.pos"):
        Grammar(tmp_path, Latin(), trained=False)


def test_names_in_a_rule_file_are_never_taken_for_python(parse):
    rules = "rule import for NOUN\n    call if at prev\nslave if\n    mark that as __import__\n"
    assert parse("bona rosa", rules)[0].segment.mark == "__import__"
