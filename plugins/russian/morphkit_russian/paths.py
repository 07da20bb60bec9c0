"""Where the plugin's data lies."""

from os.path import dirname, join

PACKAGE = dirname(__file__)
TABLES = join(PACKAGE, "tables")
LEXICON = join(PACKAGE, "russian.lexicon")
