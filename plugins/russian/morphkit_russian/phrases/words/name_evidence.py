"""How likely it is that a word is a given proper name. A name that a list or the dictionary has weighs 0."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.knowledge import VOWELS, ending, listed, plain
from morphkit_russian.phrases.words.declensions import UNCHANGING, declension_of
from morphkit_russian.phrases.words.names import Name, is_listed_given_name
from morphkit_russian.phrases.words.word import PERSONAL_NAMES

_KINDS_OF_PLACE = tuple(f"terms.places.{name}" for name in ("towns", "settlements", "streets", "stations"))

evidence = Evidence[Name]()


@evidence(NEVER)
def has_no_vowel(name: Name) -> bool:
    return not any(letter in VOWELS for letter in name.nominative)


@evidence(-2.6)
def unknown(name: Name) -> bool:
    return not name.is_known and name.role != "Pat"


@evidence(-0.7)
def unknown_surname(name: Name) -> bool:
    """A word that nothing marks is rather a place: Мармарис."""
    return not name.is_known and name.role == "Sur"


@evidence(-1.4)
def unknown_given_name(name: Name) -> bool:
    """The lists have most given names, and few of all surnames."""
    return not name.is_known and name.role == "Giv"


@evidence(2.1)
def has_a_sure_ending(name: Name) -> bool:
    """Пыжиков, Зареченск"""
    return not name.is_known and name.ends_as("sure_endings")


@evidence(1.2)
def has_a_likely_ending(name: Name) -> bool:
    """Акопян, Нурлыбек"""
    return not name.is_attested and name.ends_as("likely_endings")


@evidence(-2.5)
def surname_with_a_suffix_and_an_adjective_ending(name: Name) -> bool:
    """Ершовой is a form of Ершова, and not of Ершовая."""
    is_long = name.role == "Sur" and name.lemma.endswith(("овый", "евый", "ёвый", "иный"))
    return is_long and not name.is_known and "Nom" not in name.cases


@evidence(1.5)
def is_an_adjective_of_the_dictionary(name: Name) -> bool:
    """Боровому is a form of Боровой, and Белому of Белый."""
    is_adjective = any(entry.pos == "ADJ" and "Poss" not in entry.feats for entry in name.entries)
    return is_adjective and name.declension.is_adjectival and not name.is_attested


@evidence(2)
def is_a_listed_place(name: Name) -> bool:
    """declensions.toml overrules the dictionary."""
    return name.role == "Geo" and bool(name.declension.words)


@evidence(1.2)
def has_a_mobile_vowel(name: Name) -> bool:
    """Кравцу is a form of Кравец rather than of Кравц."""
    is_noun = not name.declension.is_adjectival and name.nominative.endswith(("ец", "ок", "ёк"))
    return is_noun and not name.is_known and not plain(name.seen.text).startswith(plain(name.nominative))


@evidence(-2)
def needs_a_yo_that_was_not_typed(name: Name) -> bool:
    """Тилек"""
    return not name.is_known and name.nominative.endswith("ёк") and name.seen.text.endswith("ек")


@evidence(-1.5)
def ends_like_a_case_and_never_changes(name: Name) -> bool:
    """Шмидту is seldom a nominative, though Чобану is one."""
    return not name.is_attested and not name.changes and name.nominative.endswith(("у", "ю", "е", "ы"))


@evidence(-6)
def is_a_form_of_another_name(name: Name) -> bool:
    """Глебом and Ершовой are no nominatives. A woman may be named after a man, so Амира loses less."""
    return _is_doubtful_nominative(name) and _has_oblique_rival(name, name.role) and not _is_named_after_a_man(name)


@evidence(2.9)
def surname_has_a_twin_without_its_last_vowel(name: Name) -> bool:
    """Some are called Лобод and some Лобода, so the word alone cannot tell. But Кравчука is nobody's nominative."""
    if name.role != "Sur" or not name.nominative.endswith(("а", "я")) or not is_a_form_of_another_name(name):
        return False
    twins = [other for other in name.seen.attested if other.role == "Sur" and _is_oblique(other)]
    return not any(twin.declension.is_adjectival or twin.ends_as("likely_endings") for twin in twins)


@evidence(-2.5)
def is_a_form_of_a_mans_name(name: Name) -> bool:
    return _is_doubtful_nominative(name) and _has_oblique_rival(name, name.role) and _is_named_after_a_man(name)


@evidence(-5)
def is_a_form_of_another_word(name: Name) -> bool:
    """России, Мира. A bare stem may be anything, though it looks like a genitive plural: Илон, Маск."""
    if not _is_doubtful_nominative(name) or _has_oblique_rival(name, name.role):
        return False
    is_inflected = any(
        "Case" in reading.feats and (reading.feats.get("Number") == "Sing" or len(reading.word) > len(reading.lemma))
        for reading in name.seen.readings
    )
    return is_inflected or any(map(_is_oblique, name.seen.attested))


@evidence(-2.5)
def place_looks_like_a_person(name: Name) -> bool:
    """Кропоткин is a town only if something else says so."""
    if name.role != "Geo" or name.is_attested:
        return False
    is_surname = ending("names.likely_endings.Sur").search(name.lemma) and name.column == "Masc"
    return bool(is_surname) or any(other.role != "Geo" and "Nom" in other.cases for other in name.seen.attested)


