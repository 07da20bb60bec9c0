import re
import shlex
from pathlib import Path

import pytest
import typer

import morphkit
from morphkit.api.registry import installed
from morphkit.cli.assembly import assemble
from morphkit.cli.examples import examples_of, own_examples

CODES = ["ru", "kk", "ru-verbs124"]


def commands_under(*words):
    group = typer.main.get_group(assemble(installed(), words))
    for word in words:
        group = group.commands[word]
    return group.commands


COMMANDS = [["languages"], ["serve"]]
COMMANDS += [[group, name] for group in [*CODES, "plugin"] for name in commands_under(group)]


@pytest.fixture(autouse=True)
def _narrow_screen(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")


@pytest.mark.parametrize("words", [[], *([group] for group in [*CODES, "plugin"]), *COMMANDS], ids=" ".join)
def test_help_fits_shows_no_types_and_has_examples(cli, words):
    status, out, _ = cli(*words, "--help")
    assert status == 0
    assert not re.search(r"<\w|list\[|…", out)
    assert max(map(len, out.splitlines())) <= 80
    assert out.partition("Examples:\n")[2].startswith(" ".join(["  morphkit", *words]))


def test_commands_come_in_groups(cli):
    panels = dict(re.findall(r"╭─ (.*?) ─+╮\n(.*?)╰", cli("ru", "--help").out, re.DOTALL))
    assert re.findall(r"^│ (\w+)", panels["Search"], re.MULTILINE) == ["index", "search"]
    assert "│ lemmatize" in panels["Texts"]


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_examples_use_options_that_exist(words):
    *group, name = words
    known = {option for param in commands_under(*group)[name].params for option in param.opts}
    language = morphkit.load(words[0]) if words[0] in CODES else None
    for example in examples_of(name if language else " ".join(words), language):
        assert set(re.findall(r"(?<!\S)--?[a-z][\w-]*", example)) <= known


@pytest.mark.parametrize("code", CODES)
def test_the_examples_of_a_language_run(cli, code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli(code, "index", ".")
    for name, examples in own_examples(morphkit.load(code)).items():
        for example in examples:
            status, out, err = cli(code, name, *shlex.split(example))
            assert status == (name == "check"), err
            assert out or name == "search"


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_the_manual_lists_every_command(words):
    table = re.findall(r"^\| (`.*?) \|", (Path(__file__).parents[2] / "docs/cli.md").read_text("utf-8"), re.MULTILINE)
    assert re.search(rf"[` ]{words[-1]}`", " ".join(table))


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["lemmatize", "кошки"], "morphkit ru lemmatize кошки"),
        (["parse", "ru", "Мама спит."], 'morphkit ru parse "Мама спит."'),
        (["conjugate", "--help"], "morphkit ru-verbs124 conjugate --help"),
    ],
)
def test_the_language_comes_first(cli, arguments, advice):
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "")
    assert "the language comes first" in err
    assert f"  {advice}\n" in err


@pytest.mark.parametrize(
    ("line", "offered"),
    [("ru-", "ru-verbs124"), ("plugin ch", "check"), ("kk lem", "lemmatize"), ("ru parse --format co", "conllu")],
)
@pytest.mark.parametrize("shell", ["bash", "zsh"])
def test_completion(cli, monkeypatch, line, offered, shell):
    monkeypatch.setenv("_MORPHKIT_COMPLETE", f"complete_{shell}")
    monkeypatch.setenv("COMP_WORDS" if shell == "bash" else "_TYPER_COMPLETE_ARGS", f"morphkit {line}")
    monkeypatch.setenv("COMP_CWORD", str(len(line.split())))
    assert offered in re.findall(r"[\w-]+", cli().out)
