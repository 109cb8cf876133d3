"""GraphML, GML, GEXF, DOT, Pajek and JSON, beyond their fixtures."""

import io
import json

import networkx as nx
import pytest
from hypothesis import given, settings

from tests.formats.reading import edges, edges_of, notes, reading, refusal, undirected
from tests.graphs import DECIMAL, SPREAD, graphs

NAMES = ["Köln", "São Paulo", "<b>x</b>", "=1+1", "007", "NA", "a&b", "[x]", "#a"]
WRITERS = {
    "graphml": nx.write_graphml,
    "gml": nx.write_gml,
    "gexf": nx.write_gexf,
    "pajek": nx.write_pajek,
    "json": lambda G, file: file.write(json.dumps(nx.node_link_data(G, edges="links")).encode()),
}


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("kind", WRITERS)
@settings(max_examples=15)
@given(graphs(weights=(SPREAD, DECIMAL)))
def test_what_networkx_writes_is_read_back(kind, directed, graph):
    expected = [(NAMES[int(u)], NAMES[int(v)], w) for u, v, w in edges_of(graph) if not directed or u != v]
    G, file = nx.MultiGraph(), io.BytesIO()
    G.add_nodes_from(NAMES[: graph.n])
    G.add_weighted_edges_from(expected)
    WRITERS[kind](G.to_directed() if directed else G, file)
    found = reading(file.getvalue())
    assert (found.used.format, list(found.graph.names)) == (kind, list(G))
    assert undirected(edges_of(found.graph)) == undirected(expected)


@pytest.mark.parametrize(
    "text",
    [
        '[{"from": "a", "to": "b", "cost": 4}]',
        '{"nodes": ["a", "b"], "edges": [{"source": " a", "target": "b ", "weight": 4}]}',
        '{"nodes": [{"name": "a"}, {"name": "b"}], "edges": [{"source": 0.0, "target": "1", "weight": 4}]}',
        '{"edges": [["a", "b", 4]]}',
        '{"nodes": ["a", "b"], "edges": [{"source": "a", "target": "b", "weight": "4"}]}',
        '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1, "value": 4}]}',
        '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": {"id": "a"}, "target": {"id": "b"}, "value": 4}]}',
        '{"nodes": [{"id": 1, "label": "a"}, {"id": 2, "label": "b"}], "edges": [{"from": 1, "to": 2, "label": "4"}]}',
        '{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b", "metadata": {"km": 4}}]}}',
        '{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],'
        ' "edges": [{"data": {"source": "a", "target": "b", "weight": 4}}]}}',
        "digraph { a -> b [label=4]; b -> a [label=<<b>4</b>>] }",
        'graph { "a" -- "" + "b" [len=4, penwidth=9] }',
        'GRAPH G\n{\n# 1 "from cpp"\n n1 [label=a]; b [label="\\N"]; n1 -- b [xlabel="4"] }',
        '*Vertices 2\n1 "a"\n2 b\n*Matrix\n0 4\n4 0',
        "*vertices 2\n0 a\n1 b\n*edges\na b 4",
        '*Vertices 2 1\n1 "a"\n2 "b"\n*Matrix\n4\n*Partition kinds\n*Vertices 2\n1\n2',
        'graph [ node [id 0 label "a"] node [id 1 label "b"] edge [ source 0 target 1 LabelGraphics [ text "4" ] ] ]',
        '<graphml><graph><node id="a"><graph><node id="b"/></graph></node><edge source="a" target="b" weight="4"/>'
        "</graph></graphml>",
    ],
)
def test_dialects(text):
    assert edges(text) == [("a", "b", 4)]


def test_pajek_lists_of_neighbours():
    assert edges("*Vertices 4\n*Edgeslist\n1 2 3\n*Arcslist\n3 4\n4 3") == [("1", "2", 1), ("1", "3", 1), ("3", "4", 1)]


def test_a_shared_label_merges_nothing():
    text = 'graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 value 8 ] ]'
    assert edges(text) == [("x (1)", "x (2)", 8)]
    assert "share a label" in notes(text)


def test_an_undirected_graph_keeps_opposite_edges_as_parallel_ones():
    assert edges("graph { a -- b [weight=2]; b -- a [weight=2] }") == [("a", "b", 2), ("b", "a", 2)]


def test_a_weight_wins_over_a_label_and_the_note_offers_the_other():
    text = "graph { a -- b [label=8, weight=11] }"
    assert (edges(text), edges(text, weight="label")) == ([("a", "b", 11)], [("a", "b", 8)])
    assert "can take 'label'" in notes(text)


def test_a_capacity_is_offered_but_not_taken():
    found = reading('{"edges": [{"source": "a", "target": "b", "capacity": 40, "speed": 3}]}')
    assert (found.graph.w.tolist(), found.weights) == ([1], ("capacity", "speed"))


def test_an_edge_without_the_weight_weighs_one_with_a_note():
    text = "graph { a -- b [weight=5]; b -- c }"
    assert edges(text) == [("a", "b", 5), ("b", "c", 1)]
    assert "missing on 1 edge" in notes(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            '<graphml>\n<graph>\n<node id="a"/>\n<edge source="a" target="b"/></graph></graphml>',
            "line 4: edge 1 ends at 'b'",
        ),
        ('<graphml><graph>\n<node id="a"/>\n<node id="a"/></graph></graphml>', "line 3: two vertices have the id 'a'"),
        ("<graphml><graph>\n<hyperedge/></graph></graphml>", "line 2: a hyperedge"),
        ('<gexf><graph>\n<edges><edge source="a" target="b" weight="NaN"/>', "line 2: this is not well-formed"),
        ('<gexf><graph>\n<edge source="a" target="b" weight="NaN"/></graph></gexf>', "line 2: the weight 'NaN'"),
        ("<?xml version='1.0'?><svg/>", "neither GraphML nor GEXF"),
        ("<!DOCTYPE html><html>", "web page"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 ] ]", "line 3: this edge has no target"),
        ("graph [\nnode [ id 1 ", "line 2: the list 'node' opens here"),
        ("graph {\na -- b [weight=heavy] }", "line 2: the weight 'heavy'"),
        ("graph {\na -- ;\n}", "line 2: a name should stand here, not ';'"),
        ("graph { a -- b", "'}' should stand here"),
        ("*Vertices 2\n*Edges\n1 3 4", "line 3: '3' is not a vertex"),
        ('{"edges":\n[{"source": "a",}]}', "line 2: this is not valid JSON"),
        ('{"edges": [{"source": "a", "target": "b", "weight": NaN}]}', "the weight 'nan' of edge 1"),
        ('{"edges": [{"source": "a", "target": "b", "weight": null}]}', "the weight 'null' of edge 1"),
        ('{"type": "FeatureCollection"}', '"edges" or "links"'),
    ],
)
def test_a_fault_is_refused_by_its_line(text, message):
    assert message in refusal(text)
