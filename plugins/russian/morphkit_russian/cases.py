"""The six cases of Russian, in the order of its grammars."""

CASES = ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")
