"""Read the tokens that the dictionary lacks."""
