"""Packed adjacency entries: an edge seen from one end, in two words, so that one cache miss brings all of it."""

import numpy as np
from numpy.typing import NDArray

Arcs = NDArray[np.int64]
"""A row an arc: the edge's key, then `edge << 32 | far_end`. Rows compare as their edges do."""

KEY, ARC = range(2)
FAR_END = 2**32 - 1
