"""Entries in the notation of A. A. Zaliznyak's Grammatical Dictionary. The rules are in rules.toml."""
