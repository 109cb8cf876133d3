"""Each library's quickest call for the minimum spanning tree, on a graph that is already in its own form."""

import math

import numpy as np

import mstviz
from benchmarks.harness.race import Runner
from mstviz import Graph


def tree_weight(graph: Graph) -> float:
    """The reference answer, from SciPy. The graph must have no parallel edges and no weight of zero."""
    from scipy.sparse import csgraph, csr_array

    matrix = csr_array((graph.w.astype(np.float64), (graph.u, graph.v)), shape=(graph.n, graph.n))
    return float(csgraph.minimum_spanning_tree(matrix).sum())


def forest(graph: Graph, expected: float, method: str = "kruskal") -> Runner:
    return Runner(lambda: mstviz.minimum_spanning_forest(graph, method, 0), lambda ids: graph.w[ids].sum(), expected)


def solve(graph: Graph, expected: float) -> Runner:
    return Runner(lambda: mstviz.solve(graph), lambda solution: solution.total_weight, expected)


def rustworkx(graph: Graph, expected: float) -> Runner:
    import rustworkx as rx

    G = rx.PyGraph()
    G.add_nodes_from(range(graph.n))
    G.add_edges_from(_triples(graph))
    return Runner(lambda: rx.minimum_spanning_edges(G, float), lambda edges: math.fsum(e[2] for e in edges), expected)


def scipy(graph: Graph, expected: float) -> Runner:
    from scipy.sparse import csgraph, csr_array

    matrix = csr_array((graph.w, (graph.u, graph.v)), shape=(graph.n, graph.n))
    return Runner(lambda: csgraph.minimum_spanning_tree(matrix), lambda tree: tree.sum(), expected)


def networkit(graph: Graph, expected: float) -> Runner:
    import networkit as nk

    G = nk.Graph(graph.n, weighted=True)
    G.addEdges((graph.w, (graph.u.astype(np.uint64), graph.v.astype(np.uint64))))
    return Runner(lambda: nk.graph.KruskalMSF(G).run(), lambda kruskal: kruskal.getTotalWeight(), expected)


def igraph(graph: Graph, expected: float) -> Runner:
    import igraph as ig

    G, weights = ig.Graph(graph.n, np.column_stack([graph.u, graph.v])), graph.w.tolist()
    return Runner(lambda: G.spanning_tree(weights, return_tree=False), lambda ids: graph.w[ids].sum(), expected)


def networkx(graph: Graph, expected: float) -> Runner:
    import networkx as nx

    G = nx.Graph()
    G.add_weighted_edges_from(_triples(graph))
    return Runner(
        lambda: list(nx.minimum_spanning_edges(G)), lambda edges: math.fsum(e[2]["weight"] for e in edges), expected
    )


def _triples(graph: Graph) -> list[tuple[int, int, float]]:
    return list(zip(graph.u.tolist(), graph.v.tolist(), graph.w.tolist(), strict=True))
