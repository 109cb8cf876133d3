"""Weights as whole numbers of one small unit. Every ranking and search compares increases in these, exactly."""

import math
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.decimals import blocks, shortest
from mstviz.weights import Weights

Units = NDArray[Any]
"""An int64 array, or one of Python integers where int64 could overflow."""


def in_units(weights: Weights, terms: int) -> tuple[Units, Fraction]:
    """How many units each weight lies above the lightest, and the unit. So many `terms` add without overflow."""
    if not len(weights):
        return weights.astype(np.int64), Fraction(1)
    whole, unit = (weights, Fraction(1)) if weights.dtype.kind == "i" else _scaled(weights)
    lowest = int(whole[weights.argmin()])
    if (int(whole[weights.argmax()]) - lowest) * terms < 2**63:
        return (whole - lowest).astype(np.int64), unit
    whole = whole.astype(object, copy=False)
    whole -= lowest
    return whole, unit


def _scaled(weights: Weights) -> tuple[Units, Fraction]:
    largest = float(max(-weights.min(), weights.max()))
    places = min(14 - math.floor(math.log10(largest)), 22) if largest else 0
    if places >= 0:
        whole = np.rint(weights * float(10**places))
        if np.array_equal(whole / float(10**places), weights):
            return whole.astype(np.int64), Fraction(1, 10**places)
    digits, powers = np.empty((2, len(weights)), np.int64)
    for block in blocks(len(weights)):
        digits[block], powers[block], _ = shortest(weights[block])
    least = int(powers.min())
    tens = np.array([10**power for power in range(int(powers.max()) - least + 1)], object)
    return digits * tens[powers - least], Fraction(10) ** least
