import pytest
from hypothesis import given, settings

from mstviz import most_vital_edges
from mstviz.examples import EXAMPLES, load_example
from mstviz.generators import generate
from mstviz.lessons.course import build
from mstviz.lessons.lesson import Settings
from mstviz.lessons.topics.k_most_vital import result
from tests.graphs import graphs
from tests.lessons.placed import placed
from tests.lessons.replay import states
from tests.lessons.test_course import check_playable


def lesson_on(graph, k):
    return build("k-most-vital", graph, Settings(k=k), "")


def answers(lesson):
    *_, (_, panels) = states(lesson)
    table = next(items for items in panels if "rworst" in items)
    return {key[1:]: item["cells"][1:] for key, item in table.items() if key != "title"}


def offers(lesson):
    return {step["offer"]["example"] for step in lesson["steps"] if "offer" in step}


def test_the_example_s_worst_pair_costs_21_and_its_worst_three_26():
    pair, three = (answers(lesson_on(load_example("paper"), k)) for k in (2, 3))
    assert (pair["worst"], pair["cut"]) == (["a–d (2) and c–d (4)", "+21"], ["none", ""])
    assert (three["worst"][1], three["cut"][1]) == ("+26", "splits")


def test_a_graph_on_which_one_at_a_time_suffices_offers_one_on_which_it_does_not():
    (name,) = offers(lesson_on(load_example("paper"), 2))
    assert name in EXAMPLES
    lesson = lesson_on(load_example(name), 2)
    assert (answers(lesson)["worst"][1], answers(lesson)["greedy"][1]) == ("+24", "+15")
    assert not offers(lesson)


def test_a_long_enumeration_is_summarised():
    lesson = lesson_on(load_example("geant"), 3)
    assert lesson["steps"][-1]["say"].startswith("1,296 cases covered")
    assert "✓" in lesson["steps"][-1]["say"]
    assert len(lesson["steps"]) < 60


def test_a_search_that_is_left_to_the_solver_says_so_and_claims_no_agreement():
    graph = generate("delaunay", 70)
    lesson = lesson_on(graph, 3)
    assert "not an independent check" in lesson["steps"][-1]["say"]
    assert "✓" not in lesson["steps"][-1]["say"]
    assert answers(lesson)["worst"][1] == f"+{most_vital_edges(graph, 3).increase}"


@pytest.mark.parametrize("graph", [load_example("paper"), generate("delaunay", 70)], ids=["in full", "in part"])
def test_a_solver_that_finds_a_milder_set_is_reported(monkeypatch, graph):
    monkeypatch.setattr(result, "most_vital_edges", lambda graph, k: most_vital_edges(graph, 1))
    assert "does not find the same" in lesson_on(graph, 3)["steps"][-1]["say"]


@settings(max_examples=25)
@given(graphs().map(placed))
def test_with_three_failures_the_lesson_plays_on_any_graph_and_the_solver_agrees(graph):
    lesson = lesson_on(graph, 3)
    check_playable(lesson)
    assert "✓" in lesson["steps"][-1]["say"]


def test_a_failure_is_said_to_cut_off_its_smaller_side():
    said = " ".join(step["say"] for step in lesson_on(load_example("paper"), 2)["steps"])
    assert "Say c–d (4) fails, which cuts off a, d and f." in said
