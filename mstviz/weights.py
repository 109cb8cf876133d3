"""Exact arithmetic on weights.

A float counts as the decimal that it prints as, so 0.39 - 0.26 is 0.13. Sums and differences are worked out and
compared exactly, and are rounded once, to the nearest float, when they are handed out.
"""

from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.decimals import blocks, shortest

Weight = int | float
Weights = NDArray[Any]
"""An int64 or a float64 array."""


def exact(weight: Weight) -> Fraction:
    """The number that a weight stands for."""
    return Fraction(Decimal(str(weight)))


def nearest(value: Fraction, whole: bool = False) -> Weight:
    """The nearest float. An integer if `whole`, or if the value lies beyond all floats."""
    try:
        return round(value) if whole else float(value)
    except OverflowError:
        return round(value)


def exact_total(weights: Weights) -> Fraction:
    if weights.dtype.kind == "i":
        return Fraction((int((weights >> 32).sum()) << 32) + int((weights & 0xFFFFFFFF).sum()))
    lowest, highest = -325, 309
    upper, lower = np.zeros((2, highest - lowest), np.int64)  # The halves of the digits, summed for each power of ten.
    for block in blocks(len(weights)):
        digits, powers, _ = shortest(weights[block])
        powers -= lowest
        np.add.at(upper, powers, digits >> 32)
        np.add.at(lower, powers, digits & 0xFFFFFFFF)
    used = np.flatnonzero(upper | lower).tolist()
    return Fraction(sum(((int(upper[at]) << 32) + int(lower[at])) * 10**at for at in used), 10**-lowest)


def total(weights: Weights) -> Weight:
    return nearest(exact_total(weights), whole=weights.dtype.kind == "i")


def exact_difference(larger: Weight, smaller: Weight) -> Fraction:
    """What to compare increases by: two that differ may have the same `difference`."""
    return exact(larger) - exact(smaller)


def difference(larger: Weight, smaller: Weight) -> Weight:
    if isinstance(larger, int) and isinstance(smaller, int):
        return larger - smaller
    return nearest(exact_difference(larger, smaller))


def show(weight: Weight) -> str:
    """The shortest text that reads back as this weight: 33, 1.81, 3e-09."""
    return str(weight).removesuffix(".0")
