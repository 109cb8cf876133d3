"""Results as a notebook shows them: a few lines, a small table and a picture. Imports `layout`.

The results of `solver` call this when they are displayed, so it takes only a graph, edge ids and numbers.
"""
