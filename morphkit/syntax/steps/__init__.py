"""What the rules leave open, as problems that weights can solve and learn from: readings, heads and relations."""
