"""Terms of several words, names, and agreement with numbers."""
