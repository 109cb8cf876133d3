"""The fast path for large, tidy edge lists, through pyarrow. Imports `parsing` and the cells of `tables`."""
