import numpy as np
import pytest
from hypothesis import given

from mstviz import Graph
from mstviz.generators import generate
from mstviz.solver.replacement.gabow_tarjan import counted_gabow_tarjan, gabow_tarjan
from mstviz.solver.replacement.microsets import find, link, make_sets
from mstviz.solver.replacement.ripple import counted_ripple
from tests.graphs import graphs
from tests.solver.rooting import rooted

# The parent of each vertex x > 0.
SHAPES = {
    "path": lambda x, rng: x - 1,
    "star": lambda x, rng: 0 * x,
    "caterpillar": lambda x, rng: np.where(x < len(x) // 2, x - 1, (len(x) - x) % (len(x) // 2)),
    "broom": lambda x, rng: np.minimum(x - 1, len(x) // 2),
    "binary": lambda x, rng: (x - 1) // 2,
    "binomial": lambda x, rng: x & (x - 1),
    "random": lambda x, rng: rng.integers(0, x),
    "stringy": lambda x, rng: np.maximum(x - rng.integers(1, 6, len(x)), 0),
}


def tree_with_chords(shape, n, chords):
    rng, below = np.random.default_rng(n), np.arange(1, n)
    u, v = rng.integers(0, n, (2, chords))
    above = SHAPES[shape](below, rng)
    return Graph.from_arrays(np.append(below, u), np.append(above, v), np.arange(n - 1 + chords))


def turns_of_algorithm_1(forest, non_tree):
    """The paper's loop with a find that simply climbs, up to the last edge that replaces anything."""
    linked, turns, until_last = set(), 0, 0

    def climb(x):
        while x in linked:
            x = forest.parent[x]
        return x

    for a, b in zip(non_tree.u, non_tree.v, strict=True):
        before = len(linked)
        for x, goal in ((max(a, b), min(a, b)), (min(a, b), max(a, b))):
            while not x <= goal < x + forest.size[x]:
                linked.add(x)
                x, turns = climb(x), turns + 1
        until_last = turns if len(linked) > before else until_last
    return until_last


@pytest.mark.parametrize("shape", SHAPES)
def test_find_gives_the_nearest_vertex_that_is_not_linked(kernel_mode, shape):
    n, rng = 333, np.random.default_rng(0)
    forest, _ = rooted(tree_with_chords(shape, n, 0))
    sets, top = make_sets(forest), np.arange(n)
    for x in rng.permutation(np.arange(1, n)).tolist():
        link(sets.microsets, x)
        top[top == x] = top[forest.parent[x]]
        asked = rng.integers(0, n, 6).tolist()
        assert [find(*sets, y)[0] for y in asked] == top[asked].tolist()


@pytest.mark.parametrize("shape", SHAPES)
def test_every_tree_shape_takes_linear_work_and_gives_ripples_edges(shape):
    graph = tree_with_chords(shape, 2**16, 2**17)
    forest, non_tree = rooted(graph)
    replacement, loop_steps, set_steps = counted_gabow_tarjan(forest, non_tree)
    assert np.array_equal(replacement, counted_ripple(forest, non_tree)[0])
    assert np.array_equal(replacement, gabow_tarjan(forest, non_tree))
    assert loop_steps < 2 * graph.m
    assert set_steps <= graph.n / 64 * np.log2(graph.n / 32)


def test_a_forest_of_many_trees_shares_its_microsets(kernel_mode):
    rng = np.random.default_rng(1)
    u = rng.integers(0, 900, 1300)
    forest, non_tree = rooted(Graph.from_arrays(u, u // 45 * 45 + rng.integers(0, 45, 1300), rng.random(1300)))
    assert np.array_equal(gabow_tarjan(forest, non_tree), counted_ripple(forest, non_tree)[0])


@given(graph=graphs(max_n=14, max_m=24))
def test_the_loop_steps_are_those_of_the_papers_loop(kernel_mode, graph):
    assert counted_gabow_tarjan(*rooted(graph))[1] == turns_of_algorithm_1(*rooted(graph))


def test_it_keeps_within_2m_where_ripple_does_not():
    graph = generate("ripple-worst", 8192)
    _, loop_steps, set_steps = counted_gabow_tarjan(*rooted(graph))
    assert set_steps > 0
    assert loop_steps + set_steps < 2 * graph.m < counted_ripple(*rooted(graph))[1]
