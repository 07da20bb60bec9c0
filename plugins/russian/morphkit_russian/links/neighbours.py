"""Find neighbours that must be linked, and that no pair of readings links."""

from collections.abc import Callable, Iterator, Sequence

from morphkit.plugin import Analysis, Diagnosis, copy_case
from morphkit.tables.engine import Reading
from morphkit_russian.links.rules import Readings, Rules

AGREEMENT, GOVERNMENT = "agreement", "government"

Phrase = Sequence[Readings]
Fault = tuple[int, Diagnosis]

# The share of a word's score that its readings of a class need, for it to be taken as one of that class.
_SURELY, _POSSIBLY = 0.98, 0.2
_INFLECTED = ("Case", "Number", "Gender", "Person", "Animacy")
_MAX_SUGGESTIONS = 3
_REACH = 4


class NeighbourChecker:
    """Each rule looks at the word at `index` and the next one. Unknown words have no readings, and break no rule."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._exceptions = rules.neighbours

    def check(self, phrase: Phrase) -> Iterator[Fault]:
        blamed = -1
        for index in range(len(phrase) - 1):
            if phrase[index] and phrase[index + 1] and index != blamed:
                for rule in (self._preposition_and_object, self._attribute_and_noun, self._subject_and_verb):
                    if fault := rule(phrase, index):
                        blamed = fault[0]
                        yield fault
                        break

    def _preposition_and_object(self, phrase: Phrase, index: int) -> Fault | None:
        """к дома"""
        first, second = phrase[index : index + 2]
        name = first[0].word.lower()
        cases = self._rules.prepositions.get(name)
        # около and благодаря need no object.
        if not cases or first[0].pos != "ADP" or self._share(first, "adverb", "verb") or _is_name(second):
            return None
        if self._share(second, "nominal", "attribute") < _POSSIBLY or self._takes_nominative(name, second):
            return None

        def fits(form: Analysis) -> bool:
            is_bare_pronoun = form.feats.get("Person") == "3" and "after-preposition" not in form.labels
            return form.feats.get("Case") in cases and not is_bare_pronoun

        if any(reading.feats.get("Case") in cases or reading.pos == "NUM" for reading in second):
            return None
        # в белого цвета рубашке, в хорошо знакомом доме: the object may come later.
        if not self._is(second, "nominal") and any(map(fits, _readings_of(phrase[index + 2 : index + _REACH]))):
            following = phrase[index + 2]
            if self._share(second, "attribute") < _SURELY or self._linked(second, following, AGREEMENT):
                return None
        return index + 1, _diagnosis(GOVERNMENT, second, fits, f"{name} takes Case={' or '.join(cases)}")

    def _takes_nominative(self, preposition: str, word: Readings) -> bool:
        nominatives = [reading for reading in word if reading.feats.get("Case") == "Nom"]
        if preposition in self._exceptions.prepositions_with_nominative_plural:
            return any(reading.feats.get("Number") == "Plur" for reading in nominatives)
        return bool(nominatives) and preposition in self._exceptions.prepositions_with_nominative

    def _attribute_and_noun(self, phrase: Phrase, index: int) -> Fault | None:
        """красная стол"""
        first, second = phrase[index : index + 2]
        if not self._is(first, "attribute") or not self._is(second, "noun") or _is_name(second):
            return None
        if any(self._rules.links(first, second)) or self._stands_apart(phrase, index):
            return None

        def fits(form: Analysis) -> bool:
            return self._linked([form], second[:1], AGREEMENT)

        return index, _diagnosis(AGREEMENT, first, fits, f"does not agree with {second[0].word}")

    def _stands_apart(self, phrase: Phrase, index: int) -> bool:
        """Tell whether an attribute has a reason not to agree with the noun after it."""
        first, second = phrase[index : index + 2]
        before, after = phrase[max(index - _REACH, 0) : index], phrase[index + 2 : index + 2 + _REACH]
        earlier = _readings_of(before)
        is_counted = any(reading.pos == "NUM" for reading in earlier)  # два красных стола
        is_coordinated = any(reading.pos == "CCONJ" for reading in earlier) and _has(second, "Number", "Plur")
        is_predicate = _has(first, "Case", "Ins") and bool(before) and self._share(before[-1], "verb") > 0
        return (
            is_counted
            or is_coordinated  # красный и синий шары
            or is_predicate  # сделал возможным переход
            or any(reading.lemma in self._exceptions.free_attributes for reading in first)
            or (_has(first, "Gender", "Fem") and _has(first, "Case", "Nom") and _may_be_woman(second))  # новая врач
            or any(self._linked(first, word, AGREEMENT) for word in before[-1:])  # дом большой отец построил
            or (not _has(second, "Case", "Nom") and any(self._linked(first, word, AGREEMENT) for word in after))
        )

    def _subject_and_verb(self, phrase: Phrase, index: int) -> Fault | None:
        """мама читал. Only a sure nominative that opens its phrase is surely the whole subject."""
        first, second = phrase[index : index + 2]
        if not self._is(second, "past", "non_past") or not self._is(first, "noun", "personal_pronoun"):
            return None
        if any(reading.feats.get("Case") != "Nom" for reading in first) or any(self._rules.links(first, second)):
            return None
        if not all(self._is(word, "attribute") for word in phrase[:index]):
            return None
        if _has(second, "Gender", "Fem") and _may_be_woman(first):  # врач пришла
            return None

        def fits(form: Analysis) -> bool:
            return self._linked(first[:1], [form], AGREEMENT)

        return index + 1, _diagnosis(AGREEMENT, second, fits, f"does not agree with {first[0].word}")

    def _share(self, word: Readings, *classes: str) -> float:
        fitting = sum(reading.score for reading in word if not self._rules.classes(reading).isdisjoint(classes))
        return fitting and fitting / sum(reading.score for reading in word)

    def _is(self, word: Readings, *classes: str) -> bool:
        return self._share(word, *classes) >= _SURELY

    def _linked(self, first: Readings, second: Readings, kind: str) -> bool:
        return any(link.kind == kind for link in self._rules.links(first, second))


def _readings_of(words: Phrase) -> list[Analysis]:
    return [reading for word in words for reading in word]


def _has(word: Readings, category: str, value: str) -> bool:
    return any(reading.feats.get(category) == value for reading in word)


def _may_be_woman(word: Readings) -> bool:
    """Names of trades are masculine, and so are many surnames."""
    return any(r.pos != "PRON" and r.feats.includes({"Gender": "Masc", "Animacy": "Anim"}) for r in word)


def _is_name(word: Readings) -> bool:
    """Names and titles often stay undeclined, but those of well-known places do not."""
    return word[0].word[0].isupper() and word[0].feats.get("NameType") != "Geo"


def _diagnosis(kind: str, word: Readings, fits: Callable[[Analysis], bool], message: str) -> Diagnosis:
    """Suggest the forms of the word's likeliest lexeme that fit, and differ least from it."""
    for reading in word:
        forms = [form for form in reading.forms() if fits(form)] if isinstance(reading, Reading) else []
        forms = [form for form in forms if _fixed_features(form) == _fixed_features(reading)]
        if forms:
            nearest = min(_distance(reading, form) for form in forms)
            forms = [form for form in forms if _distance(reading, form) == nearest]
            rights = dict.fromkeys(copy_case(reading.word, form.word) for form in forms)
            return Diagnosis(kind, tuple(rights)[:_MAX_SUGGESTIONS], forms[0].replace(word=reading.word), message)
    return Diagnosis(kind, message=message)


def _fixed_features(reading: Analysis) -> dict[str, str]:
    return {name: value for name, value in reading.feats.items() if name not in _INFLECTED}


def _distance(reading: Analysis, form: Analysis) -> tuple[int, int]:
    changed = sum(reading.feats.get(name) != form.feats.get(name) for name in ("Number", "Gender", "Person"))
    return changed, len(form.labels - reading.labels)
