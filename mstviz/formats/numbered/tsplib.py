"""TSPLIB, after Reinelt's TSPLIB 95: cities with a distance between each two, by formula or in a matrix."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.geometry.joining import joins_neighbours, neighbours
from mstviz.formats.limits import check_implied_edges
from mstviz.formats.numbered.numbered import NumberedEdges, count
from mstviz.formats.parsing.numbers import coordinate, parse_weights
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.vocabulary import own_weight
from mstviz.formats.tables.table import Row
from mstviz.graph import Ids, NumberedNames
from mstviz.weights import Weights
from mstviz.wording import counted

Floats = NDArray[np.float64]

_KEYWORD = re.compile(r"\s*([A-Za-z][A-Za-z_0-9]*)\s*:?\s*(.*)")
_TRIANGLE = re.compile(r"(UPPER|LOWER)(_DIAG)?_(ROW|COL)")


def _degrees(points: Floats) -> Floats:
    """From degrees and minutes, DDD.MM."""
    return np.trunc(points) + 5 * (points - np.trunc(points)) / 3


def _geographical(a: Floats, b: Floats) -> Floats:
    # The published optimal tours depend on this short value of pi and this radius.
    a, b = 3.141592 * _degrees(a) / 180, 3.141592 * _degrees(b) / 180
    across, up, both = np.cos(a[..., 1] - b[:, 1]), np.cos(a[..., 0] - b[:, 0]), np.cos(a[..., 0] + b[:, 0])
    return np.trunc(6378.388 * np.arccos((((1 + across) * up - (1 - across) * both) / 2).clip(-1, 1)) + 1)


_DISTANCES: dict[str, Callable[[Floats, Floats], Floats]] = {
    "EUC": lambda a, b: np.floor(np.sqrt(((a - b) ** 2).sum(axis=1)) + 0.5),
    "MAN": lambda a, b: np.floor(np.abs(a - b).sum(axis=1) + 0.5),
    "MAX": lambda a, b: np.floor(np.abs(a - b).max(axis=1) + 0.5),
    "CEIL": lambda a, b: np.ceil(np.sqrt(((a - b) ** 2).sum(axis=1))),
    "ATT": lambda a, b: np.ceil(np.sqrt(((a - b) ** 2).sum(axis=1) / 10)),
    "GEO": _geographical,
}
"""From one city, or from each of several, to each of several."""

_BY_STRAIGHT_LINE = ("EUC", "CEIL", "ATT", "GEO")
"""These grow with the true distance, so Delaunay neighbours hold a minimum spanning tree."""


@dataclass
class _Entry:
    line: int
    value: str
    rows: list[Row] = field(default_factory=list)


def read(text: Text, job: Job) -> Draft:
    entries = _entries(text)
    if "DIMENSION" not in entries:
        raise InputError("a TSPLIB file needs a DIMENSION")
    size = entries["DIMENSION"]
    if "EDGE_DATA_SECTION" in entries:
        return _listed_edges(entries, NumberedEdges(size.value, size.line, text, job))
    n = count(size.value, "cities", size.line)
    own_weight(job)
    kind = entries.get("EDGE_WEIGHT_TYPE", _Entry(size.line, "EXPLICIT" if "EDGE_WEIGHT_SECTION" in entries else ""))
    cities = entries.get("NODE_COORD_SECTION") or entries.get("DISPLAY_DATA_SECTION")
    thinnable = kind.value.startswith(_BY_STRAIGHT_LINE) and cities is not None and len(cities.rows) == n
    if not thinnable:
        check_implied_edges(n * (n - 1) // 2, size.line)
    names, points = _cities(cities, n, 3 if "3D" in kind.value else 2) if cities else (NumberedNames(n, 1), None)
    formula = _DISTANCES.get(kind.value.removesuffix("_2D").removesuffix("_3D"))
    if kind.value == "EXPLICIT":
        u, v, w = _explicit(entries, n, job)
    elif formula is None:
        raise InputError(
            f"the EDGE_WEIGHT_TYPE is {quoted(kind.value)}, not EUC_2D, GEO, EXPLICIT or the like", kind.line
        )
    elif points is None:
        raise InputError("the file has no NODE_COORD_SECTION to work out its distances from", kind.line)
    elif thinnable and joins_neighbours(n, job):
        u, v = neighbours(_degrees(points[:, ::-1]) if kind.value == "GEO" else points, kind.value == "GEO", job)
        w = formula(points[u], points[v]).astype(np.int64)
    else:
        u, v, w = _implied(points, formula)
        job.note(
            f"Every two cities are joined, at their {kind.value} distance, rounded to a whole number as TSPLIB defines."
        )
    geographic = kind.value == "GEO"
    positions = None if points is None else _degrees(points[:, ::-1]) if geographic else points[:, :2].copy()
    return Draft(u, v, w, names, len(u) > n * (n - 1) // 2, positions, geographic)


def _entries(text: Text) -> dict[str, _Entry]:
    """Each keyword with its value, and each section with its rows."""
    entries: dict[str, _Entry] = {}
    rows: list[Row] | None = None
    for number, line in text.lines():
        keyword = _KEYWORD.match(line)
        if keyword and (rows is None or ":" in line or keyword[1].upper().endswith(("_SECTION", "EOF"))):
            key = keyword[1].upper()
            if key == "EOF":
                break
            entries[key] = _Entry(number, keyword[2].strip().upper())
            rows = entries[key].rows if key.endswith("_SECTION") else None
        elif rows is not None and line.strip():
            rows.append((number, line.split()))
    return entries


def _cities(section: _Entry, n: int, axes: int) -> tuple[Sequence[str], Floats]:
    points = np.empty((len(section.rows), axes))
    names: dict[str, None] = {}
    for at, (line, words) in enumerate(section.rows):
        points[at] = [coordinate(word) for word in words[1:]] if len(words) == axes + 1 else np.nan
        if not (np.abs(points[at]) < 1e15).all():
            raise InputError(f"{quoted(' '.join(words))} is not a city's number and its {axes} coordinates", line)
        if words[0] in names:
            raise InputError(f"the city {quoted(words[0])} is listed twice", line)
        names[words[0]] = None
    if len(points) != n:
        raise InputError(f"the DIMENSION is {n:,}, but this section lists {len(points):,} cities", section.line)
    return list(names), points


def _implied(points: Floats, formula: Callable[[Floats, Floats], Floats]) -> tuple[Ids, Ids, Weights]:
    n, m, start = len(points), len(points) * (len(points) - 1) // 2, 0
    u, v, w = np.empty(m, np.int32), np.empty(m, np.int32), np.empty(m, np.int64)
    for city in range(n - 1):
        at = slice(start, start := start + n - 1 - city)
        u[at], v[at], w[at] = city, np.arange(city + 1, n), formula(points[city], points[city + 1 :])
    return u, v, w


def _explicit(entries: dict[str, _Entry], n: int, job: Job) -> tuple[Ids, Ids, Weights]:
    section, layout = entries.get("EDGE_WEIGHT_SECTION"), entries.get("EDGE_WEIGHT_FORMAT")
    if section is None or layout is None:
        raise InputError("EXPLICIT weights need an EDGE_WEIGHT_FORMAT and an EDGE_WEIGHT_SECTION")
    triangle = _TRIANGLE.fullmatch(layout.value)
    if triangle is None and layout.value != "FULL_MATRIX":
        raise InputError(
            f"the EDGE_WEIGHT_FORMAT is {quoted(layout.value)}, not FULL_MATRIX or a triangle", layout.line
        )
    cells = [word for _, words in section.rows for word in words]
    expected = n * n if triangle is None else n * (n + 1 if triangle[2] else n - 1) // 2
    if len(cells) != expected:
        cause = f"a {layout.value} of {n:,} cities has {counted(expected, 'number')}, but this has {len(cells):,}"
        raise InputError(cause, section.line)
    w = parse_weights(cells, [line for line, words in section.rows for _ in words], job)
    if triangle is None:
        u, v = np.divmod(np.arange(expected), max(n, 1))
    elif (triangle[1] == "UPPER") == (triangle[3] == "ROW"):  # One triangle by columns is the other by rows.
        u, v = np.triu_indices(n, 0 if triangle[2] else 1)
    else:
        u, v = np.tril_indices(n, 0 if triangle[2] else -1)
    return u[u != v].astype(np.int32), v[u != v].astype(np.int32), w[u != v]


def _listed_edges(entries: dict[str, _Entry], edges: NumberedEdges) -> Draft:
    """A graph that is not complete: pairs of cities, or each city and then its neighbours up to a -1."""
    if "EDGE_WEIGHT_TYPE" in entries:
        raise InputError(
            "a TSPLIB file with both an edge list and weights is not read", entries["EDGE_DATA_SECTION"].line
        )
    adjacent = "EDGE_DATA_FORMAT" in entries and entries["EDGE_DATA_FORMAT"].value == "ADJ_LIST"
    source = None
    for line, words in entries["EDGE_DATA_SECTION"].rows:
        for word in words:
            if word == "-1":
                source = None
            elif source is None:
                source = word
            else:
                edges.add(source, word, None, line)
                source = source if adjacent else None
    return edges.draft(None)
