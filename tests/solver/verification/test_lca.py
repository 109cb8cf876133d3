import numpy as np
import pytest

from mstviz.generators import generate
from mstviz.solver.contraction.minor import whole
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.verification.boruvka_tree import boruvka_tree
from mstviz.solver.verification.lca import label_leaves, meeting_level
from tests.solver.hard_graphs import ruler, scattered, side_by_side


def ancestors(tree, node):
    line = []
    while node >= 0:
        line.append(node)
        node = int(tree.parent[node])
    return line


def check(graph, pairs):
    tree = boruvka_tree(whole(OrderedGraph(graph)), np.arange(graph.m), Tally())
    assert 2**tree.height <= graph.n
    assert len(tree.parent) < 2 * graph.n
    blocks = label_leaves(tree, Tally())
    for a, b in pairs:
        shared = [i for i, (x, y) in enumerate(zip(ancestors(tree, a), ancestors(tree, b), strict=False)) if x == y]
        assert meeting_level(blocks, a, b) == min(shared, default=-1)


@pytest.mark.filterwarnings("error")
def test_every_two_leaves_meet_where_climbing_from_both_does(kernel_mode):
    graph = side_by_side(ruler(37, 0), generate("star", 9), scattered(50, 40, weights=9))
    check(graph, np.ndindex(graph.n, graph.n))


def test_leaves_near_and_far_apart_meet_rightly_in_a_tall_uneven_tree():
    n = 2**19 + 2**10 + 1
    rng = np.random.default_rng(0)
    a = rng.integers(n, size=2000)
    check(ruler(n, 0), zip(a.tolist(), ((a + 2 ** rng.integers(20, size=2000)) % n).tolist(), strict=True))
