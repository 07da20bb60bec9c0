"""The shapes of the API's requests and answers, from which its OpenAPI description is made."""

from collections.abc import Mapping, Sequence

from pydantic import BaseModel, Field

from morphkit.datafiles.schemas import Schema


class Translation(Schema):
    """The page's labels and the server's messages in one language, keyed by the English ones.

    In a message, {0} and {1} stand for the parts that vary.
    """

    name: str
    labels: dict[str, str]
    messages: dict[str, str] = {}


class PageExtras(Schema):
    """A plugin's web.toml."""

    letters: str = Field(default="", description="Letters that get a button, since keyboards often lack them.")
    words: list[str] = Field(default=[], description="Examples to try.")
    text: str = ""
    phrases: list[str] = Field(default=[], description="Phrases, names and numbers to try in all cases.")
    cases: list[str] | None = Field(default=None, description="The cases to show a phrase in; all if not given.")
    currency: str = Field(default="", description="The usual currency's code, as an example of a unit.")
    hint_pos: list[str] | None = Field(
        default=None, description="The parts of speech to offer as hints; all if not given."
    )
    hint_features: list[str] = Field(default=[], description="The categories to offer as hints.")
    translation: Translation | None = None


class LanguageInfo(BaseModel):
    code: str
    name: str
    abilities: Sequence[str]
    kinds: Sequence[str] = Field(description="What `kind` may be; none if the language takes no kind.")
    parts_of_speech: Sequence[str]
    features: Mapping[str, Sequence[str]]
    page: PageExtras


class Reading(BaseModel):
    word: str
    lemma: str
    pos: str
    feats: dict[str, str]
    labels: list[str]
    morphemes: list[str]
    score: float
    source: str


class Form(BaseModel):
    word: str
    feats: dict[str, str]
    labels: list[str]
    ending: str = Field(description="The last letters of the word, which follow its stem.")


class FormGrid(BaseModel):
    title: str
    rows: list[str]
    columns: list[str]
    cells: list[list[list[Form]]] = Field(description="The variants of each form, by row and then by column.")


class Candidate(BaseModel):
    lemma: str
    pos: str
    feats: dict[str, str] = Field(description="What all its forms share.")
    inflection_class: str
    score: float
    source: str
    like: str | None


class ParadigmAnswer(BaseModel):
    candidates: list[Candidate] = Field(description="Best first; none if the word has no paradigm.")
    grids: list[FormGrid] = Field(description="The forms of the chosen candidate.")


class Inflected(BaseModel):
    form: str
    score: float
    reading: str = Field(description="How the text was read, in a few words.")


class InflectAnswer(BaseModel):
    form: str
    review: bool = Field(description="The second reading is close enough for a person to check.")
    readings: list[Inflected] = Field(description="Best first.")


class SpellAnswer(BaseModel):
    words: str


class PersonAnswer(BaseModel):
    surname: str | None
    given: str | None
    patronymic: str | None
    gender: str | None
    short: str


class CaseRow(BaseModel):
    case: str
    form: str | None = Field(description="None where the form does not exist.")
    rival: str | None = Field(default=None, description="What a close second reading gives.")


class CasesAnswer(BaseModel):
    rows: list[CaseRow]
    person: PersonAnswer | None = Field(description="The parts of the name, if the kind is person.")


class TextRequest(Schema):
    text: str = Field(min_length=0)  # Any constraint makes pydantic refuse a lone surrogate.


class Fault(BaseModel):
    kind: str
    suggestions: list[str]
    message: str


class TextWord(BaseModel):
    text: str
    start: int = Field(description="Offsets count Unicode characters.")
    end: int
    readings: list[Reading] = Field(description="Best first: in context, where the language has a parser.")
    faults: list[Fault]


class Tree(BaseModel):
    text: str
    heads: list[int] = Field(description="For each token, its head, counted from 1; 0 is the root.")
    tokens: list[str]
    relations: list[str]
    svg: str


class TextAnswer(BaseModel):
    text: str = Field(description="The text that the offsets refer to.")
    words: list[TextWord]
    trees: list[Tree]
