import zipfile

import openpyxl
import pytest

from morphkit import InputError
from morphkit.cli.options import encoding_named
from morphkit.files.documents import extents
from morphkit.files.terms import read_rows

COLUMNS = {"term": ["термин", "слово", "сөз"], "pos": ["часть речи", "сөз табы"]}
TERMS = [{"term": "нейронная сеть", "pos": "NOUN"}, {"term": "гуглить"}]


@pytest.fixture
def read(tmp_path):
    def read(content, name="terms.csv", encoding="utf-8"):
        path, notes = tmp_path / name, []
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        elif content:
            book = openpyxl.Workbook()
            for title, rows in content.items():
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        rows = list(read_rows(path, COLUMNS, encoding_named(None), note=notes.append))
        return [row.cells for row in rows], [row.number for row in rows], " ".join(notes)

    return read


@pytest.mark.parametrize("delimiter", [",", ";", "\t", ", "])
@pytest.mark.parametrize("header", ["term|pos", "Термин|Часть речи", "СӨЗ|Сөз табы:", '"слово (ед. ч.)"|часть_речи'])
@pytest.mark.parametrize("title", ["", "Новые слова, 2024\n", "Словарь||\n\n"])
def test_delimiters_headers_titles_and_empty_rows(read, delimiter, header, title):
    cells, numbers, _ = read(f"{title}{header}\nнейронная  сеть|NOUN\n|\n\nгуглить|\n".replace("|", delimiter))
    assert cells == TERMS
    assert numbers == [title.count("\n") + 2, title.count("\n") + 5]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_as_excel_saves_it(read, encoding):
    text = "sep=;\r\nЧасть речи;Термин\r\nNOUN;нейронная сеть\r\n;гуглить\r\n"
    assert read(text, encoding=encoding)[0] == TERMS


def test_a_plain_list_keeps_commas_quotes_and_words_that_name_columns(read):
    terms = ["кот", "слово", "Иванов, Иван", '"Рога и копыта"']
    assert read("\n".join(terms), "terms.txt")[0] == [{"term": term} for term in terms]


def test_a_lone_name_of_a_column_is_a_term(read):
    assert read("слово\n")[0] == [{"term": "слово"}]


def test_one_column_under_a_title(read):
    cells, _, notes = read('Список новых слов\n\nТермин:\n"Иванов, Иван"\n')
    assert cells == [{"term": "Иванов, Иван"}]
    assert "row 3 is taken as the header" in notes


def test_without_a_header_the_first_column_of_words_is_read(read):
    cells, _, notes = read("1;кот;зверь\n2;дом;здание\n")
    assert cells == [{"term": "кот"}, {"term": "дом"}]
    assert "column 2" in notes


def test_unknown_columns_are_named(read):
    assert "not read: автор" in read("term,автор\nкот,я\n")[2]


def test_bad_rows_spoil_no_others(read):
    cells, numbers, _ = read(f'term,pos\n"кот,NOUN\n,VERB\n{"я" * 10**6}\n"два\nслова",NOUN\nдом\n')
    assert [row["term"][:9] for row in cells] == ['"кот', "", "я" * 9, "два слова", "дом"]
    assert numbers == [2, 3, 4, 5, 7]


@pytest.mark.parametrize("name", ["terms.xlsx", "renamed.csv"])
def test_workbook(read, name):
    rows = [["Словарь"], [], ["№", "Термин", "Часть речи"], [1, "нейронная\xa0сеть", "NOUN"], [], [2, "гуг\xadлить"]]
    cells, numbers, notes = read({"Обложка": [["Отдел терминов"]], "Слова": rows}, name)
    assert (cells, numbers) == (TERMS, [4, 6])
    assert "only the sheet 'Слова'" in notes


@pytest.mark.parametrize("limit", ["MAX_SHEET_ROWS", "MAX_SHEET_COLUMNS"])
def test_workbook_limits(read, monkeypatch, limit):
    monkeypatch.setattr(extents, limit, 2)
    with pytest.raises(InputError, match=r"limit (of|is) 2"):
        read({"Слова": [["кот", "дом", "лес"]] * 3}, "terms.xlsx")


def test_an_archive_that_is_no_workbook(read, tmp_path):
    with zipfile.ZipFile(tmp_path / "terms.xlsx", "w") as archive:
        archive.writestr("xl/workbook.xml", "<text")
    with pytest.raises(InputError, match="not an XLSX or XLS workbook"):
        read(None, "terms.xlsx")


def test_a_missing_file(read):
    with pytest.raises(InputError, match=r"cannot read .*terms\.csv"):
        read(None)


@pytest.mark.parametrize("name", ["terms.txt", "terms.csv", "terms.xlsx"])
@pytest.mark.parametrize(
    "text",
    [
        "Нейронная сеть\nКошка\nСлово\nДело",
        "Нейронная сеть\n\nСлово\nДело",
        "Слово\nДело\nКошка",
        "слово\nдело",
        "Список слов\nтермин\nдело",
        "кошка\nсобака\nмышь\nкрыса\n\nСлово\nдело",
    ],
)
def test_a_row_that_could_be_a_term_is_never_dropped(read, text, name):
    lines = text.split("\n")
    cells, _, _ = read({"Слова": [[line] for line in lines]} if name.endswith("xlsx") else text, name)
    assert [row["term"] for row in cells] == [line for line in lines if line]


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("Кошка\nСлово, дело\nДом\nЛес", ["Кошка", "Слово, дело", "Дом", "Лес"]),
        ("1;кошка\n2;слово\n3;дело", ["кошка", "слово", "дело"]),
        ("1;слово\n2;дело", ["слово", "дело"]),
        ("кошка;зверь\nслово;единица речи\nдело;работа", ["кошка", "слово", "дело"]),
        ("Слово\nдело", ["Слово", "дело"]),
    ],
)
def test_nor_is_it_in_a_list_with_more_columns(read, text, terms):
    assert [row["term"] for row in read(text, "terms.txt")[0]] == terms


@pytest.mark.parametrize(("header", "name"), [("term", "a.txt"), ("Слово:", "a.txt"), ("Термин", "a.csv")])
def test_a_lone_header_is_written_unlike_the_terms(read, header, name):
    cells, _, notes = read(f"{header}\nкошка\nдело\nМосква", name)
    assert [row["term"] for row in cells] == ["кошка", "дело", "Москва"]
    assert "row 1 is taken as the header" in notes


def test_a_first_row_that_may_be_a_header_is_pointed_out(read):
    assert "row 1 is read as a term" in read("термин\nкошка")[2]


def test_json_lines(read):
    cells, numbers, _ = read('{"term": "нейронная сеть", "pos": "NOUN"}\n\n{"term": "гуглить", "pos": null}', "a.jsonl")
    assert (cells, numbers) == (TERMS, [1, 3])
    with pytest.raises(InputError, match=r"line 2: .*one whole object on each line"):
        read('{"term": "кот"}\n{"term":', "a.jsonl")


def test_the_delimiter_is_the_one_that_cuts_rows_alike(read):
    assert read("кот,коты,N;PL\nдом,дому,N;DAT;SG\nидти,шёл,V;PST;SG;MASC")[0][1] == {"term": "дом"}
