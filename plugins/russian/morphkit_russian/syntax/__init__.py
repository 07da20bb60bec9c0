"""The Russian sentence parser: rules, word lists and weights for the engine in `morphkit.syntax`."""
