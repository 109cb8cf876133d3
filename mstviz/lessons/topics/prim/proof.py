"""The chapter on why Prim is right: each turn had its own cut, and each edge left out is the heaviest on a cycle."""

from mstviz.algorithms.rooting import RootedForest
from mstviz.lessons.scenes.building.choices import cycle_edges
from mstviz.lessons.scenes.building.swap import swap_across
from mstviz.lessons.topics.prim.growing import Growing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Notes
from mstviz.player.questions import Idea, reasons


def tell_proof(run: Growing) -> None:
    """Nothing is told where the graph has no cycle, and so no choice."""
    forest = RootedForest(run.graph.n, run.forest)
    kept = set(run.forest)
    paths = {edge: forest.path(edge.u, edge.v) for edge in run.edges if edge not in kept and edge.u != edge.v}
    if not paths:
        return
    story, words, picture = run.story, run.words, run.picture
    rules = story.add(Notes("Why it is right"))
    story.chapter("Proof", top=[picture], right=[run.code, rules])

    on_cycles = {edge for path in paths.values() for edge in path}
    choices = {index: turn.joined.edge for index, turn in enumerate(run.turns) if turn.joined.edge in on_cycles}
    index = min(choices, key=lambda index: abs(2 * index - run.graph.n))
    edge, inside = choices[index], {turn.joined.vertex for turn in run.turns[:index]}
    swap = edge and swap_across(run.edges, edge, inside)
    assert swap
    name, outside = words.weighed(swap.edge), set(range(run.graph.n)) - inside
    open_then = [other for other in run.edges if not {other.u, other.v} <= inside]
    for vertex in outside:
        picture.vertex(vertex, Mark.PLAIN)
    for other in open_then:
        picture.edge(other.id, Mark.CANDIDATE if {other.u, other.v} & inside else Mark.PLAIN)
    story.legend_glow(Glow.PATH, "another way round")
    picture.glow(Glow.PATH, edges=[other.id for other in swap.detour])
    picture.glow(edges=[swap.edge.id, swap.rival.id])
    rules.note("cut", "Cut rule", "The lightest edge across any cut belongs in the minimum spanning tree.")
    story.say(
        f"Go back to any turn. Here is the cut as it was when we took {name}, the lightest across it. A tree without "
        f"that edge needs another way round, which crosses too, say by {words.weighed(swap.rival)}. A swap makes it no "
        "heavier.",
        5,
        at="every-cut",
        ask=reasons(
            "why",
            f"When Prim took {name}, it had not seen the whole graph. Why was that safe all the same?",
            "Every tree must cross that cut, and no edge across it is lighter.",
            "A tree that crosses by another edge can swap it for this one, and gets no heavier.",
            {
                "Each turn takes the lightest edge left in the whole graph.": (
                    "Prim compares only the edges that cross the cut. A lighter one may lie beyond."
                ),
                "Each turn gives a vertex its shortest route to the start.": (
                    "That is Dijkstra's rule. Prim weighs one edge, not the route back to the start."
                ),
                "If it turns out badly, a later turn replaces it.": "Prim never takes an edge back, nor needs to.",
            },
            Idea("The cut rule, by a swap", "exchange"),
        ),
        key=True,
    )
    for vertex in outside:
        picture.vertex(vertex, Mark.TREE)
    for other in open_then:
        picture.edge(other.id, Mark.TREE if other in kept else Mark.REJECTED)
    picture.glow(edges=[other.id for other in run.forest])
    story.say(
        "Every turn had a cut of its own, and took the lightest edge across it. So by the cut rule every edge that we "
        "took belongs in the minimum spanning tree, and no vertex is left out.",
        7,
        at="all-cuts",
    )

    left_out = min(paths, key=lambda edge: (not 3 <= len(paths[edge]) <= 5, edge))
    story.legend_glow(Glow.PATH, "the rest of its cycle")
    picture.glow(Glow.PATH, edges=[other.id for other in paths[left_out]])
    picture.glow(edges=[left_out.id])
    rules.note("cycle", "Cycle rule", "The heaviest edge on any cycle stays out of the tree.")
    story.say(
        f"Each edge left out, such as {words.weighed(left_out)}, is the heaviest on its cycle, as in Kruskal's "
        "algorithm. The two find the same tree, in a different order.",
        6,
        at="cycle",
        ask=cycle_edges(words, left_out, paths[left_out], run.forest),
    )
