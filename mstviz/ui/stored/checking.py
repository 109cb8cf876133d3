"""Untrusted JSON data, checked against the field types of a dataclass."""

import math
from dataclasses import is_dataclass
from types import UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from mstviz.errors import InputError

T = TypeVar("T")

FAULTS = (InputError, ValueError, TypeError, KeyError, OverflowError, RecursionError)
"""What reading damaged data may raise."""


def require(condition: object) -> None:
    if not condition:
        raise ValueError


def checked(kind: type[T], data: object) -> T:
    """`data` as a `kind`, or else one of `FAULTS`. Unknown fields are ignored, and missing ones take their defaults."""
    return _as(kind, data)


def _as(kind: Any, data: Any) -> Any:
    origin, parts = get_origin(kind), get_args(kind)
    if kind is Any:
        return data
    if origin in (Union, UnionType):
        return None if data is None and type(None) in parts else _as(parts[0], data)
    if origin is Literal:
        require(data in parts)
        return data
    if origin in (tuple, list):
        require(isinstance(data, list))
        kinds = parts[:1] * len(data) if origin is list or parts[-1] is ... else parts
        return origin(_as(part, item) for part, item in zip(kinds, data, strict=True))
    if isinstance(kind, type) and is_dataclass(kind):
        require(isinstance(data, dict))
        return kind(**{name: _as(part, data[name]) for name, part in get_type_hints(kind).items() if name in data})
    if kind is float:
        require(type(data) in (int, float) and math.isfinite(data))
        return float(data)
    require(type(data) is kind)
    if kind is str:
        data.encode()  # Refuses half a surrogate pair, which JSON can spell and no page can show.
    return data
