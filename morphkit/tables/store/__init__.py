"""The file of a compiled lexicon, read in place."""
