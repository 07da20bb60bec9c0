"""A text in the API's terms: readings, errors and trees."""

from morphkit.api.language import Language
from morphkit.errors import InputError
from morphkit.files.pieces import Piece
from morphkit.files.text import clean
from morphkit.model.results import Sentence
from morphkit.model.words import WORD
from morphkit.syntax.output.svg import to_svg
from morphkit.text.proofreading import Proofreader
from morphkit.text.running_text import readings_of
from morphkit.web.models import Fault, Reading, TextAnswer, TextWord, Tree

_MOST_READINGS = 12


def read(language: Language, text: str) -> TextAnswer:
    text = clean(text)
    if not text.strip():
        raise InputError("the text is empty")
    sentences = language.parse(text) if "parse" in language.abilities else []
    chosen = {(token.start, token.end): token.analysis for sentence in sentences for token in sentence.tokens}
    proofreader = Proofreader(language) if "check" in language.abilities else None
    piece, words = Piece(text), []
    findings = {finding.word: finding.diagnoses for finding in proofreader.read(piece)} if proofreader else {}
    for match, word in zip(WORD.finditer(text), piece.words(), strict=True):
        readings = list(readings_of(language, True, match[0]))
        if best := chosen.get(match.span()):
            readings = [best, *(r for r in readings if (r.lemma, r.tag) != (best.lemma, best.tag))]
        found = findings.get(word, ())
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


def _tree(sentence: Sentence) -> Tree:
    return Tree(
        text=sentence.text,
        tokens=[token.text for token in sentence.tokens],
        heads=[token.head for token in sentence.tokens],
        relations=[token.relation for token in sentence.tokens],
        svg=to_svg(sentence),
    )
