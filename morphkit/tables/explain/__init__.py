"""Reason about a compiled lexicon: why a form is what it is, and what a wrong one meant."""
