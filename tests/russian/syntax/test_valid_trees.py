"""Our CoNLL-U before the official validator of Universal Dependencies."""

import random

import pytest

udtools = pytest.importorskip("udtools")

TEXT = """
В течение года завод, несмотря на убытки, выпустил 12 тыс. станков (в том числе 300 фрезерных).
Мать любит дочь, а дочь любит мать. Весло задело платье. Он дал книгу тетрадь и ушёл.
«Мы не только строим, но и учим», — заявил 5 мая 2021 г. директор ООО «Ромашка» И. П. Седов.
Москва — столица России, т. е. её главный город. Это был не он. Кто бы мог подумать?
Река Ока, правый приток Волги, течёт через Орёл, Калугу, Рязань и т. д.
Письмо, которое ты, кажется, так и не прочёл, было отправлено на адрес info@example.org...
Спасибо большое))) очень вкусно 😀 #обед #кафе
Цены выросли на 5,5 %, потому что курс упал до 90 руб. за $1; см. табл. 2 и § 3.
Если бы он был здоров, то, может быть, смог бы приехать как можно раньше — хотя бы к двум часам.
Альбом The Dark Side of the Moon (1973) разошёлся тиражом более 45 млн копий.
Чем дальше в лес, тем больше дров. Ни я, ни ты друг друга не поняли. Ах, как холодно!
"""


@pytest.fixture
def errors_in(cli, tmp_path):
    def validate(text):
        assert cli("ru", "parse", "-o", tmp_path / "trees.conllu", stdin=text).status == 0
        state = udtools.Validator(lang="ru", output=None).validate_files([str(tmp_path / "trees.conllu")])
        assert len(state.known_sent_ids) >= text.strip().count("\n\n") + 1
        return [f"{each.sentid}: {each.message}" for each in state.error_tracker if each.is_error()]

    return validate


def test_ordinary_text_is_valid(errors_in):
    assert errors_in(TEXT) == []


def test_the_constraints_hold_for_words_in_any_order(errors_in):
    chance, words = random.Random(0), TEXT.split()
    jumbled = [" ".join(chance.sample(words, chance.randint(1, 20))) for _ in range(200)]
    assert errors_in("\n\n".join(jumbled)) == []
