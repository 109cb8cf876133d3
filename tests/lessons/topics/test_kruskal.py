import networkx as nx
import pytest
from hypothesis import given, settings

from mstviz.algorithms.edges import edges_of
from mstviz.lessons.topics.kruskal.work import lookups, searches
from mstviz.lessons.views import exercise_view, view_of
from tests import oracles
from tests.graphs import graphs
from tests.lessons.replay import states
from tests.lessons.topics.building import asked, names, peer, race_totals


@settings(max_examples=60)
@given(graphs(max_n=14, max_m=30))
def test_lookups_match_a_plain_union_find_by_size_with_halving(graph):
    parent, size, kept = list(range(graph.n)), [1] * graph.n, []
    for lookup in lookups(graph.n, edges_of(graph)):
        before, leaders, followed = list(parent), [], 0
        for x in lookup.edge.u, lookup.edge.v:
            way = [x]
            while parent[way[-1]] != way[-1]:
                way.append(parent[way[-1]])
            for low, high in zip(way[::2], way[2::2], strict=False):
                parent[low] = high
            leaders.append(way[-1])
            followed += len(way) - 1
        if leaders[0] != leaders[1]:
            large, small = sorted(leaders, key=lambda leader: -size[leader])
            parent[small], size[large] = large, size[large] + size[small]
            kept.append(lookup.edge.id)
        assert lookup.changes == {x: to for x, to in enumerate(parent) if to != before[x]}
        assert lookup.followed == followed
    assert sorted(kept) == oracles.forest(graph)


@settings(max_examples=60)
@given(graphs(max_n=14, max_m=30))
def test_a_search_walks_the_whole_tree_unless_it_finds_the_other_end(graph):
    edges, kept = sorted(edges_of(graph)), nx.empty_graph(graph.n)
    for edge, followed in zip(edges, searches(graph.n, edges), strict=False):
        tree = nx.node_connected_component(kept, edge.u)
        if edge.v in tree:
            assert nx.shortest_path_length(kept, edge.u, edge.v) <= len(followed) < len(tree)
            assert edge.u == edge.v or edge.v in (followed[-1].u, followed[-1].v)
        else:
            assert len(followed) == len(tree) - 1
            kept.add_edge(edge.u, edge.v)


def test_the_example_shows_every_rule_of_union_find_and_beats_searching():
    lesson = view_of("kruskal").built()
    moments = {moment for step in lesson["steps"] for moment in step["at"]}
    assert {"cut.1", "cycle-swap.1", "union.1", "by-size.1", "compression.1", "doubling.1"} <= moments
    assert race_totals(lesson) == (12, 32)


@pytest.mark.parametrize("seed", range(4))
def test_the_answers_are_the_kept_edges_and_the_arrows_that_move(seed):
    view = exercise_view("kruskal", seed)
    lesson, tree = view.built(), names(nx.minimum_spanning_tree(peer(view.graph)))
    kept = {question["answer"] for question in asked(lesson, "next to be kept")}
    assert kept
    assert kept <= tree
    before, checked = {}, 0
    for step, panels in states(lesson):
        now = {key: item["ends"] for items in panels for key, item in items.items() if key[0] == "a"}
        if "pointer is new" in step.get("ask", {}).get("prompt", ""):
            moved = {view.graph.names[int(key[1:])] for key in now if now[key] != before.get(key)}
            assert set(step["ask"]["answer"]) == moved
            checked += 1
        before = now
    assert checked
