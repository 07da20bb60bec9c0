"""Paradigms of lemmas that the dictionary lacks."""

import pytest

import morphkit

ru = morphkit.load("ru")


def form(lemma, wanted, **hints):
    best = ru.paradigm(lemma, **hints)[0]
    assert best.source == "guess"
    return next(one.word for one in best.forms if one.feats.includes(ru.features.parse(wanted)))


@pytest.mark.parametrize(
    ("lemma", "wanted", "word"),
    [
        ("вебка", "Case=Gen|Number=Plur", "вебок"),  # a mobile vowel
        ("флешечка", "Case=Gen|Number=Plur", "флешечек"),
        ("скайповец", "Case=Dat", "скайповцу"),
        ("эмодзи", "Case=Ins|Number=Plur", "эмодзи"),  # indeclinable
        ("капча", "Case=Gen", "капчи"),
        ("кальянная", "Case=Gen", "кальянной"),  # an adjectival noun
        ("киберзверь", "Case=Acc|Number=Plur", "киберзверей"),  # the last root decides
        ("робопёс", "Case=Acc", "робопса"),
        ("таргетолог", "Case=Acc", "таргетолога"),  # animacy from the suffix
        ("скалолазка", "Case=Acc|Number=Plur", "скалолазок"),  # and from the noun that it is made from
        ("автобусик", "Case=Acc", "автобусик"),
        ("кринжовый", "Case=Ins|Number=Plur", "кринжовыми"),
        ("замьютить", "Tense=Fut|Person=1", "замьючу"),
        ("токенизировать", "Person=3|Number=Plur", "токенизируют"),
        ("залогиниться", "Tense=Past|Gender=Fem", "залогинилась"),
    ],
)
def test_the_best_guess(lemma, wanted, word):
    assert form(lemma, wanted, pos="NOUN" if lemma == "кальянная" else None) == word


@pytest.mark.parametrize(
    ("lemma", "hints", "wanted", "word"),
    [
        ("скрамбот", {"feats": "Animacy=Anim"}, "Case=Acc", "скрамбота"),
        ("скрамбот", {"feats": "Animacy=Inan"}, "Case=Acc", "скрамбот"),
        ("шиндель", {"feats": "Gender=Fem"}, "Case=Ins", "шинделью"),
        ("шиндель", {"feats": "Gender=Masc"}, "Case=Dat", "шинделю"),
        ("гуглякать", {"feats": "Aspect=Perf"}, "Tense=Fut", "гуглякаю"),
        ("фейк", {"like": "кот"}, "Case=Acc|Number=Plur", "фейков"),
        ("фейк", {"like": "стол"}, "Case=Nom|Number=Plur", "фейки"),
        ("барбудос", {"like": "кенгуру"}, "Case=Dat", "барбудос"),
        ("шмандок", {"form": "шмандока"}, "Case=Dat", "шмандоку"),
        ("шмандок", {"form": "шмандка"}, "Case=Dat", "шмандку"),
        ("ка\u0301пча", {}, "Case=Ins", "капчей"),
        ("капча\u0301", {}, "Case=Ins", "капчой"),
        ("ча\u0301тить", {}, "Mood=Imp", "чать"),
        ("чати\u0301ть", {}, "Mood=Imp", "чати"),
    ],
)
def test_hints(lemma, hints, wanted, word):
    assert form(lemma, wanted, **hints) == word


@pytest.mark.parametrize("lemma", ["блокчейн", "замьютить", "эмодзи", "Жумабек"])
def test_candidates_are_ranked_and_name_a_known_word(lemma):
    candidates = ru.paradigm(lemma)
    scores = [candidate.score for candidate in candidates]
    assert scores == sorted(scores, reverse=True)
    assert 0.5 < sum(scores) < 1.001
    assert all(ru.analyze(candidate.like, guess=False) for candidate in candidates)


def test_a_guess_inherits_no_style():
    assert {label for one in ru.paradigm("суперадмин")[0].forms for label in one.labels} == set()


def test_an_unknown_model_word_is_an_error():
    with pytest.raises(morphkit.InputError, match="not a known word"):
        ru.paradigm("вебка", like="шмандок")


def test_hints_that_nothing_fits_give_no_paradigm():
    assert not ru.paradigm("вебка", form="стол")


@pytest.mark.parametrize("word", ["blockchain", "cafй"])
def test_a_word_that_is_not_russian_gets_no_endings(word):
    assert {one.word for paradigm in ru.paradigm(word) for one in paradigm.forms} <= {word}


@pytest.mark.parametrize(
    ("verb", "first_person", "third_plural"),
    [
        ("апдейтить", "апдейчу", "апдейтят"),
        ("коннектить", "коннекчу", "коннектят"),
        ("аутсорсить", "аутсоршу", "аутсорсят"),
        ("стрейфить", "стрейфлю", "стрейфят"),
        ("кринжовать", "кринжую", "кринжуют"),
        ("юзить", "южу", "юзят"),
    ],
)
def test_a_borrowed_root_of_any_shape_conjugates_as_new_verbs_do(verb, first_person, third_plural):
    assert ru.paradigm(verb)[0].pos == "VERB"
    assert ru.synthesize(verb, "Number=Sing|Person=1")[0] == first_person
    assert ru.synthesize(verb, "Number=Plur|Person=3")[0] == third_plural


@pytest.mark.parametrize(("verb", "imperative"), [("френдить", "френди"), ("билдить", "билди"), ("агриться", "агрись")])
def test_no_imperative_in_a_soft_sign_follows_a_cluster(verb, imperative):
    assert ru.synthesize(verb, "Mood=Imp|Number=Sing")[0] == imperative
