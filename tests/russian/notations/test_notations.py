import json
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

import morphkit
from morphkit.datafiles.schemas import read_checked
from morphkit_russian import notations
from morphkit_russian.notations import NOTATIONS, layout
from morphkit_russian.notations.commands import add_commands
from morphkit_russian.notations.schemas import SCHEMAS

ru = morphkit.load("ru")
LEMMAS = "делать сделаться стол кошка сирота ножницы чай лес добрый мой он я два двое Иван Москва и не в быстро"


def reading(word, feats=""):
    return next(found for found in ru.analyze(word) if found.feats.includes(ru.features.parse(feats)))


@pytest.mark.parametrize("name", SCHEMAS)
def test_data_files_fit_their_schemas(name):
    assert read_checked(Path(notations.__file__).with_name(f"{name}.toml"), SCHEMAS[name])


@pytest.mark.parametrize(
    ("word", "feats", "linguist", "rro"),
    [
        ("делавшимися", "", (0x02, 0xC825, 0), 0x000108C5),
        ("читать", "", (0x01, 0x0001, 0), 0x00008800),
        ("прочитаем", "Mood=Ind", (0x03, 0x080B, 0), 0x00008B40),
        ("кошке", "Case=Dat|Animacy=Anim", (0x0E, 0x2400, 0), 0x08080033),
        ("чаю", "Case=Gen", (0x07, 0x6200, 0), 0x1008002A),
        ("добрых", "Case=Acc", (0x1A, 0x3800, 1), 0x08040044),
        ("добра", "Variant=Short", (0x1A, 0x0500, 0), 0x00046030),
        ("без", "", (0x33, 0, 0), 0x00800000),
        (",", "", (0, 0, 0), 0),
    ],
)
def test_packing(word, feats, linguist, rro):
    assert layout("linguist").pack(reading(word, feats)) == linguist
    assert layout("rro").pack(reading(word, feats)) == (rro,)


@pytest.mark.parametrize("name", ["linguist", "rro"])
@pytest.mark.parametrize("lemma", LEMMAS.split())
def test_every_form_reads_back(name, lemma):
    for form in ru.paradigm(lemma)[0].forms:
        tag = layout(name).read(layout(name).write(form))
        assert layout(name).pack(form.replace(tag=tag)) == layout(name).pack(form)
        for category in {"Case", "Number", "Person", "VerbForm", "Mood", "Variant"} & set(form.feats):
            assert tag.feats[category] == form.feats[category].replace("Voc", "Nom")


def test_an_unpacked_tag_gives_the_word():
    assert ru.synthesize("делаться", layout("linguist").unpack(2, 0xC825, 0).feats) == ["делавшимися"]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("rro", "7", "no case with the value 0x7"),
        ("rro", "0x18000", "no part of speech"),
        ("rro", "0x100000000", "32 bits"),
        ("rro", "C825", "cannot read"),
        ("linguist", "0xC825", "wInfo gInfo Flags"),
        ("linguist", "gInfo=1 wInfo=1 Flags=0", "cannot read"),
        ("linguists", "0", "linguist"),
    ],
)
def test_bad_values(name, text, message):
    with pytest.raises(morphkit.InputError, match=message):
        layout(name).read(text)


@pytest.mark.parametrize(
    ("name", "tag"),
    [
        ("linguist", "wInfo=0x0002 gInfo=0xC825 Flags=0x0000"),
        ("rro", "0x000108C5"),
        ("opencorpora", "PRTF,impf,intr,past,actv plur,ablt"),
    ],
)
def test_format_option(cli, name, tag):
    assert cli("ru", "analyze", "делавшимися", "--format", name).out == f"делавшимися\tделаться\t{tag}\n"


def test_unimorph():
    assert {"N", "INS", "PL"} <= set(NOTATIONS["unimorph"](reading("столами")).split(";"))


@pytest.mark.parametrize("name", NOTATIONS)
def test_any_token_has_a_notation(name):
    for word in ["бутявками", "5-ти", "2005-го", "А.С.", "XIX", "3,14", "iPhone", "%", "человека-паука", "ул."]:
        assert all(NOTATIONS[name](found) for found in ru.analyze(word))


def test_unpack_command():
    app = typer.Typer()
    add_commands(app)
    shown = json.loads(CliRunner().invoke(app, ["rro", "0x08080033", "-f", "json"]).stdout)
    assert shown["pos"] == "NOUN"
    assert shown["feats"] == {"Animacy": "Anim", "Case": "Dat", "Gender": "Fem", "Number": "Sing"}
