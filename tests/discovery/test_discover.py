"""Finding new terms. The words are made up, so that no dictionary will ever have them."""

import csv
import json
from pathlib import Path

import pytest

import morphkit
from morphkit.discovery.sightings import Scanner, Tally
from morphkit.files.pieces import cut

TATAR = Path(__file__).parents[2] / "examples/morphkit-tatar/morphkit_tatar/tables"
TEXT = """Скрамботы уже здесь. О скрамботах пишут все, и каждый день скрамбот нужен нам.
Мы шмурдякали весь день, она шмурдякает и сейчас. Со скрамботом это просто.
Без шмурдели не обойтись: шмурделью режут хлеб, и шмурдель всегда под рукой.
"""


def discover(cli, code, text, *options):
    outcome = cli(code, "discover", "-f", "json", *options, stdin=text)
    assert outcome.status == 0
    return {record["term"]: record for record in map(json.loads, outcome.out.splitlines())}


def test_forms_are_grouped_and_the_commonest_term_is_first(cli):
    found = discover(cli, "ru", TEXT)
    assert [(term, record["pos"], record["count"]) for term, record in found.items()] == [
        ("скрамбот", "NOUN", 4),
        ("шмурдель", "NOUN", 3),
        ("шмурдякать", "VERB", 2),
    ]
    assert found["скрамбот"]["forms"] == ["скрамбот", "скрамботах", "скрамботом", "скрамботы"]
    assert "каждый день скрамбот нужен нам." in found["скрамбот"]["context"]
    assert all(0 < record["score"] <= 1 for record in found.values())


@pytest.mark.parametrize(
    ("forms", "term", "gender"),
    [
        ("шмурдель шмурделем шмурделя", "шмурдель", "Masc"),
        ("шмурдель шмурделью", "шмурдель", "Fem"),
        ("скрамботами скрамботой скрамботу", "скрамбота", "Fem"),
        ("скрамботами скрамботов скрамботу", "скрамбот", "Masc"),
        ("шмурдулек шмурдульками шмурдулькой", "шмурдулька", "Fem"),
    ],
)
def test_all_the_forms_choose_the_paradigm(cli, forms, term, gender):
    assert [(record["term"], record["gender"]) for record in discover(cli, "ru", forms).values()] == [(term, gender)]


def test_a_capital_inside_a_sentence_makes_a_name(cli):
    found = discover(
        cli, "ru", "Мы видели Шмурдякова. Письмо к Шмурдякову о споре со Шмурдяковым. Скрамботы и скрамбот."
    )
    assert {term: record["pos"] for term, record in found.items()} == {"Шмурдяков": "PROPN", "скрамбот": "NOUN"}


def test_what_is_no_new_word_is_left_out(cli):
    assert not discover(cli, "ru", "Кошка 2025 iPhone 5-й сказал-то #ялюблюлето шмурд@почта_шмурд " + "ы" * 300)


def test_induced_words_are_still_new(cli, ru):
    words = ["дипфейк", "майнинг", "блокчейн", "вайб"]
    induced = [word for word in words if all("induced" in reading.labels for reading in ru.analyze(word)[:1])]
    assert induced
    assert sorted(discover(cli, "ru", " ".join(induced))) == sorted(induced)


def test_a_form_in_small_letters_shows_that_the_word_is_no_name(cli):
    assert list(discover(cli, "ru", "Шмурдробика в моде. Все увлекаются шмурдробикой.")) == ["шмурдробика"]


def test_an_induced_word_is_not_new_once_it_is_taught(cli, tmp_path):
    assert discover(cli, "ru", "блокчейн")
    cli("ru", "add", "блокчейн", "--lexicon", tmp_path / "words.txt")
    assert not discover(cli, "ru", "блокчейн", "--lexicon", tmp_path / "words.txt")


def test_min_count_and_other_languages(cli):
    assert list(discover(cli, "ru", TEXT, "--min-count", "4")) == ["скрамбот"]
    assert len(discover(cli, "ru", "балаларымыз скрамбот")) == 2
    assert list(discover(cli, "ru", "балаларымыз скрамбот", "--also", "kk")) == ["скрамбот"]


def test_kazakh(cli):
    found = discover(cli, "kk", "Біз шмурдингті білеміз. Шмурдингтер көп, шмурдингтерімізден шмурдинг жақсы.")
    assert [(term, record["count"], record["review"]) for term, record in found.items()] == [("шмурдинг", 4, None)]


def test_a_table_language(cli):
    assert {term: record["count"] for term, record in discover(cli, TATAR, "шмурдалар шмурдага шмурдадан").items()} == {
        "шмурда": 3
    }


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx", "jsonl"])
def test_the_sheet_goes_to_add_and_paradigm_as_it_is(cli, tmp_path, suffix):
    corpus, lexicon = tmp_path / "corpus", tmp_path / "words.txt"
    corpus.mkdir()
    (corpus / "a.txt").write_text(TEXT, "cp1251")
    sheet = corpus / f"terms.{suffix}"
    assert [cli("ru", "discover", "-i", corpus, "-o", sheet).status for _ in range(2)] == [0, 0]
    outcome = cli("ru", "paradigm", "-i", sheet, "-f", "unimorph")
    assert (outcome.status, "not read" in outcome.err, "шмурдель\tшмурделью" in outcome.out) == (0, False, True)
    assert "3 added" in cli("ru", "add", "-i", sheet, "--lexicon", lexicon).err
    assert morphkit.load("ru", [lexicon]).synthesize("шмурдель", "Case=Ins") == ["шмурделью"]
    assert not discover(cli, "ru", TEXT, "--lexicon", lexicon)


def test_an_edit_that_loses_a_seen_form_is_marked(cli):
    sheet = 'term,gender,forms\nшмурдель,Masc,"шмурдель, шмурделыу"\n'
    assert json.loads(cli("ru", "paradigm", "-f", "json", stdin=sheet).out)["review"] == "does not make шмурделыу"


def test_a_context_is_one_line_and_stays_text(cli):
    (row,) = csv.DictReader(cli("ru", "discover", stdin="до\n=1+1 \x07скрамбот\tтут\nпосле").out.splitlines())
    assert row["context"] == "'=1+1 скрамбот тут"


def test_a_text_is_never_written_over(cli, tmp_path):
    (text := tmp_path / "a.txt").write_text(TEXT, "utf-8")
    assert [cli("ru", "discover", "-i", source, "-o", text).status for source in (text, tmp_path)] == [2, 2]
    assert text.read_text("utf-8") == TEXT


def test_the_tally_is_bounded_and_keeps_the_common_forms(ru):
    letters = "бвгдзклмнп"
    text = " ".join(f"скрамбот шмурд{a}о{b}у{c}ка" for a in letters for b in letters for c in letters)
    tally = Tally(most_forms=100)
    tally.add(map(Scanner(ru), cut([text], length=500)))
    assert (len(tally.forms) <= 100, tally.forms["скрамбот"].count, tally.shortfall > 0) == (True, 1000, True)
