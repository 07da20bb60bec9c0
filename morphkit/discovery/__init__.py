"""Find the words that a language lacks, and teach them. See docs/discover.md and docs/user-lexicon.md."""
