"""A text in the API's terms: readings, errors and trees."""

from collections.abc import Sequence
from itertools import accumulate

from morphkit.api.language import Language
from morphkit.errors import InputError
from morphkit.files.pieces import Piece
from morphkit.files.text import clean
from morphkit.model.results import Diagnosis, Sentence
from morphkit.syntax.output.svg import to_svg
from morphkit.text.proofreading import WORD_OR_NUMBER, Proofreader
from morphkit.text.running_text import readings_of
from morphkit.web.models import Fault, Reading, TextAnswer, TextWord, Tree

_MOST_READINGS = 12


def read(language: Language, text: str) -> TextAnswer:
    text = clean(text)
    if not text.strip():
        raise InputError("the text is empty")
    sentences = language.parse(text) if "parse" in language.abilities else []
    chosen = {(token.start, token.end): token.analysis for sentence in sentences for token in sentence.tokens}
    diagnoses, words = _diagnoses(language, text) if "check" in language.abilities else {}, []
    for match in WORD_OR_NUMBER.finditer(text):
        readings = list(readings_of(language, True, match[0]))
        if best := chosen.get(match.span()):
            readings = [best, *(r for r in readings if (r.lemma, r.tag) != (best.lemma, best.tag))]
        found = diagnoses.get(match.start(), ())
        words.append(
            TextWord(
                text=match[0],
                start=match.start(),
                end=match.end(),
                readings=[Reading.model_validate(reading.to_dict()) for reading in readings[:_MOST_READINGS]],
                faults=[Fault(kind=d.kind, suggestions=list(d.suggestions), message=d.message) for d in found],
            )
        )
    return TextAnswer(text=text, words=words, trees=list(map(_tree, sentences)))


def _diagnoses(language: Language, text: str) -> dict[int, Sequence[Diagnosis]]:
    """Key what is wrong with each word by the offset at which the word starts."""
    line_starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    findings = Proofreader(language).read(Piece(text))
    return {line_starts[word.line - 1] + word.column - 1: diagnoses for word, diagnoses in findings}


def _tree(sentence: Sentence) -> Tree:
    return Tree(
        text=sentence.text,
        tokens=[token.text for token in sentence.tokens],
        heads=[token.head for token in sentence.tokens],
        relations=[token.relation for token in sentence.tokens],
        svg=to_svg(sentence),
    )
