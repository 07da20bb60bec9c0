"""Where sentences end, by kind of trouble. A | marks each end."""

import pytest

KINDS = {
    "addresses": [
        "Склад: г. Тверь, мкр. Северный, ул. Новая, д. 3, корп. 2.",
        "Театр им. Вахтангова переехал на пл. Победы.|Билеты действительны.",
        "Он жил в пос. Лесном у оз. Белого.|Зимы там долгие.",
    ],
    "sums": [
        "Штраф составил 30 тыс. руб.|Компания его оспорила.",
        "С вас 12 руб. 50 коп. за проезд.",
        "Банк выдал 2 млн долл. США на десять лет.",
    ],
    "brackets and quotations": [
        "Он уехал (куда? Никто не знает) и не вернулся.",
        "Фильм «Стой! Кто идёт?» вышел весной.|Мы его видели.",
        "Скобка (не закрыта.|Текст идёт дальше.",
    ],
    "numbered headings": ["IV. Выводы комиссии", "§2. Права сторон", "Это было при Петре I.|Потом всё изменилось."],
    "smileys": ["Привет :)|Как дела?", "Спасибо)))|Приходите ещё.", "Всё получилось! 😀|Завтра продолжим."],
}


@pytest.mark.parametrize("marked", [text for texts in KINDS.values() for text in texts])
def test_sentences_end_at_the_marks(ru, marked):
    assert [sentence.text for sentence in ru.parse(marked.replace("|", " "))] == marked.split("|")
