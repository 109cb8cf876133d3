"""A still picture of a graph with some edges picked out, in the player's colours."""

import base64
import html
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from mstviz.graph import Graph, Ids, Positions
from mstviz.layout.large import rough_positions
from mstviz.layout.neighbourhood import piece_around
from mstviz.layout.small import readable_positions
from mstviz.weights import show

_WIDTH, _HEIGHT, _MARGIN = 460, 300, 26
_NAMED, _WEIGHED = 40, 60
"""The most vertices that get names, and the most characters that all weights may have if they are to be drawn."""
_LETTERS = 10
_WHOLE = 3000
"""The most vertices, and edges, that are drawn. Of a larger graph, the surroundings of one edge are."""


@dataclass(frozen=True)
class Stroke:
    colour: str
    width: float
    dashes: str = "none"


PLAIN = Stroke("#8994a4", 1)
TREE = Stroke("#0b5fc0", 3)
BRIDGE = Stroke("#18212f", 4.5)
REPAIR = Stroke("#00734f", 3.5, "8 5")
FAILED = Stroke("#b93208", 4.5, "3 4")

Layer = tuple[str, Stroke, Ids | Sequence[int]]
"""What the legend says, and how which edges are drawn. A later layer wins, and the last is the point."""


def text(name: str, longest: int = 28) -> str:
    """A user's text, cut to length, for HTML or SVG."""
    short = name if len(name) <= longest else name[: longest - 1] + "…"
    return html.escape("".join(letter if letter.isprintable() else "\ufffd" for letter in short))


def picture(graph: Graph, layers: Sequence[Layer]) -> str:
    """HTML. The drawing is an `img`, which a notebook shows even before it is trusted."""
    if not graph.n:
        return ""
    layers = [("other", PLAIN, []), *layers]
    layer_of = np.zeros(graph.m, np.int8)
    for at, (_, _, edges) in enumerate(layers):
        layer_of[np.asarray(edges, np.intp)] = at
    caption = ""
    if max(graph.n, graph.m) > _WHOLE:
        point = layer_of.argmax() if graph.m else None
        centres = [0] if point is None else [int(graph.u[point]), int(graph.v[point])]
        piece = piece_around(graph, centres, _NAMED // 3, 4 * _NAMED)
        caption = f"<div>Only the surroundings of {' – '.join(text(graph.names[end]) for end in centres)}.</div>"
        graph, layer_of = replace(piece.graph, positions=None), layer_of[piece.edges]
    drawing = _drawing(graph, [stroke for _, stroke, _ in layers], layer_of.tolist())
    legend = " ".join(
        f'<span style="white-space: nowrap; margin-right: 1em">{_image(_sample(stroke), 26, 10, "")} {label}</span>'
        for at, (label, stroke, _) in enumerate(layers)
        if at in layer_of
    )
    image = _image(drawing, _WIDTH, _HEIGHT, "The graph, with the edges of the legend picked out")
    return f'<div style="max-width: {_WIDTH}px">{image}<div>{legend}</div>{caption}</div>'


def _image(shapes: str, width: int, height: int, description: str) -> str:
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" '
        f'font-size="12" text-anchor="middle"><rect width="100%" height="100%" rx="4" fill="#fff"/>{shapes}</svg>'
    )
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return (
        f'<img alt="{description}" width="{width}" style="display: inline; max-width: 100%; margin: 0" src="{source}">'
    )


def _sample(stroke: Stroke) -> str:
    return _path("M0 5H26", stroke, 1)


def _path(course: str, stroke: Stroke, scale: float) -> str:
    looks = f'stroke="{stroke.colour}" stroke-width="{stroke.width * scale}" stroke-dasharray="{stroke.dashes}"'
    return f'<path d="{course}" fill="none" {looks}/>'


def _label(at: complex, words: str, backed: bool = True) -> str:
    half = _half_width(words)
    back = f'<rect x="{at.real - half:.1f}" y="{at.imag - 7:.1f}" width="{2 * half}" height="14" rx="4" fill="#fff"/>'
    return f'{back * backed}<text x="{at.real:.1f}" y="{at.imag + 4.2:.1f}">{text(words, _LETTERS)}</text>'


def _half_width(words: str) -> float:
    return 3.3 * min(len(words), _LETTERS) + 2


def _beside(point: complex, neighbours: list[complex], name: str) -> complex:
    """Where a name stands: in the widest angle between the vertex's edges, and inside the picture."""
    angles = np.sort(np.angle(np.array(neighbours or [point + 1j]) - point))
    widths = np.diff(angles, append=angles[0] + 2 * np.pi)
    way, half = np.exp(1j * (angles + widths / 2)[widths.argmax()]), _half_width(name)
    at = point + way / max(abs(way.real) / (half + 5), abs(way.imag) / 13)
    return complex(np.clip(at.real, half, _WIDTH - half), at.imag)


def _drawing(graph: Graph, strokes: list[Stroke], layer_of: list[int]) -> str:
    named = graph.n <= _NAMED
    points = _fitted(readable_positions(graph) if named or not graph.m else rough_positions(graph))
    courses, weights, halos = [""] * len(strokes), [], []
    seen: Counter[tuple[int, int]] = Counter()
    for u, v, w, layer in zip(graph.u.tolist(), graph.v.tolist(), graph.w.tolist(), layer_of, strict=True):
        pair = min(u, v), max(u, v)
        a, b, earlier = points[pair[0]], points[pair[1]], seen[pair]
        seen[pair] += 1
        if a == b:
            continue
        bend = 1j * (b - a) / abs(b - a) * 18 * ((earlier + 1) // 2) * (-1) ** earlier  # Parallel edges fan out.
        middle = (a + b) / 2 + bend
        courses[layer] += "M{} Q{} {}".format(*(f"{p.real:.1f} {p.imag:.1f}" for p in (a, middle + bend, b)))
        weights.append((middle, show(w) if len(show(w)) < 7 else f"{w:.3g}"))
        if not named and strokes[layer] == FAILED:
            halos.append(f'<circle cx="{middle.real:.1f}" cy="{middle.imag:.1f}" r="14" fill="#ffc64d"/>')
    thin = [1 if named or stroke.dashes != "none" else 0.45 for stroke in strokes]
    shapes = [*halos, *map(_path, courses, strokes, thin)]
    if sum(len(words) for _, words in weights) <= _WEIGHED:
        shapes += [_label(*weight) for weight in weights]
    if named:
        inside = all(len(name) <= 2 for name in graph.names)
        for vertex, (point, name) in enumerate(zip(points, graph.names, strict=True)):
            near = [points[u + v - vertex] for u, v in seen if vertex in (u, v) and u != v]
            ring = f'r="{10 if inside else 4}" fill="#fff" stroke="#18212f" stroke-width="1.3"'
            dot = f'<circle cx="{point.real:.1f}" cy="{point.imag:.1f}" {ring}/>'
            shapes += [dot, _label(point, name, False)] if inside else [_label(_beside(point, near, name), name), dot]
    return "".join(shapes)


def _fitted(positions: Positions) -> list[complex]:
    """In pixels, centred, and y pointing down."""
    points = positions / (np.abs(positions).max() or 1)
    points -= (points.min(axis=0) + points.max(axis=0)) / 2
    points /= (np.ptp(points, axis=0) / (_WIDTH - 4 * _MARGIN, _HEIGHT - 2 * _MARGIN)).max() or 1
    return (points @ [1, -1j] + complex(_WIDTH, _HEIGHT) / 2).tolist()
