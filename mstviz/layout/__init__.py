"""Where to draw vertices, and which piece of a large graph to draw. Imports `graph` only."""
