"""Disjoint sets in one array: an element holds its parent, and a root holds minus the size of its set."""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.runtime.jit import kernel


def singletons(count: int) -> Ids:
    """Each of `count` elements in a set of its own."""
    return np.full(count, -1, np.int32)


@kernel
def find(sets: Ids, element: int) -> int:
    """The root of an element's set. Halves the path on the way."""
    while sets[element] >= 0:
        parent = sets[element]
        if sets[parent] < 0:
            return parent
        sets[element] = sets[parent]
        element = sets[parent]
    return element


@kernel
def union(sets: Ids, a: int, b: int) -> bool:
    """Join the sets of two elements, the smaller under the larger. False if they were one set already."""
    a, b = find(sets, a), find(sets, b)
    if a == b:
        return False
    if sets[a] > sets[b]:
        a, b = b, a
    sets[a] += sets[b]
    sets[b] = a
    return True
