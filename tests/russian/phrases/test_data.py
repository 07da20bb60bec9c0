from pathlib import Path

import pytest

from morphkit import DataError
from morphkit_russian.phrases.knowledge import FILES, FOLDER
from morphkit_russian.phrases.schemas import check_file


def test_every_file_is_checked():
    assert {path.stem for path in Path(FOLDER).glob("*.toml")} == set(FILES)


@pytest.mark.parametrize(
    ("name", "right", "wrong", "entry"),
    [
        ("declensions", '"ь я ю я ем е"', '"ь я ю"', r"declensions\.\d+\.Masc: a row has six endings"),
        ("given_names", "абрам ", "Aбрам ", "Slavic.Masc: Aбрам is not a word"),
        ("names", '"Giv Pat" =', '"Giv Patr" =', "orders.Giv Patr"),
        ("terms", 'lands = "', 'lands = "(', "places.lands"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_entry(tmp_path, name, right, wrong, entry):
    path = tmp_path / f"{name}.toml"
    path.write_text(Path(FOLDER, path.name).read_text("utf-8").replace(right, wrong, 1), "utf-8")
    with pytest.raises(DataError, match=f"{name}.toml: {entry}"):
        check_file(path)
