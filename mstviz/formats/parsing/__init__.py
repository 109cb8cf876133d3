"""Bytes to text, tokens, numbers and vertex names, for every reader. Imports no other sub-package of `formats`."""
