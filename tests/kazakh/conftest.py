import pytest

import morphkit


@pytest.fixture(scope="session")
def kk():
    return morphkit.load("kk")
