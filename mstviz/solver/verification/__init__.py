"""Linear-time MST verification: path maxima on a Borůvka tree. Imports `contraction` and `runtime`."""
