import networkx as nx
import pytest
from hypothesis import given, settings

from mstviz.algorithms import prim
from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.heap import Heap
from mstviz.examples import load_example
from mstviz.lessons.scenes.building.scanning import passes
from mstviz.lessons.views import exercise_view, view_of
from tests import oracles
from tests.graphs import graphs
from tests.lessons.replay import states
from tests.lessons.topics.building import asked, peer, race_totals


def test_the_tree_grows_from_the_chosen_vertex():
    lesson = view_of("prim", load_example("paper")).changed(root="g").built()
    answers = [question["answer"] for question in asked(lesson, "joins the tree next")]
    assert answers == ["h–e", "b–e", "c–e", "c–d", "a–d", "d–f"]


@settings(max_examples=40)
@given(graphs())
def test_scanning_finds_the_same_forest_in_one_pass_for_each_vertex_but_the_first(graph):
    found = list(passes(graph.n, edges_of(graph)))
    assert len(found) == graph.n - 1
    assert sorted(edge.id for edge in found if edge) == oracles.forest(graph)


@pytest.mark.parametrize("example", ["growing-tree", "paper", "geant"])
def test_the_counters_end_at_the_work_of_a_real_run(example, monkeypatch):
    graph, heap = load_example(example), Heap()
    lesson = view_of("prim", graph).built()
    monkeypatch.setattr(prim, "Heap", lambda: heap)
    list(prim.prim(graph.n, edges_of(graph)))
    assert race_totals(lesson) == (2 * graph.m + heap.comparisons, (graph.n - 1) * graph.m)


@pytest.mark.parametrize("seed", range(4))
def test_the_answers_about_the_cut_match_networkx(seed):
    view = exercise_view("prim", seed)
    lesson, network, checked = view.built(), peer(view.graph), 0
    for step, panels in states(lesson):
        if "crosses the new cut" in step.get("ask", {}).get("prompt", ""):
            inside = {item["text"] for key, item in panels[0].items() if key[0] == "v" and item.get("mark") == "tree"}
            assert set(step["ask"]["answer"]) == {name for *_, name in nx.edge_boundary(network, inside, data="name")}
            checked += 1
    assert checked


def test_the_queue_does_not_answer_every_question():
    lesson = view_of("prim").built()
    queue, differ = lesson["chapters"][1]["right"][1], 0
    for (_, panels), after in zip(states(lesson), lesson["steps"][1:], strict=False):
        if "joins the tree next" in after.get("ask", {}).get("prompt", ""):
            chips = [chip for key, chip in panels[queue].items() if key != "title" and chip["mark"] == "candidate"]
            differ += min(chips, key=lambda chip: chip["order"])["text"].split()[0] != after["ask"]["answer"]
    assert differ >= 3
