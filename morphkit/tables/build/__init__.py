"""From a folder of tables to a compiled lexicon."""
