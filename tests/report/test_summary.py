from dataclasses import replace

from mstviz import Graph, read, solve
from mstviz.generators import generate
from mstviz.report import summary


def table(solution):
    return [" ".join(line.split()) for line in summary(solution).splitlines()[6:]]


def test_the_example_is_ranked_by_increase():
    solution = solve(read("example:paper"))
    assert "7 edges, total weight 33" in summary(solution)
    assert table(solution)[0] == "a - d 2 a - b 12 10"
    assert [row.split()[-1] for row in table(solution)] == ["10", "8", "5", "5", "4", "4", "3"]


def test_the_worst_bridges_come_first_but_never_crowd_out_the_most_vital_edge():
    ends = [(i, i + 1) for i in range(30)] + [(0, 2)]
    rows = table(solve(Graph.from_arrays(*zip(*ends, strict=True), range(31))))
    assert rows[:3] == [f"{u} - {u + 1} {u} none (bridge) cuts off {n}" for u, n in ((14, 15), (15, 15), (13, 14))]
    assert rows[8:] == ["and 20 more bridges", "0 - 1 0 0 - 2 30 30", "1 - 2 1 0 - 2 30 29"]


def test_ten_edges_are_shown():
    assert len(table(solve(generate("delaunay", 50)))) == 10


def test_a_maximum_forest_speaks_of_loss():
    text = summary(solve(Graph.from_arrays([0, 0], [1, 1], [1, 4], n=3), maximum=True))
    assert "Maximum spanning forest: 1 edge, total weight 4" in text
    assert text.split()[-10:] == ["loss", "0", "-", "1", "4", "0", "-", "1", "1", "3"]


def test_names_cannot_control_the_terminal():
    text = summary(solve(replace(Graph.from_arrays([0], [1], [1]), names=["\x1b[2Jé", "a\rb\u202e"])))
    assert r"\x1b[2Jé - a\rb\u202e" in text
