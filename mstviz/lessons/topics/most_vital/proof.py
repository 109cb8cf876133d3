"""Why a failure costs one swap: the cut rule keeps every other tree edge, and picks the replacement."""

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.most_vital import Limited
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.player.marks import Glow, Mark
from mstviz.player.questions import Idea, reasons


def tell_one_swap(board: Board, limit: Limited) -> None:
    """The picture must show the failed edge and its replacement. Both stay as they are marked."""
    story, words, picture, failed = board.story, board.words, board.picture, limit.edge
    cycle = board.forest.path(limit.swap.u, limit.swap.v)
    others = [edge for edge in board.tree if edge != failed]
    if others:
        other = max(others, key=lambda edge: (edge not in cycle and bool(board.replacements[edge]), edge))
        _tell_other_cut(board, limit, other)
    picture.glow(Glow.PATH, edges=[edge.id for edge in cycle])
    picture.glow(edges=[limit.swap.id])
    story.say(
        f"So all other tree edges stay, and one edge is missing. By the cut rule it is the lightest across the gap, "
        f"{words.weighed(limit.swap)}. Its cycle in the old {board.noun} runs through {words.edge(failed)}: the two "
        "trade places, and nothing else moves.",
        (3, 4),
        at="one-swap",
        ask=reasons(
            "why",
            f"After {words.edge(failed)} fails, why can no rebuild from scratch beat this single swap?",
            "Every other tree edge is still the lightest across its own cut.",
            "A failure adds no lighter edge to any cut, so the cut rule keeps them all.",
            {
                "It can: one swap is only a quick estimate.": "The swap is exact: the cut rule keeps every other edge.",
                "A replacement is always the lightest of all non-tree edges.": (
                    "It need only be the lightest that joins the two sides. A lighter one may lie within one side."
                ),
                "Only one edge can ever join the two sides.": "Often several can. We choose the lightest of them.",
            },
            Idea("A failure changes only one edge", "others-stay" if others else "one-swap"),
        ),
        key=True,
    )


def _tell_other_cut(board: Board, limit: Limited, edge: Edge) -> None:
    story, words, picture = board.story, board.words, board.picture
    side = board.forest.subtree(board.forest.lower_end(edge))
    rivals = [rival for rival in board.crossing(edge) if rival != limit.swap]
    story.legend("vertex", Mark.APART, "one side of a cut")
    story.legend("edge", Mark.CANDIDATE, "also crosses the cut")
    for vertex in side:
        picture.vertex(vertex, Mark.APART)
    board.mark(rivals, Mark.CANDIDATE)
    picture.glow(edges=[edge.id])
    story.say(
        f"Might a whole new {board.noun} be cheaper? Take any other tree edge, say {words.weighed(edge)}. It was the "
        f"lightest across this cut, and losing {words.edge(limit.edge)} adds no lighter one. So Kruskal's cut rule "
        "still keeps it.",
        3,
        at="others-stay",
    )
    board.mark(rivals, Mark.PLAIN)
    for vertex in side:
        picture.vertex(vertex, Mark.PLAIN)
    story.legend("vertex", Mark.APART, "cut off")
    story.legend("edge", Mark.CANDIDATE, "could repair it")
