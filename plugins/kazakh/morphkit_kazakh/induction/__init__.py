"""The script that induces the stem lexicon from a word list. Nothing here is used to analyse or inflect."""
