"""Gabow and Tarjan's static tree set union, with microsets: m finds and n links in O(m + n).

After Gabow and Tarjan, "A linear-time algorithm for a special case of disjoint set union". `link` joins a vertex's set
to its parent's, so `find` gives the nearest vertex at or above its argument that has not been linked.

A *microset* is 32 vertices that follow each other in preorder. A find inside one is an AND of two words and a highest
bit, where the paper has a table. A find that leaves it goes on at the vertex's *exit*, its nearest ancestor outside.

The paper cuts microsets that have one exit each. These may have many (think of a caterpillar), but a find that comes
from a later microset always enters on the *spine*, the ancestors of the next vertex in preorder. That is one path, with
one exit. So, whatever the tree's shape, the macro level has N = n/32 elements: the spines. A *macroset* holds spines
that are known to lead, through linked vertices only, to the same exit. Merging two relabels the smaller, which takes
at most (N/2) log2 N < n steps in all. Everything else in a find takes constant time.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.runtime.intrinsics import highest_bit
from mstviz.solver.runtime.jit import lean_kernel

Unsigned = NDArray[np.uint32]
"""Vertex numbers. Unsigned, they spare numba a test for a negative index."""

Number = Any
"""An int, or a uint32 made an int64: numba would turn a mix of signed and unsigned words into a float."""

_SHIFT, _BIT = 5, 31
"""Vertex x is bit `x & _BIT` of microset `x >> _SHIFT`."""


class StaticSets(NamedTuple):
    vertices: Unsigned
    """A row a vertex: the word of itself and its ancestors in its microset, and its exit."""
    microsets: Unsigned
    """A row a microset, with the columns below. Rows lie flat, end to end, so that finding one is a shift."""


_ANCESTORS, _EXIT = range(2)
# A macroset is named after one of its microsets, whose row holds its exit and size. _NEXT threads it into a ring.
_UNLINKED, _SPINE, _MACROSET, _MACRO_EXIT, _NEXT, _SIZE = range(6)
_ROW = 6


def make_sets(forest: RootedForest) -> StaticSets:
    """Every vertex in a set of its own: the paper's makeset, for all of them."""
    n = len(forest.parent)
    sets = StaticSets(np.empty(2 * n, np.uint32), np.empty(_ROW * ((n + _BIT) >> _SHIFT), np.uint32))
    _describe(forest.parent.view(np.uint32), forest.size.view(np.uint32), *sets)
    return sets


@lean_kernel
def _describe(parent: Unsigned, size: Unsigned, vertices: Unsigned, microsets: Unsigned) -> None:
    for first in range(0, len(parent), _BIT + 1):
        stop, row = min(first + _BIT + 1, len(parent)), _ROW * (first >> _SHIFT)
        spine = 0
        for x in range(first, stop):
            vertices[2 * x + _ANCESTORS], vertices[2 * x + _EXIT] = 0, parent[x]
            model = np.int64(parent[x]) if parent[x] >= first else x
            vertices[2 * x + _ANCESTORS] = vertices[2 * model + _ANCESTORS] | 1 << (x & _BIT)
            vertices[2 * x + _EXIT] = vertices[2 * model + _EXIT]
            spine |= int(x + np.int64(size[x]) > stop) << (x & _BIT)
        microsets[row + _UNLINKED], microsets[row + _SPINE] = 2**32 - 1, spine
        microsets[row + _MACRO_EXIT] = vertices[2 * (first + max(highest_bit(spine), 0)) + _EXIT]
        microsets[row + _MACROSET], microsets[row + _NEXT], microsets[row + _SIZE] = row, row, 1


@lean_kernel
def link(microsets: Unsigned, x: Number) -> None:
    """Join the set of x, which is its top and not a root, to its parent's."""
    microsets[_ROW * (x >> _SHIFT) + _UNLINKED] ^= 1 << (x & _BIT)


@lean_kernel
def find(vertices: Unsigned, microsets: Unsigned, x: Number) -> tuple[Number, Number]:
    """The top vertex of the set of x, and the steps that went into merging macrosets."""
    word = np.int64(vertices[2 * x + _ANCESTORS] & microsets[_ROW * (x >> _SHIFT) + _UNLINKED])
    if word != 0:
        return _deepest(x, word), 0
    above, steps = np.int64(vertices[2 * x + _EXIT]), 0
    word = _unlinked_on_spine(microsets, above)
    macroset = np.int64(microsets[_ROW * (above >> _SHIFT) + _MACROSET])
    while word == 0:
        above = np.int64(microsets[macroset + _MACRO_EXIT])
        word = _unlinked_on_spine(microsets, above)
        if word == 0:
            upper = np.int64(microsets[_ROW * (above >> _SHIFT) + _MACROSET])
            macroset, relabelled = _merge(microsets, macroset, upper)
            steps += relabelled
    # The bound does not need this. It moves the exit of x up to the answer, for `plainly_together` to compare.
    vertices[2 * x + _ANCESTORS], vertices[2 * x + _EXIT] = 0, _deepest(above, word)
    return _deepest(above, word), steps


@lean_kernel
def plainly_together(vertices: Unsigned, a: Number, b: Number) -> bool:
    """Whether the last finds of two vertices both left their microsets and ended at one vertex."""
    exits_differ = vertices[2 * a + _EXIT] ^ vertices[2 * b + _EXIT]
    return (vertices[2 * a + _ANCESTORS] | vertices[2 * b + _ANCESTORS] | exits_differ) == 0


@lean_kernel
def _deepest(x: Number, word: Number) -> Number:
    """The last vertex of a word in the microset of x."""
    return (x & ~_BIT) | (highest_bit(word) & _BIT)


@lean_kernel
def _unlinked_on_spine(microsets: Unsigned, x: Number) -> Number:
    """The word of the vertices not yet linked among x, which is on a spine, and those above it there."""
    row = _ROW * (x >> _SHIFT)
    return np.int64(microsets[row + _UNLINKED] & microsets[row + _SPINE]) & ((2 << (x & _BIT)) - 1)


@lean_kernel
def _merge(microsets: Unsigned, lower: Number, upper: Number) -> tuple[Number, Number]:
    """Make two macrosets one, with the exit of the upper. Returns its name, and how many spines were relabelled."""
    small, large = (lower, upper) if microsets[lower + _SIZE] < microsets[upper + _SIZE] else (upper, lower)
    row = small
    for _ in range(microsets[small + _SIZE]):
        microsets[row + _MACROSET] = large
        row = np.int64(microsets[row + _NEXT])
    microsets[small + _NEXT], microsets[large + _NEXT] = microsets[large + _NEXT], microsets[small + _NEXT]
    microsets[large + _MACRO_EXIT] = microsets[upper + _MACRO_EXIT]
    microsets[large + _SIZE] += microsets[small + _SIZE]
    return large, np.int64(microsets[small + _SIZE])
