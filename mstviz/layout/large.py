"""Graph layout for thousands of vertices, in time linear in the size of the graph.

Distances are taken from a few pivots only. The start is Brandes and Pich's pivot scaling ("Eigensolver Methods for
Progressive Multidimensional Scaling of Large Data"), and rounds of stress majorisation then even out the edges.

Counted in edges, a ring road is a short cut that folds a city over on itself. So where the weights give a flatter
geometry than the counts do, as the lengths of roads will, they are taken for lengths.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, dijkstra

from mstviz.graph import Graph, Ids, NumberedNames, Positions

_PIVOTS = 24
_ROUNDS = 40
_LENGTH_POWER = 0.7
"""Below 1, so that short streets get more than their share of the picture."""
_GOOD_SHARE = 0.25
_SHORTEST = 0.05
_CLEARLY = 0.8
_ALIKE = 0.15
_MOST_UNPLACED = 0.1
_PLACING_ROUNDS = 8

Points = NDArray[np.complex128]


class _Metric(NamedTuple):
    u: Ids
    v: Ids
    lengths: NDArray[np.float64]
    pivots: list[int]
    distances: NDArray[np.float64]


def rough_positions(graph: Graph) -> Positions:
    """The graph's own coordinates if it has some, or else a layout."""
    given = own_positions(graph)
    if given is not None:
        return given
    points = _laid_out(graph)
    return np.column_stack([points.real, points.imag])


def _laid_out(graph: Graph) -> Points:
    """A component with a good share of the vertices gets a square of its own, beside a smaller one for the others."""
    arcs = coo_array((np.ones(graph.m, np.bool_), (graph.u, graph.v)), shape=(graph.n, graph.n))
    labels = connected_components(arcs, directed=False)[1]
    main = labels == np.bincount(labels).argmax()
    if main.all() or main.mean() < _GOOD_SHARE or main.sum() < _PIVOTS:
        return _by_stress(graph)
    points, left = np.zeros(graph.n, np.complex128), 0.0
    for part in main, ~main:
        numbers, edges = (np.cumsum(part) - 1).astype(np.int32), part[graph.u]
        own = Graph(numbers[graph.u[edges]], numbers[graph.v[edges]], graph.w[edges], NumberedNames(int(part.sum())))
        places = _laid_out(own) if own.n > 1 else np.zeros(1, np.complex128)
        places *= math.sqrt(own.n) / (max(np.ptp(places.real), np.ptp(places.imag)) or 1)
        points[part] = places - places.real.min() - 1j * places.imag.mean() + left
        left = 1.05 * points[part].real.max()
    return points


def _by_stress(graph: Graph) -> Points:
    metric = by_count = _measured(graph, np.ones(graph.m))
    if _weights_could_be_lengths(graph):
        shares = graph.w / graph.w.max()
        if _warp(_measured(graph, shares).distances) < _CLEARLY * _warp(by_count.distances):
            metric = _measured(graph, shares**_LENGTH_POWER)
    u, v, lengths, pivots, distances = metric
    points = _pivot_scaling(distances)
    points *= lengths.sum() / np.abs(points[u] - points[v]).sum()
    points += np.random.default_rng(0).normal(0, 0.3, (graph.n, 2)) @ [1, 1j]
    points = _relaxed(points, np.concatenate([u, v]), np.concatenate([v, u]), np.tile(lengths, 2), pivots, distances)
    return points if metric is by_count else _centre_enlarged(points)


def own_positions(graph: Graph) -> Positions | None:
    """The graph's coordinates, unless many are missing or all are alike. The few without go among their neighbours."""
    given = graph.positions
    if given is None or not graph.n:
        return None
    placed = np.isfinite(given[:, 0]) & np.isfinite(given[:, 1])
    if placed.mean() < 1 - _MOST_UNPLACED or (given == given[placed.argmax()])[placed].all():
        return None
    if placed.all():
        return given
    positions, open_edges = given.copy(), ~(placed[graph.u] & placed[graph.v])
    a, b = graph.u[open_edges], graph.v[open_edges]
    ends, others = np.concatenate([a, b]), np.concatenate([b, a])
    for _ in range(_PLACING_ROUNDS):
        reaching = ~placed[ends] & placed[others]
        found, which, counts = np.unique(ends[reaching], return_inverse=True, return_counts=True)
        for axis in range(2):
            positions[found, axis] = np.bincount(which, positions[others[reaching], axis] / counts[which])
        placed[found] = True
    positions[~placed] = positions[placed].min(axis=0)
    return positions


def _weights_could_be_lengths(graph: Graph) -> bool:
    """Whether none is negative, and edges that meet are alike, as short streets lie among short streets."""
    if not graph.m or graph.w.min() < 0 or graph.w.min() == graph.w.max():
        return False
    ranks = np.searchsorted(np.sort(graph.w), graph.w).astype(np.float64)
    ends, own = np.concatenate([graph.u, graph.v]), np.tile((ranks - ranks.mean()) / ranks.std(), 2)
    others = (np.bincount(ends, own)[ends] - own) / np.maximum(np.bincount(ends)[ends] - 1, 1)
    return bool(np.mean(own * others) > _ALIKE)


def _measured(graph: Graph, lengths: NDArray[np.float64]) -> _Metric:
    u, v, lengths = _held_together(graph, (lengths / lengths.mean()).clip(_SHORTEST) if graph.m else lengths)
    return _Metric(u, v, lengths, *_from_pivots(coo_array((lengths, (u, v)), shape=(graph.n, graph.n)).tocsr()))


def _held_together(graph: Graph, lengths: NDArray[np.float64]) -> tuple[Ids, Ids, NDArray[np.float64]]:
    """Each pair of neighbours once, and unseen struts that hold the components in a grid, with their lengths."""
    low, high = np.minimum(graph.u, graph.v), np.maximum(graph.u, graph.v)
    edges = np.unique(low.astype(np.int64) * graph.n + high, return_index=True)[1]
    edges = edges[low[edges] != high[edges]]
    pairs = np.column_stack([low[edges], high[edges]])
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
        np.concatenate([lengths[edges], radii[a] + radii[b]]),
    )


def _from_pivots(lengths: Any) -> tuple[list[int], NDArray[np.float64]]:
    """Pivots, each the farthest vertex from those before, and a row of distances from each."""
    pivots, rows = [0], [dijkstra(lengths, directed=False, indices=0)]
    while len(pivots) < min(_PIVOTS, lengths.shape[0]):
        pivots.append(int(np.min(rows, axis=0).argmax()))
        rows.append(dijkstra(lengths, directed=False, indices=pivots[-1]))
    return pivots, np.array(rows)


def _centred(distances: NDArray[np.float64]) -> NDArray[np.float64]:
    squares = distances**2
    return squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()


def _warp(distances: NDArray[np.float64]) -> float:
    """The share of the distances' spread that two dimensions cannot hold: 0 for points in a plane."""
    centred = _centred(distances)
    spreads = np.sqrt(np.abs(np.linalg.eigvalsh(centred @ centred.T)))
    return float(spreads[:-2].sum() / (spreads.sum() or 1))


def _centre_enlarged(points: Points) -> Points:
    """Move each point along its ray from the middle, part of the way to where an even spread would have it."""
    points = points - complex(np.median(points.real), np.median(points.imag))
    radii, shares = np.abs(points), np.linspace(0, 1, 9)
    even = np.interp(radii, [0, *np.quantile(radii, shares[1:])], np.sqrt(shares))
    return np.sign(points) * (even + 3 * radii / radii.max())


def _pivot_scaling(distances: NDArray[np.float64]) -> Points:
    centred = _centred(distances)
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
