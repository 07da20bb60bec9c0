"""From a word to its readings."""
