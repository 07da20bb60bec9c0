"""How a grammar book lays out a paradigm, as a plugin declares it in grids.toml."""

from os import PathLike

from morphkit.datafiles.schemas import Schema, read_checked
from morphkit.errors import DataError, FeatureError
from morphkit.model.features import FeatureSystem

ABSENT = "_"


class GridLayout(Schema):
    """Rows and columns map a caption to the features of its forms; `Name=_` means "has no Name".

    A form goes to the first layout with a place for it. `split` makes one grid for each
    combination of the values of some categories.
    """

    title: str = ""
    pos: list[str] = []
    feats: str = ""
    split: list[str] = []
    rows: dict[str, str]
    columns: dict[str, str] = {"": ""}


class _GridsFile(Schema):
    grids: list[GridLayout]


def read_layouts(path: str | PathLike[str], features: FeatureSystem) -> list[GridLayout]:
    layouts = read_checked(path, _GridsFile).grids
    for index, layout in enumerate(layouts):
        try:
            features.mask(*layout.split)
            for condition in (layout.feats, *layout.rows.values(), *layout.columns.values()):
                pairs = feature_pairs(condition)
                features.mask(*(name for name, _ in pairs))
                features.parse({name: value for name, value in pairs if value != ABSENT})
        except FeatureError as error:
            raise DataError(f"{path}: grids.{index}: {error}") from None
    return layouts


def feature_pairs(condition: str) -> list[tuple[str, str]]:
    return [pair.partition("=")[::2] for pair in condition.split("|") if pair]
