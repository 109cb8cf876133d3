"""Rows and cells from text, workbooks and Parquet, and their readings as a graph. Imports `parsing`."""
