"""Teaching whole lists, and what `check` and `explain` make of the taught words."""

from pathlib import Path

import pytest

import morphkit

TATAR = Path(__file__).parents[2] / "examples/morphkit-tatar/morphkit_tatar/tables"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words.txt"


def test_a_plain_list_may_have_comments_and_entries(cli, path):
    outcome = cli("ru", "add", "--lexicon", path, stdin="# мои слова\nскрамбот\n\nшмурдяковый\nшмурдка ж 3*a\n")
    assert (outcome.status, outcome.out, "3 added" in outcome.err) == (0, "", True)
    ru = morphkit.load("ru", [path])
    assert {ru.analyze(word)[0].source for word in ("скрамботами", "шмурдякового", "шмурдок")} == {"user"}


def test_a_sheet_gives_hints_and_a_bad_row_stops_nothing(cli, path, tmp_path):
    sheet = tmp_path / "terms.csv"
    rows = ["Термин;Род;Одушевлённость;Формы", "скрамбот;м;одуш.;", "шмурдяк;розовый;;", "шмурдель;;;шмурделью"]
    sheet.write_text("\n".join(rows), "cp1251")
    outcome = cli("ru", "add", "-i", sheet, "--lexicon", path)
    assert (outcome.status, "line 3: unknown gender" in outcome.err, "2 added" in outcome.err) == (2, True, True)
    ru = morphkit.load("ru", [path])
    assert ru.synthesize("скрамбот", "Case=Acc") == ["скрамбота"]
    assert ru.synthesize("шмурдель", "Case=Gen") == ["шмурдели"]


def test_a_kazakh_sheet_stores_the_stem_that_makes_the_forms(cli, path):
    assert cli("kk", "add", "--lexicon", path, stdin="term,forms\nшмурдинг,шмурдингтер\n").status == 0
    best = morphkit.load("kk", [path]).analyze("шмурдингтерге")[0]
    assert (best.lemma, best.source) == ("шмурдинг", "user")


def test_a_term_teaches_its_new_words(cli, path):
    assert "3 added" in cli("ru", "add", "--lexicon", path, stdin="term,animacy\nшмурдовый скрамбот сети,Anim\n").err
    ru = morphkit.load("ru", [path])
    assert [ru.analyze(word)[0].source for word in ("шмурдовую", "скрамботы", "сети")] == ["user", "user", "dictionary"]
    assert ru.inflect("шмурдовый скрамбот", "Case=Acc") == "шмурдового скрамбота"


def test_entries_that_outrank_the_dictionary_are_counted(cli, path):
    err = cli("ru", "add", "--lexicon", path, stdin="быль ж 8a\nсталь ж 8a\nскрамбот м 1a\n").err
    assert "2 entries will outrank the dictionary's own (быль, сталь); --only-new" in err
    assert morphkit.load("ru", [path]).lemmatize(["были"]) == ["быль"]


def test_only_new_leaves_the_dictionary_as_it_was(cli, path):
    entries = "быль ж 8a\nи союз\nскрамбот м 1a\nкошка\n"
    outcome = cli("ru", "add", "--only-new", "--lexicon", path, stdin=entries)
    assert (outcome.status, "1 added, 3 skipped as known" in outcome.err, "outrank" in outcome.err) == (0, True, False)
    assert morphkit.load("ru", [path]).lemmatize(["были", "скрамботы"]) == ["быть", "скрамбот"]


def test_only_new_keeps_the_users_own_entry(cli, path):
    cli("ru", "add", "скрамбот мо 1a", "--lexicon", path)
    before = path.read_bytes()
    outcome = cli("ru", "add", "--only-new", "скрамбот м 1a", "--lexicon", path)
    assert (outcome.status, path.read_bytes()) == (0, before)


def test_a_new_word_that_shares_a_form_is_named(cli, path):
    err = cli("ru", "add", "--only-new", "--lexicon", path, stdin="спал м 1a\n").err
    assert "1 entry will outrank other words in the forms that they share (спал)" in err


def test_an_empty_list_is_refused(cli, path):
    assert (cli("ru", "add", "--lexicon", path, stdin="# nothing\n").status, path.exists()) == (2, False)


@pytest.fixture
def taught(cli, path):
    entries = ["шмурдка ж 3*a", "шмурдить нсв 4a", "шмурдовый п 1a", "шампунь ж 8a", "Шмурдин ф. 1a"]
    assert cli("ru", "add", *entries, "--lexicon", path).status == 0
    return morphkit.load("ru", [path])


def test_check_corrects_forms_of_the_users_words(taught):
    wrong = {"шмурдкы": "шмурдки", "шмурдков": "шмурдок", "шмурдю": "шмуржу", "шмурдовий": "шмурдовый"}
    assert {word: taught.check(word)[0].suggestions[0] for word in wrong} == wrong
    assert not any(taught.check(word) for word in wrong.values())


def test_check_follows_the_user_where_a_word_is_replaced(taught):
    assert [right for found in taught.check("шампунем") for right in found.suggestions] == ["шампунью"]


def test_check_corrects_a_users_word_in_any_table_language(cli, path):
    cli(TATAR, "add", "кибет", "--form", "кибеткә", "--pos", "NOUN", "--lexicon", path)
    assert morphkit.load(str(TATAR), [path]).check("кибетка")[0].suggestions == ("кибеткә",)


def test_explain_shows_the_users_words(cli, path, taught):
    outcome = cli("ru", "explain", "шмурдок", "Шмурдиным", "шампуни", "--lexicon", path)
    assert (outcome.status, "stem шмурдок of шмурдка, class ж 3a" in outcome.out) == (0, True)
    assert ("stem Шмурдин of Шмурдин" in outcome.out, "the user lexicon" in outcome.out) == (True, True)
    assert "Gender=Masc" not in outcome.out.partition("шампуни")[2]
    outcome = cli("ru", "explain", "шмурдков", "--lexicon", path)
    assert (outcome.status, "stem шмурдк of шмурдка" in outcome.out) == (1, True)
