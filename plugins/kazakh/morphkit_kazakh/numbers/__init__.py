"""Numbers, sums of money and dates in words."""
