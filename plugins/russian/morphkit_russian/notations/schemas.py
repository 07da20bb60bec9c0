"""The shapes of this folder's data files."""

from morphkit.plugin.schemas import Schema


class _Value(Schema):
    value: int
    means: str
    when: str | None = None
    written: bool = True


class _Field(Schema):
    name: str
    word: str
    mask: int
    values: list[_Value]


class _LayoutFile(Schema):
    name: str
    words: dict[str, int]
    implied: list[tuple[str, str]]
    fields: list[_Field]


class _OpenCorporaFile(Schema):
    parts_of_speech: list[tuple[str, str]]
    lexeme: list[tuple[str, str]]
    form: list[tuple[str, str]]


class _ExceptionsFile(Schema):
    normal_forms: dict[str, str]
    tags: dict[str, dict[str, str]]


class _GrammemesFile(Schema):
    categories: dict[str, str]
    rare_cases: dict[str, str]
    cyrillic: dict[str, str]


SCHEMAS: dict[str, type[Schema]] = {
    "linguist": _LayoutFile,
    "grammemes": _GrammemesFile,
    "rro": _LayoutFile,
    "opencorpora": _OpenCorporaFile,
    "opencorpora_exceptions": _ExceptionsFile,
}
