"""Frames, as a linguist writes them."""

import pytest

import morphkit

FEATURES = (
    'language = "de"\nparts_of_speech = ["VERB"]\n[features]\nVerbForm = ["Inf", "Fin", "Part"]\nPerson = ["1", "3"]\n'
)
TABLES = """format = 2
classes.verb = ["verb"]

[slots.verb]
columns.inf = "VerbForm=Inf"
columns.first = "VerbForm=Fin|Person=1"
columns.third = "VerbForm=Fin|Person=3"
columns.part = "VerbForm=Part"
rows.weak = ["en", "e", "t", "t"]
masks.finite = ["first", "third"]
frames.plain = { part = "ge~" }
frames.auf = { like = "plain", inf = "auf~", finite = "~ auf", part = "aufge~" }

[lexemes]
sagen = { pos = "VERB", class = "verb", stems = [{ text = "sag" }] }
aufbauen = { pos = "VERB", class = "verb", frame = "auf", stems = [{ text = "bau" }] }

[unimorph]
"V;PP" = "VERB VerbForm=Part"
"""


@pytest.fixture
def german(tmp_path):
    def load(old="", new=""):
        (tmp_path / "features.toml").write_text(FEATURES)
        (tmp_path / "verbs.toml").write_text(TABLES.replace(old, new))
        return morphkit.load(str(tmp_path))

    return load


def test_a_frame_goes_around_the_stem_and_its_endings(german):
    language = german()
    assert [form.word for form in language.paradigm("sagen")[0].forms] == ["sagen", "sage", "sagt", "gesagt"]
    assert [form.word for form in language.paradigm("aufbauen")[0].forms] == [
        "aufbauen",
        "baue auf",
        "baut auf",
        "aufgebaut",
    ]
    assert language.analyze("baut auf")[0].morphemes == ("bau", "t", " auf")
    assert not language.analyze("baut", guess=False)


def test_explain_gives_the_mask_that_the_tables_have(german):
    assert german().backend.explain("gesagt")[0].slots[0].mask == "all"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"ge~"', '"ge"', "slots.verb.frames.plain: part: 'ge' needs one ~"),
        ('finite = "~', 'finit = "~', "slots.verb.frames.auf: unknown column or mask 'finit'"),
        ('frame = "auf"', 'frame = "an"', "lexemes.aufbauen: unknown frame 'an'"),
        ("VERB VerbForm=Part", "VERB VerbForm=Ger", "unimorph.V;PP: unknown value"),
        ("format = 2", "format = 3\nnews = 1", "format: these tables need a later morphkit"),
    ],
)
def test_a_mistake_names_its_file_and_entry(german, old, new, message):
    with pytest.raises(morphkit.DataError) as caught:
        german(old, new)
    assert f"verbs.toml: {message}" in str(caught.value)
