"""Learn a folder of tables from example paradigms. See docs/learn.md.

`sheets` reads the examples and `tags` their tags; `lexemes` gathers them into words and columns.
`segments` and `stem_ends` cut each form into pieces, `sharing` finds the rows and frames that words share, and
`classes` makes tables of those, which `folders` writes out. `trial` tests the result, and `learner` is the face.
"""
