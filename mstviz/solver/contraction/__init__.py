"""Borůvka phases on a graph minor, shared by KKT and the verifier. Imports `runtime`, `order` and `sorting`."""
