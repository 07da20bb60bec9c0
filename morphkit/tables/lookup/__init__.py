"""The hot path: readings, guesses and paradigms from a compiled lexicon."""
