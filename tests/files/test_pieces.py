import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit.cli.options import encoding_named
from morphkit.files.pieces import cut, read_pieces
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.words import find_words

TOKENS = st.sampled_from(["кот ", "кто-то,", "за\u0301мок.", " ", "\n", "\n\n", "5_"])


@given(st.lists(TOKENS, min_size=1).map("".join), st.integers(1, 50))
def test_pieces_keep_the_text_its_words_and_their_places(text, step):
    pieces = list(cut((text[start : start + step] for start in range(0, len(text), step)), length=20))
    assert pieces == list(cut([text], length=20))
    assert "".join(piece.text for piece in pieces) == text.removesuffix("\n") + "\n"
    assert all(f"{text}\n".startswith(piece.text, piece.offset) for piece in pieces)
    assert [word for piece in pieces for word in piece.words()] == list(find_words(text))


@pytest.mark.parametrize(
    ("first", "rest"),
    [
        ("Первый абзац кончился тут\n\n", "Да.\nА второй идёт дальше"),
        ("Первая фраза кончилась.\n", "Вторая\nпереносится на строку"),
        ("Первая фраза кончилась. ", "На ул. Ленина светло и тихо"),
    ],
)
def test_a_piece_ends_at_the_best_break(first, rest):
    assert next(cut([first + rest], length=32)).text == first


@pytest.mark.parametrize("length", [4001, 7001, 20_000])
def test_no_part_of_a_huge_token_looks_like_a_word(length):
    assert all(len(piece.text) > MAX_WORD_LENGTH + 1 for piece in cut(["я" * length], length=4000))


@pytest.mark.parametrize("unit", ["Длинная строка без конца ", "я" * 25])
def test_memory_does_not_grow_with_a_line(tmp_path, unit):
    def peak(count):
        (tmp_path / "in.txt").write_text(unit * count, encoding="utf-8")
        tracemalloc.start()
        try:
            assert (
                sum(len(piece.text) for piece in read_pieces(tmp_path / "in.txt", encoding_named(None)))
                == len(unit) * count + 1
            )
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(300_000) < 1.5 * peak(30_000)
