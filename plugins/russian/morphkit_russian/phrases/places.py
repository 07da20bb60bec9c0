"""Read the noun in a place name such as Старая Русса, where the adjective tells more than the dictionary."""

from morphkit_russian.phrases.compounds import as_inanimate
from morphkit_russian.phrases.declensions import decline
from morphkit_russian.phrases.knowledge import facts
from morphkit_russian.phrases.words import Word, plain


def as_place(nouns: list[Word], before: list[Word]) -> list[Word]:
    """Put first the readings of a capitalised word that fit the capitalised adjective before it."""
    adjectives = [word for word in before if word.is_adjectival and word.case == "Nom"]
    if not adjectives or not nouns or adjectives[0].start.pos == "VERB":
        return nouns
    adjective, typed = adjectives[0], nouns[0].typed
    if plain(typed) in facts("terms")["places"]["feminine"]:
        return sorted(nouns, key=lambda noun: not noun.has(Gender="Fem"))
    if any(noun.is_noun and adjective.agrees_with(noun) for noun in nouns):
        return nouns
    if adjective.has(Gender="Fem") and typed.endswith(("а", "я")) and not before[0].is_noun:
        return [as_inanimate(decline(adjective.russian, typed, "Geo", "Fem")), *nouns]
    return nouns
