"""Large files go through pyarrow and small ones do not. Nobody may be able to tell."""

import subprocess
import sys
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstviz import InputError
from mstviz.formats.tables import edge_list
from mstviz.formats.tables.bulk import bulk, numeric_rows
from tests.formats.reading import fingerprint, reading

NUMBERS = ["0", "1", "2", "3", "17", "40000000000"]
NAMES = ["a", "b", "Köln", "x y", "007", "1"]
ODD_NAMES = [
    "",
    " a",
    "a ",
    "+1",
    "-1",
    "0x1",
    '"a"',
    '"a,b"',
    ' "b"',
    'a"',
    "#a",
    "%",
    "a\u00a0",
    "Total",
    "---",
    "1" * 19,
]
WHOLE = ["1", "-2", "0", "007", "9223372036854775807"]
DECIMAL = ["0.5", "1.250", "1e-3", "-0.0", "3", ".5", "2.", "0.1234567890123456789"]
COMMAS = ["0,5", "1,250", "-3", "1,5e3"]
ODD_WEIGHTS = ["", "nan", "inf", "+1", "0x10", "1_0", " 1", "1,5", "1e999", "9" * 20, "1 # x", "1d3", "1D3", "1f"]
ODD_LINES = ["", "  ", "# x", " % 1 2 3", "// 1 2 3", "1", "1 2 3 4", ",,", "1\x0b2 3 4", "---|---|---"]


@st.composite
def texts(draw):
    separator = draw(st.sampled_from([",", ";", "\t", " ", "  ", ", ", "|"]))
    names = draw(st.sampled_from([NUMBERS, NAMES])) * 8 + draw(st.lists(st.sampled_from(ODD_NAMES), max_size=1)) * 4
    weights = (
        draw(st.sampled_from([WHOLE, DECIMAL, COMMAS])) * 4
        + draw(st.lists(st.sampled_from(ODD_WEIGHTS), max_size=1)) * 4
    )
    columns = [st.sampled_from(cells) for cells in (names, names, weights, WHOLE)][: draw(st.integers(2, 4))]
    lines = [separator.join(row) for row in draw(st.lists(st.tuples(*columns), min_size=1, max_size=12))]
    for odd in draw(st.lists(st.sampled_from(ODD_LINES), max_size=1)):
        lines.insert(draw(st.integers(0, len(lines))), odd)
    header = separator.join(["source", "target", "weight", "year"][: len(columns)])
    return "\n".join([draw(st.sampled_from(["", "# title", header, f"20 {len(lines)}"])), *lines])


def outcome(text, bulk_bytes, piece=numeric_rows.BLOCK):
    with patch.object(edge_list, "BULK_BYTES", bulk_bytes), patch.object(numeric_rows, "BLOCK", piece):
        try:
            found = reading(text)
        except InputError as error:
            return str(error)
    return fingerprint(found.graph), found.notes, found.used


@settings(max_examples=300)
@given(texts(), st.sampled_from([1, 20, 1000]))
def test_both_ways_give_the_same_graph_notes_or_refusal(text, piece):
    assert outcome(text, 0, piece) == outcome(text, 2**60)


@pytest.mark.parametrize(
    "text",
    ["1,2,3\n2,3,-0\n3,4,0.5\n", "1 2 5\n2 40000000000 6\n\n\n", "5\t6\n6\t7", "from,to,note\n1,2,a\n2,3,b"],
)
def test_numbers_are_read_a_piece_at_a_time_without_seams(text):
    expected = outcome(text, 2**60)
    with (
        patch.object(edge_list, "_row_by_row", side_effect=AssertionError),
        patch.object(bulk, "split_columns", side_effect=AssertionError),
    ):
        assert outcome(text, 0, piece=1) == expected


@pytest.mark.parametrize(
    "text",
    [
        'from,to,cost,note\n1,2,3,"a\n2,3,4,b"\n3,4,5,c',
        "1,2,9007199254740993\n2,3,0.5",
        "1,2,1\n2,x,1",
        "note,from,to\na,1,2\n# b,2,3",
    ],
)
def test_an_oddity_in_a_later_piece_is_noticed(text):
    assert outcome(text, 0, piece=1) == outcome(text, 2**60)


@pytest.mark.parametrize("text", ["Oslo;Bergen;0,5\noslo;Bergen;1,5", "Oslo;Bergen;1.250\noslo;Bergen;850"])
def test_notes_on_weights_and_on_names_come_in_the_same_order_both_ways(text):
    assert outcome(text, 0) == outcome(text, 2**60)


@pytest.mark.parametrize(
    "text", ["1,2,0.5\n2,3,1", "1;2;0,5\n2;3;1", "3 2\n 1  2\t7\n2 3 1 ", 'from;to\n"Köln";Bonn\nBonn;Ulm']
)
def test_tidy_text_needs_no_row_by_row_reading(text):
    expected = outcome(text, 2**60)
    with patch.object(edge_list, "_row_by_row", side_effect=AssertionError):
        assert outcome(text, 0) == expected


@pytest.mark.parametrize(
    ("rows", "spared"), [(3, "pandas scipy numba networkx pyarrow"), (200_000, "pandas scipy networkx")]
)
def test_reading_text_imports_no_heavy_library(rows, spared):
    script = (
        "import sys; from mstviz.formats import load\n"
        f"graph = load(''.join(f'v{{i}},v{{i + 1}},0.5\\n' for i in range({rows})).encode()).graph\n"
        f"print(graph.m, *(name for name in {spared.split()} if name in sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == str(rows)
