import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, strategies

from morphkit.limits import MAX_SENTENCE_TOKENS

LENIN = "В 1917-м г. В. И. Ленин вернулся в г. Петроград."
LICENCES = "Перед Новым Годом по решению правления компания закупила двадцать две лицензии на ПО"
SILVER = "Капитан Джон Сильвер приехал на остров Ямайка 12 мая 1730 года"
MIRROR = "Она долго еще принаряживалась и жеманилась перед небольшим в оловянных рамках зеркалом"
CREWS = "Тем более их не могли бы выдержать члены экипажей пилотируемых космических аппаратов"
WILLOW = "Ветви ивы нависли над самой водой"


def find(ru, text, word):
    (sentence,) = ru.parse(text)
    token = next(token for token in sentence.tokens if token.text == word)
    return token, sentence.tokens[token.head - 1].text if token.head else None


def assert_tree(sentence):
    heads = [token.head for token in sentence.tokens]
    assert heads.count(0) == 1
    rooted = {0}
    for number in range(1, len(heads) + 1):
        path = set()
        while number not in rooted:
            assert number not in path
            path.add(number)
            number = heads[number - 1]
        rooted |= path
    assert all(token.relation and token.link for token in sentence.tokens)


@pytest.mark.parametrize(
    ("text", "word", "lemma", "pos"),
    [
        (LICENCES, "Перед", "перед", "ADP"),
        (LICENCES, "по", "по", "ADP"),
        ("моющие средства", "средства", "средство", "NOUN"),
        ("денежные средства", "средства", "средства", "NOUN"),
        ("школьная столовая", "столовая", "столовая", "NOUN"),
        ("столовая ложка", "столовая", "столовый", "ADJ"),
        ("Мост из стали", "стали", "сталь", "NOUN"),
        ("Мы стали друзьями", "стали", "стать", "VERB"),
        ("Мама мыла раму", "мыла", "мыть", "VERB"),
        ("Корабль стоит в порту.", "порту", "порт", "NOUN"),
        ("Певица Ярослава Сомова дала концерт.", "Ярослава", "Ярослава", "PROPN"),
        ("Певица Ярослава Сомова дала концерт.", "Сомова", "Сомова", "PROPN"),
        ("Он обливался потом.", "потом", "пот", "NOUN"),
        ("Потом он ушёл.", "Потом", "потом", "ADV"),
        (CREWS, "их", "они", "PRON"),
    ],
)
def test_readings(ru, text, word, lemma, pos):
    reading = find(ru, text, word)[0].analysis
    assert (reading.lemma, reading.pos) == (lemma, pos)


def test_an_acronym_is_not_a_preposition(ru):
    reading = find(ru, LICENCES, "ПО")[0].analysis
    assert reading.pos in ("NOUN", "PROPN")
    assert reading.feats["Abbr"] == "Yes"


@pytest.mark.parametrize(
    ("text", "head", "relation", "word"),
    [
        (LENIN, "вернулся", "nsubj", "В."),
        (LENIN, "В.", "flat:name", "Ленин"),
        (LICENCES, "закупила", "obj", "лицензии"),
        (SILVER, "приехал", "nsubj", "Капитан"),
        (SILVER, "Капитан", "appos", "Джон"),
        (SILVER, "Джон", "flat:name", "Сильвер"),
        (SILVER, "остров", "appos", "Ямайка"),
        (SILVER, "приехал", "obl", "12"),
        (SILVER, "12", "flat", "мая"),
        (SILVER, "мая", "nmod", "года"),
        (SILVER, "года", "amod", "1730"),
        (MIRROR, "жеманилась", "obl", "зеркалом"),
        (MIRROR, "зеркалом", "case", "перед"),
        (MIRROR, "зеркалом", "amod", "небольшим"),
        (MIRROR, "зеркалом", "nmod", "рамках"),
        (CREWS, "могли", "xcomp", "выдержать"),
        (CREWS, "могли", "nsubj", "члены"),
        (CREWS, "выдержать", "obj", "их"),
        (WILLOW, "нависли", "nsubj", "Ветви"),
        (WILLOW, "Ветви", "nmod", "ивы"),
        ("Он купил хлеб, молоко и сыр.", "хлеб", "conj", "сыр"),
        ("Он купил старый, но крепкий дом.", "старый", "conj", "крепкий"),
        ("Он стал врачом.", "стал", "xcomp", "врачом"),
        ("Мы остались, потому что шёл дождь.", "остались", "advcl", "шёл"),
        ("Дом, который построил Джек, стоит.", "Дом", "acl:relcl", "построил"),
    ],
)
def test_links(ru, text, head, relation, word):
    token, found = find(ru, text, word)
    assert (found, token.relation) == (head, relation)


@pytest.mark.parametrize(
    ("text", "word", "link"),
    [
        ("прочитал газету", "газету", "Вин"),
        ("живу на средства", "средства", "наВин"),
        ("живу на море", "море", "Где"),
        ("Мы поехали в деревню", "деревню", "Куда"),
        ("Он вернулся из города", "города", "Откуда"),
        (MIRROR, "зеркалом", "Где"),
        (LICENCES, "лицензии", "Вин"),
    ],
)
def test_names_of_links(ru, text, word, link):
    assert find(ru, text, word)[0].link == link


