from hypothesis import given

from mstviz.solver.contraction.minor import whole
from mstviz.solver.contraction.phase import contract
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.spanning.boruvka import run_phases
from tests import oracles
from tests.graphs import graphs


@given(graph=graphs(max_n=30, max_m=50))
def test_a_phase_contracts_each_vertexs_lightest_edge_and_keeps_the_lightest_between_groups(kernel_mode, graph):
    u, v, w = graph.u.tolist(), graph.v.tolist(), graph.w.tolist()
    edges = sorted((e for e in range(graph.m) if u[e] != v[e]), key=lambda e: (w[e], e))
    marked = [next((e for e in edges if x in (u[e], v[e])), -1) for x in range(graph.n)]
    phase = contract(whole(OrderedGraph(graph)), Tally())
    assert phase.marked.tolist() == marked

    group = phase.merged_into.tolist()
    lightest = {frozenset((group[u[e]], group[v[e]])): e for e in reversed(edges)}
    contracted, rest = run_phases(whole(OrderedGraph(graph)), 1, Tally())
    assert sorted(contracted.tolist()) == sorted(set(marked) - {-1})
    assert set(contracted.tolist()) <= set(oracles.forest(graph))
    assert rest.ids.tolist() == sorted(e for ends, e in lightest.items() if len(ends) == 2)
    assert rest.m == 0 or rest.n == graph.n - marked.count(-1) - len(contracted) <= graph.n // 2
