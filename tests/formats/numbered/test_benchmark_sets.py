"""Matrix Market, DIMACS, METIS, SteinLib and TSPLIB, beyond their fixtures."""

import io
from itertools import combinations
from unittest.mock import patch

import numpy as np
import pytest
from scipy.io import mmwrite
from scipy.sparse import coo_array

from mstviz.formats.numbered.numbered import NumberedEdges
from mstviz.formats.tables import edge_list
from tests.formats.fixture_files import FIXTURES, KITE
from tests.formats.reading import edges, fingerprint, reading, refusal, undirected

SQUARE = np.array([[0, 4, 2, 9], [4, 0, 5, 3], [2, 5, 0, 6], [9, 3, 6, 0]])
COMPLETE = [(str(i + 1), str(j + 1), SQUARE[i, j]) for i, j in combinations(range(4), 2)]


def tsplib(kind, section, n=2):
    return f"NAME: t\nDIMENSION: {n}\nEDGE_WEIGHT_TYPE: {kind}\n{section}\nEOF"


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("matrix", [SQUARE, SQUARE * 1.0, coo_array(SQUARE)])
def test_matrix_market_as_scipy_writes_it(matrix, symmetry):
    file = io.BytesIO()
    mmwrite(file, matrix, symmetry=symmetry)
    assert undirected(edges(file.getvalue())) == COMPLETE


def test_the_zeros_option_drops_a_sparse_matrix_s_explicit_zeros():
    assert undirected(edges(FIXTURES["kite.mtx"], zeros=False)) == KITE[:-1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p edge 3 2\ne 1 2\ne 2 3", [("1", "2", 1), ("2", "3", 1)]),
        ("p edge 3 2\nn 1 5\ne 1 2\ne 2 1\ne 2 3\ne 3 2", [("1", "2", 1), ("2", "3", 1)]),
        ("c PACE\np tw 3 2\n1 2\n2 3", [("1", "2", 1), ("2", "3", 1)]),
        ("p min 2 1\nn 1 4\na 1 2 0 40 7", [("1", "2", 7)]),
        ("p max 2 1\nn 1 s\na 1 2 40", [("1", "2", 1)]),
        ("p q 3 4\nq r 5 6", [("p", "q", 3), ("q", "r", 5)]),
    ],
)
def test_kinds_of_dimacs(text, expected):
    assert edges(text) == expected


def test_the_metis_code_100_means_vertex_sizes_or_else_a_multigraph():
    assert edges("2 1 100\n9 2\n9 1") == [("1", "2", 1)]
    assert edges("2 5 100\n1 2 2\n1 1") == [("1", "1", 1), ("1", "2", 1), ("1", "2", 1)]


def test_metis_may_mix_tabs_and_spaces():
    assert edges("3 2 1\n2 7\t\n1 7\t3 9\t\n2 9\t") == [("1", "2", 7), ("2", "3", 9)]


def test_an_empty_line_of_metis_is_a_vertex():
    assert edges("4 1\n\n4\n\n2\n\n") == [("2", "4", 1)]


@pytest.mark.parametrize(
    "text",
    ["p sp 3 3\na 1 2 4\na 2 1 4\na 3 2 1.5\n", "%%MatrixMarket matrix coordinate pattern general\n3 3 1\n 1  3"],
)
def test_large_files_are_read_in_bulk_to_the_same_graph(text):
    expected = fingerprint(reading(text).graph)
    with patch.object(edge_list, "BULK_BYTES", 0):
        assert refusal(text + " 4 5").startswith(f"line {text.count(chr(10)) + 1}")
        with patch.object(NumberedEdges, "add", side_effect=AssertionError):
            assert fingerprint(reading(text).graph) == expected


@pytest.mark.parametrize(
    ("kind", "second", "distance"),
    [
        ("EUC_2D", "1.5 2", 3),
        ("EUC_2D", "1 1", 1),
        ("CEIL_2D", "1 1", 2),
        ("MAN_2D", "3 -4", 7),
        ("MAX_2D", "3 -4", 4),
        ("ATT", "30 40", 16),
        ("EUC_3D", "2 3 6", 7),
        ("GEO", "0 1.30", 167),  # A degree and a half of the equator is 166.99 km; the formula adds 1 and cuts off.
        ("GEO", "-1.30 0", 167),
    ],
)
def test_tsplib_distances_are_rounded_as_it_defines(kind, second, distance):
    origin = " 0" * len(second.split())
    assert edges(tsplib(kind, f"NODE_COORD_SECTION\n1{origin}\n2 {second}")) == [("1", "2", distance)]


def test_tsplib_joins_every_two_cities():
    assert edges(FIXTURES["corner.tsp"]) == [("1", "2", 5), ("1", "3", 3), ("2", "3", 3)]


@pytest.mark.parametrize("order", ["ROW", "COL"])
@pytest.mark.parametrize("part", ["UPPER", "LOWER", "UPPER_DIAG", "LOWER_DIAG", "FULL"])
def test_tsplib_matrices_in_each_layout(part, order):
    cells = [(a, b) if order == "ROW" else (b, a) for a in range(4) for b in range(4)]
    kept = [(i, j) for i, j in cells if part == "FULL" or ("DIAG" in part if i == j else (i < j) == ("UPPER" in part))]
    layout = "FULL_MATRIX" if part == "FULL" else f"{part}_{order}"
    section = f"EDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n" + " ".join(str(SQUARE[cell]) for cell in kept)
    assert undirected(edges(tsplib("EXPLICIT", section, 4))) == COMPLETE


@pytest.mark.parametrize(("form", "data"), [("EDGE_LIST", "1 2\n1 3\n-1"), ("ADJ_LIST", "1 2 3 -1\n-1")])
def test_tsplib_edge_data(form, data):
    text = f"TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: {form}\nEDGE_DATA_SECTION\n{data}\nEOF"
    assert edges(text) == [("1", "2", 1), ("1", "3", 1)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("%%MatrixMarket matrix coordinate real general\n2 3 1\n1 2 1", "line 2: the matrix is 2 by 3"),
        ("%%MatrixMarket matrix coordinate complex general\n2 2 1\n1 2 1 1", "complex"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1", "line 2: this declares 2 values"),
        ("p sp 2 1\na 1 3 4", "line 2: '3' is not a vertex"),
        ("p sp 2 2\na 1 2 4", "line 1: this declares 2 arcs"),
        ("p sp 2 2\na 1 2 4\na 2 1", "line 3"),
        ("p aux sp co 2\nv 1 0 0", "only coordinates"),
        ("4 3\n2 3 4\n1\n1 4\n1", "line 1: this declares 3 edges"),
        ("4 4\n2 3 4\n1\n1 4\n1 2", "line 5: vertex 4 lists 2 as a neighbour, but not the other way round"),
        ("SECTION Graph\nNodes 2\nEdges 2\nE 1 2 3\nEND", "line 3: this declares 2 edges"),
        (tsplib("XRAY1", "NODE_COORD_SECTION\n1 0 0\n2 1 1"), "line 3: the EDGE_WEIGHT_TYPE is 'XRAY1'"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0"), "line 4: the DIMENSION is 2"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 1 nan"), "line 6"),
    ],
)
def test_a_fault_is_refused_by_its_line(text, message):
    assert message in refusal(text)
