import pytest

import morphkit


@pytest.fixture(scope="session")
def ru():
    return morphkit.load("ru")
