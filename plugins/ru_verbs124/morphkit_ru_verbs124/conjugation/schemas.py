"""What types.toml must look like."""

from typing import Annotated

from pydantic import AfterValidator

from morphkit.plugin.schemas import Schema
from morphkit_ru_verbs124.conjugation.slots import SLOTS


def _whole_row(row: str) -> str:
    if len(row.split()) != len(SLOTS):
        raise ValueError(f"expected {len(SLOTS)} endings, found {len(row.split())}")
    return row


class TypeRow(Schema):
    model: str
    endings: Annotated[str, AfterValidator(_whole_row)]
    fleeting: bool = False


class TypesFile(Schema):
    productive: dict[int, TypeRow]
    unproductive: dict[int, TypeRow]
