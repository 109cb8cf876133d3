from hypothesis import given, settings

from mstviz.algorithms.edges import edges_of
from mstviz.examples import load_example
from mstviz.lessons.course import build
from mstviz.lessons.lesson import Settings
from mstviz.lessons.words import Words
from tests import oracles
from tests.graphs import graphs
from tests.lessons.replay import states


def final_table(lesson):
    *_, (_, panels) = states(lesson)
    table = next(items for items in panels if items["title"]["text"] == "If a tree edge fails")
    return {int(key[1:]): item["cells"] for key, item in table.items() if key != "title"}


def test_the_example_hangs_from_c_and_ends_with_its_increases():
    lesson = build("ripple", load_example("paper"), Settings(), "")
    assert any("its root: here c." in step["say"] for step in lesson["steps"])
    increases = {edge.split()[0]: increase for edge, _, increase in final_table(lesson).values()}
    assert increases == {"a–d": "+10", "c–d": "+8", "g–h": "+5", "d–f": "+5", "b–e": "+4", "c–e": "+4", "h–e": "+3"}


def test_another_root_changes_the_numbers_and_not_the_result():
    graph = load_example("paper")
    usual, other = (build("ripple", graph, Settings(root=root), "") for root in (None, graph.names.index("g")))
    assert any("IN[g] = 1." in step["say"] for step in other["steps"])
    assert final_table(other) == final_table(usual)


@settings(max_examples=30)
@given(graphs())
def test_the_table_lists_the_tree_and_the_bridges_of_brute_force(graph):
    table = final_table(build("ripple", graph, Settings(), ""))
    expected = oracles.replacements(graph)
    assert {edge: "bridge" in cells[1] for edge, cells in table.items()} == {e: r < 0 for e, r in expected.items()}


def test_the_question_on_the_most_vital_edge_is_asked_before_the_table_shows_its_increase():
    told = states(build("ripple", load_example("paper"), Settings(), ""))
    on_screen = []
    for step, panels in told:
        if "most vital edge is" in step["say"]:
            break
        on_screen = [item["cells"] for items in panels for item in items.values() if "cells" in item]
    assert step["ask"]["answer"] == "a–d"
    assert ["a–d (2)", "a–b (12)", "?"] in on_screen


def test_ties_and_primes_are_explained_only_where_the_graph_has_them():
    plain, islands = (
        build("ripple", load_example(name), Settings(), "")["steps"][2]["say"] for name in ("paper", "islands")
    )
    for note in "listed first counts as lighter", "A prime":
        assert note in islands
        assert note not in plain


def test_the_short_pace_keeps_the_counters_the_three_plans_compression_and_the_early_exit():
    said = " ".join(step["say"] for step in build("ripple", load_example("paper"), Settings(), "")["steps"])
    for words in "IN[c] = 1", "OUT[a] = 4", "Plan ANC", "Plan LEFT", "Plan RIGHT", "Compression", "stops early":
        assert words in said


@settings(max_examples=30)
@given(graphs())
def test_the_edges_to_mark_are_those_that_brute_force_gives_the_spare(graph):
    expected, words, edges = oracles.replacements(graph), Words(graph), edges_of(graph)
    for step in build("ripple", graph, Settings(), "")["steps"]:
        if "it will claim" in step.get("ask", {}).get("prompt", ""):
            spare = next(edge for edge in edges if f" {words.weighed(edge)}." in step["ask"]["prompt"])
            claimed = [words.edge(edges[edge]) for edge, repair in expected.items() if repair == spare.id]
            assert step["ask"]["answer"] == sorted(claimed)
