"""Files in several parts: counts, vertices, edges, further test cases. Imports `parsing` and `tables`."""
