import pytest

from morphkit import InputError
from morphkit.files import sources


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("<p>Лю&shy;ди\n  шли&nbsp;к <b>д</b>ому. &#1050;ниги</p>", "Люди шли к дому. Книги"),
        ("<style>p{color:red}</style><script>if (a<b) кот()</script><!-- нет -->да", "да"),
        ("<h1>Один</h1><ul><li>два<li>три</ul>четыре<br>пять<p></p>", "Один\nдва\nтри\nчетыре\nпять"),
        ("<table><tr><td><p>а</p><td><td>в<tr><td><td>д<p>е</table>ж", "а\t\tв\n\tд е\nж"),
        ("<pre>раз\nдва</pre>кошки<sup>1</sup>", "раз\nдва\nкошки 1"),
    ],
)
@pytest.mark.parametrize("block", [5, 1 << 17])
def test_html(text_of, monkeypatch, body, text, block):
    monkeypatch.setattr(sources, "_BLOCK_BYTES", block)
    assert text_of(f"<html><body>{body}</body></html>") == text + "\n"


@pytest.mark.parametrize(
    ("declared", "actual", "text"),
    [
        ("windows-1251", "cp1251", "ъх"),
        ("iso-8859-1", "cp1252", "Un café très fort"),
        ("windows-1251", "utf-8", "Люди шли домой"),
        ("utf-8", "cp1251", "Люди шли домой"),
        ("iso-8859-1", "cp1251", "Люди шли домой после работы"),
        ("windows-1251", "utf-16", "Люди шли домой"),
        ("klingon", "koi8-r", "Люди шли домой"),
    ],
)
def test_a_declared_encoding_counts_unless_it_is_plainly_wrong(text_of, declared, actual, text):
    assert text_of(f'<meta charset="{declared}">\n<p>{text}'.encode(actual)) == text + "\n"


def test_a_fragment_is_known_by_its_name(text_of):
    assert text_of("<div>кот</div>", name="a.html") == "кот\n"
    assert text_of("<div>кот</div>") == "<div>кот</div>"


def test_fb2(text_of):
    book = """<?xml version="1.0"?><FictionBook xmlns="x"><description><genre>prose</genre></description><body>
        <title><p>Глава</p></title><p>Ко<style name="a">шки</style><a type="note">1</a> &nbsp;& псы</p>
        <poem><stanza><v>раз</v><v>два</v></stanza></poem></body><binary id="a">QUJD</binary></FictionBook>"""
    assert text_of(book) == "Глава\nКошки 1 & псы\nраз\nдва\n"


def test_docx(text_of, samples):
    body = """
        <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>Ко</w:t></w:r><w:ins><w:r><w:t>шки</w:t></w:r></w:ins>
          <w:del><w:r><w:delText>ты</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText></w:r>
          <w:r><w:t> кто</w:t><w:noBreakHyphen/><w:t>то</w:t></w:r></w:p>
        <w:p/>
        <w:tbl><w:tr><w:tc><w:p><w:r><w:t>термин</w:t></w:r></w:p></w:tc><w:tc><w:p/></w:tc>
          <w:tc><w:p><w:r><w:t>род</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
        <w:p><mc:Choice><w:t>врезка</w:t></mc:Choice><mc:Fallback><w:t>врезка</w:t></mc:Fallback></w:p>"""
    data = samples.docx_of(body, footnotes="<w:p><w:r><w:t>Сноска</w:t></w:r></w:p>")
    assert text_of(data) == "Кошки кто-то\nтермин\t\tрод\nврезка\nСноска\n"


def test_odt(text_of, samples):
    body = """<text:h>Глава</text:h><text:p>Ко<text:span>шки</text:span><text:s/>спят<office:annotation>
        <text:p>замечание</text:p></office:annotation>.</text:p>"""
    assert text_of(samples.open_document_of("text", body)) == "Глава\nКошки спят.\n"


def test_entities_are_not_unfolded(text_of, samples):
    xml = '<!DOCTYPE d [<!ENTITY a "кот"><!ENTITY b "&a;&a;">]><w:t>&b;</w:t>'
    with pytest.raises(InputError, match="damaged"):
        text_of(samples.archive({"word/document.xml": xml}))
