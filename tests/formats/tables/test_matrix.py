import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from tests.formats.reading import edges, edges_of, notes, reading, refusal, undirected

TRIANGLE = [("a", "b", 4), ("a", "c", 2), ("b", "c", 5)]


@st.composite
def written_matrices(draw):
    """A connected graph as a matrix in any of the usual ways, with the names and edges that it should give."""
    n = draw(st.integers(4, 6))
    separator = draw(st.sampled_from([",", ";", "\t", " "]))
    mark = draw(st.sampled_from(["0", "-", "inf"] + ([""] if separator != " " else [])))
    diagonal = draw(st.sampled_from(["0", mark]))
    part = draw(st.sampled_from(["full", "lower", "upper"]))
    labels = draw(st.sampled_from(["none", "letters", "numbers", "columns", "rows"]))
    weight = draw(
        st.sampled_from([st.integers(1, 4), st.integers(-50, 50).filter(lambda w: w not in (0, -1)), st.just(2.5)])
    )
    weights = {(i, j): draw(weight) for i in range(n) for j in range(i + 1, n) if j == i + 1 or draw(st.booleans())}
    names = {"none": "012345", "numbers": "123456"}.get(labels, "ABCDEF")[:n]

    def cell(i, j):
        if (part == "lower" and j > i) or (part == "upper" and j < i):
            return ""
        return diagonal if i == j else str(weights.get((min(i, j), max(i, j)), mark))

    rows = [[cell(i, j) for j in range(n)] for i in range(n)]
    if labels in ("letters", "numbers", "rows"):
        rows = [[name, *row] for name, row in zip(names, rows, strict=True)]
    if labels in ("letters", "numbers", "columns"):
        rows.insert(0, list(names) if labels == "columns" else [draw(st.sampled_from(["", "from/to"])), *names])
    # With blanks all round, this first row could just as well number the columns.
    assume(labels != "none" or rows[0] != ["", *"12345"][:n])
    assume(labels not in ("none", "rows") or part != "upper" or rows[0][-n:] != [*"012345"][:n])
    # And the tip of this triangle could be the size of a matrix below it.
    assume(labels != "none" or any(rows[0]) or rows[1][0] not in (str(n - 1), str(n - 2)))
    # A 0 between identical rows is an edge.
    full = [tuple(weights.get((min(i, j), max(i, j)), 0) for j in range(n)) for i in range(n)]
    assume(mark != "0" or len(set(full)) == n)
    title = draw(st.sampled_from(["", "Distances\n\n", f"{n}\n"]))
    text = title + "\n".join(separator.join(row) for row in rows)
    return text, list(names), [(names[i], names[j], w) for (i, j), w in weights.items()]


@settings(max_examples=500)
@given(written_matrices())
@example(("A,B,C,D\n,,,\n2,,,\n,1,,\n,,1,", [*"ABCD"], [("A", "B", 2), ("B", "C", 1), ("C", "D", 1)]))
@example(
    (
        ",,,\n1,,,\n1,1,,\n1,1,2,",
        [*"0123"],
        [(*ends, 1 + (ends == "23")) for ends in ["01", "02", "03", "12", "13", "23"]],
    )
)
def test_a_matrix_reads_alike_however_it_is_written(written):
    text, names, expected = written
    graph = reading(text).graph
    assert (list(graph.names), undirected(edges_of(graph))) == (names, expected)


@settings(max_examples=300)
@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4), st.integers(0, 4)), min_size=1, max_size=5))
def test_rows_of_three_numbers_are_edges_or_else_a_note_says_so(rows):
    found = reading("\n".join(f"{u} {v} {w}" for u, v, w in rows), mirrors=False)
    if edges_of(found.graph) != [(str(u), str(v), w) for u, v, w in rows]:
        hollow = len(rows) == 3 and not any(row[at] for at, row in enumerate(rows))
        keyed_with_loops = len({u for u, _, _ in rows}) == len(rows) and sum(u == v for u, v, _ in rows) > 1
        points = keyed_with_loops and found.used.format == "points"
        told = "read as a matrix" if hollow else "read as points" if points else "numbers of vertices and edges"
        assert told in " ".join(found.notes)


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\nc,2,5,0\na,0,4,2\nb,4,0,5",
        ",b,c\na,4,2\nb,,5",
        ",a,b\nb,4\nc,2,5",
        "a\nb 4\nc 2 5",
        "  a b c\na - 4 2\nb 4 - 5\nc 2 5 -",
        "| |a|b|c|\n|---|---|---|---|\n|a|x|4|2|\n|b|4|x|5|\n|c|2|5|x|",
        ",1,2,3\na,0,4,2\nb,4,0,5\nc,2,5,0",
        ",A,B,C\na,0,4,2\nb,4,0,5\nc,2,5,0",
    ],
)
def test_labelled_forms(text):
    assert undirected(edges(text)) == TRIANGLE


@pytest.mark.parametrize(
    "text", ["4\n2 5\n1 3 6", "4 2 1\n5 3\n6", "[[0, 4, 2, 1],\n [4, 0, 5, 3],\n [2, 5, 0, 6],\n [1, 3, 6, 0]]"]
)
def test_bare_forms(text):
    assert [w for _, _, w in undirected(edges(text))] == [4, 2, 1, 5, 3, 6]


def test_a_zero_is_an_edge_only_where_another_mark_means_none():
    plain, marked = "0 0 2 1\n0 0 5 0\n2 5 0 1\n1 0 1 0", "0 0 2 1\n0 0 5 -\n2 5 0 1\n1 - 1 0"
    assert [len(edges(plain)), len(edges(plain, zeros=True))] == [4, 6]
    assert [len(edges(marked)), len(edges(marked, zeros=False))] == [5, 4]
    assert "zeros option" in notes(plain)
    assert "zeros option" in notes(marked)


def test_the_format_option_settles_three_rows_of_three():
    assert edges("0 1 4\n1 0 5\n2 1 0", format="edges", mirrors=False) == [("0", "1", 4), ("1", "0", 5), ("2", "1", 0)]
    assert undirected(edges("9 4 2\n4 0 5\n2 5 0", format="matrix"))[:2] == [("0", "0", 9), ("0", "1", 4)]
    assert "neither a square" in refusal("a b 1", format="matrix")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0 4 2 1\n4 0 5 1\n2 5 0 1", "line 3: the matrix has 4 columns but 3 rows"),
        ("0 4 2 1\n4 0 5\n2 5 0 1\n1 1 1 0", "line 2: this row of the matrix has 3 cells, not 4"),
        ("0 4 2 1\n4 0 5 1\n2 5 0 far\n1 1 1 0", "line 3: the weight 'far'"),
        (",a,b,c,d\na,0,1,2,3\nb,1,0,4,5", "no row for 'c'"),
        (",a,b,c\na,0,4,2\nb,4,0,5\nc,2,5,0\nTotal,6,9,7", "sums under 'Total'"),
        (",p,q,r\na,1,4,2\nb,4,3,5", "not the same vertices"),
    ],
)
def test_a_broken_matrix_is_refused(text, message):
    assert message in refusal(text)
