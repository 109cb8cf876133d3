"""Input for a judge, and other files in several parts."""

import pytest

from tests.formats.reading import LETTERED, NUMBERED, each_edge, edges, notes, reading, refusal, undirected

EDGES = each_edge("{} {} {}", NUMBERED)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (f"4 5 2\n{EDGES}\n0 3\n1 2", "From line 7 on"),
        (f"4 5 2\n1 3\n{EDGES}", "listed on line 2"),
        (f"4 5\n70 80 90 60\n{EDGES}", "one for each vertex"),
        (f"2\nCase 1:\n4 5\n{EDGES}\nCase 2:\n2 1\n0 1 8", "2 graphs"),
        (f"{EDGES}\n-1 -1 -1", "ends a judge's input"),
        ("4 5 " + EDGES.replace("\n", " "), "put in rows"),
        ("4 0 14 12 0 14 0 15 19\n12 15 0 17 0 19 17 0", "put in rows"),
        ("4\n0 14 12 0\n14 0 15 19\n12 15 0 17\n0 19 17 0\n1\n0 1", "From line 6 on"),
    ],
)
def test_what_is_set_aside_or_moved_is_told(text, told):
    assert undirected(edges(text)) == NUMBERED
    assert told in notes(text)


@pytest.mark.parametrize(
    "text",
    [
        "4\nA 2 B 14 C 12\nB 2 C 15 D 19\nC 1 D 17\n0",
        "4 5\n" + each_edge("{} {} {}", LETTERED) + "\n*",
        "A 0 0\nB 10 20\nC 30 10\nD 50 50\n" + each_edge("{} {} {}", LETTERED),
    ],
)
def test_parts_with_named_vertices(text):
    assert undirected(edges(text)) == LETTERED


def test_the_graph_option_takes_a_later_case():
    text = f"2\n4 5\n{EDGES}\n2 1\n0 1 8"
    assert edges(text, graph=2) == [("0", "1", 8)]
    assert "the file holds 2" in refusal(text, graph=3)


def test_a_case_of_points_may_have_a_second_count():
    assert reading("1\n2 4\n0 100\n0 300\n0 600\n150 750").graph.positions[:, 1].tolist() == [100, 300, 600, 750]


def test_a_first_point_that_could_be_counts_stays_a_point():
    text = "2 3\n0.5 1.5\n7.5 2.5\n4.5 9.5"
    assert (reading(text).graph.n, reading(text, header=True).graph.n) == (4, 3)
    assert "If it counts the points" in notes(text)
