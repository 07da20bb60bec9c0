import copy
import json
import pickle
import subprocess
import sys

import pytest

from morphkit import Analysis, InputError
from morphkit_russian.pymorphy import MorphAnalyzer, OpencorporaTag, Parse, shapes, tokenizers, units
from morphkit_russian.pymorphy.dictionary import dictionary

morph = MorphAnalyzer()
ONE_OF_EACH_SORT = [
    "столами",
    "глокую",
    "бутявками",
    "дипфейками",
    "лжекотами",
    "котами-магами",
    "им-то",
    "Щ",
    "5",
    "pdf",
]


class Shouted(Parse):
    @property
    def loud(self):
        return self.word.upper()


class Hashtags(units.BaseAnalyzerUnit):
    def parse(self, word, word_lower, seen):
        return [(word_lower, self.morph.TagClass("UNKN"), word_lower[1:], 0.5, ((self, word),))] * word.startswith("#")


def test_a_parse_is_a_named_tuple():
    word, tag, normal_form, score, _ = parse = morph.parse("столами")[0]
    assert isinstance(parse, tuple)
    assert (word, tag, normal_form, score) == ("столами", morph.TagClass("NOUN,inan,masc plur,ablt"), "стол", 1)
    assert list(parse._asdict()) == ["word", "tag", "normal_form", "score", "methods_stack"]
    assert parse._replace(score=0.5).inflect(["datv"]).word == "столам"
    assert {parse} == set(morph.parse("столами"))
    assert repr(parse).startswith("Parse(word='столами', tag=OpencorporaTag('NOUN,inan,masc plur,ablt'), normal_form=")


def test_a_list_of_parses_is_the_callers_own():
    morph.parse("и").clear()
    assert morph.parse("и")[0].tag.POS == "CONJ"


def test_a_parse_made_by_hand_is_its_own_lexeme():
    parse = Parse("ок", OpencorporaTag("PRCL"), "ок", 1.0, ())
    assert (parse.lexeme, parse.normalized, parse.inflect({"gent"}), parse.is_known) == ([parse], parse, None, False)


@pytest.mark.parametrize("word", ONE_OF_EACH_SORT)
def test_a_parse_survives_pickling(word):
    for parse in morph.parse(word):
        assert pickle.loads(pickle.dumps(parse)) == copy.deepcopy(parse) == parse
        assert pickle.loads(pickle.dumps(parse)).lexeme == parse.lexeme


@pytest.mark.parametrize(("word", "dative"), [("столами", "столам"), ("глокую", "глокой"), ("лжекота", "лжекоту")])
def test_a_parse_pickled_with_another_lexicon_still_inflects(word, dative, monkeypatch):
    pickled = pickle.dumps(morph.parse(word)[0])
    monkeypatch.setattr(dictionary(), "stamp", b"another")
    assert pickle.loads(pickled).inflect({"datv"}).word == dative


@pytest.mark.parametrize("word", ONE_OF_EACH_SORT)
def test_the_first_step_is_a_reading_and_each_begins_with_its_unit(word):
    steps = morph.parse(word)[0].methods_stack
    assert isinstance(steps[0], Analysis)
    assert all(isinstance(unit, units.BaseAnalyzerUnit) for unit, *_ in steps)


def test_the_steps_tell_how_a_word_was_read():
    def steps(word):
        return [repr(step[0]) for step in morph.parse(word)[0].methods_stack]

    assert morph.parse("столами")[0].methods_stack[0].feats["Case"] == "Ins"
    assert steps("столами") == ["DictionaryAnalyzer()"]
    assert steps("недостолами") == ["DictionaryAnalyzer()", "KnownPrefixAnalyzer()"]
    assert steps("глокую") == ["FakeDictionary()", "KnownSuffixAnalyzer()"]


@pytest.mark.parametrize("word", ONE_OF_EACH_SORT)
def test_result_type(word):
    parse = MorphAnalyzer(result_type=Shouted).parse(word)[0]
    assert parse.loud == word.upper()
    assert {type(form) for form in [parse.normalized, parse.inflect(set()), *parse.lexeme]} == {Shouted}
    bare = MorphAnalyzer(result_type=None)
    assert not hasattr(bare.parse(word)[0], "inflect")
    assert bare.get_lexeme(bare.parse(word)[0]) == morph.parse(word)[0].lexeme


def test_an_analyser_survives_pickling():
    analyzer = MorphAnalyzer(result_type=Shouted, units=[units.DictionaryAnalyzer()])
    analyzer.note = "mine"
    again = pickle.loads(pickle.dumps(analyzer))
    assert (again.parse("кот")[0].loud, again.parse("бутявка"), again.note) == ("КОТ", [], "mine")


def test_a_unit_of_ones_own():
    analyzer = MorphAnalyzer(units=[Hashtags(), *MorphAnalyzer.DEFAULT_UNITS])
    assert analyzer.normal_forms("#Море") == ["море"]
    assert analyzer.parse("#море")[0].normalized.score == 1
    assert analyzer.parse("бутявками") == morph.parse("бутявками")


