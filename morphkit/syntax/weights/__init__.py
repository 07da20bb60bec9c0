"""Choose by trained weights what the rules leave open."""
