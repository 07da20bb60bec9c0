"""Read the tokens that the dictionary lacks."""

RULE = "rule"  # The source of a reading that needed no guess.
