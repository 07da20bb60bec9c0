"""Words that are written short: with a dot, with a hyphen, or clipped and joined to the next."""

from morphkit.plugin import Analysis
from morphkit.tables.engine import GUESS, readings_of_lemma
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.knowledge import facts, listed, plain
from morphkit_russian.phrases.words.compounds import join
from morphkit_russian.phrases.words.ordinary import known_words
from morphkit_russian.phrases.words.word import Word, unchanging

_SHORTEST_CLIPPED_ROOT = 4
_FORM_OTHER_THAN_CITED = -0.3


def contracted_word(russian: WordInflector, typed: str) -> list[Word]:
    """Read гр-ну as a form of гражданин, whose other forms lose the same letters."""
    text = plain(typed)
    start, hyphen, _ = text.partition("-")
    words = []
    for short, lemma in facts("terms")["contracted"].items() if hyphen else ():
        if short.startswith(start + hyphen):
            left_out = lemma.removesuffix(short.partition("-")[2])
            noun = readings_of_lemma(russian.lexicon, russian.lookup(lemma), lemma)[0]
            forms = [
                form.replace(word=f"{start}-{form.word.removeprefix(left_out)}", morphemes=None)
                for form in noun.forms()
                if form.word.startswith(left_out) and form.word != left_out
            ]
            words += [
                Word(russian, typed, form, _FORM_OTHER_THAN_CITED * (text != short), forms)
                for form in forms
                if plain(form.word) == text
            ]
    return words


def shortened_word(russian: WordInflector, typed: str) -> list[Word]:
    """г., и. о. and ИП do not change, but have the gender and the meaning of a noun."""
    table, letters = facts("terms")["shortened"], typed.replace(".", "").replace(" ", "")
    is_shortened = typed.endswith(".") or len(letters) > 2
    lemma = table.get(letters) if letters.isupper() else None
    if is_shortened and not lemma and (typed.endswith(".") or not _is_whole_word(russian, typed)):
        lemma = table.get(letters.lower())
    noun = next((reading for reading in russian.lookup(lemma) if reading.pos == "NOUN"), None) if lemma else None
    return (
        unchanging(russian, typed, lemma, noun.feats.get("Gender"), noun.feats.get("Animacy")) if lemma and noun else []
    )


def _is_whole_word(russian: WordInflector, typed: str) -> bool:
    return any(
        "Abbr" not in reading.feats and "indeclinable" not in reading.labels for reading in russian.lookup(typed)
    )


def clipped_word(russian: WordInflector, typed: str) -> list[Word]:
    """Минцифры and завкафедрой are a clipped noun and the word that it governs."""
    text = plain(typed)
    for start, case in facts("terms")["clipped"].items():
        if text.startswith(start) and (root := _last_root(russian, text.removeprefix(start), case)):
            if start != "мин":
                return unchanging(russian, typed, text, None, "Anim")
            if root.feats.get("Gender") != "Masc":  # Минстроя is the genitive of Минстрой.
                return unchanging(russian, typed, typed, "Neut", "Inan")
    return []


def _last_root(russian: WordInflector, rest: str, case: str) -> Analysis | None:
    for cut in range(len(rest) - _SHORTEST_CLIPPED_ROOT + 1):
        nouns = [found for found in russian.lookup(rest[cut:]) if found.pos == "NOUN" and found.source != GUESS]
        if any(plain(noun.lemma) == rest[cut:] for noun in nouns):
            return None
        if root := next((noun for noun in nouns if noun.feats.get("Case") == case), None):
            return root if not cut or len(rest) - cut > _SHORTEST_CLIPPED_ROOT + 1 else None
    return None


def clipped_name(russian: WordInflector, typed: str) -> list[Word]:
    """Россети and Роскачество are a clipped adjective and a noun."""
    start = next((one for one in listed("terms.firms.first_parts") if plain(typed).startswith(one)), None)
    if start is None or not typed.istitle() or len(typed) - len(start) < _SHORTEST_CLIPPED_ROOT:
        return []
    first, rest = typed[: len(start)], typed[len(start) :]
    nouns = [word for word in known_words(russian, rest) if word.start.pos == "NOUN" and word.animacy == "Inan"]
    is_cited = any(noun.case == "Nom" for noun in nouns)
    return [join([first, noun], noun, noun.weight, hyphen="") for noun in nouns if is_cited]
