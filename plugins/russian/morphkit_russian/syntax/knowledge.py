"""What the rules know of words: semantic classes, government, prepositions and set phrases."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from pathlib import Path

from morphkit.plugin import Analysis, FeatureSystem, Tag
from morphkit.syntax.engine import Actant, Inflects, Lexeme, Phrase
from morphkit_russian.syntax.word_lists import Entry, fold, read_list

CASES = {"Им": "Nom", "Род": "Gen", "Дат": "Dat", "Вин": "Acc", "Тв": "Ins", "Пр": "Loc", "Зв": "Voc"}
_FEATURES = {"Инф": "VerbForm=Inf"} | {name: f"Case={case}" for name, case in CASES.items()}
_ACTANT = re.compile(r"([а-я-]*)([^\s(=]+)(?:\(([^)]*)\))?(?:=(\S+))?")
_CLASS_OF_NAME = {"Giv": "person", "Pat": "person", "Sur": "person", "Geo": "place", "Com": "organisation"}
_KINDS = {"fixed": Inflects.NOTHING, "loose": Inflects.NOTHING, "first": Inflects.FIRST, "all": Inflects.ALL}
_GOVERNORS = frozenset(["VERB", "NOUN", "ADJ", "ADV", "DET", "NUM", "PRON"])


class Knowledge:
    """`questions` gives each preposition's actants in order, with the question that names each link, or ""."""

    def __init__(self, folder: Path, features: FeatureSystem) -> None:
        self._folder, self._features = folder, features
        self._lexical = ~features.mask(
            "Case", "Number", "Gender", "Tense", "Mood", "VerbForm", "Variant", "Aspect", "Degree"
        )
        self._lexemes: dict[tuple[str, int], Lexeme] = {}
        self.classes: dict[str, tuple[str, ...]] = {}
        self.main_spelling: dict[str, str] = {"": ""}
        self.questions: defaultdict[str, list[tuple[Actant, str]]] = defaultdict(list)
        self._classes_of: defaultdict[str, tuple[str, ...]] = defaultdict(tuple)
        self._actants_of: defaultdict[str, tuple[Actant, ...]] = defaultdict(tuple)
        self._combine = cache(_combine)
        self._read_classes()
        self._read_prepositions()
        self._read_government()
        self._listed = {*self.questions, *self._classes_of, *self._actants_of}

    def lexeme(self, lemma: str, analysis: Analysis) -> Lexeme:
        tag = analysis.tag
        key = lemma if lemma in self._listed else "", tag.bits & self._lexical
        if not (lexeme := self._lexemes.get(key)):
            lexeme = self._lexemes[key] = self._make_lexeme(key[0], tag)
        return lexeme

    def _make_lexeme(self, lemma: str, tag: Tag) -> Lexeme:
        pos, feats, labels = tag.pos, tag.feats, tag.labels
        if pos == "ADP":
            return Lexeme((), tuple(actant for actant, _ in self.questions.get(lemma, ())))
        classes: tuple[str, ...] = ()
        if pos == "PROPN":
            classes = self.classes.get(_CLASS_OF_NAME.get(feats.get("NameType", ""), ""), ())
        if pos in ("NOUN", "PROPN") and not classes:
            classes = self._classes_of.get(lemma) or (self.classes["being"] if feats.get("Animacy") == "Anim" else ())
        elif pos == "PRON" and "Person" in feats:
            classes = self.classes["person"]
        is_passive = feats.get("Voice") == "Pass"
        actants = self._actants_of.get(lemma, ()) if pos in _GOVERNORS else ()
        return self._combine(classes, actants, "transitive" in labels, is_passive)

    def phrases(self, starters: Mapping[str, Collection[str]]) -> Iterator[Phrase]:
        """`starters` gives the parts of speech that may begin a fixed phrase of each part of speech."""
        features = self._features
        for entry in read_list(self._folder / "phrases.txt"):
            kind, _, name = entry.key.partition(" ")
            inflects, place = entry.look_up("kind", kind, _KINDS), f"{entry.path.name}:{entry.line}"
            if inflects is Inflects.NOTHING:
                entry.look_up("part of speech", name, dict.fromkeys(features.parts_of_speech))
                model = Phrase(
                    (), inflects, place, features.tag(name), kind == "loose", starters=frozenset(starters[name])
                )
            else:
                model = Phrase((), inflects, place, lexeme=Lexeme(entry.look_up("class", name, self.classes)))
            for text in fold(entry.items).split(","):
                words = tuple(text.split())
                if len(words) < 2:
                    entry.fail(f"a phrase needs two words or more: {text.strip()!r}")
                head = words[0 if inflects is Inflects.FIRST else -1]
                yield model._replace(words=words, lexeme=model.lexeme._replace(actants=self._actants_of.get(head, ())))

    def _read_classes(self) -> None:
        above: list[Entry] = []
        for entry in read_list(self._folder / "classes.txt"):
            above = [*(wider for wider in above if wider.indent < entry.indent), entry]
            chain = tuple(each.key for each in reversed(above))
            if self.classes.setdefault(entry.key, chain) != chain:
                entry.fail(f"the class {entry.key} already stands elsewhere in the tree")
            for noun in fold(entry.items).split():
                self._classes_of[noun] += chain

    def _read_prepositions(self) -> None:
        for entry in read_list(self._folder / "prepositions.txt"):
            spellings = [spelling.replace("_", " ") for spelling in fold(entry.key).split()]
            for spelling in spellings:
                self.main_spelling[spelling] = spellings[0]
                self.questions[spelling] += self._read_actants(entry, entry.items)

    def _read_government(self) -> None:
        spellings = defaultdict(list)
        for spelling, main in self.main_spelling.items():
            spellings[main].append(spelling)
        for entry in read_list(self._folder / "government.txt"):
            actants = tuple(
                actant._replace(marker=spelling)
                for actant, _ in self._read_actants(entry, entry.key)
                for spelling in entry.look_up("preposition", actant.marker, spellings)
            )
            for lemma in fold(entry.items).split():
                self._actants_of[lemma] += actants

    def _read_actants(self, entry: Entry, text: str) -> Iterator[tuple[Actant, str]]:
        for marker, case, classes, question in _ACTANT.findall(text):
            for name in classes.split():
                entry.look_up("class", name, self.classes)
            yield Actant(marker, entry.look_up("case", case, _FEATURES), frozenset(classes.split())), question


def _combine(classes: tuple[str, ...], actants: tuple[Actant, ...], is_transitive: bool, is_passive: bool) -> Lexeme:
    direct_object = Actant("", "Case=Acc")
    if is_passive:  # построен рабочими: the agent takes the place of the object.
        actants = (*(actant for actant in actants if actant[:2] != direct_object[:2]), Actant("", "Case=Ins"))
    elif is_transitive:
        actants += (direct_object,)
    # An actant that names classes must be found before a wider one with the same case.
    return Lexeme(classes, tuple(sorted(actants, key=lambda actant: not actant.classes)))
