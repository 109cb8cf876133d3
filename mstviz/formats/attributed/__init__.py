"""The formats of graph tools, whose edges carry attributes. Imports `parsing`, `tables` and `numbered`."""
