"""Sheets as linguists keep them."""

import pytest
from openpyxl import Workbook

from morphkit.conformance import assert_conforms

WORDS = {"kass": ["kass", "kassi", "kassid"], "tool": ["tool", "tooli", "toolid"]}
TAGS = ["N;NOM;SG", "N;GEN;SG", "N;NOM;PL"]
ROWS = [(lemma, form, tag) for lemma, forms in WORDS.items() for form, tag in zip(forms, TAGS, strict=True)]
UNIMORPH = "".join("\t".join(row) + "\n" for row in ROWS)
WIDE = "kass,kass,kassi,kassid\ntool,tool,tooli,toolid\n"

LAYOUTS = {
    "UniMorph": UNIMORPH,
    "tags second": "".join(f"{lemma}\t{tag}\t{form}\n" for lemma, form, tag in ROWS),
    "tags first": "".join(f"{tag}\t{lemma}\t{form}\n" for lemma, form, tag in ROWS),
    "forms first": "".join(f"{form}\t{lemma}\t{tag}\n" for lemma, form, tag in ROWS),
    "a column of remarks": "lemma,nom sg,gen sg,nom pl,Märkus\n" + WIDE.replace("\n", ",vaadatud\n"),
    "bare semicolons": UNIMORPH.replace("\t", ";"),
    "named columns": "Tags,Gloss,Form,Lemma\n" + "".join(f"{tag},x,{form},{lemma}\n" for lemma, form, tag in ROWS),
    "a column for each category": "lemma,form,pos,case,number\n" + UNIMORPH.replace("\t", ",").replace(";", ","),
    "a column for each cell": "lemma,N;NOM;SG,N;GEN;SG,N;NOM;PL\n" + WIDE,
    "UD names": "lemma,Case=Nom|Number=Sing,Case=Gen|Number=Sing,Case=Nom|Number=Plur\n" + WIDE,
    "a title and plain words": "Nouns\n\nsõna,nominative singular,gen. sg.,Nom.Pl\n" + WIDE,
    "two rows of header": "lemma,Singular,,Plural\n,Nom,Gen,Nom\n" + WIDE,
    "no column of lemmas": "nom sg,gen sg,nom pl\nkass,kassi,kassid\ntool,tooli,toolid\n",
}


def forms(language, lemma):
    return [(form.word, str(form.feats)) for form in language.paradigm(lemma)[0].forms]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_language(learned, layout):
    language, _, outcome = learned(LAYOUTS[layout], name="sheet.csv")
    assert "row " not in outcome.err
    assert forms(language, "tool") == [
        ("tool", "Case=Nom|Number=Sing"),
        ("tooli", "Case=Gen|Number=Sing"),
        ("toolid", "Case=Nom|Number=Plur"),
    ]


