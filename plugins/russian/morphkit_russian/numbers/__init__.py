"""The one grammar of numerals, which `spell`, `inflect` and `agree` share."""
