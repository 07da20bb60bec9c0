import subprocess
import sys
from pathlib import Path

import docx
import pytest
from jinja2 import Environment, UndefinedError
from markupsafe import Markup

import morphkit
from morphkit.jinja import DoubtfulFormWarning


@pytest.fixture
def render(ru):
    def run(template, language=ru, autoescape=True, **values):
        environment = Environment(autoescape=autoescape)
        environment.filters.update(morphkit.jinja.filters(language))
        return environment.from_string(template).render(values)

    return run


def test_the_four_filters(render):
    template = '{{ who|inflect("Acc") }}; {{ (who|person).short }}; {{ 21|spell(unit="день") }}; {{ "час"|agree(2) }}'
    assert (
        render(template, who="Ершова Вера Ильинична") == "Ершову Веру Ильиничну; Ершова В. И.; двадцать один день; часа"
    )
    assert render('{{ 5|agree("час", "Dat") }}') == "часам"


@pytest.mark.parametrize("text", ["отдел <b>R&D</b>", Markup("отдел &lt;b&gt;R&amp;D&lt;/b&gt;")])
def test_text_is_escaped_once(render, text):
    assert render('{{ text|inflect("Dat") }}', text=text) == "отделу &lt;b&gt;R&amp;D&lt;/b&gt;"


@pytest.mark.parametrize("text", ["отдел R&D", Markup("отдел R&amp;D")])
def test_safe_text_stays_safe_where_nothing_else_is_escaped(render, text):
    assert render('{{ text|inflect("Dat") }}', autoescape=False, text=text) == text.replace("отдел", "отделу")


def test_a_missing_value_leaves_no_hole(render):
    with pytest.raises(UndefinedError, match="nobody"):
        render('{{ nobody|inflect("Dat") }}')


def test_a_doubtful_form_is_announced(render):
    with pytest.warns(DoubtfulFormWarning, match="Саша Ким"):
        render('{{ "Саша Ким"|inflect("Dat") }}')


def test_kazakh(render):
    template = '{{ 40|spell("Ord") }} {{ "кітап"|inflect("Dat") }}'
    assert render(template, language=morphkit.load("kk")) == "қырқыншы кітапқа"


def test_the_example_fills_an_order_for_each_row(tmp_path):
    example = Path(__file__).parents[2] / "examples/order"
    subprocess.run([sys.executable, example / "fill.py", example / "staff.csv", tmp_path], check=True)
    orders = ["\n".join(p.text for p in docx.Document(path).paragraphs) for path in sorted(tmp_path.glob("*.docx"))]
    assert len(orders) == 3
    assert "Принять Ершову Веру Ильиничну на должность ведущего инженера-конструктора" in orders[0]
    assert "в размере 121 500 (ста двадцати одной тысячи пятисот) рублей 00 копеек" in orders[0]
    assert "2 (два) месяца" in orders[1]
    assert "С приказом ознакомлена" in orders[0]
    assert "С приказом ознакомлен " in orders[1]
    assert "R&D" in orders[2]
