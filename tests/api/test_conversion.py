import copy
import io
import pickle
from datetime import timedelta

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy import sparse

import mstviz
from mstviz import InputError, InputWarning, as_graph, solve
from mstviz.report import dump

pytestmark = pytest.mark.filterwarnings(
    "error", "ignore:A 0 in the matrix was read as no edge", "ignore:.*two directions differ"
)

KITE = [(0, 1, 5), (1, 2, 1), (0, 2, 2), (2, 3, 4)]
NODES = st.sampled_from([0, 1, "1", "a", (0, 1), (1, 0), ("a", (2,)), 2.5, frozenset({1}), b"x"])


def network(edges=KITE, kind=nx.Graph, weight="weight"):
    G = kind()
    G.add_weighted_edges_from(edges, weight)
    return G


def answer(result):
    """The forest, on the caller's nodes, as {ends: (weight, increase)}."""
    return {frozenset((u, v)): (d["weight"], d["increase"]) for u, v, d in result.to_networkx().edges(data=True)}


def kite_answer(name=lambda vertex: vertex):
    return {frozenset((name(u), name(v))): d for u, v, d in [(1, 2, (1, 4)), (0, 2, (2, 3)), (2, 3, (4, None))]}


MATRIX = nx.to_numpy_array(network())
FORMS = {
    "graph": network(),
    "multigraph": network(kind=nx.MultiGraph),
    "digraph": network().to_directed(),
    "multidigraph": network(kind=nx.MultiGraph).to_directed(),
    "ours": mstviz.Graph.from_arrays(*zip(*KITE, strict=True)),
    "ours from networkx": mstviz.Graph.from_networkx(network()),
    "dict of dicts": {0: {1: 5, 2: 2}, 1: {0: 5, 2: 1}, 2: {0: 2, 1: 1, 3: 4}, 3: {2: 4}},
    "one way": {0: {1: 5, 2: 2}, 1: {2: 1}, 2: {3: 4}},
    "dict of attributes": nx.to_dict_of_dicts(network()),
    "dict of keys": nx.to_dict_of_dicts(network(kind=nx.MultiGraph)),
    "dict of lists": {0: [(1, 5), (2, 2)], 1: [(2, 1)], 2: [(3, 4)]},
    "dict of pairs": {(u, v): w for u, v, w in KITE},
    "tuples": KITE,
    "lists": [list(edge) for edge in KITE],
    "edge view": network().edges(data=True),
    "frame": nx.to_pandas_edgelist(network()),
    "frame without names": pd.DataFrame(KITE),
    "frame by index": pd.DataFrame(KITE, columns=["u", "v", "cost"]).set_index(["u", "v"]),
    "filtered frame": pd.DataFrame(KITE, columns=["u", "v", "w"], index=[9, 3, 4, 7]),
    "nullable frame": nx.to_pandas_edgelist(network()).convert_dtypes(),
    "square frame": nx.to_pandas_adjacency(network()),
    "rows": np.array(KITE),
    "float rows": np.array(KITE, float),
    "object rows": np.array(KITE, object),
    "matrix": MATRIX,
    "triangle": np.triu(MATRIX),
    "matrix with infinities": np.where(MATRIX, MATRIX, np.inf),
    "long doubles": np.where(MATRIX, MATRIX, np.nan).astype(np.longdouble),
    "nested lists": [[cell or None for cell in row] for row in MATRIX.tolist()],
    "nested tuples": tuple(map(tuple, MATRIX)),
    "csr": sparse.csr_array(MATRIX),
    "coo matrix": sparse.coo_matrix(np.tril(MATRIX)),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_answers_on_the_callers_nodes(form):
    data = FORMS[form]
    result = solve(data)
    assert (answer(result), result.graph.m) == (kite_answer(), 4)
    assert answer(pickle.loads(pickle.dumps(result))) == answer(copy.deepcopy(result)) == kite_answer()
    assert mstviz.minimum_spanning_forest(data).tolist() == result.tree.tolist()
    assert mstviz.verify(data, [(2, 1), (0, 2), (2, 3)])
    assert mstviz.most_vital_edges(data, 1).increase == 4


def test_a_path_or_an_open_file_is_read_and_its_guesses_are_warnings(tmp_path):
    path = tmp_path / "kite.csv"
    path.write_text("u,v,cost,km\n" + "".join(f"{u},{v},1,{w}\n" for u, v, w in KITE))
    for source in (path, str(path), io.BytesIO(path.read_bytes())):
        assert answer(solve(source, weight="km")) == kite_answer(str)
    for call in (solve, mstviz.read):
        with pytest.warns(InputWarning, match="'km'") as caught:
            call(path)
        assert [warning.filename for warning in caught] == [__file__]


@settings(max_examples=120)
@given(
    st.sampled_from([nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph]),
    st.lists(NODES, max_size=3),
    st.lists(st.tuples(NODES, NODES, st.integers(-3, 9) | st.integers(-8, 40).map(lambda x: x / 4)), max_size=16),
    st.booleans(),
)
@example(nx.DiGraph, [], [(0, 1, 0), (1, 0, 1)], False)
def test_the_forest_weighs_what_networkxs_does_and_each_replacement_is_the_best(kind, lone, edges, maximum):
    G = kind(name="mixed")
    G.add_nodes_from(lone, colour="red")
    G.add_edges_from((u, v, {"km": w, "row": row}) for row, (u, v, w) in enumerate(edges))
    best = nx.maximum_spanning_tree if maximum else nx.minimum_spanning_tree
    undirected = nx.MultiGraph(list(G.edges(data=True)))
    forest, theirs = solve(G, weight="km", maximum=maximum).to_networkx(), best(undirected, "km")
    assert forest.size("km") == theirs.size("km")
    assert (list(forest.nodes(data=True)), forest.graph) == (list(G.nodes(data=True)), G.graph)
    assert (forest.is_multigraph(), forest.is_directed()) == (G.is_multigraph(), False)
    assert mstviz.verify(G, forest, maximum, weight="km")
    assert mstviz.verify(G, theirs.edges(), maximum, weight="km")
    for u, v, *key, data in forest.edges(data=True, **({"keys": True} if G.is_multigraph() else {})):
        own = [G.get_edge_data(a, b, *key) for a, b in ((u, v), (v, u))]
        assert {"km": data["km"], "row": data["row"]} in own
        if not G.is_directed():
            rest = G.copy()
            rest.remove_edge(u, v, *key)
            after = best(rest, "km")
            if len(after.edges) < len(forest.edges):
                assert data["replacement"] is data["increase"] is None
            else:
                assert data["increase"] == abs(after.size("km") - forest.size("km"))
                assert data["increase"] == abs(G.edges[data["replacement"]]["km"] - data["km"])


@pytest.mark.parametrize(
    "nodes", ["abcd", [(0, 0), (0, 1), (1, 0), (1, 1)], [1, "1", 2.5, "x"], [10, -3, 7, 2**40], [1, 2, 3, "x"]], ids=str
)
def test_a_frame_gives_back_the_objects_in_its_cells(nodes):
    frame = pd.DataFrame([(nodes[u], nodes[v], w, [w]) for u, v, w in KITE], columns=["from", "to", "km", "route"])
    assert answer(solve(frame)) == answer(solve(frame.astype({"from": "category"}))) == kite_answer(nodes.__getitem__)


def test_a_square_frame_gives_back_its_labels():
    nodes = [(0, 0), (0, 1), (1, 0), (1, 1)]
    for labels in (pd.Index(list("abcd")), pd.Index([7, 5, 3, 1]), pd.Index(nodes, tupleize_cols=False)):
        assert answer(solve(pd.DataFrame(MATRIX, labels, labels))) == kite_answer(labels.__getitem__)


def test_the_input_is_untouched_and_later_changes_to_its_weights_do_not_reach_the_result():
    G = network()
    result = solve(G)
    result.to_networkx().edges[1, 2]["weight"] = 0
    assert nx.utils.graphs_equal(G, network())
    G.edges[1, 2]["weight"] = 99
    G.remove_node(3)
    assert answer(result) == kite_answer()


@pytest.mark.parametrize(
    ("data", "weight", "note", "total"),
    [
        (network(weight="length"), "lenght", "No edge has the attribute 'lenght'.*'length'", 3),
        (network(weight="length"), None, "'length' was taken", 7),
        (network(weight="capacity"), None, "weighs 1.*'capacity'", 3),
        (nx.Graph([(0, 1, {"weight": 5}), (1, 2, {"wieght": 5})]), None, "missing on 1 of 2 edges.*'wieght'", 6),
        (MATRIX, None, "A 0 in the matrix", 7),
        ([(0, 1), (1, 2)], None, "weighs 1", 2),
        (KITE + [(v, u, w) for u, v, w in KITE], None, "The input lists both directions", 7),
        ({0: {1: 5}, 1: {0: 6}}, None, "two directions differ", 5),
        ([(0, 1, timedelta(minutes=2))], None, "seconds", 120),
    ],
)
def test_a_guess_is_a_note_and_a_warning(data, weight, note, total):
    with pytest.warns(InputWarning, match=note) as caught:
        result = solve(data, weight=weight)
    assert (result.total_weight, result.graph.notes) == (total, tuple(str(warning.message) for warning in caught))


def test_what_was_asked_for_is_no_guess():
    both_ways = KITE + [(v, u, w) for u, v, w in KITE]
    assert (as_graph(both_ways, mirrors=False).m, as_graph(both_ways, mirrors=True).m) == (8, 4)
    placed = nx.path_graph(3)
    nx.set_node_attributes(placed, {0: (0, 0), 1: (3, 4), 2: (3, 5)}, "pos")
    assert solve(placed, weight=":distance").total_weight == 6
    assert solve(as_graph(KITE), weight=":one").total_weight == 3
    assert solve([(0, 1, "2.5"), (1, 2, 3)]).total_weight == 5.5


@pytest.mark.parametrize("call", [solve, mstviz.minimum_spanning_forest, mstviz.most_vital_edges, mstviz.verify])
@pytest.mark.parametrize("thing", [None, 7, b"0 1 5", [1, 2, 3], {"a": 1}, pd.Series([1.5]), nx.Graph], ids=repr)
def test_anything_else_is_a_type_error_that_lists_what_is_taken(call, thing):
    with pytest.raises(TypeError, match=r"networkx graph, a dict of dicts.*DataFrame.*sparse matrix"):
        call(thing, *[[]] * (call is mstviz.verify))


@pytest.mark.parametrize(
    ("data", "arguments", "cause"),
    [
        ([(0, 1, 5), (1, 2)], {}, r"edge 1 is \(1, 2\)"),
        ([(0, 1, 5), 7], {}, "edge 1 is 7"),
        ([([0], 1, 5)], {}, "hashable"),
        ([(0, 1, 5), (None, 1, 5)], {}, "None cannot be a vertex, as it is in edge 1"),
        ([("a", "b", float("nan"))], {}, "edge 'a' - 'b' is nan"),
        ({"a": {"b": None}}, {}, "edge 'a' - 'b' is None"),
        ({"a": {}, "b": 3}, {}, "neighbours of 'b'"),
        ([[0, 2**70], [2**70, 0]], {}, r"entry \[0, 1\] is too large"),
        (np.zeros((2, 2, 2)), {}, "shape"),
        ([("a", "b", "3"), ("b", "c", "x")], {}, "^the edge 'b' - 'c': the weight 'x'"),
        (np.array([[0, 1, 5], [1, 2, np.nan]]), {}, "^row 1: the weight"),
        (pd.DataFrame({"u": [0, 1], "v": [1, 2], "w": [1, None]}), {}, "^row 1: .*no weight"),
        (pd.DataFrame({"u": [0, 1], "v": [1, 2], "w": [1, None]}, index=[40, 17]), {}, "^row 17: "),
        (pd.DataFrame(KITE, columns=list("uvw")), {"weight": "km"}, "'km'; the input has.*'w'"),
        (KITE, {"weight": "km"}, "no attribute 'km'"),
        (FORMS["ours"], {"weight": "km"}, "one set of weights"),
        (network(), {"weight": len}, "name of an attribute"),
        (KITE, {"maximum": "no"}, "True or False"),
    ],
)
def test_bad_input_is_refused_with_its_place(data, arguments, cause):
    with pytest.raises(InputError, match=cause):
        solve(data, **arguments)


@pytest.mark.parametrize("empty", [[], {}, pd.DataFrame(), nx.Graph(), nx.empty_graph(2, nx.MultiGraph), {"a": {}}])
def test_a_graph_without_edges_has_an_empty_forest(empty):
    result = solve(empty)
    assert (list(result.to_networkx()), len(result.to_pandas()), result.total_weight) == (list(empty), 0, 0)


@pytest.mark.parametrize("weights", [[5, 1, 2, 4], [0.5, 0.1, 0.2, 0.4], [2**62 + 5, 1, -(2**62), 2**60 + 1]])
def test_the_frame_is_the_table_that_the_command_writes(weights):
    result = solve([(u, v, w) for (u, v, _), w in zip(KITE, weights, strict=True)])
    written = pd.read_csv(io.BytesIO(dump(result, "csv")), dtype=str)
    frame = result.to_pandas()
    assert list(frame) == list(written)
    assert frame.isna().equals(written.isna())
    assert frame.to_csv(index=False).lower() == written.to_csv(index=False)
