"""The algorithms as plain generators that read like their papers and yield what they do as events.

Imports `graph` and `weights` only.
"""
