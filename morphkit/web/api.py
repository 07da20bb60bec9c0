"""The routes of the JSON API."""

from collections.abc import Sequence
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response

from morphkit.api.language import Language
from morphkit.errors import InputError
from morphkit.model.results import Paradigm
from morphkit.web import models, paradigms, texts
from morphkit.web.catalogue import Catalogue
from morphkit.web.guard import MAX_TEXT_LENGTH

router = APIRouter(prefix="/api")


def _catalogue(request: Request) -> Catalogue:
    catalogue: Catalogue = request.app.state.catalogue
    return catalogue


def _language(code: str, catalogue: Annotated[Catalogue, Depends(_catalogue)]) -> Language:
    return catalogue.language(code)


ChosenLanguage = Annotated[Language, Depends(_language)]
Choice = Annotated[int, Query(ge=0, description="Which candidate to give the forms of, from 0.")]


def _candidates(
    language: ChosenLanguage,
    lemma: Annotated[str, Query(description="A word or a term.")],
    pos: Annotated[str, Query(description="Hint: the part of speech.")] = "",
    feats: Annotated[str, Query(description="Hint: features, such as Animacy=Inan.")] = "",
    like: Annotated[str, Query(description="Hint: a known word that inflects the same way.")] = "",
    form: Annotated[str, Query(description="Hint: one of the forms.")] = "",
    choice: Choice = 0,
) -> Sequence[Paradigm]:
    found = language.paradigm(lemma, pos or None, feats, like or None, form or None)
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
    name = quote(f"{candidates[choice].lemma[:60]}.csv", safe="")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
    content = paradigms.csv_file(language, lemma, candidates[choice])
    return Response(content, media_type="text/csv; charset=utf-8", headers=headers)


@router.post("/{code}/text")
def text(language: ChosenLanguage, request: models.TextRequest) -> models.TextAnswer:
    """The readings of each word, the errors, and the dependency trees, as far as the language can give them."""
    if len(request.text) > MAX_TEXT_LENGTH:
        raise HTTPException(413, f"the text has {len(request.text):,} characters; the limit is {MAX_TEXT_LENGTH:,}")
    return texts.read(language, request.text)
