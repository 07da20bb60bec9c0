import csv
import io
import json

import pytest

httpx = pytest.importorskip("httpx")


@pytest.fixture(scope="module")
def client(server):
    with httpx.Client(base_url=server, trust_env=False, timeout=60) as client:
        yield client


def test_installed_plugins_are_listed_with_their_extras(client):
    languages = {language["code"]: language for language in client.get("/api/languages").json()}
    assert {"ru", "kk", "ru-verbs124"} <= set(languages)
    assert "ә" in languages["kk"]["page"]["letters"]
    russian, kazakh = (languages[code]["page"]["translation"]["labels"] for code in ("ru", "kk"))
    assert russian.keys() == kazakh.keys()


@pytest.mark.parametrize(
    ("code", "lemma", "word", "ending"),
    [("ru", "кошка", "кошками", "ами"), ("ru", "быстрый", "побыстрее", "ее"), ("kk", "кітап", "кітаптарға", "тарға")],
)
def test_a_paradigm_comes_as_grids_with_its_endings(client, code, lemma, word, ending):
    grids = client.get(f"/api/{code}/paradigm", params={"lemma": lemma}).json()["grids"]
    endings = {form["word"]: form["ending"] for grid in grids for row in grid["cells"] for cell in row for form in cell}
    assert endings[word] == ending


def test_a_hint_changes_the_guess(client):
    answer = client.get("/api/ru/paradigm", params={"lemma": "скрамбот", "feats": "Animacy=Anim"}).json()
    grid = answer["grids"][0]
    assert grid["cells"][grid["rows"].index("Acc")][0][0]["word"] == "скрамбота"


def test_the_csv_holds_the_forms_and_no_formula(client):
    response = client.get("/api/ru/paradigm.csv", params={"lemma": "кошка"})
    assert response.headers["content-disposition"].startswith("attachment")
    assert "кошек" in {cell for row in csv.reader(io.StringIO(response.content.decode("utf-8-sig"))) for cell in row}
    response = client.get("/api/ru/paradigm.csv", params={"lemma": "=1+1 кошка"})
    assert "кошек" in response.text
    assert not any(cell.startswith("=") for row in csv.reader(io.StringIO(response.text)) for cell in row)


def test_text_gets_readings_errors_and_trees(client):
    answer = client.post("/api/ru/text", json={"text": "Мост из стали. Они пишат."}).json()
    words = {word["text"]: word for word in answer["words"]}
    assert words["стали"]["readings"][0]["lemma"] == "сталь"
    assert words["пишат"]["faults"][0]["suggestions"][0] == "пишут"
    assert [tree["heads"].count(0) for tree in answer["trees"]] == [1, 1]


def test_broken_agreement_is_an_error_too(client):
    words = client.post("/api/ru/text", json={"text": "Это красная стол."}).json()["words"]
    assert "agreement" in [fault["kind"] for word in words for fault in word["faults"]]


def test_a_number_in_groups_is_checked_with_its_suffix(client):
    words = client.post("/api/kk/text", json={"text": "Бағасы\nенді 10 000-ге жетті"}).json()["words"]
    assert [(word["text"], word["faults"][0]["suggestions"]) for word in words if word["faults"]] == [
        ("10 000-ге", ["10 000-ға"])
    ]


def test_a_language_without_a_parser_gives_no_trees(client):
    answer = client.post("/api/kk/text", json={"text": "үйға " + "а" * 500}).json()
    assert (answer["words"][0]["faults"][0]["suggestions"][0], answer["trees"]) == ("үйге", [])


