import json

import pytest

from morphkit import Analysis, FeatureSystem, LanguageSpec, Registry, hookimpl


def records(outcome):
    assert (outcome.status, outcome.err) == (0, "")
    return [json.loads(line) for line in outcome.out.splitlines()]


def test_the_table_has_a_row_for_each_reading(cli):
    header, _, *rows = (line.split() for line in cli("ru", "analyze", "стали").out.splitlines())
    assert header == ["word", "lemma", "pos", "feats", "labels", "morphemes", "score", "source"]
    assert {(row[1], row[2]) for row in rows} >= {("стать", "VERB"), ("сталь", "NOUN")}


def test_best_reading_only(cli):
    found = records(cli("ru", "analyze", "--best", "-f", "json", "кошкой", "мы стали"))
    assert [one["lemma"] for one in found] == ["кошка", "мы", "стать"]
    assert found[0]["feats"]["Case"] == "Ins"


def test_no_guess(cli):
    assert records(cli("ru", "analyze", "-f", "json", "бутявками"))[0]["source"] == "guess"
    [unread] = records(cli("ru", "analyze", "-f", "json", "--no-guess", "бутявками"))
    assert (unread["lemma"], unread["pos"], unread["source"]) == ("бутявками", None, None)


def test_words_of_a_text_have_their_places(cli, tmp_path):
    (tmp_path / "in.txt").write_text("Кошки,\n  «собаки»", encoding="utf-8")
    header, *rows = cli("ru", "analyze", "--best", "-f", "tsv", "-i", tmp_path / "in.txt").out.splitlines()
    found = [dict(zip(header.split("\t"), row.split("\t"), strict=True)) for row in rows]
    assert [(one["lemma"], one["line"], one["column"]) for one in found] == [("кошка", "1", "1"), ("собака", "2", "4")]
    assert found[0]["file"] == str(tmp_path / "in.txt")


def test_an_overlong_token_widens_no_other_row(cli):
    *_, before, overlong, after = cli("ru", "analyze", "--best", stdin=f"кошки {'я' * 5000} собаки").out.splitlines()
    assert overlong.split() == ["я" * 5000] * 2
    assert max(len(before), len(after)) < 200


@pytest.mark.parametrize("command", ["analyze", "lemmatize"])
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([""], "the word is empty"),
        (["я" * 10**6], "has 1,000,000 characters; the limit is 200"),
        (["-i", "missing.txt"], "cannot read missing.txt"),
        (["кот", "-i", "-"], "not both"),
        (["ко\udcff"], "not valid"),
        (["кот", "--also", "xx"], "unknown language 'xx'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input(cli, command, arguments, message):
    status, out, err = cli("ru", command, *arguments)
    assert (status, out) == (2, "")
    assert message in err
    assert len(err) < 200


class Toy:
    features = FeatureSystem("toy", ["NOUN"], {})

    def analyze(self, word, guess=True):
        return [Analysis(word, word.removesuffix("s"), self.features.tag("NOUN"))]

    def notations(self):
        return {"short": lambda reading: reading.pos[0]}

    @hookimpl
    def morphkit_languages(self):
        return [LanguageSpec("toy", "Toy", Toy)]


def test_a_backend_offers_its_own_notations(cli):
    assert cli("toy", "analyze", "cats", "-f", "short", registry=Registry(Toy())).out == "cats\tcat\tN\n"
    wrong = cli("toy", "analyze", "cats", "-f", "long", registry=Registry(Toy()))
    assert wrong.status == 2
    assert "available: table, tsv, csv, xlsx, json, short" in wrong.err


def test_context_needs_a_tagger(cli):
    outcome = cli("toy", "lemmatize", "--context", "cats", registry=Registry(Toy()))
    assert outcome.status == 2
    assert "toy cannot tag" in outcome.err
