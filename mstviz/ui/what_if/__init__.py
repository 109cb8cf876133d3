"""The What if page: fail and reweigh edges. Imports `solver`, `report` and the shared parts of `ui`."""
