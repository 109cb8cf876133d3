"""The tables beside the picture. Each row stands for an edge, and can be clicked like one."""

from dataclasses import dataclass

import numpy as np

from mstviz.graph import Ids
from mstviz.lessons.words import label
from mstviz.picture.costs import amount, standing
from mstviz.picture.strokes import FAILED, SPARE, Stroke
from mstviz.picture.weak_spots import weak_spots
from mstviz.solver.increases import gaps
from mstviz.solver.solution import costliest
from mstviz.ui.what_if.moves import SolvedNetwork
from mstviz.wording import counted

MOST_ROWS = 100
_BRIDGES_FIRST = 5
"""More would push the most vital of the other edges out of sight."""


@dataclass(frozen=True)
class Row:
    edge: int
    cells: tuple[str, str, str, str]
    stroke: Stroke
    action: str
    """What a click does, for screen readers."""
    badge: str = ""
    """The number that marks it in the picture."""


@dataclass(frozen=True)
class Listing:
    title: str
    columns: tuple[str, str, str, str]
    rows: list[Row]
    footnote: str


def by_cost(network: SolvedNetwork, vertex: int | None = None) -> Listing:
    """The failed edges, then the tree edges whose loss hurts most; or the edges at one vertex."""
    solution, failed = network.solution, list(network.scenario.failed)
    spots = weak_spots(solution)
    if vertex is None:
        vital = costliest(solution, MOST_ROWS)
        bridges, spare = spots.worst_bridges(MOST_ROWS), np.empty(0, np.int32)
        if len(solution.tree) < MOST_ROWS:
            spare = np.setdiff1d(np.arange(min(solution.graph.m, 2 * MOST_ROWS)), [*solution.tree, *failed])
        edges = np.concatenate([bridges[:_BRIDGES_FIRST], vital, bridges[_BRIDGES_FIRST:], spare])
        edges, among = np.array([*reversed(failed), *edges[:MOST_ROWS]], np.int32), solution.graph.m
        title = "Edges, the costliest to lose first"
    else:
        edges = _edges_at(network, vertex)
        edges, among, title = edges[:MOST_ROWS], len(edges), "The edges at this vertex"
    rows, numbers = [], {edge: str(rank) for rank, edge in enumerate(spots.numbered, 1)}
    columns = (column.tolist() for column in (edges, spots.cut_off(edges), *standing(solution, edges)[1:]))
    for stroke, edge, lost, other, cost in zip(_strokes(network, edges), *columns, strict=True):
        if other >= 0:
            outcome = network.weighed(other), f"+{amount(cost)}"
        elif lost:
            outcome = "none: a bridge", f"cuts off {lost:,}"
        else:
            outcome = ("failed", "Restore") if stroke is FAILED else ("not in the tree", "")
        action = "Restore" if stroke is FAILED else "Fail"
        cells = network.name(edge), _weight(network, edge), *outcome
        rows.append(Row(edge, cells, stroke, action, numbers.get(edge, "")))
    footnote = _left_out(among - len(rows))
    if vertex is None and len(solution.bridges) > _BRIDGES_FIRST and solution.most_vital is not None:
        footnote = f"Only the worst {_BRIDGES_FIRST} of the {len(solution.bridges):,} bridges come first. {footnote}"
    return Listing(title, ("Edge", "Weight", "Replacement", "Cost"), rows, footnote)


def by_margin(network: SolvedNetwork, vertex: int | None = None) -> Listing:
    """The reweighed edges, then those that the smallest change of weight would swap; or the edges at one vertex."""
    scenario, swaps, w = network.scenario, network.swaps, network.solution.graph.w
    if vertex is None:
        margins = np.where(swaps < 0, np.inf, np.abs(w / 2 - w[swaps] / 2))
        closest = np.argpartition(margins, MOST_ROWS)[:MOST_ROWS] if len(w) > MOST_ROWS else np.arange(len(w))
        closest = closest[np.lexsort((closest, margins[closest]))]
        firsts = [*(edge for edge, _ in reversed(scenario.weights)), *reversed(scenario.failed)]
        edges, among = np.array(list(dict.fromkeys([*firsts, *closest.tolist()])), np.int32), len(w)
        title = "Edges, the closest to changing the tree first"
    else:
        edges = _edges_at(network, vertex)
        edges, among, title = edges[:MOST_ROWS], len(edges), "The edges at this vertex"
    rows = []
    for edge, stroke in zip(edges.tolist(), _strokes(network, edges), strict=True):
        swap, inside = int(swaps[edge]), stroke is not SPARE
        if stroke is FAILED:
            outcome = "failed", "Restore"
        elif swap < 0:
            outcome = "always in" if inside else "always out", ""
        else:
            margin = amount(gaps(w[[edge]], w[[swap]]).tolist()[0])
            limit = label(network.weight(swap))
            outcome = (f"in, up to {limit}", f"+{margin}") if inside else (f"out, down to {limit}", f"−{margin}")
        action = "Restore" if stroke is FAILED else "Choose"
        rows.append(Row(edge, (network.name(edge), _weight(network, edge), *outcome), stroke, action))
    return Listing(title, ("Edge", "Weight", "In or out of the tree", "Margin"), rows, _left_out(among - len(rows)))


def _edges_at(network: SolvedNetwork, vertex: int) -> Ids:
    graph = network.scenario.graph
    edges = np.flatnonzero((graph.u == vertex) | (graph.v == vertex)).astype(np.int32)
    return edges[np.argsort(graph.w[edges], kind="stable")]


def _strokes(network: SolvedNetwork, edges: Ids) -> list[Stroke]:
    spots, failed = weak_spots(network.solution), network.scenario.failed
    return [FAILED if edge in failed else spots.strokes[spots.kinds[edge]] for edge in edges.tolist()]


def _weight(network: SolvedNetwork, edge: int) -> str:
    was, now = network.scenario.graph.w[edge].item(), network.weight(edge)
    return label(now) if now == was else f"{label(was)} → {label(now)}"


def _left_out(edges: int) -> str:
    return f"Find any of the other {counted(edges, 'edge')} by a vertex, or download them." if edges > 0 else ""
