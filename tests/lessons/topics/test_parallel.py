from itertools import pairwise

import pytest
from hypothesis import given, settings

from mstviz.examples import load_example
from mstviz.lessons.course import build
from mstviz.lessons.lesson import MEMORIES, Settings
from tests.graphs import graphs
from tests.lessons.placed import placed
from tests.lessons.replay import states
from tests.lessons.test_course import check_playable


def lesson_on(name, memory):
    return build("parallel", load_example(name), Settings(memory=memory), "")


@pytest.mark.parametrize("memory", MEMORIES)
@pytest.mark.parametrize("name", ["paper", "geant", "islands"])
def test_the_running_count_ends_at_the_totals_of_the_cost_table(name, memory):
    *_, (_, panels) = states(lesson_on(name, memory))
    clock = next(items for items in panels if "rrounds" in items)
    _, *totals = next(items for items in panels if "rall" in items)["rall"]["cells"]
    assert [clock["rrounds"]["value"], clock["rmost at once"]["value"]] == (
        totals[:2] if memory == "CRCW" else totals[2:]
    )


def test_the_memory_decides_how_a_write_conflict_is_settled_and_not_the_answer():
    crcw, crew = (" ".join(step["say"] for step in lesson_on("paper", memory)["steps"]) for memory in MEMORIES)
    assert "e, g–e (6) wins, within the round" in crcw
    assert "wins, within the round" not in crew
    assert "A reduction" in crew
    assert "A reduction" not in crcw
    for said in crcw, crew:
        assert (
            "The most vital edge is a–d (2). If it fails, a–b (12) takes its place, and the total rises by 10." in said
        )


@settings(max_examples=20)
@given(graphs(max_n=14, max_m=30).map(placed))
def test_with_exclusive_writes_the_lesson_plays_on_any_graph_and_the_solver_agrees(graph):
    lesson = build("parallel", graph, Settings(memory="CREW"), "")
    check_playable(lesson)
    assert "✓" in lesson["steps"][-1]["say"]


def test_each_count_on_the_tour_is_its_last_plus_that_of_the_stop_pointed_at():
    rounds = []
    for _, panels in states(lesson_on("geant", "CRCW")):
        for items in panels:
            if "sreach" in items:
                rounds.append([int(items[f"scount {place}"]["text"]) for place in range(1, 74)])
    assert (rounds[0], rounds[-1]) == ([1] * 73, list(range(1, 74)))
    for before, after in pairwise(rounds):
        assert after == [own + (before[stop - own] if own <= stop else 0) for stop, own in enumerate(before)]
