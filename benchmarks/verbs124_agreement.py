"""How often ru-verbs124 agrees with OpenCorpora, given infinitives without stress. Needs: pip install pymorphy3.

A verb agrees if each of the 13 forms that OpenCorpora has for it is right. Namesakes count as one verb, which
agrees if one of them does. The table and the reference stems were derived from this dictionary, so the figures
tell how much of it they cover, not how they do on new verbs.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

import pymorphy3  # type: ignore[import-untyped, unused-ignore]

import morphkit

# The 13 forms, as OpenCorpora's grammemes and as UD features.
FORMS = {
    "INFN": "VerbForm=Inf",
    **{
        f"indc {person}per {number.lower()}": f"Mood=Ind|Person={person}|Number={number}"
        for number in ("Sing", "Plur")
        for person in "123"
    },
    "past masc": "Gender=Masc",
    "past femn": "Gender=Fem",
    "past neut": "Gender=Neut",
    "past plur": "Tense=Past|Number=Plur",
    "impr excl sing": "Mood=Imp|Number=Sing",
    "impr excl plur": "Mood=Imp|Number=Plur",
}
MISSPELLED = {"Erro", "Dist"}

Lexeme = Mapping[str, Sequence[str]]


def opencorpora_verbs() -> Iterator[tuple[str, Lexeme]]:
    dictionary = pymorphy3.MorphAnalyzer().dictionary
    verbal = {
        number: [(start, tag.grammemes, end) for start, tag, end in dictionary.build_paradigm_info(number)]
        for number in range(len(dictionary.paradigms))
        if dictionary.build_tag_info(number, 0).POS == "INFN"
    }
    cells = {
        number: {
            feats: [(start, end) for start, has, end in rows if set(wanted.split()) <= has and not has & MISSPELLED]
            for wanted, feats in FORMS.items()
        }
        for number, rows in verbal.items()
    }
    for word, (number, index) in dictionary.words.iteritems():
        if index == 0 and number in cells:
            stem = dictionary.build_stem(dictionary.paradigms[number], 0, word)
            yield word, {feats: [a + stem + b for a, b in cell] for feats, cell in cells[number].items() if cell}


def fold(word: str) -> str:
    return word.replace("ё", "е")


def agrees(forms: Mapping[str, str], lexemes: Sequence[Lexeme], exact: bool = False) -> bool:
    spell = str if exact else fold
    return any(all(spell(forms[feats]) in map(spell, cell) for feats, cell in one.items()) for one in lexemes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--reflexive", action="store_true", help="measure the reflexive verbs instead")
    parser.add_argument("--misses", action="store_true", help="list the verbs whose first type disagrees")
    options = parser.parse_args()

    verbs = defaultdict(list)
    for lemma, lexeme in opencorpora_verbs():
        if lemma.endswith(("ся", "сь")) == options.reflexive:
            verbs[lemma].append(lexeme)

    language = morphkit.load("ru-verbs124")
    wanted = {feats: language.features.parse(feats) for feats in FORMS.values()}
    right: Counter[str] = Counter()
    used = set()
    for lemma, lexemes in verbs.items():
        paradigms = language.paradigm(lemma)
        tables = [
            {feats: next((f.word for f in one.forms if f.feats.includes(wanted[feats])), "") for feats in wanted}
            for one in paradigms
        ]
        agreeing = [agrees(table, lexemes) for table in tables]
        used |= {one.inflection_class for one, is_right in zip(paradigms, agreeing, strict=True) if is_right}
        right["first type, ё as е"] += any(agreeing[:1])
        right["first type, ё exact"] += any(agrees(table, lexemes, exact=True) for table in tables[:1])
        right["any type, ё as е"] += any(agreeing)
        if options.misses and not any(agreeing[:1]):
            print(lemma, *(tables[0].values() if tables else ["not a verb"]))

    print(f"{len(verbs):,} verbs; {len(used)} types agree with at least one")
    for figure, count in right.items():
        print(f"{figure:22}{100 * count / len(verbs):6.2f}%")


if __name__ == "__main__":
    main()
