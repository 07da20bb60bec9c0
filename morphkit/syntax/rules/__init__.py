"""The rule language: read rule files, and run them over a sentence."""
