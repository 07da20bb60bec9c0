"""Find the head of a term, and the words that change with it."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from morphkit.plugin import MAX_WORD_LENGTH, Hints
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.compounds import as_inanimate, read_token
from morphkit_russian.phrases.declensions import surname_gender
from morphkit_russian.phrases.knowledge import facts
from morphkit_russian.phrases.names import read_name
from morphkit_russian.phrases.places import as_place
from morphkit_russian.phrases.terms import Piece, Term
from morphkit_russian.phrases.words import Word, plain, words_of

_TOKEN = re.compile(r"\w[\w\u0300\u0301]*(?:[-'’]\w[\w\u0300\u0301]*)*|\s+|.", re.DOTALL)
_RUSSIAN_ENDING = re.compile(r"[а-я](?:-\d+)?$")
# The dictionary lists many participles as adjectives, so they are told by their suffixes.
_PARTICIPLE = re.compile("(?:[еи]м|нн|[уюая]щ|вш)..$")
_COORDINATORS = ("и", "или", "либо", ",", "/")
_OPENERS = tuple("«\"“„'([:;—–")
_MOST_WORDS_BEFORE_HEAD = 12
_MOST_COORDINATED = 20


def split(text: str) -> list[str]:
    """Cut text into words, spaces and marks that join back into it."""
    return _TOKEN.findall(text)


class Structure:
    def __init__(self, russian: WordInflector, tokens: Sequence[str], hints: Hints, depth: int = 0) -> None:
        self._russian, self._tokens, self._hints, self._depth = russian, tokens, hints, depth
        self._places = [index for index, token in enumerate(tokens) if not token.isspace()]
        self.readings = cache(self._read)

    def _read(self, index: int) -> list[Word]:
        token = self._tokens[index]
        is_shortened = self._tokens[index + 1 : index + 2] == ["."] and len(token) < 4  # г. Москва
        if is_shortened or len(token) > MAX_WORD_LENGTH or not _RUSSIAN_ENDING.search(plain(token)):
            return []
        words = read_token(self._russian, token, Hints())
        if index == 2 and token.istitle() and self._tokens[0].istitle():
            return as_place(words, self.readings(0))
        return words

    def terms(self) -> Iterator[Term]:
        """Give a term for each reading of the head, likeliest first."""
        found = [
            (self._rank(word, before), -index, word, before)
            for index in self._places[:_MOST_WORDS_BEFORE_HEAD]
            for word in self.readings(index)
            if word.case and (before := self._before(index, word)) is not None
        ]
        if not found:
            return
        # The last possible head is the true one: in учёный совет the first word only looks like a noun.
        found.sort(key=lambda item: item[:2])
        index = -found[0][1]
        heads = [word for _, place, word, _ in found if place == -index]
        for head in self._hinted(index, heads):
            if (before := self._before(index, head)) is not None:
                yield self._term(index, head, before)

    def _hinted(self, index: int, heads: list[Word]) -> list[Word]:
        typed, hints = heads[0].typed, self._hints
        if hints == Hints():
            return heads
        if hints.form and len(form := split(hints.form)) == len(self._tokens):  # It is a form of the whole term.
            hints = hints._replace(form=form[index])
        if "-" not in typed:
            return words_of(self._russian, typed, self._russian.word_paradigms(typed, hints))
        return read_token(self._russian, typed, hints)

    def _rank(self, head: Word, before: dict[int, Word]) -> int:
        if head.case == "Nom" and head.is_noun:
            return 0
        if head.is_noun:
            return 1 if before else 3
        return 2 if head.case == "Nom" and head.is_adjectival else 4

    def _before(self, index: int, head: Word) -> dict[int, Word] | None:
        """Read all that precedes a head as its modifiers, or give None if it cannot be the head."""
        places = [place for place in self._places if place < index]
        is_coordinated = any(self._tokens[place] in ("и", "или") for place in places)
        if head.start.pos == "NUM" or (places and self._part_of_speech(index) in ("ADP", "CCONJ")):
            return None
        found: dict[int, Word] = {}
        for place in places:
            readings = self.readings(place)
            word = next((word for word in readings if word.agrees_with(head)), None)
            if word is None and any(map(_is_cardinal, found.values())):  # два новых дома
                word = next((word for word in readings if word.is_adjectival and word.has(Number="Plur")), None)
            if word is None and is_coordinated and head.has(Case="Nom", Number="Plur"):  # левая и правая руки
                word = next((word for word in readings if word.agrees_with(head, ("Case", "Gender"))), None)
            if word := word or next(filter(_is_cardinal, readings[:1]), None):
                found[place] = word
            elif not self._may_precede(place, index, found):
                return None
        return found

    def _may_precede(self, place: int, head: int, modifiers: dict[int, Word]) -> bool:
        token, readings = self._tokens[place], self.readings(place)
        is_label = token.isupper() and any("indeclinable" in word.start.labels for word in readings[:1])
        if is_label or (not readings and token[0].isalnum()):  # SQL запрос, but API сервера
            return not any(word.case == "Gen" for word in self.readings(head)) and (
                not is_label or self._tokens[head].islower()
            )
        if not readings:
            return not (modifiers and token in _OPENERS)
        if any(word.start.pos in ("ADV", "CCONJ", "PART") for word in readings[:1]):
            return True
        # A participle may bring its own dependents: управляемая данными разработка.
        is_after_participle = any(_PARTICIPLE.search(word.typed) for word in modifiers.values())
        is_bare_nominative = self.readings(head)[0].has(Case="Nom", Number="Sing") and self._tokens[head].islower()
        follows_noun = any(word.is_noun for word in self.readings(head - 2)[:2])
        return is_after_participle and is_bare_nominative and follows_noun and readings[0].case != "Nom"

    def _part_of_speech(self, index: int) -> str:
        return self._russian.analyze(self._tokens[index])[0].pos if index >= 0 and self.readings(index) else ""

    def _term(self, index: int, head: Word, before: dict[int, Word]) -> Term:
        pieces: list[Piece] = [before.get(place, token) for place, token in enumerate(self._tokens[:index])]
        is_counted = any(map(_is_cardinal, before.values()))
        return Term((*pieces, head, *self._after(index, head)), head, is_counted)

    def _after(self, index: int, head: Word) -> list[Piece]:
        pieces: list[Piece] = [*self._tokens[index + 1 :]]
        is_adjacent, is_governed, previous = True, False, ""
        for place in (place for place in self._places if place > index):
            token, offset = self._tokens[place], place - index - 1
            if token in _OPENERS:
                break
            if (previous == "," or not is_governed) and (word := self._postposed(place, head, is_adjacent)):
                pieces[offset] = word
            elif token not in _COORDINATORS:
                if is_adjacent and (term := self._apposed(place, head, previous in _COORDINATORS)):
                    return [*pieces[:offset], term]
                is_adjacent = False
                is_governed = is_governed or self._part_of_speech(place) == "ADP"
            previous = token
        return pieces

    def _postposed(self, place: int, head: Word, is_adjacent: bool) -> Word | None:
        """кислота серная; but in специалист деловой этики the adjective belongs to the next noun."""
        readings = self.readings(place)
        word = next((word for word in readings if word.agrees_with(head)), None)
        if word is None or word.start.lemma == "который" or "indeclinable" in word.start.labels:
            return None
        is_noun_too = any(other.is_noun and other.case == "Gen" for other in readings)
        if (head.case != "Nom" and (is_noun_too or not is_adjacent)) or (is_noun_too and readings[0].is_noun):
            return None
        for later in (later for later in self._places if later > place):
            following = self.readings(later)
            nouns = [noun for noun in following if noun.is_noun and "Abbr" not in noun.start.feats]
            if any(own.agrees_with(noun) for own in readings for noun in nouns) and not following[0].is_adjectival:
                return None
            if self._tokens[later] not in _COORDINATORS and not any(other.is_adjectival for other in following):
                break
        return word

    def _apposed(self, place: int, head: Word, is_coordinated: bool) -> Term | None:
        """Read the rest as a term in the head's case: права и обязанности, город Москва, врач Анна Иванова."""
        rest, lists = self._tokens[place:], facts("terms")["appositions"]
        if self._depth > _MOST_COORDINATED or not (is_coordinated or rest[0][0].isupper()):
            return None
        is_person = head.has(Animacy="Anim") or head.start.pos == "VERB"
        if is_person and head.case == "Nom" and not is_coordinated:
            is_title = head.start.lemma in lists["titles"]
            if not is_title and self._may_be_genitive(place):
                return None
            is_name = rest[0].istitle() or bool(surname_gender(rest[0]))
            return read_name(self._russian, rest, "Fem" if is_title else None, is_sure=is_name)
        term = next(Structure(self._russian, rest, Hints(), self._depth + 1).terms(), None)
        if term is None or is_coordinated:
            return term if term and term.head.case == head.case else None
        if is_person:  # Иванову Ивану
            names = [word for word in self.readings(place) if word.case == head.case and word.start.pos == "PROPN"]
            return Term((names[0], *self._after(place, names[0])), names[0]) if names else None
        same_gender = term.head.start.feats.get("Gender") == head.start.feats.get("Gender")
        is_place = head.start.lemma in lists["places"] or (head.start.lemma in lists["settlements"] and same_gender)
        declines = term.head.has(Case="Nom", Number="Sing") and not plain(term.head.typed).endswith("о")
        if not (is_place and declines):
            return None
        name = next((word for word in self.readings(place) if word.has(NameType="Geo", Case="Nom")), term.head)
        name = as_inanimate(name if term.pieces[0] is term.head else term.head)
        return Term(tuple(name if piece is term.head else piece for piece in term.pieces), name)

    def _may_be_genitive(self, place: int) -> bool:
        """помощник Иванова, сын Петра; but врач Иванова Анна."""
        words = [index for index in self._places if index >= place and self.readings(index)]
        return all(
            self._tokens[index].endswith(("ова", "ева", "ёва"))
            or any(w.has(Case="Gen", Number="Sing") and not _is_womans_surname(w) for w in self.readings(index))
            for index in words
        )


def _is_womans_surname(word: Word) -> bool:
    """It often looks like a man's nominative: Шмидт, Толстой."""
    return word.has(NameType="Sur", Gender="Fem")


def _is_cardinal(word: Word) -> bool:
    return word.start.pos == "NUM" and word.case == "Nom" and not word.is_adjectival
