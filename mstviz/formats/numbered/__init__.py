"""The benchmark formats, whose vertices are numbered. Imports `parsing` and `tables`."""
