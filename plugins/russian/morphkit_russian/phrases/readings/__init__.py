"""The readings of a whole phrase: which groups it has, which of them change, and how likely that is."""
