"""Whatever is generated analyses back to its lemma and features."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from morphkit_kazakh.lexicon.wordlists import all_entries

known = st.sampled_from(all_entries())
syllables = st.tuples(st.sampled_from("бджзкқмнпрстш"), st.sampled_from("аәеиоөуұүыі")).map("".join)
codas = st.sampled_from(["", *"бджзйкқлмнңпрстуфш", "ль", "ст", "нк", "сс", "зд"])
invented = st.tuples(st.lists(syllables, min_size=4, max_size=5).map("".join), codas).map("".join)


def assert_analysed_back(kk, paradigm):
    for form in paradigm.forms:
        assert "".join(form.morphemes) == form.word.lower()
        assert (form.lemma, form.tag) in [(one.lemma, one.tag) for one in kk.analyze(form.word)], form


@settings(max_examples=200)
@given(known)
def test_known_stems(kk, entry):
    paradigms = [one for one in kk.paradigm(entry.lemma, entry.pos) if one.lemma == entry.lemma]
    assert paradigms
    assert_analysed_back(kk, paradigms[0])


@settings(max_examples=60)
@given(invented, st.sampled_from(["NOUN", "VERB"]))
def test_new_stems(kk, lemma, pos):
    assume(pos == "NOUN" or not lemma.endswith(("у", "ь", "сс", "зд", "б", "д")))
    assert_analysed_back(kk, kk.paradigm(lemma, pos)[0])


@settings(max_examples=300)
@given(st.data())
def test_any_combination_of_features(kk, data):
    lemma, pos = data.draw(st.sampled_from([("кітап", "NOUN"), ("үй", "NOUN"), ("оқы", "VERB"), ("кел", "VERB")]))
    names = ["Case", "Number", "Person[psor]", "Interrog"]
    names += ["Poss", "Attr", "Person[subj]"] if pos == "NOUN" else ["Tense", "Voice", "Polarity", "Person"]
    values = {name: st.sampled_from(kk.features.categories[name]) for name in names}
    feats = data.draw(st.fixed_dictionaries({}, optional=values))
    shown = {name: value for name, value in feats.items() if value not in ("Act", "Pos")}
    for word in kk.synthesize(lemma, feats, pos):
        readings = [one.feats for one in kk.analyze(word) if one.lemma == lemma]
        # барғым келеді answers to Person=1, and reports it as a possessor.
        assert any(one.includes(shown) or one.get("Mood") == "Des" or "Aspect" in one for one in readings), word
