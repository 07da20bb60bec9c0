"""A few paradigms of each kind of language teach the forms of new words, in both directions."""

import tomllib

import pytest

from morphkit.conformance import assert_conforms


def swahili(stem):
    persons = {"1;SG": "ni", "2;SG": "u", "3;SG": "a", "1;PL": "tu", "3;PL": "wa"}
    tenses = {"PRS": "na", "PST": "li", "FUT": "ta"}
    forms = {f"V;{t};{p}": person + tense + stem for p, person in persons.items() for t, tense in tenses.items()}
    return "ku" + stem, {"V;NFIN": "ku" + stem, **forms}


def arabic(root):
    patterns = {
        "V;PST;ACT;3;SG;MASC": "1َ2َ3َ",
        "V;PST;ACT;1;SG": "1َ2َ3ْتُ",
        "V;PST;PASS;3;SG;MASC": "1ُ2ِ3َ",
        "V;PRS;ACT;3;SG;MASC": "يَ1ْ2ُ3ُ",
        "V;PRS;ACT;1;PL": "نَ1ْ2ُ3ُ",
        "V;PRS;PASS;3;SG;MASC": "يُ1ْ2َ3ُ",
        "V.PTCP;ACT": "1َا2ِ3",
        "V.PTCP;PASS": "مَ1ْ2ُو3",
    }
    forms = {tag: pattern.translate(str.maketrans("123", root)) for tag, pattern in patterns.items()}
    return forms["V;PST;ACT;3;SG;MASC"], forms


def turkish(word):
    last = [letter for letter in word if letter in "aıoueiöü"][-1]
    low, high = ("a" if last in "aıou" else "e"), "ııuuiiüü"["aıoueiöü".index(last)]
    stem, stop = word[:-1] + {"k": "ğ", "p": "b"}.get(word[-1], word[-1]), "t" if word[-1] in "kpşt" else "d"
    plural = f"{word}l{low}r"
    forms = [word, stem + high, stem + low, word + stop + low, f"{word}{stop}{low}n", plural, f"{plural}d{low}"]
    tags = ["NOM;SG", "ACC;SG", "DAT;SG", "LOC;SG", "ABL;SG", "NOM;PL", "LOC;PL"]
    return word, {f"N;{tag}": form for tag, form in zip(tags, forms, strict=True)}


def german(verb):
    particle, _, stem = verb.rpartition("|")
    stem, after = stem.removesuffix("en"), f" {particle}".rstrip()
    participle = particle + ("" if stem.endswith("ier") else "ge") + stem + "t"
    forms = {"V;PRS;1;SG": f"{stem}e{after}", "V;PRS;3;SG": f"{stem}t{after}", "V;PST;1;SG": f"{stem}te{after}"}
    forms |= {"V;NFIN": f"{particle}{stem}en", "V.PTCP;PST": participle, "V;PRS;PRF;1;SG": f"habe {participle}"}
    return forms["V;NFIN"], forms


def persian(noun):
    present = "می\N{ZERO WIDTH NON-JOINER}کن"
    verbs = {"NFIN": "کردن", "PST;1;SG": "کردم", "PST;2;SG": "کردی", "PRS;1;SG": f"{present}م"}
    verbs |= {"PRS;2;SG": f"{present}ی", "FUT;1;SG": "خواهم کرد"}
    return f"{noun} کردن", {f"V;{tag}": f"{noun} {verb}" for tag, verb in verbs.items()}


def ukrainian(pair):
    lemma, _, stem = pair.partition("/")
    endings = {"GEN;SG": "а", "INS;SG": "ом", "NOM;PL": "и", "DAT;PL": "ам"}
    return lemma, {"N;NOM;SG": lemma, **{f"N;{tag}": (stem or lemma) + ending for tag, ending in endings.items()}}


def polish(stem):
    degrees = {"": (stem, ""), ";CMPR": (stem, "sz"), ";SPRL": ("naj" + stem, "sz")}
    endings = {"MASC": "y", "FEM": "a", "NEUT": "e"}
    return stem + "y", {
        f"ADJ{d};{g}": "".join(parts) + end for d, parts in degrees.items() for g, end in endings.items()
    }


