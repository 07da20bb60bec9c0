"""Scripts that learn from word lists and the lexicon. Their text output is committed, and no build runs them."""
