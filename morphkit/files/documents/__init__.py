"""Take the text out of the formats in which people keep it."""
