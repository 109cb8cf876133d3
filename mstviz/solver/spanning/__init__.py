"""The minimum spanning forest algorithms. Imports `contraction`, `verification` and `runtime`."""
