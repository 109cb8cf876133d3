"""Workbooks and Parquet files."""

import datetime

import pyarrow as pa
import pytest

from tests.formats.fixture_files import parquet_file, workbook
from tests.formats.reading import edges, notes, reading, refusal

PATH = [("a", "b", 4), ("b", "c", 5)]


def test_the_sheet_that_looks_like_edges_is_taken_and_told():
    data = workbook(About=[["Roads"]], Nodes=[("name", "x", "y"), ("a", 1, 2)], Data=PATH, Old=[("p", "q", 1)])
    assert edges(data) == PATH
    assert reading(data).sheets == ("About", "Nodes", "Data", "Old")
    assert "The sheet 'Data' was read" in notes(data)
    assert edges(data, sheet="old") == [("p", "q", 1)]
    assert "there is no sheet 'New'" in refusal(data, sheet="New")


@pytest.mark.parametrize(
    "rows",
    [
        [[], [None, "Roads"], [], [None, "From", "To", "km"], *([None, *edge] for edge in PATH)],
        [[], [None, None, "a", "b", "c"], [None, "a", None, 4], [None, "b", 4, None, 5], [None, "c", None, 5]],
        [["from;to;km"], ["a;b;4"], ["b;c;5"]],
    ],
)
def test_a_table_may_stand_anywhere_on_its_sheet(rows):
    assert edges(workbook(Sheet=rows)) == PATH


def test_numbers_and_numbers_typed_as_text_mix():
    rows = [(1, "2\u00a0", 1.125), (2.0, "007", "2,5")]
    assert edges(workbook(Sheet=rows)) == [("1", "2", 1.125), ("2", "007", 2.5)]


@pytest.mark.parametrize("cell", [datetime.date(2024, 1, 5), "=1+1", "#DIV/0!", True])
def test_a_cell_that_holds_no_number_is_refused_by_its_row(cell):
    assert refusal(workbook(Sheet=[*PATH, [], ("c", "d", cell)])).startswith("line 4")


def test_an_old_workbook_gets_advice():
    assert "save it as .xlsx" in refusal(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500))


def test_parquet_columns_of_any_plain_type():
    data = parquet_file(
        tags=[[1], [2]],
        source=pa.array(["a", "b"]).dictionary_encode(),
        target=pa.array(["b", "c"], pa.large_string()),
        weight=pa.array([0.1, 5], pa.float32()),
        cost=pa.array([2**63 - 1, 1], pa.uint64()),
    )
    assert edges(data) == [("a", "b", 0.1), ("b", "c", 5)]
    assert edges(data, weight="cost")[0][2] == 2**63 - 1


@pytest.mark.parametrize(("v", "w"), [([1, None], [1, 2]), ([1, 2], [1, None]), ([1, 2], [1, float("nan")])])
def test_a_gap_in_parquet_is_refused_by_its_row(v, w):
    assert refusal(parquet_file(u=[0, 1], v=v, w=w)).startswith("line 2")
