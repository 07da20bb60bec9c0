import re
import shutil

import pytest

from morphkit import DataError
from morphkit.datafiles.schemas import read_checked
from morphkit.model.tags import Feats
from morphkit.syntax import to_conllu
from morphkit.syntax.engine import Inflects
from morphkit.syntax.schemas import GrammarFile
from morphkit_russian.syntax.parser import RussianParser
from morphkit_russian.syntax.tagger import FOLDER
from morphkit_russian.syntax.word_lists import fold, read_list


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(FOLDER, tmp_path / "grammar")


def test_the_settings_fit_their_schema():
    assert "heads" in read_checked(FOLDER / "grammar.toml", GrammarFile).weights


@pytest.mark.parametrize(("name", "least"), [("classes.txt", 2000), ("government.txt", 1000)])
def test_listed_words_are_lemmas(ru, name, least):
    lexicon = ru.backend.parser.grammar.vocabulary
    words = {word for entry in read_list(FOLDER / "words" / name) for word in fold(entry.items).split()}
    assert len(words) >= least
    assert [word for word in sorted(words) if word not in {each.lemma for each in lexicon.readings(word)}] == []


def test_words_that_inflect_in_phrases_are_lemmas(ru):
    vocabulary = ru.backend.parser.grammar.vocabulary
    phrases = list(vocabulary.lexicon.knowledge.phrases(vocabulary.lexicon.tags.starters))
    assert len({phrase.words for phrase in phrases}) >= 500
    counts = {Inflects.NOTHING: 0, Inflects.FIRST: 1, Inflects.ALL: None}
    words = {word for phrase in phrases for word in phrase.words[: counts[phrase.inflects]]}
    assert [word for word in sorted(words) if word not in {each.lemma for each in vocabulary.readings(word)}] == []


@pytest.mark.parametrize(
    ("name", "line", "message"),
    [
        ("government.txt", "Род(plnt): ветвь", "unknown class 'plnt'"),
        ("government.txt", "наВен: ждать", "unknown case 'Вен'"),
        ("government.txt", "нпВин: ждать", "unknown preposition 'нп'"),
        ("classes.txt", "ива берёза", "expected a key and a colon"),
        ("phrases.txt", "all person: ворона", "a phrase needs two words"),
        ("readings.txt", "PRT: же", "unknown part of speech"),
    ],
)
def test_a_mistake_in_a_list_is_reported_with_file_and_line(ru, copy, name, line, message):
    path = copy / "words" / name
    path.write_text(f"\n{line}\n{path.read_text('utf-8')}", encoding="utf-8")
    with pytest.raises(DataError, match=re.escape(f"{name}:2: {message}")):
        RussianParser(ru.backend, copy)


def test_weights_for_other_templates_are_refused(ru, copy):
    path = copy / "grammar.toml"
    path.write_text(path.read_text("utf-8").replace('"dep.role", ', ""), encoding="utf-8")
    with pytest.raises(DataError, match="train them anew"):
        RussianParser(ru.backend, copy)


def test_training_learns_a_treebank(ru, copy, capsys):
    pytest.importorskip("numpy")
    from morphkit_russian.syntax.train import main

    sentences = ru.parse("Вчера старый рыбак долго чинил сеть у реки. Он сказал, что дети давно спят.")
    (copy / "tiny.conllu").write_text("".join(map(to_conllu, sentences)) * 60, encoding="utf-8")
    shutil.rmtree(copy / "weights")
    main([str(copy / "tiny.conllu"), "--folds", "3", "--folder", str(copy)])
    assert "las=100.00" in capsys.readouterr().out
    trained = RussianParser(ru.backend, copy)
    assert [trained.parse(sentence.text)[0].tokens[0].head for sentence in sentences] == [5, 2]


def test_a_teacher_gives_trees_to_a_corpus_and_never_sees_its_fold(ru, tmp_path):
    pytest.importorskip("torch")
    import numpy as np

    from morphkit.syntax.training import Row, Tagged, Teachers

    def tree(*links):
        words = ("рыбак", "спит")
        return Tagged([Row(word, "_", "X", Feats(), *link) for word, link in zip(words, links, strict=True)])

    def vectors(words):
        return np.ones((len(words), 4), np.float32)

    usual, odd = tree((2, "nsubj"), (0, "root")), tree((0, "root"), (1, "acl"))
    treebank, corpus = [usual] * 150 + [odd] * 450, [tree((), ())]
    teachers = Teachers(ru.backend.tagger, treebank, range(100, 600), corpus, vectors, tmp_path)
    assert [teachers.teach(held_out) for held_out in (range(150, 600), ())] == [[usual], [odd]]
