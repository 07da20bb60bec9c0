"""The suffixes: their shapes, and the chains that they form."""
