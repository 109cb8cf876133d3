"""The opening chapter: the problem, and the second forest, which holds every replacement."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.rooting import RootedForest
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel import ideas
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Code
from mstviz.player.questions import Option, Question
from mstviz.wording import counted


def tell_forests(board: Board, second: Sequence[Edge], code: Code) -> None:
    story, words = board.story, board.words
    story.chapter("Forests", top=[board.picture], right=[code, board.queue])
    story.legend("edge", Mark.PLAIN, "edge, with its weight")
    board.list_all_edges()
    story.say(
        "A network uses only the cheapest set of edges that connects everything, and we want the edge whose failure "
        "costs most: the most vital edge. With as many processors as we like, how soon can we know?",
        at="problem",
    )
    for edge in board.tree:
        board.picture.edge(edge.id, Mark.TREE)
    board.list_non_tree_edges()
    story.legend("edge", Mark.PLAIN, "non-tree edge")
    story.say(
        f"That cheapest set is the minimum spanning {board.noun} T: {counted(len(board.tree), 'edge')} of total weight "
        f"{words.total(board.tree)}. When one fails, each of the others is still the lightest across its cut, and "
        "stays. The replacement is the lightest non-tree edge that joins the two sides again.",
        "0a",
        at="tree",
    )
    if not second:
        return

    story.legend("edge", Mark.SECOND, "second forest T′")
    board.mark(second, Mark.SECOND)
    story.say(
        "Set T aside and do the same with the other edges: lightest first, take each that closes no cycle with those "
        "taken. They may not connect everything, so we call them a forest. This second forest, T′, has "
        f"{counted(len(second), 'edge')}.",
        "0b",
        at="second",
        key=True,
    )
    chosen = set(second)
    rest = [edge for edge in board.non_tree if edge not in chosen]
    _drop(board, second, rest)
    board.mark(rest, Mark.REJECTED)
    if rest:
        fate = f"That disposes of {counted(len(rest), 'edge')} here."
    else:
        fate = "Here no edge was left out, but in a dense graph most are."
    story.say(
        f"So every replacement lies in T′, and the other edges can go. {fate} However many edges a graph has, T′ has "
        "fewer than it has vertices, so each edge of T′ can have a processor of its own.",
        "0b",
        at="second-suffices",
        key=True,
    )
    board.picture.glow(Glow.PATH, edges=[edge.id for edge in board.forest.path(second[0].u, second[0].v)])
    board.glow(edges=second[:1])
    story.legend_glow(Glow.PATH, "its path in T")
    story.say(
        f"{words.weighed(second[0])} can replace just the edges on its path in T: only those separate its ends. One "
        "processor would walk such paths lightest first, and skip what earlier walks did. So each walk waits for the "
        "one before. We want them all at once.",
        at="one-by-one",
    )


def _drop(board: Board, second: Sequence[Edge], rest: Sequence[Edge]) -> None:
    """Show why an edge outside both forests replaces nothing."""
    story, words = board.story, board.words
    forest = RootedForest(board.graph.n, second)
    detours = {edge: forest.path(edge.u, edge.v) for edge in rest if edge.u != edge.v}
    if not detours:
        story.say(
            "An edge is left out of T′ only if earlier edges of T′ already join its ends. Then whichever two sides it "
            "could rejoin, one of those edges does so at no greater cost.",
            "0b",
            at="no-detour",
        )
        return
    edge = min(detours, key=lambda edge: abs(len(detours[edge]) - 3))
    detour = detours[edge]

    def light(others: Sequence[Edge]) -> None:
        board.picture.glow(Glow.PATH, edges=[other.id for other in others])
        board.glow(edges=[edge])

    story.legend_glow(Glow.PATH, "its detour in T′")
    light(detour)
    story.say(
        f"{words.weighed(edge)} is left out, because T′ already joins its ends by a detour, {words.edges(detour)}, on "
        "which no edge is heavier.",
        "0b",
        at="detour",
    )

    below = board.forest.subtree
    failed = min(
        board.forest.path(edge.u, edge.v), key=lambda e: abs(2 * len(below(board.forest.lower_end(e))) - board.graph.n)
    )
    side = below(board.forest.lower_end(failed))
    board.picture.edge(failed.id, Mark.FAILED)
    for vertex in side:
        board.picture.vertex(vertex, Mark.APART)
    light(detour)
    story.say(
        f"Could {words.edge(edge)} still be a replacement? Say {words.edge(failed)} fails, and cuts off the filled "
        f"vertices. {words.edge(edge)} has one end on each side, so it would join the two again.",
        "0b",
        at="sides",
    )

    across = [other for other in detour if (other.u in side) != (other.v in side)]
    light(across)
    board.mark([edge], Mark.REJECTED)
    story.legend_glow(Glow.PATH, "its detour crosses here")
    story.say(
        "But its detour also leads from one side to the other, so it must cross somewhere: here by "
        f"{words.weighed(min(across))}, which comes earlier in the sorted list. That holds whichever edge fails, so "
        f"{words.edge(edge)} never wins.",
        "0b",
        at="never",
        ask=_which_cross(board, detour, across),
        key=True,
    )
    board.picture.edge(failed.id, Mark.TREE)
    for vertex in side:
        board.picture.vertex(vertex, Mark.PLAIN)


def _which_cross(board: Board, detour: Sequence[Edge], across: Sequence[Edge]) -> Question | None:
    if not 1 < len(detour) <= ideas.MOST_OPTIONS:
        return None
    name = board.words.edge
    options = [
        Option(
            name(edge), f"{name(edge)} has {'one end on each' if edge in across else 'both ends on one'} side.", edge.id
        )
        for edge in sorted(detour, key=name)
    ]
    why = "A detour from one side to the other cannot avoid crossing, and none of its edges is heavier."
    prompt = "Mark every edge of the detour that would join the two sides too."
    return Question(prompt, tuple(map(name, across)), why, options, ideas.DETOUR)
