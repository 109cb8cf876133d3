"""The Your graph page: bring, edit and save a graph. Imports `formats` and the shared parts of `ui`."""
