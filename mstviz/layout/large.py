"""Graph layout for thousands of vertices, in time linear in the size of the graph.

Distances are taken from a few pivots only. The start is Brandes and Pich's pivot scaling ("Eigensolver Methods for
Progressive Multidimensional Scaling of Large Data"), and rounds of stress majorisation then even out the edges.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, dijkstra

from mstviz.graph import Graph, Ids, Positions

_PIVOTS = 24
_ROUNDS = 40

Points = NDArray[np.complex128]


def rough_positions(graph: Graph) -> Positions:
    """The graph's own coordinates if every vertex has some, or else a layout with edges of about equal length."""
    given = graph.positions
    if given is not None and np.isfinite(given).all() and (given != given[0]).any():
        return given
    u, v, lengths = _held_together(graph)
    pivots, distances = _from_pivots(coo_array((lengths, (u, v)), shape=(graph.n, graph.n)).tocsr())
    points = _pivot_scaling(distances)
    points *= lengths.sum() / np.abs(points[u] - points[v]).sum()
    points += np.random.default_rng(0).normal(0, 0.3, (graph.n, 2)) @ [1, 1j]
    points = _relaxed(points, np.concatenate([u, v]), np.concatenate([v, u]), np.tile(lengths, 2), pivots, distances)
    return np.column_stack([points.real, points.imag])


def _held_together(graph: Graph) -> tuple[Ids, Ids, NDArray[np.float64]]:
    """Each pair of neighbours once, and unseen struts that hold the components in a grid, with their lengths."""
    pairs = np.unique(np.sort(np.column_stack([graph.u, graph.v])[graph.u != graph.v]), axis=0)
    skeleton = coo_array((np.ones(len(pairs)), tuple(pairs.T)), shape=(graph.n, graph.n))
    _, firsts, sizes = np.unique(
        connected_components(skeleton, directed=False)[1], return_index=True, return_counts=True
    )
    order = np.argsort(-sizes, kind="stable")
    firsts, radii = firsts[order], np.sqrt(sizes[order]) * 0.6
    width, cells = math.isqrt(len(firsts) - 1) + 1, np.arange(len(firsts))
    beside, above = cells[:-1][cells[1:] % width > 0], cells[:-width]
    a, b = np.concatenate([beside, above]), np.concatenate([beside + 1, above + width])
    return (
        np.concatenate([pairs[:, 0], firsts[a]]).astype(np.int32),
        np.concatenate([pairs[:, 1], firsts[b]]).astype(np.int32),
        np.concatenate([np.ones(len(pairs)), radii[a] + radii[b]]),
    )


def _from_pivots(lengths: Any) -> tuple[list[int], NDArray[np.float64]]:
    """Pivots, each the farthest vertex from those before, and a row of distances from each."""
    pivots, rows = [0], [dijkstra(lengths, directed=False, indices=0)]
    while len(pivots) < min(_PIVOTS, lengths.shape[0]):
        pivots.append(int(np.min(rows, axis=0).argmax()))
        rows.append(dijkstra(lengths, directed=False, indices=pivots[-1]))
    return pivots, np.array(rows)


def _pivot_scaling(distances: NDArray[np.float64]) -> Points:
    squares = distances**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    axes = np.linalg.eigh(centred @ centred.T)[1]
    return (axes[:, -1] + 1j * axes[:, -2]) @ centred


def _relaxed(
    points: Points, u: Ids, v: Ids, lengths: NDArray[np.float64], pivots: list[int], distances: NDArray[np.float64]
) -> Points:
    """Move each vertex to the mean of where its neighbours and the pivots would have it. Near ones count most."""
    n, arc_pull = len(points), lengths**-2
    # A pivot speaks for its share of the vertices, or for the few within its distance.
    pivot_pull = np.minimum(n / len(pivots), distances**2 / 4) / np.maximum(distances, 1) ** 2 / 4
    pull = np.bincount(u, arc_pull, n) + pivot_pull.sum(axis=0)
    for _ in range(_ROUNDS):
        by_arcs = arc_pull * (points[v] + lengths * np.sign(points[u] - points[v]))
        by_pivots = pivot_pull * (points[pivots, None] + distances * np.sign(points - points[pivots, None]))
        wanted = np.bincount(u, by_arcs.real, n) + 1j * np.bincount(u, by_arcs.imag, n) + by_pivots.sum(axis=0)
        points = 0.2 * points + 0.8 * wanted / pull
    return points
