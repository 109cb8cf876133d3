import csv
import io
import json
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyarrow import parquet

from mstviz import Graph, read, report, solve
from mstviz.generators import generate
from mstviz.report import batches
from tests import oracles
from tests.graphs import graphs

AWKWARD = ["=1+1", 'say "hi", <b>x</b>', "back\\slash\nand break", "Zürich 東京"]


def named(names):
    return replace(Graph.from_arrays([0, 1, 2, 2], [1, 2, 0, 3], [0.26, 0.3, 0.39, 5]), names=names)


def rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def parquet_rows(solution):
    return parquet.read_table(io.BytesIO(report.dump(solution, "parquet"))).to_pylist()


@given(graphs(), st.booleans())
def test_json_holds_the_brute_force_answer(graph, maximum):
    def edge(e):
        return {"u": str(graph.u[e]), "v": str(graph.v[e]), "weight": oracles.weight(graph, [e])}

    def entry(e, other):
        if other < 0:
            return edge(e) | {"replacement": None, "increase": None}
        return edge(e) | {"replacement": edge(other), "increase": abs(edge(other)["weight"] - edge(e)["weight"])}

    replacements = oracles.replacements(graph, maximum)
    tree = [entry(*pair) for pair in replacements.items()]
    assert json.loads(report.dump(solve(graph, maximum=maximum), "json"), parse_float=Fraction) == {
        "version": 1,
        "vertices": graph.n,
        "edges": graph.m,
        "components": graph.n - len(tree),
        "total_weight": oracles.weight(graph, replacements),
        "bridges": list(replacements.values()).count(-1),
        "most_vital": max((e for e in tree if e["replacement"]), key=lambda e: e["increase"], default=None),
        "tree": tree,
        "notes": [],
    }


def test_csv_lists_every_edge_with_its_range_and_no_float_noise():
    assert report.dump(solve(named(list("abcd"))), "csv").decode().splitlines() == [
        "u,v,weight,in_tree,bridge,replacement_u,replacement_v,replacement_weight,increase,lowest_weight,highest_weight",
        "a,b,0.26,true,false,c,a,0.39,0.13,,0.39",
        "b,c,0.3,true,false,c,a,0.39,0.09,,0.39",
        "c,a,0.39,false,false,,,,,0.3,",
        "c,d,5,true,true,,,,,,",
    ]


def test_the_ranking_puts_bridges_first_and_then_the_largest_increases():
    ranking = rows(report.ranking_csv(solve(named(list("abcd")))))
    assert [(row["u"], row["increase"]) for row in ranking] == [("c", ""), ("a", "0.13"), ("b", "0.09")]


def test_the_ranking_orders_bridges_by_the_vertices_they_cut_off():
    ranking = rows(report.ranking_csv(solve(Graph.from_arrays([0, 1, 2, 3, 3], [1, 2, 3, 4, 4], [1, 1, 1, 1, 2]))))
    assert [(row["u"], row["cuts_off"]) for row in ranking] == [("1", "2"), ("2", "2"), ("0", "1"), ("3", "")]


def test_names_stay_text_in_every_file():
    solution = solve(replace(named(AWKWARD), notes=('a "note"',)))
    document = json.loads(report.dump(solution, "json"))
    assert [document["tree"][0]["u"]] + [entry["v"] for entry in document["tree"]] == AWKWARD
    assert document["notes"] == ['a "note"']
    assert [row["v"] for row in parquet_rows(solution)] == [AWKWARD[i] for i in (1, 2, 0, 3)]
    for data in (report.dump(solution, "csv"), report.ranking_csv(solution)):
        cells = {cell for row in rows(data) for cell in row.values()}
        assert "=1+1" not in cells
        assert {"'=1+1", *AWKWARD[1:]} <= cells


def test_networkx_finds_the_tree_in_the_graphml():
    G = nx.read_graphml(io.BytesIO(report.dump(solve(read("example:paper")), "graphml")))
    assert sum(data["weight"] for *_, data in G.edges(data=True) if data["in_tree"]) == 33
    assert (G["a"]["d"]["increase"], G["a"]["d"]["highest_weight"], G["g"]["e"]["lowest_weight"]) == (10, 12, 3)


@pytest.mark.parametrize("kind", report.WRITERS)
def test_a_graph_without_edges_can_be_written(kind):
    assert report.dump(solve(Graph.from_arrays([], [], [], 2)), kind)


def test_an_increase_too_large_for_a_float_is_written_in_digits():
    solution = solve(Graph.from_arrays([0, 0], [1, 1], [-1.5e308, 1.5e308]))
    assert json.loads(report.dump(solution, "json"))["most_vital"]["increase"] == 3 * 10**308
    assert parquet_rows(solution)[0]["increase"] == str(3 * 10**308)


def test_the_size_of_a_batch_changes_no_file(monkeypatch):
    solution = solve(generate("random", 700))
    whole = [report.dump(solution, "json"), report.dump(solution, "csv"), parquet_rows(solution)]
    monkeypatch.setattr(batches, "BATCH", 97)
    assert [report.dump(solution, "json"), report.dump(solution, "csv"), parquet_rows(solution)] == whole


def test_a_large_graph_keeps_its_names_and_its_most_vital_edge():
    graph = generate("grid", 30_000)
    solution = solve(replace(graph, names=[f'v"{i}' for i in range(graph.n)]))
    document = json.loads(report.dump(solution, "json"))
    assert [entry["u"] for entry in document["tree"]] == [f'v"{i}' for i in graph.u[solution.tree]]
    assert document["most_vital"] == max(document["tree"], key=lambda entry: entry["increase"])


@given(graphs(), st.booleans())
def test_the_tables_give_the_same_ranges_as_python(graph, maximum):
    solution = solve(graph, maximum=maximum)
    expected = [[None if limit in (-np.inf, np.inf) else limit for limit in row] for row in solution.ranges.tolist()]
    assert [[row["lowest_weight"], row["highest_weight"]] for row in parquet_rows(solution)] == expected
