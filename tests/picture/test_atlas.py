from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from mstviz import Graph, solve
from mstviz.generators import generate
from mstviz.picture import atlas as atlas_module
from mstviz.picture.atlas import atlas_of
from mstviz.picture.raster import FINENESS, backdrop
from mstviz.picture.scene import Window
from mstviz.picture.strokes import PAPER
from mstviz.picture.weak_spots import weak_spots


def crosses(a, b, window):
    """No side of the window, and not the line itself, separates the two."""
    (ax, ay), (bx, by) = ((Fraction(end.real), Fraction(end.imag)) for end in (a, b))
    left, right, bottom, top = map(Fraction, window)
    sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x in (left, right) for y in (bottom, top)]
    beside = max(ax, bx) < left or min(ax, bx) > right or max(ay, by) < bottom or min(ay, by) > top
    return not beside and min(sides) <= 0 <= max(sides)


@pytest.mark.parametrize("window", [Window(0.41, 0.47, 0.3, 0.52), Window(0.5, 0.77, -1, 0.13), Window(2, 3, 0, 1)])
def test_a_window_holds_exactly_the_edges_that_cross_it(window):
    graph = generate("random", 200, edge_factor=4)
    graph = replace(graph, positions=np.random.default_rng(0).integers(0, 9, (200, 2)).astype(float))
    atlas = atlas_of(graph)
    scene = atlas.scene(window, weak_spots(solve(graph)))
    ends = atlas.points[np.stack([graph.u, graph.v], axis=1)]
    assert scene.piece.edges.tolist() == [edge for edge, (a, b) in enumerate(ends) if crosses(a, b, window)]
    assert np.array_equal(scene.points[scene.piece.graph.u], ends[scene.piece.edges, 0])


def test_in_a_crowd_the_worst_and_the_marked_are_drawn_singly_and_no_edge_is_left_out():
    graph = generate("delaunay", 3000)
    atlas, spots = atlas_of(graph), weak_spots(solve(graph))
    spare = int(spots.kinds.argmin())
    scene = atlas.scene(atlas.bounds, spots, [spare])
    assert {spare, *spots.numbered} <= set(scene.piece.edges.tolist())
    assert scene.piece.graph.m < graph.m / 10
    assert np.union1d(scene.piece.edges, scene.rest).tolist() == list(range(graph.m))


@pytest.mark.parametrize("dark", [False, True])
@pytest.mark.parametrize("window", [Window(0, 1, 0, 1), Window(0.1, 0.5, 0.05, 0.9)])
def test_the_image_has_ink_along_the_edges_and_nowhere_else(monkeypatch, window, dark):
    monkeypatch.setattr(atlas_module, "CLICKABLE_EDGES", 0)
    corners = np.array([[0, 0], [1, 1], [1, 0.25], [0, 0.25]], float)
    graph = replace(Graph.from_arrays([0, 2], [1, 3], [1, 1]), positions=corners)
    atlas, spots = atlas_of(graph), weak_spots(solve(graph))
    scene = replace(atlas.scene(window, spots), rest=np.arange(2, dtype=np.int32))
    drawn = backdrop(atlas, scene, spots, 200, dark)
    pixels = np.asarray(drawn.image, int)
    rows, columns = np.nonzero(abs(pixels - list(bytes.fromhex(PAPER[dark][1:]))).max(axis=2) > 12)
    x, y = drawn.window.left + (columns + 0.5) / 200 / FINENESS, drawn.window.top - (rows + 0.5) / 200 / FINENESS
    diagonal, level = abs(x - y) < 0.015, abs(y - 0.25) < 0.015
    assert (diagonal | level).all()
    for line in diagonal, level:
        assert np.diff(np.sort([window.left, *x[line], window.right])).max() < 0.01
