import pytest

from morphkit import InputError, NoSuchFormError

DATIVES = {
    "жасанды интеллект": "жасанды интеллектке",
    "мәліметтер базасы": "мәліметтер базасына",
    "адам құқықтары": "адам құқықтарына",
    "ауа райы": "ауа райына",
    "әлеуметтік желі": "әлеуметтік желіге",
    "блокчейн технологиясы": "блокчейн технологиясына",
    "жұмыс істеу": "жұмыс істеуге",
    "ата-ана": "ата-анаға",
    "жасанды интеллект (ЖИ)": "жасанды интеллектке (ЖИ)",
    "«Егемен Қазақстан»": "«Егемен Қазақстанға»",
    "ҚАЗАҚСТАН РЕСПУБЛИКАСЫ": "ҚАЗАҚСТАН РЕСПУБЛИКАСЫНА",
    "Алматы": "Алматыға",
    "Алматы облысы": "Алматы облысына",
    "Бұланды": "Бұландыға",
    "Рио-де-Жанейро": "Рио-де-Жанейроға",
    "Абай Құнанбайұлы": "Абай Құнанбайұлына",
    "Мұхтар Омарханұлы Әуезов": "Мұхтар Омарханұлы Әуезовке",
    "Сәтбаев Қаныш": "Сәтбаев Қанышқа",
    "Серікова Гүлім": "Серікова Гүлімге",
    "Ахметов А.Б.": "Ахметовке А.Б.",
    "Елизавета II": "Елизавета II-ге",
    "Абай Құнанбаевтың": "Абай Құнанбаевқа",
    "Кітабым": "Кітабыма",
    "ЖИ": "ЖИ-ге",
}


@pytest.mark.parametrize("term", DATIVES)
def test_the_last_word_changes(kk, term):
    assert kk.inflect(term, "Case=Dat") == DATIVES[term]


@pytest.mark.parametrize(
    ("text", "feats", "form"),
    [
        ("мәліметтер базасы", "Number=Plur", "мәліметтер базалары"),
        ("мәліметтер базасы", "Person[psor]=1|Number[psor]=Plur", "мәліметтер базамыз"),
        ("бармадым", "Tense=Fut", "бармаспын"),
        ("бармады", "Polarity=Pos", "барды"),
        ("жұмыс істеу", "Tense=Past|Person=1", "жұмыс істедім"),
    ],
)
def test_other_features_are_kept(kk, text, feats, form):
    assert kk.inflect(text, feats) == form


def test_the_paradigm_of_a_term_keeps_its_possessive(kk):
    best = kk.paradigm("Мәліметтер базасы")[0]
    assert best.lemma == "Мәліметтер базасы"
    assert [form.word for form in best.forms[:2]] == ["Мәліметтер базасы", "Мәліметтер базасының"]
    assert all("Person[psor]" in form.feats for form in best.forms)
    assert kk.synthesize("мәліметтер базасы", "Case=Abl") == ["мәліметтер базасынан"]


def test_a_noun_is_singular_after_a_number(kk):
    assert kk.agree(5, "кітаптар", "Case=Dat") == "кітапқа"
    assert kk.agree(2.5, "мәліметтер базасы") == "мәліметтер базасы"


def test_what_cannot_be_inflected(kk):
    with pytest.raises(InputError, match="東京 is not a word in Kazakh Cyrillic"):
        kk.inflect("東京", "Case=Dat")
    with pytest.raises(InputError, match="not a word in Kazakh Cyrillic"):
        kk.paradigm("machine learning")
    with pytest.raises(NoSuchFormError):
        kk.inflect("кітап", "Tense=Past")
