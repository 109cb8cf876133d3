"""What losing each tree edge costs, and the ranking by that cost, free of overflow and float noise."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.decimals import Floats, blocks, shortest
from mstviz.solver.units import in_units
from mstviz.weights import Weights, difference


def gaps(a: Weights, b: Weights, exact: bool = True) -> NDArray[Any]:
    """The distance between each two weights, as `weights.difference` gives it.

    Integers give uint64 and floats give float64, or Python numbers if one would overflow. Unless `exact`, floats are
    simply subtracted, which is enough for a chart.
    """
    larger, smaller = np.maximum(a, b), np.minimum(a, b)
    if a.dtype.kind == "i":
        return larger.view(np.uint64) - smaller.view(np.uint64)
    with np.errstate(all="ignore"):
        result = larger - smaller + 0.0
        for block in blocks(len(a)) if exact else ():
            result[block] = _decimal_gaps(larger[block], smaller[block])
    slow = ~np.isfinite(result)
    # A complex number holds a pair, so that each distinct pair is worked out once.
    pairs, which = np.unique(larger[slow] + 1j * smaller[slow], return_inverse=True)
    worked_out = [difference(pair.real, pair.imag) for pair in pairs.tolist()]
    if any(isinstance(gap, int) for gap in worked_out):
        result = result.astype(object)
    result[slow] = np.array(worked_out, result.dtype)[which]
    return result


def _decimal_gaps(larger: Floats, smaller: Floats) -> Floats:
    """The float subtraction, corrected by its own error and by each decimal's excess. NaN where it is too close."""
    rough = larger - smaller
    taken = larger - rough
    error = (larger - (rough + taken)) + (taken - smaller)  # Knuth's two-sum.
    above, below = np.spacing(larger), np.spacing(smaller)
    error += shortest(larger).excess * above - shortest(smaller).excess * below
    doubt = (np.abs(above) + np.abs(below)) * 2.0**-42 + 2e-323
    low, high = rough + (error - doubt), rough + (error + doubt)
    return np.where(rough == 0, 0.0, np.where(low == high, low, np.nan))


def widest_gaps(a: Weights, b: Weights, count: int) -> NDArray[np.intp]:
    """The positions of the `count` largest exact gaps, largest first, ties to the lowest position."""
    count = min(count, len(a))
    if count <= 0:
        return np.empty(0, np.intp)
    if a.dtype.kind == "i":
        return _largest(gaps(a, b), count)
    # Halved, floats subtract without overflow. Only those within rounding error of the top need the exact gap.
    rough = np.abs(a / 2 - b / 2)
    error = 4 * np.spacing(max(a.max(), b.max(), -a.min(), -b.min()) / 2)
    close = np.flatnonzero(rough >= _nth_largest(rough, count) - 2 * error)
    units, _ = in_units(np.concatenate([a[close], b[close]]), 1)
    sizes = np.abs(units[: len(close)] - units[len(close) :])
    return close[_largest(_ranks(sizes, rough[close]) if sizes.dtype == object else sizes, count)]


def _ranks(sizes: NDArray[Any], rough: Floats) -> NDArray[np.intp]:
    """Small numbers in the order of these Python integers, which sort far faster once they are `rough`ly in order."""
    order = np.argsort(rough)
    order = order[np.argsort(sizes[order], kind="stable")]
    ranks = np.zeros(len(sizes), np.intp)
    ranks[order[1:]] = np.cumsum(sizes[order[1:]] != sizes[order[:-1]])
    return ranks


def _nth_largest(values: NDArray[Any], count: int) -> Any:
    return values.max() if count == 1 else np.partition(values, -count)[-count]


def _largest(values: NDArray[Any], count: int) -> NDArray[np.intp]:
    least = _nth_largest(values, count)
    above = np.flatnonzero(values > least)[::-1]
    above = above[np.argsort(values[above], kind="stable")[::-1]]
    return np.concatenate([above, np.flatnonzero(values == least)[: count - len(above)]])
