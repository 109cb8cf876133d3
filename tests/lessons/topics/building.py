"""Reading the questions and counters of the lessons on building the tree, and an independent view of their graphs."""

import networkx as nx

from mstviz.algorithms.edges import edges_of
from mstviz.lessons.words import Words
from tests.lessons.replay import states


def asked(lesson, start):
    """The questions whose prompt has these words."""
    return [step["ask"] for step in lesson["steps"] if start in step.get("ask", {}).get("prompt", "")]


def race_totals(lesson):
    """The last values of the lesson's own counter and of its rival's."""
    *_, (_, panels) = states(lesson)
    (race,) = [
        items for items, spec in zip(panels, lesson["panels"], strict=True) if "rrival" in items and "snug" in spec
    ]
    return tuple(int(race[key]["value"].replace(",", "")) for key in ("rmethod", "rrival"))


def peer(graph):
    """A graph with no parallel edges for networkx, under the names that a lesson uses."""
    words, network = Words(graph), nx.Graph()
    for edge in edges_of(graph):
        network.add_edge(graph.names[edge.u], graph.names[edge.v], weight=edge.weight, name=words.edge(edge))
    return network


def names(network):
    return {name for _, _, name in network.edges(data="name")}
