"""The replacement edge algorithms, on a rooted forest. Imports `runtime`, `order` and the disjoint sets."""
