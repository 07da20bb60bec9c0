import pytest

from morphkit import DataError
from morphkit.datafiles.schemas import FeaturesFile, read_checked
from morphkit_ru_verbs124.classification.stems import reference_stems
from morphkit_ru_verbs124.conjugation.schemas import TypesFile
from morphkit_ru_verbs124.conjugation.table import verb_types
from morphkit_ru_verbs124.paths import DATA

TYPES = list(verb_types().values())


def test_the_files_pass_their_schemas(verbs):
    table = read_checked(DATA / "types.toml", TypesFile)
    assert [*table.productive, *table.unproductive] == list(range(1, 125))
    assert read_checked(DATA / "features.toml", FeaturesFile).language == verbs.code
    assert verbs.backend.grid_layouts()


def test_no_two_types_are_equal():
    assert len({verb_type.endings for verb_type in TYPES}) == 124


@pytest.mark.parametrize("verb_type", TYPES, ids=lambda verb_type: verb_type.model)
def test_a_model_verb_has_its_own_type(verbs, verb_type):
    assert verbs.paradigm(verb_type.model)[0].inflection_class == str(verb_type.number)


def test_the_papers_types_keep_their_numbers():
    assert [(one.number, one.endings[:2]) for one in TYPES[80:82]] == [(81, ("олоть", "елю")), (82, ("оть", "ю"))]


def test_there_are_at_most_500_reference_stems():
    assert sum(map(len, reference_stems().values())) <= 500


def test_an_error_in_the_table_names_the_entry(tmp_path):
    path = tmp_path / "types.toml"
    path.write_text('[productive]\n7 = { model = "делать", endings = "ть ю" }\n[unproductive]', encoding="utf-8")
    with pytest.raises(DataError, match=r"types\.toml: productive\.7\.endings: expected 13 endings, found 2"):
        verb_types(path)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("писать пис", "expected an ending"),
        ("-ать песать: пис", "did you mean 'писать'"),
        ("-ать писать: Пис", "not a root"),
        ("-ать писать: пах", "пахать does not end like писать"),
    ],
)
def test_an_error_in_the_stems_names_the_line(tmp_path, line, message):
    path = tmp_path / "stems.txt"
    path.write_text(f"# Roots\n{line}\n", encoding="utf-8")
    with pytest.raises(DataError, match=f"stems.txt: line 2: .*{message}"):
        reference_stems(path)
