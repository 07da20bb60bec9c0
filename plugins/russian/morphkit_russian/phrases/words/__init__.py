"""The readings of one word, each with its weight and its forms."""