def test_a_word_keeps_all_its_lexemes_until_the_context_decides(ru):
    offered = {reading.lemma for reading in ru.backend.parser.grammar.vocabulary.readings("боров")}
    assert offered >= {"бор", "боров"}
    assert find(ru, "Жирный боров спал.", "боров")[0].analysis.lemma == "боров"
    assert find(ru, "Воздух сосновых боров полезен.", "боров")[0].analysis.lemma == "бор"


def test_set_phrases_of_three_kinds(ru):
    ((sentence, steps),) = ru.backend.parser.trace("Несмотря ни на что, белую ворону сделали гвоздём программы.")
    assert [step.detail for step in steps if step.action == "phrase"] == [
        "Несмотря ни на что: one token",
        "белую ворону: person",
        "гвоздём программы: event",
    ]
    assert (sentence.tokens[2].head, sentence.tokens[6].head) == (4, 6)


def test_given_tokens_stay_apart(ru):
    words = ["Он", "молчал", "в", "течение", "часа"]
    tokens = ru.parse_tokens(words).tokens
    assert [(token.head, token.relation) for token in tokens[2:4]] == [(5, "case"), (3, "fixed")]
    assert [token.analysis for token in tokens] == ru.tag(words)
    assert (ru.tag([]), ru.parse_tokens([]).tokens, ru.parse(" \n")) == ([], (), [])


@pytest.mark.parametrize(
    "tokens",
    [
        "В|1917-м|г.|В.|И.|Ленин|вернулся|в|г.|Петроград|.",
        "Дом|в|40|кв.м|,|скорость|3,5|км/час",
        "См.|https://example.org/a?b=1|,|www.example.org|и|me@example.org|.",
        "Кто-то|сказал|:|«|Да|?!|»",
        "за́мок|и|пере\xadнос",
    ],
)
def test_tokens(ru, tokens):
    text = tokens.replace("|", " ")
    for mark in ",.:":
        text = text.replace(f" {mark}", mark)
    assert [[token.text for token in sentence.tokens] for sentence in ru.parse(text)] == [tokens.split("|")]


@pytest.mark.parametrize(
    "sentences",
    [
        ["Прямая проходит через точку M.", "Найдите её наклон."],
        ["Прямая проходит через точку М.", "Найдите её наклон."],
        ["Дождь всё шёл…", "Мы остались дома."],
        ["Он родился в 1917 г.", "Потом семья уехала."],
        ["В 1917 г. Ленин жил на ул. Мира, д. 5."],
        ["Это написал Пушкин А. С.", "Мы его читали."],
        ["«Стой!» — крикнул он.", "— Кто там?", "— Я."],
        ["Мы сварили рис.", "Он остыл."],
        ["1. Купить хлеб, сыр и т. д.", "Потом идти домой."],
        ["Заголовок\n", "Строка,\nперенесённая на\nдругую."],
    ],
)
def test_sentences(ru, sentences):
    assert [sentence.text for sentence in ru.parse(" ".join(sentences))] == [each.strip() for each in sentences]


PIECES = [*f"{LENIN} {MIRROR} {CREWS} так как , , и — ( ) « » . ! который 12 мая New York 😀".split(), "я" * 300]


@given(strategies.lists(strategies.sampled_from(PIECES), min_size=1, max_size=120))
def test_any_tokens_make_one_tree(ru, words):
    sentence = ru.parse_tokens(words)
    assert_tree(sentence)
    assert [sentence.text[token.start : token.end] for token in sentence.tokens] == words


@given(strategies.lists(strategies.sampled_from(PIECES) | strategies.text(max_size=4)).map(" ".join))
def test_any_text_makes_trees_whose_tokens_keep_their_offsets(ru, text):
    sentences = ru.parse(text)
    for sentence in sentences:
        assert_tree(sentence)
        assert all(text[token.start : token.end] == token.text for token in sentence.tokens)
    kept = "".join(token.text for sentence in sentences for token in sentence.tokens)
    assert [*filter(str.isalnum, kept)] == [*filter(str.isalnum, text)]


def test_an_endless_sentence_is_cut(ru):
    sentences = ru.parse("да " * (MAX_SENTENCE_TOKENS + 5))
    assert [len(sentence.tokens) for sentence in sentences] == [MAX_SENTENCE_TOKENS, 5]
    assert_tree(sentences[0])


def test_threads_and_pickles_give_the_same_trees(ru):
    texts = [LENIN, LICENCES, SILVER, MIRROR, CREWS, WILLOW] * 5
    with ThreadPoolExecutor(4) as pool:
        assert pickle.loads(pickle.dumps(list(pool.map(ru.parse, texts)))) == list(map(ru.parse, texts))


def test_a_long_run_of_digits_is_not_one_number(ru):
    (sentence,) = ru.parse("1," * 50 + "1a")
    assert max(len(token.text) for token in sentence.tokens) < 20


def test_a_long_text_gives_the_trees_of_its_sentences(ru):
    texts = [f"{text}." for text in (LICENCES, SILVER, MIRROR, CREWS, WILLOW)] * 6
    together = [[token[3:] for token in sentence.tokens] for sentence in ru.parse(" ".join(texts))]
    assert together == [[token[3:] for token in ru.parse(text)[0].tokens] for text in texts]


@pytest.mark.parametrize(
    ("text", "case"), [("Дом , который построил Джек", "Acc"), ("Кот , который поймал синицу", "Nom")]
)
def test_the_tagger_tells_the_subject_of_a_relative_clause(ru, text, case):
    assert ru.tag(text.split())[2].feats["Case"] == case
