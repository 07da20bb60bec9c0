"""What types.toml must look like."""

from typing import Annotated

from pydantic import AfterValidator

from morphkit.plugin.schemas import Schema

_FORM_COUNT = 13


def _whole_row(row: str) -> str:
    if len(row.split()) != _FORM_COUNT:
        raise ValueError(f"expected {_FORM_COUNT} endings, found {len(row.split())}")
    return row


class TypeRow(Schema):
    model: str
    endings: Annotated[str, AfterValidator(_whole_row)]
    fleeting: bool = False


class TypesFile(Schema):
    productive: dict[int, TypeRow]
    unproductive: dict[int, TypeRow]
