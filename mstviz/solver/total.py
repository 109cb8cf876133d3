"""The exact total weight of millions of edges. `weights.exact_total` says what that is, and serves for fewer."""

from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from mstviz.decimals import Floats, scaled_digits, scales
from mstviz.graph import Ids
from mstviz.solver.runtime.jit import kernel, lean_kernel
from mstviz.solver.runtime.threads import in_shares
from mstviz.weights import Weights, exact, exact_total

_Words = NDArray[np.int64]

_PIECE = 60_000
"""So many edges at a time fit the cache, and take no memory to speak of."""

_scaled_digits = lean_kernel(scaled_digits)


def total_of(weights: Weights, edges: Ids) -> Fraction:
    """The sum of `weights[edges]`, on threads."""
    add = _add_compiled if weights.dtype.kind == "f" and _add_digits.runs_compiled else exact_total

    def of_share(start: int, stop: int) -> Fraction:
        pieces = (edges[first : min(first + _PIECE, stop)] for first in range(start, stop, _PIECE))
        return sum((add(weights.take(piece)) for piece in pieces), Fraction())

    return sum(in_shares(of_share, len(edges)), Fraction())


def _add_compiled(own: Floats) -> Fraction:
    """Overwrites the weights."""
    powers, gap, gap_fixed, gap_rest = scales()
    upper, lower = np.zeros((2, len(powers)), np.int64)
    left = _add_digits(own.view(np.int64), gap, gap_fixed, gap_rest, upper, lower)
    unsure, counts = np.unique(own[:left], return_counts=True)
    used, least = np.flatnonzero(upper | lower), int(powers[0])
    sums = zip(upper[used].tolist(), lower[used].tolist(), powers[used].tolist(), strict=True)
    sure = Fraction(sum(((high << 32) + low) * 10 ** (power - least) for high, low, power in sums), 10**-least)
    return sum((exact(weight) * count for weight, count in zip(unsure.tolist(), counts.tolist(), strict=True)), sure)


@kernel
def _add_digits(floats: _Words, gap: Floats, gap_fixed: _Words, gap_rest: Floats, upper: _Words, lower: _Words) -> int:
    """Sum the halves of the floats' digits for each exponent. Move the unsure floats to the front, and count them."""
    count = 0
    for bits in floats:
        exponent = (bits >> 52) & 0x7FF
        digits, _, unsure = _scaled_digits(bits, gap[exponent], gap_fixed[exponent], gap_rest[exponent])
        if unsure:
            floats[count] = bits
            count += 1
        else:
            digits *= (bits >> 63) | 1
            upper[exponent] += digits >> 32
            lower[exponent] += digits & 0xFFFFFFFF
    return count
