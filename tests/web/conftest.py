import re
import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def server():
    """The address of `morphkit serve`, on a free loopback port."""
    pytest.importorskip("fastapi", reason="the web extra is not installed")
    command = [sys.executable, "-m", "morphkit", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield next(match[0] for line in process.stderr if (match := re.search(r"http://127\.0\.0\.1:\d+", line)))
        finally:
            process.terminate()
