"""What the sections share: their graphs, the contenders, the race between them, and the pages that take the figures."""
