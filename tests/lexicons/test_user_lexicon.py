"""Teaching words, and the file that keeps them."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import morphkit
from morphkit.lexicons.questions import choose

VERSION_1 = Path(__file__).with_name("version-1.txt")
TATAR = Path(__file__).parents[2] / "examples/morphkit-tatar/morphkit_tatar/tables"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words.txt"


def test_a_file_of_version_1_opens_whole():
    ru, kk = (morphkit.load(code, lexicons=[VERSION_1]) for code in ("ru", "kk"))
    assert [form.word for form in ru.paradigm("вебка")[0].forms] == ["вебка", "вебки", "вебок", "вебк"]
    assert ru.analyze("вебки")[0].morphemes == ("вебк", "и")
    assert kk.synthesize("блокчейн", "Case=Dat") == ["блокчейнға"]
    mixed = pickle.loads(pickle.dumps(morphkit.load("ru+kk", lexicons=[VERSION_1])))
    assert [mixed.analyze(word)[0].source for word in ("вебок", "блокчейнға")] == ["user", "user"]


def test_a_taught_word_serves_every_ability(cli, path):
    assert cli("ru", "add", "скрамбот", "--feats", "Animacy=Anim", "--lexicon", path).status == 0
    ru = morphkit.load("ru", lexicons=[path])
    best = ru.analyze("Скрамбо\u0301тами")[0]
    assert (best.lemma, best.source, best.morphemes) == ("скрамбот", "user", ("скрамбот", "ами"))
    assert ru.lemmatize(["скрамботов", "люди"]) == ["скрамбот", "человек"]
    assert ru.inflect("новый скрамбот", "Case=Acc") == "нового скрамбота"
    assert ru.agree(5, "скрамбот") == "скрамботов"
    assert not ru.check("скрамботу")
    assert ru.tag(["Вижу", "скрамбота"])[1].source == "user"
    assert morphkit.load("ru").analyze("скрамботами")[0].source == "guess"


@pytest.mark.parametrize("lemma", ["замьютиться", "кринжовый", "Жумабеков", "веб-скрейпер", "быстрый"])
def test_a_stored_word_keeps_its_forms(cli, path, lemma):
    cli("ru", "add", lemma, "--lexicon", path)
    before, after = morphkit.load("ru").paradigm(lemma)[0], morphkit.load("ru", [path]).paradigm(lemma)[0]
    assert after.source == "user"
    assert {(f.word, f.morphemes, f.tag) for f in after.forms} == {(f.word, f.morphemes, f.tag) for f in before.forms}


def test_the_users_word_outranks_and_replaces_the_dictionarys(cli, path):
    cli("ru", "add", "сталь ж 8a", "стример мо 1a", "--lexicon", path)
    ru = morphkit.load("ru", [path])
    assert [(r.lemma, r.source) for r in ru.analyze("стали")[::5]] == [("сталь", "user"), ("стать", "dictionary")]
    assert ru.synthesize("стример", "Case=Acc") == ["стримера"]
    assert len(ru.paradigm("стример")) == 1


@pytest.mark.parametrize(("code", "lemma", "word"), [("kk", "стейкинг", "стейкингтерге"), (TATAR, "алма", "алмаларга")])
def test_other_languages_share_the_file(cli, path, code, lemma, word):
    cli("ru", "add", "вебка", "--lexicon", path)
    assert cli(code, "add", lemma, "--pos", "NOUN", "--lexicon", path).status == 0
    best = morphkit.load(str(code), [path]).analyze(word)[0]
    assert (best.lemma, best.source) == (lemma, "user")
    assert morphkit.load("ru", [path]).analyze("вебок")[0].source == "user"


def test_the_variable_is_used_and_spares_a_language_without_lexicons(cli, path, monkeypatch):
    monkeypatch.setenv("MORPHKIT_LEXICON", str(path))
    cli("ru", "add", "вебка")
    assert "user" in cli("ru", "analyze", "вебок").out
    assert cli("ru-verbs124", "inflect", "читать", "Tense=Past").out == "читал\n"


def test_adding_again_changes_nothing_and_a_correction_loses_nothing(cli, path):
    cli("ru", "add", "скрамбот м 1a", "--lexicon", path)
    path.write_text(path.read_text("utf-8") + "# my note\n", "utf-8")
    before = path.read_text("utf-8")
    assert "already there" in cli("ru", "add", "скрамбот м 1a", "--lexicon", path).err
    assert path.read_text("utf-8") == before
    assert "1 replaced" in cli("ru", "add", "скрамбот мо 1a", "--lexicon", path).err
    assert all(line in path.read_text("utf-8") for line in before.splitlines())
    assert morphkit.load("ru", [path]).synthesize("скрамбот", "Case=Acc") == ["скрамбота"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("morphkit-lexicon\t1", "morphkit-lexicon\t2", "format version 2"),
        ("morphkit-lexicon\t1", "term,pos", "not a morphkit lexicon"),
        ("Case=Nom", "Case=Big", "line 7: unknown value of Case"),
        ("~ка", "ка", "line 7"),
        ("веб\tlike-lamp", "веб\tlike-lump", "line 11: no endings named like-lump"),
        ("word\t", "word ", "line 11"),
    ],
)
def test_a_bad_file_is_explained_and_never_overwritten(cli, path, old, new, message):
    text = VERSION_1.read_text("utf-8").replace(old, new)
    path.write_text(text, "utf-8")
    outcome = cli("ru", "add", "блокчейн", "--lexicon", path)
    assert (outcome.status, message in outcome.err, path.read_text("utf-8")) == (2, True, text)


def test_a_missing_lexicon_is_named(path):
    with pytest.raises(morphkit.MorphkitError, match=r"words\.txt"):
        morphkit.load("ru", [path])


def test_writers_at_the_same_time_lose_no_word(path):
    program = (
        "import sys; from morphkit.cli.main import main\n"
        "for letter in 'бвгджзклмн': main(['ru', 'add', sys.argv[1] + letter + 'от м 1a', '--lexicon', sys.argv[2]])"
    )
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    writers = [
        subprocess.Popen([sys.executable, "-c", program, start, path], **quiet) for start in ("шма", "шмо", "шму")
    ]
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    assert path.read_text("utf-8").count("\nword\t") == 30


def test_questions_show_the_forms_that_differ():
    candidates = [morphkit.load("ru").paradigm("скрамбот", "NOUN", f"Animacy={a}")[0] for a in ("Inan", "Anim")]
    asked = []
    assert choose(candidates, lambda *question: asked.append(question) or 1) == 1
    assert asked == [("Which is right for Case=Acc|Number=Sing?", ["скрамбот", "скрамбота"])]


def test_a_terminal_is_asked(path):
    keyboard, terminal = pytest.importorskip("pty").openpty()
    os.write(keyboard, b"7\n2\n" + b"\n" * 5)
    command = [sys.executable, "-m", "morphkit", "ru", "add", "печь", "--lexicon", path]
    done = subprocess.run(command, stdin=terminal, capture_output=True, encoding="utf-8", timeout=60)
    os.close(keyboard)
    os.close(terminal)
    second = done.stderr.split("2. печь (")[1][:4]
    assert "give a number from 1 to 2" in done.stderr
    assert morphkit.load("ru", [path]).analyze("печь")[0].pos == second
