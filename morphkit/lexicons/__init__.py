"""The user's own words: the file that keeps them, and the ways to add to it. See docs/user-lexicon.md."""
