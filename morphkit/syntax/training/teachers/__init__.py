"""Slow networks that give trees to a corpus, for the quick weights to learn from. They need torch."""