def hungarian(word):
    vowel = "a" if set(word) & set("aáoóuú") else "e"
    forms = {"NOM": word, "INST": f"{word}{word[-1]}{vowel}l", "DAT": f"{word}n{vowel}k", "IN+ESS": f"{word}b{vowel}n"}
    return word, {f"N;{case};SG": form for case, form in forms.items()}


def hindi(stem):
    ends_in_vowel = stem[-1] in "ाो"
    endings = {"NFIN": "ना", "HAB;MASC": "ता है", "HAB;FEM": "ती है", "PROG;MASC": " रहा है"}
    endings |= {"PFV;MASC": "या", "FUT;1": "ऊँगा"} if ends_in_vowel else {"PFV;MASC": "ा", "FUT;1": "ूँगा"}
    return stem + "ना", {f"V;{tag}": stem + ending for tag, ending in endings.items()}


def indonesian(word):
    return word, {"N;SG": word, "N;PL": f"{word}-{word}", "N;SG;PSS1S": f"{word}ku"}


def polish_term(pair):
    adjective, noun = pair.split("+")
    endings = {"NOM": ("y", ""), "GEN": ("ego", "a"), "DAT": ("emu", "owi"), "INS": ("ym", "em")}
    forms = {f"N;{case};SG": f"{adjective}{one} {noun}{other}" for case, (one, other) in endings.items()}
    return forms["N;NOM;SG"], forms


KINDS = {
    "doubling": (hungarian, "ház vár pad kalap kéz szem kép hét", "bot hal név"),
    "an abugida": (hindi, "चल लिख पढ़ बोल खा गा सो", "देख सुन ला रो"),
    "two words that inflect": (polish_term, "czarn+bocian biał+baran szar+kormoran", "star+kapitan młod+profesor"),
    "prefixes": (swahili, "soma pika lala cheza kata imba", "andika fanya"),
    "templates, right to left": (arabic, "كتب دخل طلب نصر خرج ترك", "رسم شكر"),
    "harmony": (
        turkish,
        "kız yol ev göz gün dil kuş taş diş kitap çocuk köpek ayak okul mektup sokak kalem dal kol ekmek",
        "yıl el gül bebek çanak dolap",
    ),
    "circumfixes and particles": (
        german,
        "machen sagen lernen kaufen holen studieren probieren auf|machen auf|hören aus|lachen",
        "spielen notieren auf|bauen",
    ),
    "light verbs": (persian, "کار فکر باز گوش", "کمک صحبت"),
    "alternation": (ukrainian, "стіл/стол віл/вол кіт/кот ніс/нос дуб брат клен сир", "пліт/плот зуб"),
    "superlatives": (polish, "now star młod słab", "ciekaw grub"),
}


def triples(make, words):
    return [(lemma, form, tag) for lemma, forms in map(make, words.split()) for tag, form in forms.items()]


def sheet(rows):
    return "".join("\t".join(row) + "\n" for row in rows)


@pytest.mark.parametrize("kind", KINDS)
def test_examples_and_new_words_come_back_with_the_sources_tags(cli, learned, kind):
    make, known, new = KINDS[kind]
    language, folder, _ = learned(sheet(triples(make, known)))
    assert_conforms(language)
    expected = triples(make, f"{known} {new}")
    lines = cli(folder, "paradigm", *dict.fromkeys(lemma for lemma, *_ in expected), "--format", "unimorph").out
    assert {tuple(line.split("\t")) for line in lines.splitlines() if line} == set(expected)
    lemmas = {(form, lemma) for lemma, form, _ in triples(make, new) if " " not in lemma}
    assert {pair for pair in lemmas if pair[1] not in [reading.lemma for reading in language.analyze(pair[0])]} == set()


def tables(folder, name):
    return tomllib.loads((folder / name).read_text("utf-8"))


