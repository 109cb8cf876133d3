"""Drawing Delaunay 2^20 whole and zoomed, as What if does, and writing its PNG file."""

from collections.abc import Callable
from dataclasses import replace
from io import BytesIO

import numpy as np

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness.race import Runner, race
from mstviz import Solution
from mstviz.generators import generate
from mstviz.picture.atlas import Atlas, atlas_of
from mstviz.picture.png import write_png
from mstviz.picture.scene import Window
from mstviz.ui.picture import chart_of_view
from mstviz.ui.picture.figure import Marks
from mstviz.ui.picture.view import View, first_view

_WHOLE = "whole"


def measure() -> Findings:
    graph = generate("delaunay", 2**20)
    solution, atlas = mstviz.solve(graph), atlas_of(graph)
    tangled = replace(graph, positions=np.random.default_rng(0).random((graph.n, 2)))
    jobs: dict[str, Callable[[], object]] = {
        _WHOLE: lambda: _drawn(atlas_of(graph), replace(solution)),
        "zoomed in 5 times": lambda: _drawn(atlas, solution, 5),
        "zoomed in 40 times, every edge clickable": lambda: _drawn(atlas, solution, 40),
        "whole, at random places": lambda: _drawn(atlas_of(tangled), replace(solution)),
        "`-o OUT.png`": lambda: write_png(replace(solution), BytesIO()),
    }
    times = race({title: Runner(job, lambda _: 0, 0) for title, job in jobs.items()}, seconds_each=3)
    return Findings(
        markdown((f"{graph.m:,} edges", "drawn in"), [(title, seconds(time)) for title, time in times.items()]),
        [Target("the picture of Delaunay 2^20, whole", times[_WHOLE], 2, "s")],
    )


def _drawn(atlas: Atlas, solution: Solution, zoom: int = 0) -> str:
    view = first_view(atlas, dark=False)
    if zoom:
        view = View(Window(0.5, 0.5, 0.5, 0.5).widened(0.9 / zoom, 0.5 / zoom), view.pixels * zoom, view.dark)
    return chart_of_view(atlas, solution, Marks(), view)[0].text
