"""The opening chapter: what a replacement edge is, shown by failing one tree edge."""

from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.words import number
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Code
from mstviz.player.questions import Question
from mstviz.weights import difference
from mstviz.wording import counted

_OUTLINE = """
1|Build the minimum spanning tree
2|Sort the other edges, lightest first
3|Give every tree edge its replacement:
4|  for each non-tree edge, lightest first, do
5|    for each tree edge on its cycle do
6|      if it has no replacement yet then
7|        the non-tree edge replaces it
"""


def tell_problem(board: Board) -> None:
    story, words, graph = board.story, board.words, board.graph
    outline = story.add(Code("The idea", _OUTLINE))
    story.chapter("Problem", top=[board.picture], right=[outline, board.queue])
    story.legend("edge", Mark.PLAIN, "edge, with its weight")
    board.list_all_edges()
    story.say(
        f"A network has {counted(graph.n, 'place')} (vertices) and {counted(graph.m, 'possible link')} (edges), each "
        "with a cost: its weight. We use only the cheapest set of edges that connects everything. If one of them "
        "fails, which spare edge is the cheapest repair?"
    )
    for edge in board.tree:
        board.picture.edge(edge.id, Mark.TREE)
        board.queue.chip(edge.id, Mark.TREE)
    story.legend("edge", Mark.PLAIN, "non-tree edge")
    size = f"{counted(len(board.tree), 'edge')} of total weight {words.total(board.tree)}"
    if board.noun == "tree":
        story.say(f"That cheapest set is the minimum spanning tree: here {size}, in blue.", 1, key=True)
    else:
        parts = graph.n - len(board.tree)
        story.say(
            f"This graph falls into {parts} parts with no edge between them. Each gets its own minimum spanning tree, "
            f"and together they are a forest: {size}, in blue.",
            1,
            key=True,
        )
    board.list_non_tree_edges()
    failing = max(board.tree, key=lambda edge: _suitability(board, edge), default=None)
    if failing is None or not board.crossing(failing):
        story.say("No spare edge joins two different vertices here, so nothing could repair a failure.", 2)
        return
    board.queue.glow(*(edge.id for edge in board.non_tree), glow=Glow.PATH)
    story.say(
        f"The edges left over are the spares, or non-tree edges: here {len(board.non_tree)}. We sort them, lightest "
        f"first.{_fine_print(board)}",
        2,
    )
    _fail(board, failing)


def _fine_print(board: Board) -> str:
    """How ties and parallel edges are told apart, in a graph that has them."""
    edges, text = [*board.tree, *board.non_tree], ""
    if len({edge.weight for edge in edges}) < len(edges):
        text += " Of equal weights, the edge listed first counts as lighter."
    if len({frozenset((edge.u, edge.v)) for edge in edges}) < len(edges):
        text += " A prime (′) marks a further edge between the same ends."
    return text


def _suitability(board: Board, edge: Edge) -> tuple[int, bool, int]:
    """A good example has a few repairs to choose from, a lighter spare that is no use, and two sizeable sides."""
    crossing = board.crossing(edge)
    below = len(board.forest.subtree(board.forest.lower_end(edge)))
    return min(len(crossing), 3), crossing[:1] != board.non_tree[:1], min(below, board.graph.n - below)


def repair_question(board: Board, failing: Edge) -> Question:
    """Ask for the replacement of a tree edge that has one."""
    words, crossing = board.words, board.crossing(failing)
    repair = crossing[0]
    useless = [edge for edge in board.non_tree if edge not in crossing][:2]
    wrong = [
        (edge, f"{words.edge(edge)} does not have one end on each side, so it rejoins nothing.") for edge in useless
    ]
    for edge in crossing:
        reason = "weighs the same and is listed first" if edge.weight == repair.weight else "comes first"
        wrong.append((edge, f"{words.weighed(edge)} rejoins the sides, but {words.weighed(repair)} {reason}."))
    return Question(
        f"Which edge is the cheapest repair for {words.edge(failing)}? Click it.",
        words.edge(repair),
        f"{words.weighed(repair)} is the lightest edge with one end on each side.",
        words.options(repair, wrong),
    )


def _fail(board: Board, failing: Edge) -> None:
    story, words, picture = board.story, board.words, board.picture
    cut_off = board.forest.subtree(board.forest.lower_end(failing))
    crossing = board.crossing(failing)
    repair = crossing[0]

    picture.edge(failing.id, Mark.FAILED)
    for vertex in cut_off:
        picture.vertex(vertex, Mark.APART)
    picture.glow(edges=[failing.id])
    story.say(
        f"Suppose {words.weighed(failing)} fails. {'The' if board.noun == 'tree' else 'Its'} tree falls into two "
        f"sides: {words.vertices(cut_off)} {'is' if len(cut_off) == 1 else 'are'} cut off from the rest.",
        3,
    )

    board.mark(crossing, Mark.CANDIDATE)
    board.mark([repair], Mark.REPAIR)
    picture.glow(edges=[repair.id])
    board.queue.glow(repair.id)
    choice = "is the only one" if len(crossing) == 1 else f"is the lightest of the {len(crossing)} that do"
    story.say(
        f"A repair must have one end on each side, and {words.weighed(repair)} {choice}. It is the replacement edge "
        f"of {words.edge(failing)}: the total rises by {number(difference(repair.weight, failing.weight))}.",
        3,
        ask=repair_question(board, failing),
        key=True,
    )

    picture.edge(failing.id, Mark.TREE)
    for vertex in cut_off:
        picture.vertex(vertex, Mark.PLAIN)
    board.mark(crossing[1:], Mark.PLAIN)
    _tell_cycles(board, failing, repair)


def _tell_cycles(board: Board, failing: Edge, repair: Edge) -> None:
    story, words, picture = board.story, board.words, board.picture
    cycle = board.forest.path(repair.u, repair.v)
    picture.glow(Glow.PATH, edges=[edge.id for edge in cycle])
    picture.glow(edges=[repair.id])
    story.say(
        f"Put {words.edge(failing)} back. The spare {words.edge(repair)} and the tree's path between its ends form a "
        f"ring, its fundamental cycle. It can repair the tree edges on that cycle and no others: {words.edges(cycle)}.",
        5,
    )

    overlap = "But cycles can overlap, and walking each in full is slow."
    if later := board.crossing(failing)[1:]:
        rival, shared = later[0], cycle
        cycle = board.forest.path(rival.u, rival.v)
        again = words.edges((edge for edge in shared if edge in cycle), 3)
        overlap = f"But cycles overlap: {words.edge(rival)} would go over {again} again."
    picture.glow(Glow.PATH, edges=[edge.id for edge in cycle])
    picture.glow(edges=[(later or [repair])[0].id])
    story.say(
        f"So take the spares lightest first, and let each claim the unclaimed tree edges on its cycle. {overlap} We "
        "need a way to skip what is done.",
        (4, 5, 6, 7),
    )
    board.mark([repair], Mark.PLAIN)