def test_an_alternation_is_a_second_stem_on_the_shared_row(learned):
    _, folder, _ = learned(sheet(triples(*KINDS["alternation"][:2])))
    assert len(tables(folder, "noun.toml")["slots"]["noun"]["rows"]) == 1
    stems = tables(folder, "noun_words.toml")["lexemes"]["стіл"]["stems"]
    assert [(stem["text"], stem["mask"]) for stem in stems] == [("стіл", "nom_sg"), ("стол", "all_but_nom_sg")]


def test_a_changing_consonant_belongs_to_the_stem(learned):
    _, folder, _ = learned(sheet(triples(turkish, "taş kitap ayak dal")))
    assert [stem["text"] for stem in tables(folder, "noun_words.toml")["lexemes"]["kitap"]["stems"]] == [
        "kitap",
        "kitab",
    ]
    assert tables(folder, "noun.toml")["slots"]["noun"]["rows"]["dal"] == {
        "like": "taş",
        "loc_sg": "da",
        "abl_sg": "dan",
    }


def test_a_doubled_consonant_belongs_to_the_stem(learned):
    _, folder, _ = learned(sheet(triples(*KINDS["doubling"][:2])))
    assert len(tables(folder, "noun.toml")["slots"]["noun"]["rows"]) == 2
    assert [stem["text"] for stem in tables(folder, "noun_words.toml")["lexemes"]["vár"]["stems"]] == ["vár", "várr"]


def test_a_new_word_repeats_its_own_stem(learned):
    language = learned(sheet(triples(indonesian, "buku anak rumah"))).language
    assert language.synthesize("orang", "Number=Plur") == ["orang-orang"]
    assert "meja-meja" in [form.word for form in language.paradigm("meja", like="buku")[0].forms]


def test_a_mirrored_word_is_not_named_as_the_model(learned):
    [paradigm, *_] = learned(sheet(triples(turkish, "dal kız yıl taş kitap ev el dil"))).language.paradigm("diş")
    assert ("dişte" in [form.word for form in paradigm.forms], paradigm.like) == (True, None)


def test_what_stands_around_a_word_is_a_frame(learned):
    _, folder, _ = learned(sheet(triples(*KINDS["circumfixes and particles"][:2])))
    slot = tables(folder, "verb.toml")["slots"]["verb"]
    assert len(slot["rows"]) == 1
    assert {"ptcp_pst": "ge~", "prs_prf_1_sg": "habe ge~"} in slot["frames"].values()
    assert tables(folder, "verb_words.toml")["lexemes"]["auslachen"]["stems"][0]["text"] == "lach"


def test_a_suppletive_word_gets_stems_and_no_row_of_its_own(learned):
    rows = [(word + "ать", word + end, tag) for word in ("чит", "дел") for tag, end in RUSSIAN.items()]
    forms = ["идти", "иду", "идёт", "шёл", "шла", "шли"]
    rows += [
        (word + "ти", word + end, tag) for word in ("тряс", "пас") for tag, end in zip(RUSSIAN, NESTI, strict=True)
    ]
    language, folder, _ = learned(sheet(rows + [("идти", form, tag) for tag, form in zip(RUSSIAN, forms, strict=True)]))
    assert {form.word for form in language.paradigm("идти")[0].forms} == set(forms)
    assert len(tables(folder, "verb.toml")["slots"]["verb"]["rows"]) == 2
    assert_conforms(language)


RUSSIAN = {
    "V;NFIN": "ать",
    "V;PRS;1;SG": "аю",
    "V;PRS;3;SG": "ает",
    "V;PST;SG;MASC": "ал",
    "V;PST;SG;FEM": "ала",
    "V;PST;PL": "али",
}
NESTI = ["ти", "у", "ёт", "", "ла", "ли"]


def test_the_report_gives_accuracy_and_finds_a_slip(learned):
    text = sheet(triples(*KINDS["prefixes"][:2])).replace("tulipika", "tulipoka")
    out = learned(text).outcome.out
    assert "held-out" in out
    assert "99.0% of 96" in out
    assert out.splitlines()[-1].split() == ["kupika", "VERB", "1", "of", "16", "tulipoka", "tulipika"]
