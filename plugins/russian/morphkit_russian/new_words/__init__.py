"""Paradigms of words that the dictionary lacks."""
