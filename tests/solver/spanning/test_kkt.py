import sys

import pytest

from mstviz import read
from mstviz.generators import generate
from mstviz.solver.runtime import jit
from mstviz.solver.spanning.kkt import counted_kkt
from tests.solver.hard_graphs import ruler


def test_three_phases_finish_a_graph_of_under_sixteen_vertices_but_not_every_one_of_sixteen():
    work = counted_kkt(read("example:paper"), 0)
    assert (work.calls, work.size, work.sampling, work.verification) == (1, 8 + 13, 0, 0)
    assert counted_kkt(ruler(15, 0), 0).calls == 1
    assert counted_kkt(ruler(16, 0), 0).calls == 3


def test_the_seed_decides_the_work():
    graph = ruler(256, 500)
    assert counted_kkt(graph, 1) == counted_kkt(graph, 1) != counted_kkt(graph, 2)


@pytest.mark.parametrize("seed", range(3))
def test_all_calls_together_are_at_most_twice_the_graph_even_when_the_phases_remove_few_edges(seed):
    graph = ruler(2**16, 2**19)
    work = counted_kkt(graph, seed)
    assert work.calls > 7
    assert work.size < 2 * (graph.n + graph.m)


def test_the_work_per_edge_does_not_grow_with_the_graph():
    small, large = (counted_kkt(graph, 0).operations / graph.m for graph in (ruler(2**13, 2**13), ruler(2**19, 2**19)))
    assert large == pytest.approx(small, rel=0.1)


def traced(graph):
    """The work, and the turns that the interpreter saw the solver's loops take: its jumps back to an earlier line."""
    turns = 0

    def enter(frame, *_):
        last = -1

        def step(frame, event, _):
            nonlocal turns, last
            if event == "line":
                turns += frame.f_lasti <= last
                last = frame.f_lasti
            return step

        return step if frame.f_globals["__name__"].startswith("mstviz.solver") else None

    outer = sys.gettrace()
    with jit.mode(compiled=False):
        sys.settrace(enter)
        try:
            return counted_kkt(graph, 0), turns
        finally:
            sys.settrace(outer)


@pytest.mark.parametrize("graph", [ruler(1024, 2000), generate("delaunay", 1500), generate("path", 2000)], ids=repr)
def test_the_count_covers_every_turn_that_the_loops_really_take(graph):
    work, turns = traced(graph)
    assert work.operations / 2 < turns <= work.operations  # The rest are NumPy's passes, which no trace sees.
