"""Euclidean and great-circle distances."""

import numpy as np

from mstviz.errors import InputError
from mstviz.graph import Positions
from mstviz.weights import Weights

_EARTH_RADIUS_KM = 6371.0088
_DIGITS = 6


def distances(a: Positions, b: Positions, geographic: bool) -> Weights:
    """From each row of `a` to that of `b`. In km, if the rows are longitudes and latitudes."""
    if geographic:
        a, b = np.radians(a).T, np.radians(b).T
        across, up = np.sin((a - b) / 2) ** 2
        haversine = up + np.cos(a[1]) * np.cos(b[1]) * across
        return np.asarray(2 * _EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine.clip(0, 1))))
    with np.errstate(over="ignore"):
        x, y, *z = (a - b).T
        lengths: Weights = np.hypot(np.hypot(x, y), z[0]) if z else np.hypot(x, y)
    if not np.isfinite(lengths).all():
        raise InputError("the coordinates lie too far apart for their distances to be numbers")
    return lengths


def shortened(lengths: Weights, geographic: bool) -> Weights:
    """Short enough to read in a lesson, yet the shortest edge keeps its digits. On the globe, to the metre."""
    if geographic:
        return np.round(lengths, 3)
    shortest = lengths[lengths > 0].min(initial=np.inf)
    places = _DIGITS - 1 - int(np.floor(np.log10(shortest))) if np.isfinite(shortest) else 0
    return np.round(lengths, max(places, 0)) if places < 16 and lengths.max(initial=0) < 1e15 else lengths
