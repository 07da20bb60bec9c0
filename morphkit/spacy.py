"""A spaCy component that sets lemmas, parts of speech and features. Importing this registers it as "morphkit"."""

from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from typing import TYPE_CHECKING

import morphkit
from morphkit.errors import MissingAbilityError
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.analysis import Analysis
from morphkit.syntax.prose import LONGEST_SENTENCE, STOPS

if TYPE_CHECKING:
    from spacy.language import Language as Pipeline
    from spacy.tokens import Doc, Token

__all__ = ["blank"]

_FACTORY = "morphkit"
_MULTILINGUAL = "xx"


class Component:
    """Has no state but its language, which the pipeline's config names, so there is nothing to save."""

    def __init__(self, code: str) -> None:
        self._language = morphkit.load(code)

    def __call__(self, doc: "Doc") -> "Doc":
        for token in doc:
            if not _is_readable(token):
                _annotate(token, None)
        for sentence in _sentences(doc):
            for token, reading in zip(sentence, self._read([token.text for token in sentence]), strict=True):
                _annotate(token, reading)
        return doc

    def _read(self, words: list[str]) -> Sequence[Analysis | None]:
        if "tag" in self._language.abilities:
            return self._language.tag(words)
        return [next(iter(self._language.analyze(word)), None) for word in words]


def _is_readable(token: "Token") -> bool:
    return bool(token.text.strip()) and len(token) <= MAX_WORD_LENGTH


def _sentences(doc: "Doc") -> Iterator[list["Token"]]:
    """Follow the pipeline's sentence boundaries, or else the punctuation before a word that is not in lower case."""
    is_split = doc.has_annotation("SENT_START")
    sentence: list[Token] = []
    for token in doc:
        if is_split:
            starts = bool(token.is_sent_start)
        else:
            starts = bool(sentence) and not sentence[-1].text.strip(STOPS) and not token.is_lower
        if sentence and (starts or len(sentence) == LONGEST_SENTENCE):
            yield sentence
            sentence = []
        if _is_readable(token):
            sentence.append(token)
    if sentence:
        yield sentence


def _annotate(token: "Token", reading: Analysis | None) -> None:
    from spacy.parts_of_speech import IDS  # type: ignore[import-not-found]

    token.lemma_ = reading.lemma if reading else token.text
    if reading:
        token.pos_ = reading.pos if reading.pos in IDS else "X"
    else:
        token.pos_ = "SPACE" if token.is_space else "PUNCT" if token.is_punct else "NUM" if token.is_digit else "X"
    token.set_morph(str(reading.feats) if reading else "")  # type: ignore[attr-defined]


def create_component(nlp: "Pipeline", name: str, language: str | None) -> Component:
    """`language` is a morphkit code; by default, the pipeline's own."""
    return Component(language or str(nlp.lang))


def blank(code: str) -> "Pipeline":
    """Make a pipeline of a tokenizer and the component. A language that spaCy lacks gets its multilingual tokenizer."""
    if not find_spec("spacy"):
        raise MissingAbilityError("spaCy is missing: install morphkit with its extra, as in pip install '.[spacy]'")
    import spacy

    try:
        nlp = spacy.blank(code)
    except ImportError:
        nlp = spacy.blank(_MULTILINGUAL)
    nlp.add_pipe(_FACTORY, config={"language": code})
    return nlp


def _register() -> None:
    from spacy.language import Language

    assigns = ["token.lemma", "token.pos", "token.morph"]
    Language.factory(_FACTORY, default_config={"language": None}, assigns=assigns, func=create_component)


if find_spec("spacy"):
    _register()
