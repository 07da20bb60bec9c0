"""Choose among legacy code pages: chardet proposes, and the installed languages judge the words."""

import codecs
from collections.abc import Sequence
from contextlib import suppress

import chardet

from morphkit.errors import MorphkitError
from morphkit.files.decoding import UndecodableError
from morphkit.language import Language
from morphkit.registry import installed
from morphkit.words import WORD

_RIVALS = 6
_WORDS_JUDGED = 200
_SHORTEST_WORD = 3  # Shorter words turn up by chance in any decoding.
_CLEAR_LEAD = 1.3
_LEAST_CONFIDENCE = 0.08


def choose_code_pages(sample: bytes, among: Sequence[str] = ()) -> list[str]:
    """Name the code pages that give the one right text for the sample, or say that it is in doubt."""
    confidence = _proposals(sample, among)
    by_text: dict[str, list[str]] = {}
    for name in confidence:
        with suppress(UnicodeDecodeError):
            by_text.setdefault(sample.decode(name), []).append(name)
    rivals = list(by_text.values())[:_RIVALS]
    if not rivals:
        raise UndecodableError("the encoding is not recognised; name it with --encoding")
    best = rivals[0]
    for rival in rivals[1:]:
        if _lead(sample, rival[0], best[0]) > 0:
            best = rival
    for rival in rivals:
        if rival is best or _lead(sample, best[0], rival[0]) > 0:
            continue
        if confidence[best[0]] < max(_LEAST_CONFIDENCE, _CLEAR_LEAD * confidence[rival[0]]):
            raise UndecodableError(f"the encoding is in doubt: {best[0]} or {rival[0]}? Name it with --encoding")
    return best


def _proposals(sample: bytes, among: Sequence[str]) -> dict[str, float]:
    """chardet's confidence in each one-byte code page, the likeliest first."""
    found = chardet.detect_all(sample, ignore_threshold=True, compat_names=False, include_encodings=among or None)
    confidence = {codecs.lookup(one["encoding"]).name: one["confidence"] for one in found if one["encoding"]}
    return {name: confidence.get(name, 0.0) for name in (*confidence, *among) if _is_one_byte(name)}


def _is_one_byte(name: str) -> bool:
    return len(bytes(range(128, 256)).decode(name, "replace")) == 128 and not name.startswith("utf")


def _lead(sample: bytes, one: str, other: str) -> int:
    """By how many characters one code page makes more sense than another, where they differ."""
    disputed = [word for word in dict.fromkeys(sample.split()) if word.decode(one) != word.decode(other)]
    evidence = b" ".join(disputed[:_WORDS_JUDGED])[:5000]
    return _sense(evidence.decode(one)) - _sense(evidence.decode(other))


def _sense(text: str) -> int:
    languages = _languages()
    known = (
        word
        for word in WORD.findall(text)
        if _SHORTEST_WORD <= len(word) < 50 and not word.isascii() and any(_knows(one, word) for one in languages)
    )
    return sum(map(len, known))


def _knows(language: Language, word: str) -> bool:
    return any(reading.source == "dictionary" for reading in language.analyze(word, guess=False))


def _languages() -> list[Language]:
    languages = []
    for spec in installed().specs():
        with suppress(MorphkitError):
            languages.append(installed().load(spec.code))
    return [language for language in languages if "analyze" in language.abilities]
