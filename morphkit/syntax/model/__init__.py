"""A sentence while it is parsed, and what the engine asks of a language."""