def test_a_workbook_with_variants_gaps_and_a_column_of_genders(cli, learned, tmp_path):
    book = Workbook()
    book.active.append(["lemma", "pos", "gender", "NOM;SG", "GEN;SG", "NOM;PL"])
    book.active.append(["Tag", "N", "MASC", "Tag", "Tages, Tags", "Tage"])
    book.active.append(["Milch", "N", "FEM", "Milch", "Milch", "—"])
    book.active.append(["Frau", "N", "FEM", "Frau", "Frau", "Frauen"])
    book.save(tmp_path / "sheet.xlsx")
    language, folder, _ = learned(None, name="sheet.xlsx")
    assert language.synthesize("Tag", "Case=Gen") == ["Tages", "Tags"]
    assert language.synthesize("Milch", "Number=Plur") == []
    assert language.paradigm("Berg", feats="Gender=Masc")[0].forms[1].word == "Berges"
    assert language.paradigm("Zahl", feats="Gender=Fem")[0].forms[-1].word == "Zahlen"
    assert "Frau\tFrauen\tN;FEM;NOM;PL\n" in cli(folder, "paradigm", "Frau", "-f", "unimorph").out
    assert_conforms(language)


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("maja\tmaja", "maja has no tags"),
        ("\tmaja\tN;NOM;SG", "the lemma is empty"),
        ("maja\t\tN;NOM;SG", "maja has no form"),
        ("maja\tmaja\tN;NOM;SG\tand\tmore", "it has 5 cells"),
        ("maja\tmaja\tzzz", "'zzz' names no part of speech"),
        (f"maja\t{'a' * 300}\tN;NOM;SG", "the form 'aaaaaaaaaaaaaaaaaaaa'… has 300 characters"),
        ("maja\t<b>maja</b>\tN;NOM;SG", "the form '<b>maja</b>' has '<b>' in it"),
        ("kass\tkassе\tN;PRT;PL", "kassе has a Cyrillic е in it"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_go_on(learned, row, problem):
    lines = UNIMORPH.splitlines()
    language, _, outcome = learned("\n".join([*lines[:3], "", row, *lines[3:]]))
    assert (outcome.status, f"row 5: {problem}" in outcome.err) == (0, True)
    assert language.analyze("toolid", guess=False)[0].lemma == "tool"


def test_tags_outside_the_schema_keep_their_forms_apart(cli, learned):
    extra = "kass\tkassini\tN;RAJAV;SG\nkass\tkassiki\tN;GEN;SG;LGSPEC1\nkass\tkasse\tN;ACC/PRT;PL\n"
    language, folder, outcome = learned(UNIMORPH + extra)
    assert "RAJAV as Case=Rajav, LGSPEC1 as Lgspec1=Yes" in outcome.err
    assert language.synthesize("kass", "Case=Gen") == ["kassi"]
    assert language.synthesize("kass", "Case=Rajav") == ["kassini"]
    assert language.synthesize("kass", "Case=Par") == language.synthesize("kass", "Case=Acc") == ["kasse"]
    assert set(extra.splitlines()) < set(cli(folder, "paradigm", "kass", "-f", "unimorph").out.splitlines())
    assert_conforms(language)


def test_a_file_whose_tags_are_mostly_unknown_is_still_read(learned):
    text = "ukan\tdut\tV;ARGABS3;ARGERG1;ARGERGSG\nukan\tdugu\tV;ARGABS3;ARGERG1;ARGERGPL\n"
    assert learned(text).language.analyze("dugu", guess=False)[0].lemma == "ukan"


def test_a_comma_in_a_unimorph_file_is_part_of_the_word(learned):
    language = learned(UNIMORPH + "no, jah\tno, jah\tN;NOM;SG\nno, jah\tno, jahhid\tN;NOM;PL\n").language
    assert language.synthesize("no, jah", "Number=Plur") == ["no, jahhid"]
    assert_conforms(language)


def test_a_lemma_that_is_no_form_is_found_and_not_exported(cli, learned):
    text = "".join(f"{word}\tun {word}\tN;SG;INDF\n{word}\t{word}ul\tN;SG;DEF\n" for word in ("lup", "pom"))
    language, folder, _ = learned(text)
    assert language.analyze("lup", guess=False)[0].labels == {"citation"}
    assert cli(folder, "paradigm", "urs", "-f", "unimorph").out == "urs\tun urs\tN;SG;INDF\nurs\tursul\tN;SG;DEF\n\n"
    assert_conforms(language)


def test_the_part_of_speech_is_said_or_given(learned):
    text = "lemma,sg,pl\nsuur,suur,suured\n"
    assert "taken as NOUN" in learned(text, name="a.csv").outcome.err
    assert learned(text, "--pos", "adj", name="a.csv").language.features.parts_of_speech == ("ADJ",)
    assert learned(text, "--pos", "zzz", name="a.csv").outcome.status == 2


@pytest.mark.parametrize(
    "text", ["", "just\nsome\nwords\n", "lemma\tform\ttags\n", "a\t-\tN;SG\n", "kass\tN;NOM;SG\n" * 3]
)
def test_a_sheet_with_no_paradigms_writes_nothing(learned, tmp_path, text):
    assert learned(text).outcome.status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["sheet.tsv"]


def test_edited_tables_are_never_overwritten(cli, learned, tmp_path):
    _, folder, _ = learned(UNIMORPH)
    (folder / "noun.toml").write_text("# mine")
    outcome = cli("plugin", "learn", tmp_path / "sheet.tsv", "-o", folder)
    assert (outcome.status, (folder / "noun.toml").read_text()) == (2, "# mine")
