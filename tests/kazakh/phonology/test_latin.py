import pytest

from morphkit import InputError
from morphkit_kazakh import to_latin
from morphkit_kazakh.phonology.latin import LATIN_2018, LATIN_2021
from morphkit_kazakh.phonology.sounds import ALPHABET


@pytest.mark.parametrize(
    ("text", "latin"),
    [
        ("Әліпби, өңір, ұлу, үй, ғасыр", "Älıpbi, öñır, ūlu, üi, ğasyr"),
        ("Иә, Іле", "İä, Ile"),
        ("ШЫМКЕНТ ЧЕМПИОНЫ, Чехия", "ŞYMKENT CHEMPİONY, Chehia"),
        ("аю, кию, фильм", "aiu, kiu, film"),
        ("Google-ға 5% кiтап", "Google-ğa 5% kıtap"),
    ],
)
def test_text_in_the_alphabet_of_2021(text, latin):
    assert to_latin(text) == latin


def test_both_alphabets_spell_every_letter():
    assert set(LATIN_2018) == set(LATIN_2021) == set(ALPHABET)


def test_only_text_is_taken():
    with pytest.raises(InputError, match="must be a string"):
        to_latin(None)


def test_the_command_keeps_the_layout(cli):
    assert cli("kk", "latin", stdin="  бір\tекі\n\nүш\n").out == "  bır\tekı\n\nüş\n"
    assert cli("kk", "latin", "қазақ", "тілі").out == "qazaq tılı\n"
