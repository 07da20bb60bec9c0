import json

import pytest


@pytest.fixture
def index(cli, texts):
    def build(*options, **files):
        texts(**files)
        assert cli("ru", "index", "texts", *options).status == 0

    return build


def test_any_form_finds_any_other_and_is_marked(cli, index):
    index(a="Заголовок\n\nОн был добрым человеком.\n", b="Кошка спит.")
    assert cli("ru", "search", "люди") == (0, "texts/a:3: Он был добрым [человеком].\n", "")


def test_homonyms_are_kept_and_the_likelier_reading_ranks_first(index, found):
    index(a="Мост из стали.", b="Мост из сталью.", c="Надо стать врачом.", d="Кот.", e="Дом.", f="Лес.", g="Сад.")
    assert found("сталь") == ["b", "a"]
    assert sorted(found("станет")) == ["a", "c"]


def test_with_context_a_homonym_is_not_found(cli, index, found):
    texts = {"a": "Мы стали врачами, а мост построен из стали.", "b": "Они стали друзьями.", "c": "Бутявки Сомовой."}
    index("--context", **texts)
    assert cli("ru", "search", "сталь").out == "texts/a:1: Мы стали врачами, а мост построен из [стали].\n"
    assert (sorted(found("станет")), found("бутявками"), found("Сомова")) == (["a", "b"], ["c"], ["c"])
    assert "3 indexed" in cli("ru", "index", "texts").out
    assert sorted(found("сталь")) == ["a", "b"]


def test_more_matches_rank_higher(index, found):
    index(a="Кошка видит собаку во дворе.", b="Кошка видит кошку у кошек.", c="Кот.", d="Дом.", e="Лес.")
    assert found("кошками") == ["b", "a"]


def test_all_words_must_match_and_closer_is_better(index, found):
    index(a="Люди пришли.\n\nГород спал.", b="Люди живут\nв городах.", c="Только люди.")
    assert found("человек город") == ["b", "a"]


@pytest.mark.parametrize(
    ("text", "query"),
    [
        ("Под ЁЛКОЙ", "елки"),
        ("дверной замо\u0301к", "замками"),
        ("в интернет-магазинах", "магазин"),
        ("в интернет-магазинах", "интернет-магазин"),
        ("с бутявками", "бутявка"),
        ("вышел iPhone", "IPHONE"),
        (f"{'я' * 5000} кoшкой", "кошка"),
    ],
    ids=lambda value: value[-20:],
)
def test_spellings_that_meet(index, found, text, query):
    index(a=text, b="Другой текст.")
    assert found(query) == ["a"]


@pytest.mark.parametrize("query", ['"кошка', "кошка*", "-кошка", "(кошка", "^кошка:", "кошка'; --", "{кошка} +"])
def test_punctuation_in_a_query_means_nothing(index, found, query):
    index(a="Кошки спят.", b="Кошкарь.")
    assert found(query) == ["a"]


@pytest.mark.parametrize("query", ["кошка OR собака", "NEAR(кошка спят)", "best: кошка", "'; DROP TABLE files", "*"])
def test_operators_are_plain_words(index, found, query):
    index(a="Кошки спят.")
    assert found(query) == []
    assert found("кошка") == ["a"]


def test_a_hit_in_a_long_line_is_a_short_safe_excerpt(cli, index):
    before = "Тут ничего нет. " * 20_000 + "\x1b[2J Вот "
    index(a=before + "кошки спят. " + "И тут пусто. " * 100)
    hit = json.loads(cli("ru", "search", "кошка", "-f", "json").out)
    assert (hit["line"], hit["column"]) == (1, len(before) + 1)
    assert [hit["text"][start:end] for start, end in hit["matches"]] == ["кошки"]
    assert len(hit["text"]) < 200
    assert "\x1b" not in hit["text"]


def test_limit(cli, index, found):
    index(a="Кошка спит.\n" * 30)
    assert [len(found("кошка", *options)) for options in ([], ["-n", "3"], ["-n", "0"])] == [20, 3, 30]
    assert "more hits" in cli("ru", "search", "кошка").err


def test_the_index_remembers_its_languages(cli, index, found):
    index("--also", "kk", a="Мы читаем кітаптарымызды.")
    assert found("кітабы читал") == ["a"]
    index()
    assert "built for ru, without kk" in cli("ru", "search", "кітап", "--also", "kk").err


@pytest.mark.parametrize(("query", "message"), [(" ", "empty"), ("я " * 1000, "limit"), ("кот", "there is no index")])
def test_bad_input(cli, texts, query, message):
    outcome = cli("ru", "search", query)
    assert outcome.status == 2
    assert message in outcome.err
