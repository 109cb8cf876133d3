"""Text cut into rows and cells, and the readings of such a table as a graph. Imports `parsing`."""
