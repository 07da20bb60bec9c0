"""Paradigms in bulk: from a list of terms to the files that spreadsheets and search engines read."""
