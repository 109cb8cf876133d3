"""A solved graph as a Plotly figure."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import plotly.graph_objects as go
from numpy.typing import NDArray

from mstviz.graph import Graph
from mstviz.layout.large import Points
from mstviz.lessons.words import label
from mstviz.solver import Solution
from mstviz.ui.chart import Chart, literal, new_figure
from mstviz.ui.picture.costs import BRIDGE, FAILED, FOCUS, REPAIR, SPARE, Stroke, amount, cost_scale, standing
from mstviz.ui.picture.scene import Scene

_WEBGL_EDGES = 2000
_NAMED_VERTICES = 200
_WEIGHED_EDGES = 45
_STILL_VERTICES = 30
_LONGEST_NAME = 24

_OUTLINE = ", ".join(f"{x}px {y}px 1px var(--st-background-color)" for x in (-2, 0, 2) for y in (-2, 0, 2))
_SIDES = [
    "middle right",
    "top right",
    "top center",
    "top left",
    "middle left",
    "bottom left",
    "bottom center",
    "bottom right",
]


@dataclass(frozen=True, eq=False)
class Marks:
    """What stands out in a picture. Edges and vertices are those of the whole graph."""

    failed: Sequence[int] = ()
    new: Sequence[int] = ()
    """Edges that changes have brought into the tree."""
    focus: Sequence[int] = ()
    apart: NDArray[np.bool_] | None = None
    """For each vertex, whether it lies on the far side of a cut."""


def edge_name(graph: Graph, edge: int) -> str:
    return f"{graph.names[int(graph.u[edge])]}–{graph.names[int(graph.v[edge])]}"


def picture(graph: Graph, solution: Solution, scene: Scene, marks: Marks) -> Chart:
    """`solution` may be that of `graph` with some edges failed or reweighed."""
    edges, w, scale = scene.piece.edges, solution.graph.w, cost_scale(solution)
    in_tree, replacement, costs = standing(solution, edges)
    failed, new, focus = (np.isin(edges, marked) for marked in (marks.failed, marks.new, marks.focus))
    levels = np.where((replacement >= 0) & ~new, scale.levels(costs), -1)
    layers = [
        (SPARE, ~in_tree & ~failed),
        *((stroke, levels == level) for level, stroke in enumerate(scale.strokes)),
        (BRIDGE, in_tree & (replacement < 0) & ~new),
    ]
    trace = go.Scattergl if len(edges) > _WEBGL_EDGES else go.Scatter
    thinning = float(np.clip(2.6 / max(len(edges), 1) ** 0.27, 0.3, 1))
    traces = [
        *_lines(trace, scene, [(FOCUS, focus)], max(thinning, 0.8)),
        *_lines(trace, scene, layers, thinning),
        *_lines(trace, scene, [(REPAIR, new), (FAILED, failed)], max(thinning, 0.8)),
    ]
    noted = focus | failed | (w[edges] != graph.w[edges])
    if scene.piece.graph.n > _NAMED_VERTICES:
        ring = {"size": 40, "symbol": "circle-open", "color": FAILED.colour, "line": {"width": 2.5}}
        traces.append(trace(**_xy(scene.paths[focus].mean(axis=1)), mode="markers", marker=ring, showlegend=False))
    if len(edges) <= _WEIGHED_EDGES:
        traces.append(_weights(scene, ~noted, w[edges], 15, "normal"))
    named = _names_outside(scene)
    traces += [
        *named,
        *_vertices(trace, scene, marks, inscribed=not named),
        _weights(scene, noted, w[edges], 16, "bold"),
    ]

    tips = []
    columns = (column.tolist() for column in (edges, w[edges], in_tree, replacement, costs))
    for edge, weight, inside, other, cost in zip(*columns, strict=True):
        if other >= 0:
            fate = f"Losing it costs +{amount(cost)}: {edge_name(graph, other)} replaces it"
        elif inside:
            fate = "A bridge: nothing can replace it"
        else:
            fate = "Failed" if edge in marks.failed else "Not in the tree"
        tips.append(f"{edge_name(graph, edge)}, weight {label(weight)}\n{fate}")
    alt = "The graph, with its tree edges coloured by the cost of losing them"
    return Chart(new_figure(traces, **_layout(scene, bool(named))), alt, tips, edges.tolist())


def _xy(points: Points) -> dict[str, Any]:
    return {"x": points.real.astype(np.float32), "y": points.imag.astype(np.float32)}


def _lines(trace: Any, scene: Scene, layers: list[tuple[Stroke, NDArray[np.bool_]]], thinning: float) -> list[Any]:
    """One trace a stroke, with a gap after each edge."""
    traces = []
    for stroke, chosen in layers:
        if not chosen.any():
            continue
        paths = np.pad(scene.paths[chosen], ((0, 0), (0, 1)), constant_values=complex(np.nan, np.nan))
        if stroke is SPARE:
            stroke = replace(stroke, width=stroke.width / thinning**0.5, opacity=thinning)
        width = max(stroke.width * thinning, stroke.width - 3.2)  # The costly few stay bold among thousands.
        # Round caps lengthen every dash, so Plotly's own patterns would close up.
        dashes = {"dash": "8px,11px", "dot": "1px,9px"} if trace is go.Scatter else {}
        traces.append(
            trace(
                **_xy(paths.ravel()),
                customdata=np.repeat(np.flatnonzero(chosen), paths.shape[1]).astype(np.int32),
                mode="lines",
                line={"color": stroke.colour, "width": width, "dash": dashes.get(stroke.dash, stroke.dash)},
                opacity=stroke.opacity,
                name=stroke.name,
                showlegend=bool(stroke.name),
            )
        )
    return traces


def _labels(points: Points, texts: list[str], size: int, weight: str, **more: Any) -> Any:
    font = {"size": size, "weight": weight, "shadow": _OUTLINE}
    return go.Scatter(
        **_xy(points), text=texts, textfont=font, showlegend=False, cliponaxis=False, mode="markers+text", **more
    )


def _weights(scene: Scene, chosen: NDArray[np.bool_], weights: NDArray[Any], size: int, weight: str) -> Any:
    paths = scene.paths[chosen]
    middles = (paths[:, (paths.shape[1] - 1) // 2] + paths[:, paths.shape[1] // 2]) / 2
    # A label must not hide its edge. Pointing at a short edge gives its weight.
    rooms = np.abs(np.diff(paths)).sum(axis=1) * (60 if scene.whole else 36) - 3
    texts = [label(value) for value in weights[chosen].tolist()]
    fits = np.flatnonzero([len(text) <= room for text, room in zip(texts, rooms, strict=True)])
    middles, texts = middles[fits], [texts[i] for i in fits]
    backing = {"size": size + 5 if scene.piece.graph.m <= _WEIGHED_EDGES else 0, "color": "var(--st-background-color)"}
    return _labels(middles, texts, size, weight, marker=backing)


def _names_outside(scene: Scene) -> list[Any]:
    """Each name on the side of its vertex that is farthest from its edges. None if they fit inside, or are too many."""
    graph, points = scene.piece.graph, scene.points
    if graph.n > _NAMED_VERTICES or (graph.n <= 60 and all(len(name) <= 2 for name in graph.names)):
        return []
    ends, others = np.concatenate([graph.u, graph.v]), np.concatenate([graph.v, graph.u])
    compass = np.exp(2j * np.pi * np.arange(len(_SIDES)) / len(_SIDES))
    crowding = np.full((graph.n, len(_SIDES)), -1.0)
    np.maximum.at(crowding, ends, (np.sign(points[others] - points[ends])[:, None] / compass).real)
    sides = [_SIDES[side] for side in (crowding + 0.5 * np.abs(compass.real)).argmin(axis=1)]
    texts = [literal(name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…") for name in graph.names]
    spacer = {"size": 9, "opacity": 0}
    return [_labels(points, texts, 15 if graph.n <= 20 else 13, "normal", marker=spacer, textposition=sides)]


def _vertices(trace: Any, scene: Scene, marks: Marks, inscribed: bool) -> list[Any]:
    """Rings, filled on the far side of a cut. Among thousands, only filled ones and lone ones are drawn."""
    graph = scene.piece.graph
    apart = np.zeros(graph.n, np.bool_) if marks.apart is None else marks.apart[scene.piece.vertices]
    near, few = ~apart, graph.n <= _NAMED_VERTICES
    if not few:
        near[graph.u] = near[graph.v] = False
    inscribed &= few
    size = (30 if graph.n <= 20 else 24) if inscribed else 10 if few else 6 if graph.n < 2000 else 4
    traces = []
    for chosen, fill, ink, name in ((near, "card", "ink", ""), (apart, "ink", "card", "the smaller side")):
        if chosen.any():
            marker = {
                "size": size,
                "color": f"var(--{fill})",
                "line": {"color": "var(--ink)", "width": 1.5 if few else 0.5},
            }
            dots = trace(**_xy(scene.points[chosen]), mode="markers", marker=marker, name=name, showlegend=bool(name))
            if inscribed:
                names = [literal(graph.names[vertex]) for vertex in np.flatnonzero(chosen).tolist()]
                font = {"color": f"var(--{ink})", "size": size // 2 + 1, "weight": "bold"}
                dots.update(mode="markers+text", text=names, textfont=font, cliponaxis=False)
            traces.append(dots)
    return traces


def _layout(scene: Scene, named: bool) -> dict[str, Any]:
    drawn = np.concatenate([scene.points, scene.paths.ravel()])
    zooms = scene.piece.graph.n > _STILL_VERTICES

    def axis(values: NDArray[np.float64], room: float) -> dict[str, Any]:
        return {"visible": False, "fixedrange": not zooms, "range": [values.min() - room, values.max() + room]}

    return {
        "xaxis": axis(drawn.real, 0.09 if named else 0.04),
        "yaxis": axis(drawn.imag, 0.05) | {"scaleanchor": "x"},
        "dragmode": "pan" if zooms else False,
        "hovermode": False,
        "uirevision": scene.id,
        "margin": {"l": 4, "r": 4, "t": 4, "b": 56},
        "legend": {"itemclick": False, "itemdoubleclick": False, "x": 0.5, "xanchor": "center"},
    }