def test_with_no_substitutes_e_is_not_yo():
    strict = MorphAnalyzer(char_substitutes=None)
    assert {parse.word for parse in morph.parse("небо")} == {"небо", "нёбо"}
    assert {parse.word for parse in strict.parse("небо")} == {"небо"}
    assert not strict.word_is_known("ежик")


def test_a_subclass_of_str_is_a_word_and_bytes_are_not():
    class Text(str):
        pass

    assert [morph.normal_forms(Text(word)) for word in ("столами", " ")] == [["стол"], [" "]]
    with pytest.raises(InputError, match="must be a string, not bytes"):
        morph.parse("кот".encode())


def test_the_stock_dictionary_may_be_named():
    path = pytest.importorskip("pymorphy3_dicts_ru").get_path()
    assert MorphAnalyzer(path, "ru").normal_forms("столами") == ["стол"]
    assert MorphAnalyzer(path=morph.dictionary.path).lang == "ru"


def test_another_dictionary_is_refused(tmp_path, monkeypatch):
    with pytest.raises(FileNotFoundError, match="not a pymorphy dictionary"):
        MorphAnalyzer(tmp_path)
    (tmp_path / "meta.json").write_text("[1]")
    with pytest.raises(InputError, match="damaged"):
        MorphAnalyzer(tmp_path)
    (tmp_path / "meta.json").write_text(json.dumps([["source_revision", "417150"], ["words_dawg_length", 7]]))
    with pytest.raises(InputError, match="Remove path="):
        MorphAnalyzer(tmp_path)
    monkeypatch.setenv("PYMORPHY2_DICT_PATH", str(tmp_path))
    with pytest.raises(InputError, match="Remove PYMORPHY2_DICT_PATH"):
        MorphAnalyzer()


@pytest.mark.parametrize(
    "argument", [{"lang": "uk"}, {"char_substitutes": {"г": "ґ"}}, {"probability_estimator_cls": dict}]
)
def test_what_cannot_be_honoured_is_refused(argument):
    with pytest.raises(InputError, match=next(iter(argument))):
        MorphAnalyzer(**argument)


def test_tags_are_shared_and_cannot_be_changed():
    tag = morph.tag("столами")[0]
    assert tag is morph.tag("шкафами")[0]
    assert (tag._POS, tag._grammemes_tuple) == ("NOUN", ("NOUN", "inan", "masc", "plur", "ablt"))
    assert (morph.tag("5")[0].POS, morph.tag("5")[0]._POS) == (None, "NUMB")
    assert [morph.tag(word)[0].is_productive() for word in ("стол", "он", "мой")] == [True, False, False]
    with pytest.raises(AttributeError, match="shared"):
        tag.case = "nomn"


@pytest.mark.parametrize(
    "slip", [lambda p: "x" in p.tag, lambda p: {"x"} in p.tag, lambda p: p.inflect({"x"}), lambda p: p.tag.POS == "x"]
)
def test_unknown_grammemes_are_refused(slip):
    with pytest.raises(ValueError, match="x"):
        slip(morph.parse("кот")[0])


def test_the_check_of_comparisons_can_be_turned_off(monkeypatch):
    monkeypatch.setattr(OpencorporaTag, "typed_grammemes", False)
    assert morph.tag("кот")[0].POS != "plur"


def test_a_grammeme_of_ones_own(monkeypatch):
    monkeypatch.setattr(OpencorporaTag, "KNOWN_GRAMMEMES", set(OpencorporaTag.KNOWN_GRAMMEMES))
    OpencorporaTag.add_grammemes_to_known("Emoj", "эмодзи")
    OpencorporaTag.add_grammemes_to_known("Emoj", "смайлик", overwrite=False)
    assert OpencorporaTag("INTJ,Emoj").cyr_repr == "МЕЖД,эмодзи"
    assert morph.cyr2lat("МЕЖД эмодзи") == "INTJ Emoj"


def test_shapes_and_tokens_are_as_in_pymorphy3():
    real_shapes, real_tokenizers = (pytest.importorskip(f"pymorphy3.{name}") for name in ("shapes", "tokenizers"))
    text = "Из-за 2+2=4 e_mail, «Ростов-на-Дону» -- XIV IIX mix Über 5-ГО США?! … a\u0301 Нью-ЙОРК"
    assert tokenizers.simple_word_tokenize(text) == real_tokenizers.simple_word_tokenize(text)
    for token in [*text.split(), "", " ", ", "]:
        for name in ("is_latin", "is_punctuation", "is_roman_number"):
            assert getattr(shapes, name)(token) == getattr(real_shapes, name)(token)
        for word in ("кот", "кот-и-пёс"):
            assert shapes.restore_capitalization(word, token) == real_shapes.restore_capitalization(word, token)


def imported_by(program):
    command = [sys.executable, "-c", f"{program}; import sys; print(*sys.modules)"]
    return set(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())


def test_it_needs_no_pymorphy():
    modules = imported_by("from morphkit_russian.pymorphy import *; MorphAnalyzer().parse('кот')")
    assert {"pymorphy3", "pydantic", "typer"}.isdisjoint(modules)


def test_russian_does_not_load_it():
    assert "morphkit_russian.pymorphy" not in imported_by("import morphkit; morphkit.load('ru').analyze('кот')")
