import pytest

from morphkit.cli.columns import format_table

SENTENCE = (
    "Достопримечательности, которые показали нам вчера сотрудники отдела развития туризма администрации города, "
    "произвели на приехавших из Петропавловска-Камчатского бутявок неизгладимое впечатление."
)


@pytest.mark.parametrize(
    "arguments",
    [
        ["ru", "analyze", "стали", "читающего"],
        ["ru", "analyze", "--best", "--also", "kk", SENTENCE.replace("Петропавловска-", "")],
        ["kk", "analyze", "кітаптарымыздағылардың"],
        ["ru", "parse", SENTENCE],
        ["ru", "parse", "--trace", "Мост из стали построили молодые рабочие."],
        ["ru", "link", "читающего", "студента"],
        ["ru", "explain", "огнём"],
        ["languages"],
    ],
    ids=lambda arguments: " ".join(arguments)[:30],
)
def test_results_fit_80_columns(cli, monkeypatch, arguments):
    monkeypatch.setenv("COLUMNS", "80")
    status, out, _ = cli(*arguments)
    assert status == 0
    assert max(map(len, out.splitlines())) <= 80


def test_a_narrow_table_loses_nothing_but_the_names_of_features(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    _, _, first, *others = (line.split() for line in cli("ru", "analyze", "кошкой", "бутявками").out.splitlines())
    assert first == ["кошкой", "кошка", "NOUN", "Anim", "Ins", "Fem", "Sing", first[-2], "кошк-ой"]
    assert any("(guess)" in line for line in others)


def test_a_pipe_or_a_file_gets_the_full_table(cli, monkeypatch, tmp_path):
    monkeypatch.delenv("COLUMNS", raising=False)
    full = cli("ru", "analyze", "стали").out
    assert "Animacy=Inan|Case=Gen|Gender=Fem|Number=Sing" in full
    monkeypatch.setenv("COLUMNS", "80")
    cli("ru", "analyze", "стали", "-o", tmp_path / "out.txt")
    assert (tmp_path / "out.txt").read_text("utf-8") == full


def test_a_word_is_never_broken():
    assert format_table(["a b", "c"], [["long-word", "x y"]], width=5).splitlines() == [
        "a b        c",
        "---------  -",
        "long-word  x",
        "           y",
    ]
