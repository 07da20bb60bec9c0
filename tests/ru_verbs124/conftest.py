import pytest

import morphkit


@pytest.fixture(scope="session")
def verbs():
    return morphkit.load("ru-verbs124")
