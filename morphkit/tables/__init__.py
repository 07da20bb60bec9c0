"""The table engine: analysis and synthesis from a linguist's tables. See docs/tables.md.

From text to lookup: `source` reads the tables into a `grammar` and `lexemes`; `expansion` spells
out each stem; `compiler` packs the result; `lexicon` searches it; `backend` offers the protocols.
"""
