"""Every row of the table of links, and of the table of prepositions."""

import pytest

import morphkit

ru = morphkit.load("ru")


def links(text):
    first, *between, last = text.split()
    return {(link.head.word, link.kind) for link in ru.link(first, last, between)}


@pytest.mark.parametrize(
    ("text", "head", "kind"),
    [
        ("внимательно слушать", "слушать", "adjunction"),
        ("слушать его очень внимательно", "слушать", "adjunction"),
        ("идти к", "идти", "government"),
        ("идти быстро к", "идти", "government"),
        ("шёл тихо напевая", "шёл", "adjunction"),
        ("мама долго читала", "читала", "agreement"),
        ("читали мальчики", "читали", "agreement"),
        ("мама читает", "читает", "agreement"),
        ("я читаю", "читаю", "agreement"),
        ("бояться собаки", "бояться", "government"),
        ("писать стихи", "писать", "government"),
        ("другу звонить", "звонить", "government"),
        ("махать своей рукой", "махать", "government"),
        ("маленький мальчик", "мальчик", "agreement"),
        ("маленькие спящие мальчики", "мальчики", "agreement"),
        ("спящему мальчику", "мальчику", "agreement"),
        ("дом старого отца", "дом", "government"),
        ("к старому дому", "к", "government"),
    ],
)
def test_a_row_links(text, head, kind):
    assert (head, kind) in links(text)


@pytest.mark.parametrize(
    "text",
    [
        "к идти",  # The head must come first.
        "отца дом",
        "дому к",
        "шёл бежал напевая",  # What stands between is not allowed.
        "маленький идёт мальчик",
        "дом быстро отца",
        "к быстро дому",
        "мама читал",  # The condition fails.
        "мама читают",
        "мама читаешь",
        "маленькая мальчик",
        "маленькому мальчик",
        "дом отцу",
    ],
)
def test_a_row_does_not_link(text):
    assert links(text) == set()


FORMS = {"Nom": "кот", "Gen": "стола", "Dat": "коту", "Acc": "книгу", "Ins": "котом", "Loc": "коте"}
PREPOSITIONS = {
    "Gen": "без, близ, ввиду, возле, вокруг, в отношении, впереди, после, прежде, в продолжение, до, для, вследствие, "
    "в течение, из, из-за, кроме, около, от, подле, по мере, против, у",
    "Dat": "благодаря, вопреки, к, согласно, соответственно",
    "Acc": "несмотря на, про, сквозь, через, чрез",
    "Ins": "в соответствии с, над, надо, перед, предо, в связи с, согласно с",
    "Loc": "при",
    "Gen Ins": "между",
    "Acc Ins": "за, под",
    "Acc Loc": "в, во, на, о, об, обо",
    "Gen Acc Ins": "с",
    "Dat Acc Loc": "по",
}


@pytest.mark.parametrize("cases", PREPOSITIONS)
def test_a_preposition_governs_its_cases_and_no_other(cases):
    for preposition in PREPOSITIONS[cases].split(", "):
        found = (link for word in FORMS.values() for link in ru.link(preposition, word) if link.head.pos == "ADP")
        assert {link.dependent.feats["Case"] for link in found} == set(cases.split()), preposition


def test_the_command_names_the_readings(cli):
    row = cli("ru", "link", "маленький", "мальчик").out.splitlines()[2].split()
    assert row[:5] == ["agreement", "мальчик", "маленький", "мальчик", "NOUN"]
    assert "no link" in cli("ru", "link", "маленькая", "мальчик").err
