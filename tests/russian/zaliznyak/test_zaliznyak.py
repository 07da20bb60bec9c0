"""Zaliznyak's notation. The entries and their forms are model-labelled, from the standard grammar."""

import pytest

import morphkit

ru = morphkit.load("ru")


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("па́почка ж 3*a", "папочки папочек папочкою"),
        ("боец мо 5*b", "бойца бойцом бойцов"),
        ("конёк м 3*b", "конька коньки"),
        ("улей м 6*a", "улья ульем ульев"),
        ("бор м 1c, П2(в)", "бору боры"),
        ("город м 1c(1)", "города городов"),
        ("сапог м 3b②", "сапоги сапогам"),
        ("башня ж 2*a", "башен башней"),
        ("статья ж 6*b", "статьёй статей"),
        ("мышь жо 8e", "мышью мышам"),
        ("окно с 1*d", "окон"),
        ("звезда ж 1d, ё", "звёзды звёзд звездой"),
        ("котёнок мо 3°a", "котёнка котята котят"),
        ("южанин мо 1°a", "южане южан"),
        ("дядя мо <жо 2a②>", "дядю дядей"),
        ("сутки мн. <ж 3*a>", "суток сутками"),
        ("столовая ж <п 1a>", "столовую столовых"),
        ("красный п 1*a/c'", "красен красна краснее"),
        ("яркий п 3*a/c", "ярок ярче"),
        ("лисий п <мс 6*a>", "лисьего лисьи"),
        ("рисовать нсв 2a", "рисую рисуй рисующий рисуемый рисуя"),
        ("влюбиться св 4c", "влюблюсь влюбятся влюбилась влюбившийся"),
        ("запретить св 4b (-щ-)", "запрещу запрещённый запрещена"),
        ("бросить св 4a", "брошу брось брошенный"),
        ("писать нсв 6c", "пишу пишут пиши"),
        ("принести св 7b/b (-с-)⑨, ё", "принесёт принёс принесла принеся"),
        ("испечь св 8b/b (-к-), ё", "испеку испечёшь испёк испекла испечён"),
        ("растереть св 9*b, ё", "разотру растёрла растёртый"),
        ("разбить св 11*b", "разобью разбей разбитый"),
        ("давать нсв 13b", "даёшь давай давая"),
        ("сжать св 14*b (-м-)", "сожму сожмёт сжатый"),
        ("замёрзнуть св нп 3°a", "замёрз замёрзла замёрзни"),
    ],
)
def test_forms(entry, words):
    assert set(words.split()) <= {form.word for form in ru.backend.read_entry(entry)[0].forms}


def test_an_entry_may_hold_several_lexemes():
    assert [p.pos for p in ru.backend.read_entry("больной п 1b; мо")] == ["ADJ", "NOUN"]
    assert [p.forms[0].feats["Aspect"] for p in ru.backend.read_entry("атаковать св-нсв 2a")] == ["Perf", "Imp"]


@pytest.mark.parametrize(
    "entry",
    [
        "стол",
        "стол м",
        "стол м 9a",
        "стол м 1",
        "стол ж 1a",
        "стол м 1a ?",
        "стол св 4b",
        "везти нсв 8b",
        "ухо с 3e △ уши",
    ],
)
def test_what_is_not_understood_is_never_guessed_at(entry):
    with pytest.raises(morphkit.InputError):
        ru.backend.read_entry(entry)


def test_a_file_reports_its_bad_lines_and_imports_the_rest(cli, tmp_path):
    source, lexicon = tmp_path / "entries.txt", tmp_path / "words.txt"
    source.write_text("вебка ж 3*a\n\nблокчейн\nдеплоить нсв 4a\n", "cp1251")
    outcome = cli("ru", "add", "-i", source, "--lexicon", lexicon)
    assert (outcome.status, "line 3: блокчейн" in outcome.err, "2 added" in outcome.err) == (2, True, True)
    taught = morphkit.load("ru", [lexicon])
    assert [taught.analyze(word)[0].source for word in ("вебок", "деплою", "блокчейн")] == ["user", "user", "guess"]
