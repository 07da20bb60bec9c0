"""Check data files with pydantic, so that an error names the file and the entry."""

from os import PathLike
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from morphkit.datafiles.plain import read_toml
from morphkit.errors import DataError


class Schema(BaseModel):
    """The base for a data file's models: a misspelled key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True)


SchemaT = TypeVar("SchemaT", bound=BaseModel)


def check(data: object, schema: type[SchemaT], place: object) -> SchemaT:
    """Validate data that came from `place`, such as a file or a line of one."""
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        entry = ".".join(map(str, fault["loc"]))
        message = fault["msg"].removeprefix("Value error, ")
        raise DataError(": ".join(filter(None, [str(place), entry, message]))) from None


def read_checked(path: str | PathLike[str], schema: type[SchemaT]) -> SchemaT:
    return check(read_toml(path), schema, path)


class FeaturesFile(Schema):
    language: str
    parts_of_speech: list[str]
    features: dict[str, list[str]]
    labels: dict[str, str] = {}
    aliases: dict[str, str] = {}
