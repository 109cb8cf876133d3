"""`check` on functions: which pass, which are caught, and on how small a graph."""

import math
import threading

import networkx as nx
import pytest

from mstviz import InputError
from mstviz.coursework.checking import check, trial
from mstviz.coursework.checking.cases import Fault, Run
from tests.coursework.checking import students
from tests.coursework.checking.students import kruskal, prim, total


@pytest.fixture(autouse=True)
def _briefly_timed(monkeypatch):
    monkeypatch.setattr(trial, "_TIMING_SECONDS", 0.001)


def by_networkx(n, edges):
    graph = nx.empty_graph(n, nx.MultiGraph)
    graph.add_weighted_edges_from(edges)
    return nx.minimum_spanning_tree(graph)


@pytest.mark.parametrize(
    "function",
    [
        prim,
        by_networkx,
        lambda n, edges: (edge[:2] for edge in kruskal(n, edges[::-1])),
        lambda n, edges: float(total(kruskal(n, edges))),
        lambda n, edges: (prim(n, edges), total(prim(n, edges))),
    ],
)
def test_any_minimum_forest_passes_in_any_form(function):
    report = check(function)
    assert report, report
    assert "How its time grows" in repr(report)


@pytest.mark.parametrize(
    ("function", "family", "n", "words"),
    [
        (students.takes_zero_for_no_edge, "zero", 2, "not spanning"),
        (students.sorts_by_magnitude, "negative", 3, "could replace"),
        (students.overwrites_parallel_edges, "parallel", 2, "could replace"),
        (students.keys_edges_by_weight, "ties", 3, "not spanning"),
        (students.grows_one_tree, "components", 3, "not spanning"),
        (students.unpacks_a_set_of_ends, "loops", 2, "raised ValueError"),
        (lambda n, edges: kruskal(n, edges) if n > 1 else edges[0], "one-vertex", 1, "raised IndexError"),
        (lambda n, edges: (total(prim(n, edges)) + 2**31) % 2**32 - 2**31, "big-totals", 3, "32 bits"),
    ],
)
def test_a_slip_fails_its_own_family_alone_on_a_smallest_graph(function, family, n, words):
    report = check(function, skip="long-path")
    assert [name for name, passed in report.families.items() if not passed] == [family]
    assert report.counterexample.n == n
    assert words in report.counterexample.reason
    assert report.counterexample.input in repr(report)
    assert check(function, skip=[family, "long-path"])


@pytest.mark.parametrize(
    ("function", "n", "words"),
    [
        (students.is_dijkstra, 3, "could replace"),
        (students.takes_seen_for_joined, 4, "not spanning"),
        (students.relabels_one_vertex, 3, "close a cycle"),
        (lambda n, edges: [(u + 1, v + 1) for u, v, _ in prim(n, edges)], 2, "count from 0"),
        (lambda n, edges: (total(edges), prim(n, edges)), 3, "The edges are right"),
        (lambda n, edges: print("done"), 2, "should return a total"),
    ],
)
def test_a_wrong_method_is_explained_on_a_smallest_plain_graph(function, n, words):
    found = check(function, skip="long-path").counterexample
    assert (found.family, found.n) == ("random", n)
    assert words in found.reason
    assert int(found.expected.split()[0]) == by_networkx(found.n, found.edges).size("weight")
    assert max(w for _, _, w in found.edges) < 100


def test_sorting_as_text_is_shown_on_a_triangle():
    found = check(students.sorts_as_text, skip="long-path").counterexample
    assert (found.family, found.n, len(found.edges)) == ("text-order", 3, 3)
    assert "could replace" in found.reason


def test_deep_recursion_is_caught_by_the_long_path_and_shrunk_to_near_the_limit():
    found = check(students.finds_recursively).counterexample
    assert (found.family, found.slip) == ("long-path", "crash")
    assert 900 < found.n < 1500
    assert "RecursionError" in found.stderr


def test_a_function_that_hangs_is_stopped_and_what_it_printed_is_kept(capsys):
    def spins(n, edges):
        while n == 1:
            print("still here")
        return prim(n, edges)

    threads = threading.active_count()
    found = check(spins, skip=["long-path"], timeout=0.5).counterexample
    assert (found.slip, found.n) == ("hang", 1)
    assert "still here" in found.stderr
    assert (threading.active_count(), capsys.readouterr().out) == (threads, "")


@pytest.mark.parametrize(("needs", "n"), [(math.inf, 2), (2, 3)])
def test_a_hang_is_shown_only_on_a_graph_that_outlasts_the_whole_time_limit(needs, n):
    def program(case, limit):
        seconds = 0.01 if case.edges or case.n == 1 else needs if case.n == 2 else math.inf
        if seconds > limit:
            return Run("", "", limit, Fault("hang", f"Stopped at {limit} s."))
        return Run(str(total(prim(*case))), "", seconds)

    found = trial.examine(program, "tree", ["long-path"], timeout=5).counterexample
    assert (found.n, found.reason) == (n, "Stopped at 5 s.")


def test_replacements_pass_when_right_and_are_caught_when_the_heaviest_spare_is_taken():
    assert check(students.replacements, task="replacements")
    report = check(lambda n, edges: students.replacements(n, edges, lambda rest: rest[::-1]), task="replacements")
    assert report.counterexample.n == 4
    assert "the lightest edge to replace" in report.counterexample.reason


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"task": "path"}, "no task 'path'"),
        ({"skip": ["tie"]}, "choose from random, ties"),
        ({"skip": None}, "must list"),
        ({"timeout": 0}, "above 0"),
        ({"timeout": "5"}, "above 0"),
    ],
)
def test_a_wrong_call_is_refused(arguments, words):
    with pytest.raises(InputError, match=words):
        check(prim, **arguments)
