"""Search by any form of a word, in an SQLite FTS5 index of lemmas."""
