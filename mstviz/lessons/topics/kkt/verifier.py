"""The chapter on a call's own work: step 4 in linear time, after Komlós and King."""

from collections.abc import Sequence
from dataclasses import dataclass

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.verification import Judged, judge
from mstviz.lessons.scenes.building.contraction import ContractionPicture
from mstviz.lessons.scenes.building.heavy import light_path
from mstviz.lessons.scenes.building.kings_tree import KingsTree
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Notes
from mstviz.player.story import Offer


@dataclass(frozen=True)
class Filtering:
    """A forest, and the graph whose edges are judged by it."""

    scene: ContractionPicture
    edges: Sequence[Edge]
    forest: Sequence[Edge]
    verdicts: Sequence[Judged]
    name: str


def tell_verifier(board: CallBoard, shown: Filtering | None) -> None:
    """Where step 4 walked no path, the finished tree stands in for F₂. Leaves the picture showing that tree."""
    story, view, edges, whole = board.story, board.view, board.top.input.edges, board.view.scene
    if not shown or not any(verdict.path for verdict in shown.verdicts):
        shown = Filtering(whole, edges, board.forest, list(judge(board.graph.n, board.forest, edges)), "F")
    view.show(shown.scene)
    view.show_only(shown.edges)
    view.mark(shown.forest, Mark.SECOND)
    view.picture.retitle("G₁ and F₂ again" if shown.name == "F₂" else "The answer, as a forest F to judge edges by")
    story.legend("edge", Mark.SECOND, f"edge of {shown.name}")
    story.legend_glow(Glow.PATH, "the way between its ends")
    king = KingsTree(f"King's Borůvka tree of {shown.name}", shown.forest, shown.verdicts, view.name)
    notes, example = story.add(Notes("A call's own work", share=1.4)), king.example
    story.chapter("Verify", top=[view.picture, story.add(king.picture)], right=[board.code, notes])

    notes.note(
        "passes",
        "Steps 1, 2 and 6: O(n + m)",
        "A few passes each. Dealing the edges out by their ends finds the parallel ones.",
    )
    here = ""
    if example:
        light_path(view.picture, example)
        here = f" For {board.weighed(example.edge)} it was {len(example.path or ())}."
    story.say(
        "Now the cost. Apart from its two calls, a call makes a few passes over its graph. Only step 4 is in doubt: "
        f"walking an edge's path to find the maximum can take n − 1 steps.{here} We need all m maxima in O(n + m).",
        4,
        at="own-work",
        beat=True,
    )
    king.grow(king.height)
    notes.note("tree", "King's Borůvka tree: O(n)", "Each level has at most half the nodes of the one below.")
    story.say(
        f"Linear-time verification, by Komlós and King, does that. Run Borůvka phases on {shown.name} alone, and hang "
        "each vertex under its piece by the edge that it marked. Pieces halve, so this Borůvka tree is at most log₂ n "
        f"high: here {king.height}.",
        4,
        at="verifier",
        key=True,
        offer=Offer("Lesson 4", lesson="verify"),
    )
    if example:
        king.compare(story, view.picture, shown.name, board.name)
        notes.note(
            "words",
            "We count comparisons.",
            "King makes the rest linear too, by packing a node's list into the bits of one number. See lesson 4.",
        )
        king.search(story, notes, [notes])
    view.show(whole)
    view.show_only(edges, Mark.REJECTED)
    view.mark(board.forest, Mark.TREE)
    view.picture.retitle("The graph")
