"""Run real libraries on the drop-in. Each gets a process of its own, since `install()` cannot be undone."""

import json
import subprocess
import sys
from importlib.util import find_spec
from textwrap import dedent

import pytest

PROGRAM = """
import json, sys
{before}
from morphkit_russian import pymorphy
pymorphy.install()
{body}
assert {before!r} or "dawg" not in sys.modules and "dawg_python" not in sys.modules, "the real pymorphy was loaded"
print(json.dumps(result))
"""


def run(body, needs=None, before=""):
    if needs and not find_spec(needs):  # Importing it here would bring the real pymorphy2, with its warnings.
        pytest.skip(f"{needs} is not installed")
    program = PROGRAM.format(before=before, body=dedent(body))
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout), done.stderr


@pytest.mark.parametrize("package", ["pymorphy3", "pymorphy2"])
def test_the_usual_imports(package):
    result, warnings = run(f"""
        pymorphy.install()
        import importlib.util, {package}, {package}.analyzer
        from {package} import lang, tagset
        from {package}.shapes import restore_capitalization
        from {package}.tokenizers import simple_word_tokenize
        from {package}.units.by_lookup import DictionaryAnalyzer

        morph = {package}.MorphAnalyzer({package}.analyzer.lang_dict_path("ru"))
        parse = morph.parse(simple_word_tokenize("Котами!")[0])[0]
        assert isinstance(parse, {package}.analyzer.Parse) and isinstance(parse.tag, tagset.OpencorporaTag)
        assert isinstance(parse.methods_stack[0][0], DictionaryAnalyzer) and "псевдо" in lang.ru.KNOWN_PREFIXES
        assert importlib.util.find_spec("{package}") and not importlib.util.find_spec("{package}.dawg")
        result = [restore_capitalization(parse.normal_form, "Котами"), type(morph).__module__]
    """)
    assert (result, warnings) == (["Кот", "morphkit_russian.pymorphy.analyzer"], "")


def test_a_late_call_warns():
    body = "import pymorphy3; result = pymorphy3.MorphAnalyzer is pymorphy.MorphAnalyzer"
    result, warnings = run(body, needs="pymorphy3", before="import pymorphy3")
    assert result
    assert "pymorphy3 was imported before install()" in warnings


def test_natasha():
    body = """
        import natasha

        vocab, embedding = natasha.MorphVocab(), natasha.NewsEmbedding()
        text = "Министр Анна Петровна Смирнова посетила офисы Российской академии наук 5 мая 2020 года."
        doc = natasha.Doc(text)
        doc.segment(natasha.Segmenter())
        doc.tag_morph(natasha.NewsMorphTagger(embedding))
        doc.parse_syntax(natasha.NewsSyntaxParser(embedding))
        doc.tag_ner(natasha.NewsNERTagger(embedding))
        for item in [*doc.tokens, *doc.spans]:
            (item.normalize if item in doc.spans else item.lemmatize)(vocab)
        name = natasha.NamesExtractor(vocab).find("Ивану Сергеевичу Тургеневу").fact
        date = natasha.DatesExtractor(vocab).find(text).fact
        result = {
            "lemmas": [token.lemma for token in doc.tokens[4:9]],
            "spans": [span.normal for span in doc.spans],
            "name": [name.first, name.middle, name.last],
            "date": [date.year, date.month, date.day],
            "form": vocab("кошками")[0].inflect({"Sing", "Dat"}).word,
        }
    """
    assert run(body, needs="natasha")[0] == {
        "lemmas": ["посетить", "офис", "российский", "академия", "наука"],
        "spans": ["Анна Петровна Смирнова", "Российская академия наук"],
        "name": ["Ивану", "Сергеевичу", "Тургеневу"],
        "date": [2020, 5, 5],
        "form": "кошке",
    }


def test_yargy():
    body = """
        from yargy import Parser, rule
        from yargy.interpretation import fact
        from yargy.pipelines import morph_pipeline
        from yargy.predicates import gram
        from yargy.relations import gnc_relation

        Person, agree = fact("Person", ["post", "first", "last"]), gnc_relation()
        person = rule(
            morph_pipeline(["главный врач"]).interpretation(Person.post.normalized()),
            gram("Name").interpretation(Person.first.inflected()).match(agree),
            gram("Surn").interpretation(Person.last.inflected()).match(agree),
        ).interpretation(Person)
        text = "Письмо главному врачу Марии Соколовой подписано главным врачом Олегом Шмыгалёвым."
        result = [list(match.fact) for match in Parser(person).findall(text)]
    """
    assert run(body, needs="yargy")[0] == [["главный врач", "мария", "соколова"], ["главный врач", "олег", "шмыгалёв"]]


def test_spacy():
    body = """
        import spacy
        from spacy.tokens import Doc

        nlp = spacy.blank("ru")
        doc = Doc(
            nlp.vocab,
            words=["Люди", "стали", "варить", "стали", "быстро", "."],
            pos=["NOUN", "VERB", "VERB", "NOUN", "ADV", "PUNCT"],
            morphs=["Case=Nom|Number=Plur", "Number=Plur|Tense=Past", "VerbForm=Inf", "Case=Acc|Number=Plur", "", ""],
        )
        result = [token.lemma_ for token in nlp.add_pipe("lemmatizer")(doc)]
    """
    assert run(body, needs="spacy")[0] == ["человек", "стать", "варить", "сталь", "быстро", "."]
