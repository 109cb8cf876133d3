"""Corners of the graph tools' specifications on which the number of edges depends."""

import json

import pytest

from tests.formats.reading import edges, undirected

BOTH_WAYS = [{"source": u, "target": v, "attributes": {"weight": 4}} for u, v in ("ab", "ba")]


def test_a_reopened_dot_subgraph_keeps_its_vertices_and_defaults():
    text = "graph { subgraph s { edge [weight=4]; a } subgraph s { a -- b } c -- subgraph s { } [weight=9] }"
    assert undirected(edges(text)) == [("a", "b", 4), ("a", "c", 9), ("b", "c", 9)]


def test_a_dot_edge_with_the_same_key_is_the_same_edge():
    text = "graph { a -- b [key=k, weight=4]; a -- b [key=k, weight=6]; a -- b [key=other, weight=9] }"
    assert edges(text) == [("a", "b", 6), ("a", "b", 9)]


@pytest.mark.parametrize(("kind", "count"), [("road", 1), ("rail", 2)])
def test_gexf_edges_of_different_kinds_are_no_mirrors(kind, count):
    text = (
        '<gexf><graph defaultedgetype="directed"><nodes><node id="a"/><node id="b"/></nodes><edges>'
        f'<edge source="a" target="b" kind="road" weight="4"/><edge source="b" target="a" kind="{kind}" weight="4"/>'
        "</edges></graph></gexf>"
    )
    assert undirected(edges(text)) == [("a", "b", 4)] * count


@pytest.mark.parametrize(("kind", "count"), [("directed", 1), ("undirected", 2)])
def test_graphology_says_in_its_options_whether_edges_are_directions(kind, count):
    text = json.dumps({"options": {"type": kind}, "nodes": [{"key": "a"}, {"key": "b"}], "edges": BOTH_WAYS})
    assert undirected(edges(text)) == [("a", "b", 4)] * count
