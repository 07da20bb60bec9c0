"""The routes of the JSON API."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import PurePath
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response

from morphkit.api.language import Language
from morphkit.errors import InputError, MissingAbilityError
from morphkit.files.encodings import Encoding
from morphkit.files.sources import Upload
from morphkit.model.results import Inflection, Paradigm
from morphkit.protocols import KINDS, Wording
from morphkit.web import models, paradigms, phrases, term_lists, texts
from morphkit.web.catalogue import Catalogue
from morphkit.web.guard import MAX_TEXT_LENGTH

router = APIRouter(prefix="/api")

_MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def _catalogue(request: Request) -> Catalogue:
    catalogue: Catalogue = request.app.state.catalogue
    return catalogue


def _language(code: str, catalogue: Annotated[Catalogue, Depends(_catalogue)]) -> Language:
    return catalogue.language(code)


ChosenLanguage = Annotated[Language, Depends(_language)]
Kind = Annotated[str, Query(description=f"What the text names: {', '.join(KINDS)}.")]
Features = Annotated[str, Query(description="Such as Case=Gen, or Gen|Plur.")]
Choice = Annotated[int, Query(ge=0, description="Which candidate to give the forms of, from 0.")]


def _candidates(
    language: ChosenLanguage,
    lemma: Annotated[str, Query(description="A word or a term.")],
    pos: Annotated[str, Query(description="Hint: the part of speech.")] = "",
    feats: Annotated[str, Query(description="Hint: features, such as Animacy=Inan.")] = "",
    like: Annotated[str, Query(description="Hint: a known word that inflects the same way.")] = "",
    form: Annotated[str, Query(description="Hint: one of the forms.")] = "",
    kind: Kind = "",
    choice: Choice = 0,
) -> Sequence[Paradigm]:
    found = language.paradigm(lemma, pos or None, feats, like or None, form or None, kind or None)
    if choice and choice >= len(found):
        raise InputError(f"choice is {choice}, but the candidates are counted from 0 and there are {len(found)}")
    return found


Candidates = Annotated[Sequence[Paradigm], Depends(_candidates)]


@router.get("/languages")
def languages(catalogue: Annotated[Catalogue, Depends(_catalogue)]) -> list[models.LanguageInfo]:
    """The installed languages, with their abilities and features."""
    return catalogue.descriptions


@router.get("/{code}/paradigm")
def paradigm(language: ChosenLanguage, candidates: Candidates, choice: Choice = 0) -> models.ParadigmAnswer:
    """The candidate paradigms of a word or term, and the forms of one of them as grids."""
    grids = paradigms.grids(language, candidates[choice]) if candidates else []
    return models.ParadigmAnswer(candidates=list(map(paradigms.summary, candidates)), grids=grids)


@router.get("/{code}/paradigm.csv", response_class=Response, responses={200: {"content": {"text/csv": {}}}})
def paradigm_csv(language: ChosenLanguage, lemma: str, candidates: Candidates, choice: Choice = 0) -> Response:
    """One candidate's forms, as a file for a spreadsheet."""
    if not candidates:
        raise HTTPException(404, "the word has no paradigm")
    return _download(paradigms.csv_file(language, lemma, candidates[choice]), candidates[choice].lemma, "csv")


def _wording(
    unit: Annotated[str, Query(description="A noun phrase, or a currency's ISO 4217 code.")] = "",
    figures: Annotated[bool, Query(description="Figures first, then the words in brackets.")] = False,
    minor_figures: Annotated[bool, Query(description="Leave the cents in figures.")] = False,
) -> Wording:
    return Wording(unit or None, figures, minor_figures)


ChosenWording = Annotated[Wording, Depends(_wording)]


@router.get("/{code}/inflect")
def inflect(
    language: ChosenLanguage, text: str, feats: Features = "", kind: Kind = "", preposition: str = ""
) -> models.InflectAnswer:
    """A word, term or name in one form, by each way to read it."""
    return phrases.inflect_answer(language.inflections(text, feats, kind or None, preposition or None))


@router.get("/{code}/spell")
def spell(language: ChosenLanguage, value: str, wording: ChosenWording, feats: Features = "") -> models.SpellAnswer:
    """A number, a sum of money or a date in words."""
    return models.SpellAnswer(words=language.spell(value, feats, **wording._asdict()))


@router.get("/{code}/person")
def person(language: ChosenLanguage, name: str) -> models.PersonAnswer:
    """The parts of a full name in the nominative, its gender, and its short form."""
    return models.PersonAnswer(**language.person(name)._asdict())


@router.get("/{code}/cases")
def cases(
    language: ChosenLanguage,
    catalogue: Annotated[Catalogue, Depends(_catalogue)],
    text: Annotated[str, Query(description="A phrase or a name; or a number or a date, to be written in words.")],
    wording: ChosenWording,
    feats: Features = "",
    kind: Kind = "",
) -> models.CasesAnswer:
    """A phrase, name or number in each case."""
    is_number = "spell" in language.abilities and not any(map(str.isalpha, text))
    if wording != Wording() and not is_number:
        raise InputError("a unit and figures go only with a number")

    def in_case(case: str) -> Sequence[Inflection]:
        wanted = {**language.features.parse(feats), "Case": case}
        if is_number:
            return [Inflection(language.spell(text, wanted, **wording._asdict()))]
        return language.inflections(text, wanted, kind or None)

    rows, parts = phrases.case_rows(catalogue.cases(language.code), in_case), None
    with suppress(InputError, MissingAbilityError):  # A title or a family has its cases, but is not one name.
        parts = person(language, text) if kind == "person" else None
    return models.CasesAnswer(rows=rows, person=parts)


async def _content(request: Request) -> bytes:
    return await request.body()


@router.post(
    "/{code}/terms",
    response_class=Response,
    responses={200: {"content": {media_type: {} for media_type in _MEDIA_TYPES.values()}}},
    openapi_extra={"requestBody": {"required": True, "content": {"application/octet-stream": {}}}},
)
def terms(
    language: ChosenLanguage,
    request: Request,
    content: Annotated[bytes, Depends(_content)],
    name: Annotated[str, Query(max_length=255, description="The name of the file that is the body.")] = "terms",
    sheet_format: Annotated[Literal["xlsx", "csv"], Query(alias="format")] = "xlsx",
    encoding: Annotated[str, Query(description="The file's encoding, if it is not detected.")] = "",
) -> Response:
    """The forms of every term of a list. The header Morphkit-Report has the counts, as JSON."""
    reading = Encoding(encoding or None, request.app.state.word_judge)
    sheet = term_lists.spreadsheet(language, Upload(name, content), reading, sheet_format)
    response = _download(sheet.content, f"{PurePath(name).stem}-forms", sheet_format)
    response.headers["Morphkit-Report"] = json.dumps(sheet.report)
    return response


def _download(content: bytes, stem: str, suffix: str) -> Response:
    name = quote(f"{stem[:60]}.{suffix}", safe="")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
    return Response(content, media_type=_MEDIA_TYPES[suffix], headers=headers)


@router.post("/{code}/text")
def text(language: ChosenLanguage, request: models.TextRequest) -> models.TextAnswer:
    """The readings of each word, the errors, and the dependency trees, as far as the language can give them."""
    if len(request.text) > MAX_TEXT_LENGTH:
        raise HTTPException(413, f"the text has {len(request.text):,} characters; the limit is {MAX_TEXT_LENGTH:,}")
    return texts.read(language, request.text)
