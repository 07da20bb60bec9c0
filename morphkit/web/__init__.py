"""The web front end: one page and its JSON API. It needs the `web` extra."""
