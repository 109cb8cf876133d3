"""The families, and the answers expected on them."""

import networkx as nx
import pytest

from mstviz.coursework.checking.cases import Case
from mstviz.coursework.checking.families import FAMILIES, traits
from mstviz.coursework.checking.judging import expected_output


def forest_of(n, edges):
    graph = nx.empty_graph(n, nx.MultiGraph)
    graph.add_weighted_edges_from(edges)
    return nx.minimum_spanning_tree(graph)


@pytest.mark.parametrize("name", FAMILIES)
def test_a_family_has_its_own_trait_and_no_other(name):
    for case in FAMILIES[name].cases(name, "tree"):
        assert traits(case) == {name} - {"random", "big-totals", "long-path"}
        assert (int(expected_output("tree", case)) >= 2**31) == (name == "big-totals")
        assert (case.n > 100) == (name == "long-path")


@pytest.mark.parametrize("name", [name for name in FAMILIES if name != "long-path"])
def test_the_expected_replacements_are_those_of_solving_afresh(name):
    for n, edges in [case for case in FAMILIES[name].cases(name, "replacements") if len(case.edges) < 25]:
        forests = [forest_of(n, edges[:i] + edges[i + 1 :]) for i in range(len(edges))]
        size = forest_of(n, edges).size()
        lines = ["bridge" if forest.size() < size else str(int(forest.size("weight"))) for forest in forests]
        assert expected_output("replacements", Case(n, edges)).split() == lines
