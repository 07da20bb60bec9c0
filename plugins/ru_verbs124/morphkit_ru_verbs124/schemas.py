"""What types.toml must look like."""

from typing import Annotated

from pydantic import AfterValidator

from morphkit.schemas import Schema
from morphkit_ru_verbs124.table import split_endings


class TypeRow(Schema):
    model: str
    endings: Annotated[str, AfterValidator(split_endings)]
    fleeting: bool = False


class TypesFile(Schema):
    productive: dict[int, TypeRow]
    unproductive: dict[int, TypeRow]
