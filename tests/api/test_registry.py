"""Discovery through real entry points, in a fresh interpreter."""

import os
import subprocess
import sys

import pluggy
import pytest

import morphkit

GOOD = """
import morphkit

class Echo:
    features = morphkit.FeatureSystem("echo", ["X"], {})

    def analyze(self, word, guess=True):
        return [morphkit.Analysis(word, word.lower(), self.features.tag("X"))]

@morphkit.hookimpl
def morphkit_languages():
    return [morphkit.LanguageSpec("echo", "Echo", Echo), morphkit.LanguageSpec("late", "Late", lambda: 1 / 0)]
"""


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    (site / "good_plugin.py").write_text(GOOD)
    (site / "broken_plugin.py").write_text("import no_such_module")
    info = site / "toys-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: toys\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[morphkit]\ngood = good_plugin\nbroken = broken_plugin\n")

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site), "PYTHONUTF8": "1"}
        return subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, encoding="utf-8")

    return run


def test_a_failing_plugin_is_named_and_the_others_are_listed(python):
    done = python("-m", "morphkit", "languages")
    assert done.returncode == 0
    assert "plugin 'broken' failed to load: ModuleNotFoundError" in done.stderr
    assert "plugin 'late' failed to load: ZeroDivisionError" in done.stderr
    assert {"echo", "kk", "ru", "ru-verbs124"} <= {line.split()[0] for line in done.stdout.splitlines()}


def test_a_plugin_gets_the_commands_of_its_abilities(python):
    assert python("-m", "morphkit", "echo", "lemmatize", "Word").stdout.split() == ["word"]
    assert python("-m", "morphkit", "echo", "paradigm", "word").returncode == 2


@pytest.mark.parametrize(("code", "message"), [("broken", "plugin 'broken' failed"), ("zz", "installed: echo, kk")])
def test_a_language_that_cannot_load_gets_a_message_and_no_traceback(python, code, message):
    done = python("-m", "morphkit", code, "analyze", "word")
    assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (2, True, False)


@pytest.mark.parametrize(("code", "package"), [("ru", "morphkit_russian"), ("kk", "morphkit_kazakh")])
def test_analysis_imports_one_plugin_and_no_heavy_library(python, code, package):
    program = f"import morphkit, sys; morphkit.load('{code}').lemmatize(['бала', 'блокчейны']); print(*sys.modules)"
    imported = {name.split(".")[0] for name in python("-c", program).stdout.split()}
    assert {name for name in imported if name.startswith("morphkit_") or name.endswith("_plugin")} == {package}
    assert not imported & {"pydantic", "typer", "rich", "pymorphy3", "dawg", "pluggy", "email"}


def test_the_version_says_which_path_runs(python):
    program = "from morphkit.tables.lookup import lexicon; print(lexicon.__file__)"
    is_source = python("-c", program).stdout.strip().endswith(".py")
    assert ("(pure Python)" if is_source else "(compiled)") in python("-m", "morphkit", "--version").stdout


@pytest.mark.parametrize(("entry", "report"), [("ru", "claimed by several plugins"), ("a-rival", "already taken")])
def test_a_second_claim_to_a_code_is_reported_and_replaces_nothing(tmp_path, entry, report):
    (tmp_path / "rival.py").write_text(GOOD.replace('LanguageSpec("echo"', 'LanguageSpec("ru"'))
    info = tmp_path / "a_rival-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: a-rival\nVersion: 1\n")
    (info / "entry_points.txt").write_text(f"[morphkit]\n{entry} = rival\n")
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"}
    listed, used = (
        subprocess.run(
            [sys.executable, "-m", "morphkit", *words], env=environment, capture_output=True, encoding="utf-8"
        )
        for words in (["languages"], ["ru", "lemmatize", "люди"])
    )
    assert report in listed.stderr
    assert "Russian" in listed.stdout
    assert used.stdout.split() == ["человек"]
    assert (report in used.stderr) == (entry == "ru")


def test_a_hook_may_have_pluggys_options_or_its_marker():
    class Renamed:
        @morphkit.hookimpl(specname="morphkit_languages", tryfirst=True)
        def offer(self):
            return [morphkit.LanguageSpec("one", "One", object)]

    class Marked:
        @pluggy.HookimplMarker("morphkit")
        def morphkit_languages(self):
            return [morphkit.LanguageSpec("two", "Two", object)]

    class Unmarked:
        def morphkit_languages(self):
            return [morphkit.LanguageSpec("three", "Three", object)]

    registry = morphkit.Registry(Renamed(), Marked(), Unmarked())
    assert {"one", "two", "three"} & {spec.code for spec in registry.specs()} == {"one", "two"}
    assert "no morphkit_languages hook" in registry.failures["Unmarked"]


def test_the_judge_of_words_knows_each_languages_letters():
    judge = morphkit.Registry().word_judge
    assert [judge.can_spell(word) for word in ("съезд", "әже", "ґанок")] == [True, True, False]
