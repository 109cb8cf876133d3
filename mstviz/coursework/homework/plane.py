"""Random plane graphs that print legibly. All geometry is in whole numbers, so no rounding decides an edge."""

from itertools import combinations
from typing import NamedTuple

from mstviz.algorithms.disjoint_sets import DisjointSets
from mstviz.coursework.dice import Dice

Point = tuple[int, int]
Pair = tuple[int, int]

_ROWS, _ACROSS, _DOWN, _SHAKE = 3, 100, 90, 15
_LONGEST = 200
_VERTEX_CLEARANCE = 34
_LABEL_CLEARANCE = 17


class Drawing(NamedTuple):
    """Vertices in reading order with y downwards, and edges in alphabetical order, which says nothing of a tree."""

    points: list[Point]
    pairs: list[Pair]


def plane_graph(dice: Dice, n: int, m: int, connectivity: int) -> Drawing:
    """m edges of a greedy triangulation of a shaken grid. It takes at least `connectivity` of them to cut it."""
    columns = n // _ROWS + 1
    while True:
        cells = [divmod(cell, columns) for cell in sorted(dice.sample(range(_ROWS * columns), n))]
        grid = [(column * _ACROSS + row % 2 * _ACROSS // 2, row * _DOWN) for row, column in cells]
        points = [(x + dice.below(2 * _SHAKE), y + dice.below(2 * _SHAKE)) for x, y in grid]
        sides = _legible_sides(points)
        if len(sides) >= m:
            pairs = sorted(dice.sample(sides, m))
            if _holds_together(n, pairs, connectivity):
                return Drawing(points, pairs)


def _holds_together(n: int, pairs: list[Pair], connectivity: int) -> bool:
    if any(sum(vertex in pair for pair in pairs) < connectivity for vertex in range(n)):
        return False
    for kept in combinations(pairs, len(pairs) - connectivity + 1):
        parts = DisjointSets(n)
        if sum(parts.union(a, b) for a, b in kept) < n - 1:
            return False
    return True


def _legible_sides(points: list[Point]) -> list[Pair]:
    """Shortest first, each side that crosses no other and keeps clear of vertices and of the weights at midpoints."""
    sides: list[Pair] = []
    for length, a, b in sorted((_square(points[a], points[b]), a, b) for a, b in combinations(range(len(points)), 2)):
        if length > _LONGEST**2:
            break
        p, q = points[a], points[b]
        grazes = any(_near(point, p, q, _VERTEX_CLEARANCE) for point in points if point not in (p, q))
        if not grazes and not any(_clash(p, q, points[c], points[d]) for c, d in sides):
            sides.append((a, b))
    return sides


def _square(p: Point, q: Point) -> int:
    return (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2


def _turn(p: Point, q: Point, r: Point) -> int:
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def _near(point: Point, p: Point, q: Point, clearance: int) -> bool:
    """Whether the point lies beside the segment pq, closer than `clearance`."""
    length = _square(p, q)
    return _turn(p, q, point) ** 2 < clearance**2 * length and abs(_square(point, p) - _square(point, q)) < length


def _middle(p: Point, q: Point) -> Point:
    return (p[0] + q[0]) // 2, (p[1] + q[1]) // 2


def _clash(p: Point, q: Point, r: Point, s: Point) -> bool:
    crossing = _turn(p, q, r) * _turn(p, q, s) < 0 and _turn(r, s, p) * _turn(r, s, q) < 0
    return crossing or _near(_middle(p, q), r, s, _LABEL_CLEARANCE) or _near(_middle(r, s), p, q, _LABEL_CLEARANCE)
