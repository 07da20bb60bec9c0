"""Links between two words, and the check of neighbours that rests on them."""
