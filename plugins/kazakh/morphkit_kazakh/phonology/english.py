"""How a Kazakh reader ends a name in Latin letters, as far as its suffixes depend on it."""

import re

from morphkit_kazakh.phonology.pronunciations import Sounds, sounds_by_token

_VOWELS = "aeiouyäöüéèáóúūıý"
# The patterns are compiled on first use, to keep the start short.
_LAST_SYLLABLE = f"([{_VOWELS}]+w?)([^{_VOWELS}]*)$"
_SILENT_E = f"([{_VOWELS}]+)([^{_VOWELS}]+)e(s?)$"
_READ_AS_WORD = f".+[{_VOWELS}][^{_VOWELS}]?[^{_VOWELS}]?|.*[{_VOWELS}]"
_MAX_INITIALS = 3


def english_end(word: str) -> Sounds:
    """Give nothing for a word whose letters the tables lack.

    >>> [english_end(word) for word in ("Telegram", "Netflix", "BBC", "Smile")]
    [('ан',), ('ит',), ('и',), ('ал', 'ил')]
    """
    text = word.lower()
    if _is_initials(word):
        return sounds_by_token("english", "letters").get(text[-1], ())
    return _by_ending(text) or _with_silent_e(text) or _as_written(text)


def _is_initials(word: str) -> bool:
    """BBC, ChatGPT and kz, but not NASA."""
    capitals = re.sub(".*[^A-Z]", "", word)
    if capitals:
        return len(capitals) <= _MAX_INITIALS or not re.fullmatch(_READ_AS_WORD, capitals.lower())
    return re.search(_LAST_SYLLABLE, word.lower()) is None


def _by_ending(text: str) -> Sounds:
    return _longest_end(text, "endings")


def _with_silent_e(text: str) -> Sounds:
    """Home, Trade; and Games."""
    match = re.search(_SILENT_E, text)
    if match is None:
        return ()
    vowels, consonants, plural = match.groups()
    long_vowel = sounds_by_token("english", "long_vowels").get(vowels) if len(consonants) == 1 else None
    coda = _longest_end(plural or f"{consonants}e", "consonants") or _longest_end(consonants, "consonants")
    return tuple(vowel + end for vowel in long_vowel or _longest_end(vowels, "vowels") for end in coda)


def _as_written(text: str) -> Sounds:
    match = re.search(_LAST_SYLLABLE, text)
    if match is None:
        return ()
    coda = _longest_end(match[2], "consonants") if match[2] else ("",)
    return tuple(vowel + end for vowel in _longest_end(match[1], "vowels") for end in coda)


def _longest_end(text: str, table: str) -> Sounds:
    sounds = sounds_by_token("english", table)
    return next((sounds[text[cut:]] for cut in range(len(text)) if text[cut:] in sounds), ())
