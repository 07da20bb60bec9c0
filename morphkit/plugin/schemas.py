"""Check a plugin's data files with pydantic, and read its grids."""

from morphkit.datafiles.schemas import Schema, check, read_checked
from morphkit.model.grid_layouts import GridLayout, read_layouts

__all__ = ["GridLayout", "Schema", "check", "read_checked", "read_layouts"]
