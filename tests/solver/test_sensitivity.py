import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, minimum_spanning_forest, read, solve
from mstviz.generators import generate
from mstviz.solver.solution import swaps
from tests import oracles
from tests.graphs import graphs


def reweighed(graph, edge, weight):
    weights = graph.w.copy()
    weights[edge] = weight
    return Graph.from_arrays(graph.u, graph.v, weights, graph.n)


@given(graph=graphs(max_n=12, max_m=22), maximum=st.booleans())
def test_an_edges_swap_is_what_changes_when_it_is_forced_out_or_in(kernel_mode, graph, maximum):
    tree = set(oracles.forest(graph, maximum=maximum))
    order = sorted(range(graph.m), key=lambda e: (-graph.w[e].item() if maximum else graph.w[e].item(), e))
    ranked = Graph.from_arrays(graph.u, graph.v, np.argsort(order), graph.n)
    changed = [set(oracles.forest(reweighed(ranked, e, graph.m if e in tree else -1))) ^ tree for e in range(graph.m)]
    assert swaps(solve(graph, maximum=maximum)).tolist() == [min(c - {e}, default=-1) for e, c in enumerate(changed)]


def test_the_examples_edges_may_move_by_their_known_amounts():
    graph = read("example:paper")
    room = dict(enumerate((graph.w[swaps(solve(graph))] - graph.w).tolist(), 1))
    assert [room[edge] for edge in (6, 8, 10, 11, 12, 13)] == [-3, -4, -4, -5, -5, -7]
    assert sorted(room[edge] for edge in (1, 2, 3, 4, 5, 7, 9)) == [3, 4, 4, 5, 5, 8, 10]


def test_on_a_large_graph_the_tree_changes_just_past_the_end_of_a_range():
    graph = generate("random", 40_000)
    solution = solve(graph)
    limits = swaps(solution)
    for edge in np.flatnonzero(limits >= 0)[::8000]:
        limit = graph.w[limits[edge]]
        for towards, stays in ((graph.w[edge], True), (2 * limit - graph.w[edge], False)):
            tree = minimum_spanning_forest(reweighed(graph, edge, np.nextafter(limit, towards)))
            assert np.array_equal(tree, solution.tree) == stays
