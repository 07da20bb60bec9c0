"""A relative clause follows its noun into another number: лица, которые подписали."""

from morphkit.plugin import Analysis
from morphkit_russian.phrases.groups.group import Changes, Group
from morphkit_russian.phrases.words.forms import is_predicate
from morphkit_russian.phrases.words.word import Word

_RELATIVE = "который"


def follow_number(head: Group, form: Analysis) -> Changes:
    """Change который, unless it may stand for a nearer noun, and the predicates whose subject it is."""
    phrase, number = head.phrase, form.feats.get("Number")
    changes: Changes = {}
    if number in (None, head.head.number):
        return changes
    wanted = {"Number": str(number), **({"Gender": head.gender} if number == "Sing" and head.gender else {})}
    is_subject = False
    for index in range(head.end, len(phrase)):
        words = sorted((word for word in phrase.words(index) if _agrees(word, head)), key=lambda word: -word.weight)
        if relatives := [word for word in words if word.lemma == _RELATIVE]:
            nominative = next((word for word in relatives if word.case == "Nom"), None)
            is_subject = bool(nominative) and phrase.at(index - 1) == "," and not _has_own_subject(head, index)
            word = (
                nominative
                if nominative and is_subject
                else next((w for w in relatives if w.case != "Nom"), relatives[0])
            )
            changes[index] = word.inflect({**wanted, "Case": str(word.case), "Animacy": head.animacy}) or word.typed
        elif not changes and any(word.is_noun and word.weight > -1 for word in words):
            break
        elif is_subject and (predicate := next(filter(is_predicate, words[:1]), None)):
            asked = wanted if predicate.gender or predicate.has(Tense="Past") else {"Number": wanted["Number"]}
            changes[index] = predicate.inflect(asked) or predicate.typed
        elif changes and phrase.at(index) == ",":
            break
    return changes


def _agrees(word: Word, head: Group) -> bool:
    return word.number == head.head.number and (word.number == "Plur" or word.gender in (None, head.gender))


def _has_own_subject(head: Group, index: int) -> bool:
    """In договор, который подписал директор, the pronoun is the object."""
    phrase = head.phrase
    later = (max(phrase.words(at), key=lambda word: word.weight, default=None) for at in range(index + 1, len(phrase)))
    return any(word and word.is_noun and word.case == "Nom" and word.animacy != "Inan" for word in later)
