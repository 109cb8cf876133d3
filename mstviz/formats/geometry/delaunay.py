"""Delaunay neighbours in the plane, in space and on the globe, by Qhull. They hold every minimum spanning tree."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import ConvexHull, Delaunay, KDTree, QhullError

from mstviz.graph import Ids, Positions

Pairs = NDArray[np.int64]
"""One row for each two neighbours. A pair may come more than once."""

_FEW = 5
"""So few points are all joined: Qhull needs more."""
_FLAT = 1e-9
"""A set that is thinner than this share of its length loses that dimension."""
_JITTER = 1e-11
_CROWDED = 1e-5
"""Points nearer than this share of the set's size are triangulated again by themselves, if Qhull drops any."""


def delaunay_edges(points: Positions, geographic: bool) -> tuple[Ids, Ids]:
    """With u < v, in the order of all pairs, so that ties fall as they do there. A repeated point joins its first."""
    n = len(points)
    space = _on_the_sphere(points) if geographic else points
    order = np.lexsort(space.T)
    new = np.concatenate(([True], (space[order[1:]] != space[order[:-1]]).any(axis=1)))
    firsts = order[new]
    repeats = np.column_stack((firsts[np.cumsum(new) - 1][~new], order[~new]))
    pairs = np.concatenate((firsts[_neighbours(space[firsts], geographic)], repeats))
    keys = np.sort(np.minimum(*pairs.T) * n + np.maximum(*pairs.T))
    u, v = np.divmod(keys[np.diff(keys, prepend=-1) > 0], n)
    return u.astype(np.int32), v.astype(np.int32)


def _on_the_sphere(points: Positions) -> Positions:
    lon, lat = np.radians(points).T
    return np.column_stack((np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)))


def _neighbours(points: Positions, spherical: bool) -> Pairs:
    if len(points) <= _FEW:
        return np.column_stack(np.triu_indices(len(points), 1))
    projected = _stereographic(points) if spherical else None
    flat = _own_axes(points if projected is None else projected)
    if flat.shape[1] == 1:
        order = np.argsort(flat[:, 0])
        return np.column_stack((order[:-1], order[1:]))
    corners = _simplices(flat, hull=spherical and flat.shape[1] == 3)
    first, second = np.triu_indices(corners.shape[1], 1)
    pairs = np.column_stack((corners[:, first].ravel(), corners[:, second].ravel())).astype(np.int64)
    pairs = pairs[np.maximum(*pairs.T) < len(points)]
    kept = np.bincount(pairs.ravel(), minlength=len(points)) > 0
    return pairs if kept.all() else np.concatenate((pairs, *_among_crowds(points, flat, kept, spherical)))


def _simplices(points: Positions, hull: bool) -> Ids:
    """On a sphere, the Delaunay triangles are the faces of the convex hull."""
    # Qhull takes quadratic time over many points on one circle or line, unless they are moved off it by a hair.
    moved = points + np.random.default_rng(0).uniform(-_JITTER, _JITTER, points.shape)
    build = ConvexHull if hull else Delaunay
    try:
        return np.asarray(build(moved).simplices)
    except QhullError:
        return np.asarray(build(moved, qhull_options="QJ").simplices)


def _stereographic(points: Positions) -> Positions | None:
    """A map that keeps circles, and so Delaunay triangles. None if the points are spread too widely for one."""
    centre = points.mean(axis=0)
    centre /= np.linalg.norm(centre) or 1
    heights = points @ centre
    if heights.min() < 0.8:
        return None
    return np.asarray((points - centre) @ np.linalg.svd(centre[None])[2][1:].T / (1 + heights[:, None]))


def _own_axes(points: Positions) -> Positions:
    """Centred, scaled to about 1, and without the dimensions in which the points do not spread."""
    points = points - (points.min(axis=0) / 2 + points.max(axis=0) / 2)
    points = points / (np.abs(points).max() or 1)
    centred = points - points.mean(axis=0)
    _, spreads, axes = np.linalg.svd(centred, full_matrices=False)
    wide = spreads >= _FLAT * spreads[0]
    return points if wide.all() else centred @ axes[wide].T


def _among_crowds(points: Positions, flat: Positions, kept: NDArray[np.bool_], spherical: bool) -> list[Pairs]:
    """Edges for the points that lie too close to others for Qhull to tell them apart at the scale of the whole."""
    dropped, n = np.flatnonzero(~kept), len(points)
    anchors = np.column_stack((dropped, np.flatnonzero(kept)[KDTree(flat[kept]).query(flat[dropped])[1]]))
    near = KDTree(flat).query(flat[dropped], 12, distance_upper_bound=_CROWDED)[1]
    close = np.column_stack((np.repeat(dropped, near.shape[1]), near.ravel()))
    links = np.concatenate((anchors, close[close[:, 1] < n]))
    crowd = connected_components(coo_array((np.ones(len(links), bool), links.T), (n, n)), directed=False)[1]
    members = np.unique(links)
    members = members[np.argsort(crowd[members])]
    crowds = np.split(members, np.flatnonzero(np.diff(crowd[members])) + 1)
    return [anchors, *(each[_neighbours(points[each], spherical)] for each in crowds if len(each) < n)]
