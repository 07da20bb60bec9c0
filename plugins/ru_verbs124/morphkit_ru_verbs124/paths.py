"""Where the plugin's data lies."""

from pathlib import Path

DATA = Path(__file__).with_name("data")
