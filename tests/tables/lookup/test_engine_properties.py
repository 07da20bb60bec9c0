"""Random tables: the compiled engine must agree with a naive reading of the model."""

from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from morphkit import FeatureSystem
from morphkit.tables.build.compiler import compile_lexicon
from morphkit.tables.build.schema import TablesFile
from morphkit.tables.lookup.inventory import all_paradigms
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Lexeme, Stem

COLUMNS, ROWS, VALUES = range(3), range(2), "xyz"
spellings = st.text("ab", max_size=2)
masks = st.text("++-%*", min_size=len(COLUMNS), max_size=len(COLUMNS))


@st.composite
def languages(draw):
    slots = range(draw(st.integers(0, 3)))
    tables = [
        {
            "rows": [[draw(spellings) for _ in COLUMNS] for _ in ROWS],
            "bundles": [draw(st.sets(st.sampled_from(VALUES), max_size=2)) for _ in COLUMNS],
            "masks": [{later: draw(masks) for later in slots[slot + 1 :]} for _ in COLUMNS],
            "control": {later: draw(st.dictionaries(spellings, st.sampled_from(ROWS))) for later in slots[slot + 1 :]},
        }
        for slot in slots
    ]
    stems = st.tuples(
        st.text("ab", min_size=1, max_size=3),
        st.tuples(*(st.sampled_from(ROWS) for _ in slots)),
        st.tuples(*(masks for _ in slots)),
    )
    return tables, draw(st.dictionaries(st.text("ab", min_size=1, max_size=3), st.lists(stems, min_size=1, max_size=2)))


def naive_forms(tables, text, rows, stem_masks):
    for columns in product(COLUMNS, repeat=len(tables)):
        spelled, signs = [], []
        for slot, column in enumerate(columns):
            nearest_first = list(reversed(range(slot)))
            row_says = [tables[left]["control"][slot].get(spelled[left]) for left in nearest_first] + [rows[slot]]
            sign_says = [tables[left]["masks"][columns[left]][slot][column] for left in nearest_first]
            sign_says += [stem_masks[slot][column], "+"]
            spelled.append(tables[slot]["rows"][next(row for row in row_says if row is not None)][column])
            signs.append(next(sign for sign in sign_says if sign != "*"))
        if "-" not in signs:
            for values in product(*(tables[slot]["bundles"][column] or [None] for slot, column in enumerate(columns))):
                feats = frozenset((f"F{slot}", value) for slot, value in enumerate(values) if value)
                yield (text, *filter(None, spelled)), feats, "%" in signs


def slot_entry(tables, slot):
    table = tables[slot]
    spelled = {spelling for row in table["rows"] for spelling in row}
    keys = {"allow": "+", "forbid": "-", "awkward": "%"}
    return {
        "columns": {
            f"c{column}": {
                "feats": [f"F{slot}={value}" for value in sorted(table["bundles"][column])],
                "masks": {f"s{later}": signs for later, signs in table["masks"][column].items()},
            }
            for column in COLUMNS
        },
        "rows": {f"r{row}": table["rows"][row] for row in ROWS},
        "masks": {
            imposed[slot]: {key: [f"c{c}" for c in COLUMNS if imposed[slot][c] == sign] for key, sign in keys.items()}
            for left in tables[:slot]
            for imposed in left["masks"]
        },
        "control": {
            f"s{later}": {f"r{row}": [s for s in sorted(spelled) if imposed.get(s) == row] for row in ROWS}
            for later, imposed in table["control"].items()
        },
    }


def compiled(tables, lexemes):
    slots = {f"s{slot}": slot_entry(tables, slot) for slot in range(len(tables))}
    features = FeatureSystem("xx", ["X"], {f"F{slot}": list(VALUES) for slot in range(len(tables))})
    checked = TablesFile.model_validate({"classes": {"word": list(slots)}, "slots": slots})
    grammar, bits = Grammar(features, checked.model_dump()), features.encode(pos="X")
    entries = [
        Lexeme.from_stems(
            lemma, [Stem("", text, "word", tuple(f"r{r}" for r in rows), signs, bits) for text, rows, signs in stems]
        )
        for lemma, stems in lexemes.items()
    ]
    return Lexicon(compile_lexicon(grammar, entries))


def described(reading):
    return reading.lemma, reading.morphemes, frozenset(reading.feats.items()), "awkward" in reading.labels


@settings(max_examples=150)
@given(languages())
def test_analysis_and_synthesis_are_exact(language):
    tables, lexemes = language
    lexicon = compiled(tables, lexemes)
    expected = {
        (lemma, *form) for lemma, stems in lexemes.items() for stem in stems for form in naive_forms(tables, *stem)
    }
    assert {described(form) for forms in all_paradigms(lexicon) for form in forms} == expected
    short_words = {"".join(letters) for length in range(1, 5) for letters in product("abc", repeat=length)}
    for word in short_words | {"".join(morphemes) for _, morphemes, _, _ in expected}:
        assert set(map(described, lexicon.lookup(word))) == {form for form in expected if "".join(form[1]) == word}
        assert lexicon.first_lemma(word) == next((reading.lemma for reading in lexicon.lookup(word)), None)