@pytest.mark.parametrize(
    ("path", "params", "status", "cause"),
    [
        ("xx/paradigm", {"lemma": "a"}, 404, "unknown language 'xx'"),
        ("ru/paradigm", {}, 422, "lemma"),
        ("ru/paradigm", {"lemma": " "}, 400, "empty"),
        ("ru/paradigm", {"lemma": "стол", "feats": "Cas=Gen"}, 400, "unknown feature 'Cas'"),
        ("ru/paradigm", {"lemma": "стол", "choice": 9}, 400, "choice is 9"),
        ("ru/paradigm", {"lemma": "стол", "choice": -1}, 422, "choice"),
        ("ru/paradigm", {"lemma": "a" * 20_000}, 413, "larger than"),
        ("ru/inflect", {"text": "ножницы", "feats": "Sing"}, 404, "has no form"),
        ("ru/inflect", {"text": "стол", "kind": "thing"}, 400, "unknown kind"),
        ("ru/spell", {"value": "nan"}, 400, "not a number"),
        ("ru/cases", {"text": "стол", "unit": "RUB"}, 400, "only with a number"),
        ("ru-verbs124/cases", {"text": "читать"}, 400, "no cases"),
        ("ru-verbs124/person", {"name": "Иванов"}, 400, "cannot person"),
        ("ru-verbs124/paradigm.csv", {"lemma": "стол"}, 404, "no paradigm"),
    ],
)
def test_a_bad_request_names_its_cause(client, path, params, status, cause):
    response = client.get(f"/api/{path}", params=params)
    assert (response.status_code, cause in response.json()["detail"]) == (status, True)


@pytest.mark.parametrize(
    ("body", "status"),
    [(b"{", 422), (b'{"text": 5}', 422), (b'{"text": ""}', 400), (b'{"text": "\\ud800"}', 422), (b"\xff", 400)],
)
def test_a_bad_body_is_refused(client, body, status):
    response = client.post("/api/ru/text", content=body, headers={"content-type": "application/json"})
    assert response.status_code == status


def test_an_oversized_request_gets_413_however_it_is_sent(client):
    assert client.post("/api/ru/text", json={"text": "я " * 10_001}).status_code == 413
    assert client.post("/api/ru/text", content=bytes(300_000)).status_code == 413
    assert client.post("/api/ru/text", content=iter([bytes(100_000)] * 3)).status_code == 413


def test_a_loopback_server_answers_only_to_its_own_names(client):
    assert client.get("/", headers={"host": "elsewhere.example"}).status_code == 400
    assert "default-src 'self'" in client.get("/", headers={"host": "localhost"}).headers["content-security-policy"]


def test_the_api_describes_itself(client):
    paths = client.get("/openapi.json").json()["paths"]
    routes = ["paradigm", "paradigm.csv", "text", "inflect", "spell", "person", "cases", "terms"]
    assert set(paths) == {"/api/languages", *(f"/api/{{code}}/{route}" for route in routes)}


def test_a_busy_port_gets_a_message(cli, server):
    outcome = cli("serve", "--port", server.rpartition(":")[2])
    assert (outcome.status, "cannot listen" in outcome.err) == (2, True)


@pytest.mark.parametrize(
    ("path", "params", "key", "expected"),
    [
        ("ru/inflect", {"text": "Крым", "feats": "Loc", "preposition": "в"}, "form", "в Крыму"),
        ("ru/spell", {"value": "2,05", "unit": "RUB", "minor_figures": True}, "words", "два рубля 05 копеек"),
        ("kk/spell", {"value": "40", "feats": "Ord"}, "words", "қырқыншы"),
        ("ru/person", {"name": "Ершовой Вере Ильиничне"}, "given", "Вера"),
    ],
)
def test_phrases_numbers_and_names(client, path, params, key, expected):
    assert client.get(f"/api/{path}", params=params).json()[key] == expected


def test_a_list_comes_back_with_every_row(client):
    content = "термин;одушевлённость\nкошка;\n=1+1 стол;\nдом;зелёный\n".encode("cp1251")
    response = client.post("/api/ru/terms", params={"name": "список.csv", "format": "csv"}, content=content)
    rows = list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))
    assert {row["term"] for row in rows} == {"кошка", "'=1+1 стол", "дом"}
    assert "зелёный" in rows[-1]["review"]
    assert json.loads(response.headers["morphkit-report"])["failed"] == 1


@pytest.mark.parametrize(
    ("content", "status", "cause"),
    [(b"", 400, "no terms"), (b"a\n" * 5001, 400, "more than 5,000"), (bytes(2_000_001), 413, "larger than")],
    ids=["empty", "long", "large"],
)
def test_a_bad_list_is_refused(client, content, status, cause):
    response = client.post("/api/ru/terms", content=content)
    assert (response.status_code, cause in response.json()["detail"]) == (status, True)
