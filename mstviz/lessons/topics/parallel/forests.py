"""The opening chapter: the problem, and the second forest, which holds every replacement."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.rooting import RootedForest
from mstviz.lessons.scenes.replacing.board import Board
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
        f"{words.total(board.tree)}. When one fails, its replacement is the lightest non-tree edge that joins the two "
        "sides again.",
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
        f"So every replacement lies in T′ (Shen's Lemma 2). {fate} T′ always has fewer edges than the graph has "
        "vertices, so each of its edges can have a processor of its own.",
        "0b",
        at="second-suffices",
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

    def light() -> None:
        board.picture.glow(Glow.PATH, edges=[step.id for step in detours[edge]])
        board.picture.glow(edges=[edge.id])
        board.queue.glow(edge.id)

    story.legend_glow(Glow.PATH, "its detour in T′")
    light()
    story.say(
        f"{words.weighed(edge)} is left out, because T′ already joins its ends by a detour, "
        f"{words.edges(detours[edge], 3)}, on which no edge is heavier.",
        "0b",
        at="detour",
    )
    light()
    board.mark([edge], Mark.REJECTED)
    why = f"If {words.edge(edge)} has one end on each side of a failure, then so has some edge of its detour."
    options = [Option("Yes"), Option("No")]
    story.say(
        f"{why} That edge comes earlier in the sorted list, so {words.edge(edge)} is never the replacement.",
        "0b",
        at="never",
        ask=Question(f"Can {words.edge(edge)} be the replacement of some tree edge?", "No", why, options),
    )