@evidence(-1.5)
def masculine_place_with_a_feminine_ending(name: Name) -> bool:
    """Усмань"""
    is_soft = name.role == "Geo" and name.column == "Masc" and name.nominative.endswith("ь")
    return is_soft and declension_of(name.nominative, "Geo", "Fem") is not UNCHANGING


@evidence(-2.5)
def given_name_as_a_surname(name: Name) -> bool:
    """Марина"""
    is_given = any(other.role == "Giv" and other.nominative == name.nominative for other in name.seen.attested)
    return name.role == "Sur" and not name.is_known and is_given


@evidence(-3)
def common_word_as_a_given_name(name: Name) -> bool:
    """Камень. As a surname, any word will do."""
    return name.role == "Giv" and not name.is_known and any(entry.pos != "PROPN" for entry in name.entries)


@evidence(-4)
def adjective_declined_as_a_noun(name: Name) -> bool:
    """Нижний"""
    is_adjective = any(entry.pos == "ADJ" and "Poss" not in entry.feats for entry in name.entries)
    return is_adjective and not name.is_known and not name.declension.is_adjectival


@evidence(-4)
def common_noun_as_an_adjective(name: Name) -> bool:
    """Герой России, Прибой Балтики"""
    readings = name.seen.readings if name.role == "Adj" else ()
    return any(one.pos == "NOUN" and one.feats.get("Case") == "Nom" for one in readings)


@evidence(-6)
def title_or_kind_of_place(name: Name) -> bool:
    """Директор and Проспект are no names."""
    word = plain(name.nominative)
    is_animate = any(entry.pos == "NOUN" and entry.feats.get("Animacy") == "Anim" for entry in name.entries)
    is_title = is_animate and ending("terms.people.title_endings").search(word)
    return not name.is_known and bool(is_title or word in listed("terms.people.titles", *_KINDS_OF_PLACE))


@evidence(-3)
def rare_twin_of_a_mans_name(name: Name) -> bool:
    """The dictionary knows women called Петра and Павла."""
    is_rare = name.role == "Giv" and name.is_known and not is_listed_given_name(plain(name.nominative))
    is_twin = name.column == "Fem" and name.changes
    return is_rare and is_twin and any(other.role == "Giv" and other.column == "Masc" for other in name.seen.attested)


@evidence(-3)
def unchanging_name_is_a_form_of_another(name: Name) -> bool:
    """Some women are called Анне or Марине, and far more Анна and Марина."""
    rivals = (other for other in name.seen.attested if other.role == "Giv" and other.column == name.column)
    return name.role == "Giv" and name.is_known and not name.changes and any(map(_is_oblique, rivals))


@evidence(-3)
def given_name_of_the_other_gender(name: Name) -> bool:
    """Мариам is no man."""
    others = (other for other in name.seen.attested if other.role == "Giv")
    return name.role == "Giv" and not name.is_known and any(other.nominative == name.nominative for other in others)


@evidence(-2)
def given_name_ends_as_the_other_gender_does(name: Name) -> bool:
    if name.role != "Giv" or name.is_known:
        return False
    if name.column == "Masc":
        return name.nominative.endswith(("а", "я")) or name.ends_as("feminine_endings")
    return name.nominative[-1] not in VOWELS and not name.ends_as("feminine_endings")


@evidence(-5)
def woman_with_a_mans_surname(name: Name) -> bool:
    """Иванов. Some have one: Сара Левин."""
    is_womans = name.role == "Sur" and name.column == "Fem" and not name.changes and not name.declension.words
    return is_womans and declension_of(name.nominative, "Sur", "Masc").is_adjectival


@evidence(-4)
def man_with_a_womans_surname(name: Name) -> bool:
    """Иванова, Вяземская; but Щербина may be a man."""
    is_mans = name.role == "Sur" and name.column == "Masc" and not name.is_known
    return is_mans and name.nominative.endswith(("ова", "ева", "ёва", "ская", "цкая"))


@evidence(-2.5)
def family_without_a_suffix(name: Name) -> bool:
    """Шмидты, братья Гримм"""
    return name.role == "Sur" and name.column == "Plur" and not name.ends_as("sure_endings")


def _is_oblique(name: Name) -> bool:
    return "Nom" not in name.cases and (name.column != "Plur" or name.declension.is_adjectival)


def _has_oblique_rival(name: Name, role: str) -> bool:
    return any(other.role == role and _is_oblique(other) for other in name.seen.attested)


def _is_doubtful_nominative(name: Name) -> bool:
    """Nothing but this guess takes the word for a nominative."""
    if name.is_attested or "Nom" not in name.cases:
        return False
    is_listed = any(
        reading.feats.get("Case") == "Nom" and reading.feats.get("NameType") in (None, "Geo")
        for reading in name.seen.readings
    )
    roles = (name.role,) if name.role in PERSONAL_NAMES else (*PERSONAL_NAMES, name.role)
    return not is_listed and not any(other.role in roles and "Nom" in other.cases for other in name.seen.attested)


def _is_named_after_a_man(name: Name) -> bool:
    return name.role == "Giv" and name.column == "Fem" and name.changes
