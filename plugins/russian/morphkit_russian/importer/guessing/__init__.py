"""Learn from the lexicon what `new_words` guesses by."""
