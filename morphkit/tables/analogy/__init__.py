"""Guess new words by analogy with the lexemes of the tables. docs/learn.md explains the method.

`exemplars` takes a lexeme apart into a frame, a row and an alternation. `evidence` says how a new
word resembles it, `votes` lets the nearest lexemes propose each part, and `training` finds what
evidence counts in this language. `outcomes` puts the parts together, `seams` judges how they sound, and
`guesser` is the face.
"""
