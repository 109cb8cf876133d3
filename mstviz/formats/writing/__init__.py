"""Graphs to files that read back unchanged. Imports `parsing` and `tables`, and no reader imports it."""
