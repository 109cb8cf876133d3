"""Python's and numpy's numbers as weights: exactly, or rounded with a note, or refused."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.weights import Weights, exact, show

Place = Callable[[int], str]
"""Names the weight at a position, for a message: "w[3]"."""

NUMBERS = Real | Decimal | np.bool_

_FINITE = "but a weight must be a finite number"


def as_weights(values: Sequence[Any] | NDArray[Any], place: Place) -> tuple[Weights, list[str]]:
    """Flat values as int64 or float64, with a note if any was rounded. Rounding may not make unequal weights equal."""
    if isinstance(values, np.ndarray) and np.ma.is_masked(values):
        raise InputError(f"{place(int(np.ma.getmaskarray(values).argmax()))} is masked, {_FINITE}")
    if not len(values):
        return np.empty(0, np.int64), []
    if isinstance(values, np.ndarray) and values.dtype != object:
        return _from_array(np.asarray(values), place)
    values = list(values)
    kinds: set[type] = set(map(type, values))
    if strange := {kind for kind in kinds if not issubclass(kind, NUMBERS) or kind.__name__ == "timedelta64"}:
        at = next(at for at, value in enumerate(values) if type(value) in strange)
        raise InputError(f"{place(at)} is {values[at]!r:.60}, not a number")
    array = np.array(values)
    if array.dtype.kind != "O" and ((len(kinds) == 1 and kinds != {int}) or array.dtype.kind == "i" or _small(array)):
        return _from_array(array, place)
    return _from_fractions([_fraction(value, at, place) for at, value in enumerate(values)], values, place)


def _small(array: NDArray[Any]) -> bool:
    """Whether every integer that went into the array is still itself."""
    return bool(-(2**53) < array.min() <= array.max() < 2**53)


def _from_array(array: NDArray[Any], place: Place) -> tuple[Weights, list[str]]:
    if array.dtype.kind in "iub":
        if array.dtype.kind == "u" and int(array.max()) >= 2**63:
            raise _too_long(place(int(array.argmax())))
        return np.require(array, np.int64, ["C", "W"]), []
    if array.dtype.kind != "f":
        raise InputError(f"{place(0)} is {array[0].item()!r:.60}, but weights must be floats or integers")
    if not np.isfinite(array).all():
        at = int(np.argmin(np.isfinite(array)))
        raise InputError(f"{place(at)} is {array[at]}, {_FINITE}")
    with np.errstate(over="ignore", under="ignore"):
        floats = np.require(array, np.float64, ["C", "W"])
    if array.itemsize <= 8 or (floats == array).all():
        return floats, []
    if (array == np.rint(array)).all() and -(2**63) <= array.min() <= array.max() < 2**63:
        return array.astype(np.int64), []
    return _rounded(array, floats, floats != array, place)


def _fraction(value: Any, at: int, place: Place) -> Fraction:
    try:
        if isinstance(value, Rational):
            return Fraction(int(value.numerator), int(value.denominator))
        return (
            Fraction(*value.as_integer_ratio()) if isinstance(value, Decimal | np.longdouble) else exact(float(value))
        )
    except (ValueError, OverflowError):
        raise InputError(f"{place(at)} is {value}, {_FINITE}") from None


def _from_fractions(fractions: list[Fraction], values: list[Any], place: Place) -> tuple[Weights, list[str]]:
    """The careful way, for large integers among floats, and for fractions and decimals."""
    given = np.array(fractions, object)
    whole = all(value.denominator == 1 for value in fractions)
    fit = (given >= -(2**63)) & (given < 2**63)
    if not fit.all() and all(isinstance(value, int | np.integer) for value in values):
        raise _too_long(place(int(fit.argmin())))
    floats = np.array([float(value) if abs(value) < 2**1024 - 2**970 else np.inf for value in fractions])
    changed = np.array([w == np.inf or exact(w) != value for w, value in zip(floats.tolist(), fractions, strict=True)])
    if not changed.any():
        return floats, []
    if whole and fit.all():
        return np.array([int(value) for value in fractions], np.int64), []
    return _rounded(given, floats, changed, place)


def _rounded(given: NDArray[Any], floats: Weights, changed: NDArray[Any], place: Place) -> tuple[Weights, list[str]]:
    if np.isinf(floats).any():
        raise InputError(f"{place(int(np.isinf(floats).argmax()))} lies beyond the largest 64-bit float, 1.8e308")
    order = np.argsort(floats, kind="stable")
    merged = (floats[order[1:]] == floats[order[:-1]]) & (given[order[1:]] != given[order[:-1]])
    if merged.any():
        one, other = order[merged.argmax() :][:2].tolist()
        raise InputError(
            f"{place(one)} and {place(other)} differ, but both round to the 64-bit float {show(floats[one].item())}; "
            "give every weight as a float, or every weight as an integer that fits in 64 bits"
        )
    at = int(changed.argmax())
    return floats, [f"Some weights were rounded to 64-bit floats, such as {place(at)} to {show(floats[at].item())}."]


def _too_long(weight: str) -> InputError:
    return InputError(f"{weight} is too large: weights must be floats, or integers that fit in 64 bits with a sign")
