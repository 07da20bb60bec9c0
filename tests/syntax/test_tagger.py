"""The tagger's engine on a miniature language."""

import pytest

from morphkit import Analysis, DataError, FeatureSystem
from morphkit.model.tags import Feats
from morphkit.syntax.engine import Tagger, compile_weights

FEATURES = FeatureSystem("en", ["NOUN", "VERB", "DET", "PRON", "ADV", "X"], {"Number": ["Sing", "Plur"]})
WORDS = {
    "the": ["DET _"],
    "they": ["PRON Number=Plur"],
    "he": ["PRON Number=Sing"],
    "often": ["ADV _"],
    "oft": ["ADV _"],
    "fish": ["NOUN Number=Sing", "VERB Number=Plur"],
    "this": ["DET _", "PRON _"],
}
ATTRIBUTES = '\n[attributes]\npos = ["pos"]\nnumber = ["Number"]\n'


def analyses(word):
    return [Analysis(word, word, FEATURES.tag(*reading.split())) for reading in WORDS.get(word, ())]


@pytest.fixture
def tagger(tmp_path):
    def make(settings, trained=True):
        (tmp_path / "tagger.toml").write_text(settings + ATTRIBUTES, encoding="utf-8")
        return Tagger(tmp_path, FEATURES, analyses, trained=trained)

    return make


def tags(tagger, text):
    return " ".join(reading.pos for reading in tagger.tag(text.split()))


def rule(test, weight=3):
    return f'[[rules]]\nif = "{test}"\nweight = {weight}\n'


def test_without_rules_the_first_reading_wins_and_an_unknown_word_is_x(tagger):
    assert tags(tagger(""), "they fish zzz") == "PRON NOUN X"
    assert tagger("").tag([]) == []


@pytest.mark.parametrize(
    ("test", "pos"),
    [
        ("pos=VERB left.pos=PRON|DET", "VERB"),
        ("pos=VERB left.pos!=PRON", "NOUN"),
        ("pos=VERB right.form=", "VERB"),
        ("pos=VERB prev.form=they", "VERB"),
        ("pos=VERB left.pos=DET or pos=VERB left2.form=", "VERB"),
    ],
)
def test_a_rule_adds_its_weight_where_its_test_holds(tagger, test, pos):
    assert tags(tagger(rule(test)), "they fish") == f"PRON {pos}"


def test_a_landmark_is_found_past_other_words_but_not_past_its_limit(tagger):
    landmark = '[landmarks]\nsubject = { side = "left", is = "pos=PRON", until = "pos=DET" }\n'
    agreeing = tagger(landmark + '[same]\nsubject = ["subject.number"]\n' + rule("pos=VERB same.subject=1"))
    assert tags(agreeing, "they often fish") == "PRON ADV VERB"
    assert tags(agreeing, "he often fish") == "PRON ADV NOUN"
    assert tags(agreeing, "they the fish") == "PRON DET NOUN"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (rule("pos=VREB"), "unknown value of pos 'VREB'"),
        (rule("lfet.pos=VERB"), "unknown value 'lfet.pos'"),
        (rule("VERB"), "expected a condition"),
        ('alone = ["this.colour"]', "unknown value 'this.colour'"),
        ("beams = [3]", "beams"),
    ],
)
def test_a_mistake_names_the_file(tagger, settings, message):
    with pytest.raises(DataError, match=rf"tagger\.toml: .*{message}"):
        tagger(settings)


def learn(tagger, *corpora):
    training = pytest.importorskip("morphkit.syntax.training")
    sentences = []
    for edition, texts in enumerate(corpora):
        for text in texts:
            rows = [training.Row(form, "_", pos, Feats()) for form, pos in map(str.split, text.split(","))]
            sentences.append(training.Tagged(rows, edition))
    list(training.train_tagger(tagger, sentences * 50, folds=0))
    tagger.save()


def test_weights_are_the_same_as_text_and_as_a_mapped_file(tagger, tmp_path):
    settings = 'in_sequence = ["this.pos prev.pos"]\nrate = 0.3'
    learn(tagger(settings, trained=False), ["they PRON, fish VERB", "the DET, fish NOUN"])
    from_text = tagger(settings)
    assert tags(from_text, "he fish the fish") == "PRON VERB DET NOUN"
    compile_weights(tmp_path)
    mapped = tagger(settings).outlook.weights.table
    assert isinstance(mapped, memoryview)
    assert list(mapped) == list(from_text.outlook.weights.table)

    compiled = tmp_path / "weights" / "tagger.compiled"
    damaged = compiled.read_bytes()[:-9] + b"\x55" * 9
    del mapped
    compiled.write_bytes(damaged)
    assert list(tagger(settings).outlook.weights.table) == list(from_text.outlook.weights.table)
    with pytest.raises(DataError, match="train them anew"):
        tagger('in_sequence = ["this.pos prev.form"]')


def test_words_in_doubt_are_chosen_together_across_settled_ones(tagger):
    settings = 'bits = 12\nrate = 0.3\nacross = ["this.pos prev.form prev.pos gap.length"]'
    texts = ["this PRON, often ADV, fish VERB", "this DET, often ADV, oft ADV, fish NOUN"]
    learn(tagger(settings, trained=False), texts)
    assert [tags(tagger(settings), f"this {gap} fish") for gap in ("oft", "oft oft")] == [
        "PRON ADV VERB",
        "DET ADV ADV NOUN",
    ]


def test_a_sentence_gets_the_conventions_of_the_corpus_that_it_resembles(tagger):
    settings = 'bits = 12\nrate = 0.3\nalone = ["this.form this.pos text.edition"]\nresemblance = ["this.form"]'
    learn(tagger(settings, trained=False), ["often ADV, this DET"], ["oft ADV, this PRON"])
    assert [tags(tagger(settings), text) for text in ("this often", "this oft")] == ["DET ADV", "PRON ADV"]
