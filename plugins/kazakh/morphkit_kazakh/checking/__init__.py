"""Find what is wrong with a word, where there is evidence that anything is."""
