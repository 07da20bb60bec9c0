"""Where the plugin's data lies."""

from os.path import dirname, join

TABLES = join(dirname(__file__), "tables")
LEXICON = join(dirname(__file__), "russian.lexicon")
