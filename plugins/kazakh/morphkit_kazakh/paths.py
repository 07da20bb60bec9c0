"""Where the plugin's data lies. The paths are strings, since importing pathlib would slow every start."""

from os.path import dirname, join

PACKAGE = dirname(__file__)
DATA = join(PACKAGE, "data")


def data_file(name: str) -> str:
    return join(DATA, name)
