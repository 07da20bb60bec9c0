"""From a lemma, term or name to its forms."""
