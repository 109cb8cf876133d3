from dataclasses import replace
from io import BytesIO

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image, ImageColor

from mstviz import Graph, InputError, solve
from mstviz.cli import main
from mstviz.generators import generate
from mstviz.picture import atlas, png
from mstviz.picture.strokes import HEAT


def drawn(graph):
    file = BytesIO()
    png.write_png(solve(graph), file)
    return np.asarray(Image.open(file))


def has(pixels, colour):
    return (pixels == ImageColor.getrgb(colour.light)).all(axis=2).any()


def test_solve_writes_the_picture(tmp_path):
    result = CliRunner().invoke(main, ["solve", "example:paper", "-o", str(tmp_path / "out.PNG")])
    assert result.exit_code == 0, result.output
    pixels = np.asarray(Image.open(tmp_path / "out.PNG"))
    assert all(has(pixels[:, : pixels.shape[1] // 2 + 200], colour) for colour in HEAT)


def test_a_large_network_fills_its_map_and_the_worst_edges_show_above_it():
    middle = drawn(generate("delaunay", 7000))[200:1400, 200:1400]
    assert has(middle, HEAT[-1])
    assert (middle.min(axis=2) < 245).reshape(12, 100, 12, 100).mean(axis=(1, 3)).min() > 0.1


@pytest.mark.parametrize("fonts", [png._FONTS, ()])
def test_odd_graphs_and_names_are_drawn_with_or_without_a_font_of_the_systems(monkeypatch, fonts):
    monkeypatch.setattr(png, "_FONTS", fonts)
    png._font.cache_clear()
    names = ["two\nlines\0", "東京" * 50, ""]
    level = Graph.from_arrays([0, 1], [1, 1], [1.7e308, -1], 3)
    level = replace(level, names=names, positions=np.array([[0.0, 0], [1, 0], [2, 0]]))
    for graph in level, Graph.from_arrays([], [], [], 1):
        assert drawn(graph)[:, :700].min() < 100
    png._font.cache_clear()


def test_a_graph_too_large_to_lay_out_is_refused_with_the_reason(monkeypatch):
    monkeypatch.setattr(atlas, "LAID_OUT_VERTICES", 10)
    with pytest.raises(InputError, match="needs their coordinates"):
        drawn(generate("random", 11))
