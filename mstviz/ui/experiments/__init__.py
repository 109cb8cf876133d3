"""The Experiments page. Imports `experiments` and the shared parts of `ui`, and no other page."""
