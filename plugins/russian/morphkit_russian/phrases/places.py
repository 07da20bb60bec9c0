"""Read the nouns of place names that the dictionary lacks, or takes for other words."""

from morphkit.plugin import Analysis, unstressed
from morphkit_russian.phrases.compounds import as_inanimate
from morphkit_russian.phrases.declensions import decline
from morphkit_russian.phrases.knowledge import CASES, facts
from morphkit_russian.phrases.words import Word, plain


def as_place(nouns: list[Word], before: list[Word]) -> list[Word]:
    """Put first the readings of a capitalised word that fit the capitalised adjective before it: Старая Русса."""
    adjectives = [word for word in before if word.is_adjectival and word.case == "Nom"]
    if not adjectives or not nouns or adjectives[0].start.pos == "VERB":
        return nouns
    adjective, typed = adjectives[0], nouns[0].typed
    if plain(typed) in facts("terms")["places"]["feminine"]:
        return sorted(nouns, key=lambda noun: not noun.has(Gender="Fem"))
    if adjective.has(Number="Plur") and (plural := as_plural_place(nouns)):
        return [plural, *nouns]
    if adjective.start.lemma in facts("terms")["places"]["adjectives"] and nouns[0].has(
        NameType="Sur", Gender="Masc", Case="Nom"
    ):
        return [as_inanimate(decline(adjective.russian, typed, "Geo", "Masc")), *nouns]
    if any(noun.is_noun and adjective.agrees_with(noun) for noun in nouns):
        return nouns
    if adjective.has(Gender="Fem") and typed.endswith(("а", "я")) and not before[0].is_noun:
        return [as_inanimate(decline(adjective.russian, typed, "Geo", "Fem")), *nouns]
    return nouns


def as_plural_place(words: list[Word]) -> Word | None:
    """Decline an unknown capitalised word such as Шушары, if its ending allows."""
    if not words or words[0].start.source != "guess" or not words[0].typed.istitle():
        return None
    russian, typed = words[0].russian, words[0].typed
    name, genitives = unstressed(typed), facts("terms")["places"]["genitives"]
    ending = next(filter(name.endswith, genitives), None)
    if ending is None or name.endswith((*facts("names")["son"], *facts("names")["daughter"])):
        return None
    stem = name[:-1]
    row = (name, name.removesuffix(ending) + genitives[ending], f"{stem}ам", name, f"{stem}ами", f"{stem}ах")
    feats = {"Animacy": "Inan", "NameType": "Geo", "Number": "Plur"}
    forms = [
        Analysis(form, name, russian.features.tag("PROPN", {**feats, "Case": case}), source="guess")
        for case, form in zip(CASES, row, strict=True)
    ]
    return Word(russian, typed, forms[0], forms)
