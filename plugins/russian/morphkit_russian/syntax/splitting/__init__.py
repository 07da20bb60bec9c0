"""Stage 1: cut text into tokens, give full stops to initials and abbreviations, and only then find sentences."""
