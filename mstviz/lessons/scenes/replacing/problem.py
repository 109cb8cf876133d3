"""The opening chapter: what a replacement edge is, shown by failing one tree edge."""

from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.words import number
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Code
from mstviz.player.questions import Idea, Option, Question, reasons
from mstviz.player.story import Offer
from mstviz.weights import difference
from mstviz.wording import counted

PROBLEM_MOMENTS = "network tree no-spare spares failure repair cycle overlap"
_SPARES_ON_OFFER = 8

_OUTLINE = """
1|Build the minimum spanning tree
2|Sort the other edges, lightest first
3|Give every tree edge its replacement:
4|  for each non-tree edge, lightest first, do
5|    for each tree edge on its cycle do
6|      if it has no replacement yet then
7|        the non-tree edge replaces it
"""


def tell_problem(board: Board, recalled: bool = False) -> None:
    """If it is only `recalled` from the lesson on Ripple, the short pace shows the tree and the one argument."""
    story, words, graph = board.story, board.words, board.graph
    outline = story.add(Code("The idea", _OUTLINE))
    story.chapter("Problem", top=[board.picture], right=[outline, board.queue])
    story.legend("edge", Mark.PLAIN, "edge, with its weight")
    board.list_all_edges()
    story.folding = recalled and story.brief
    story.say(
        f"A network has {counted(graph.n, 'place')} (vertices) and {counted(graph.m, 'possible link')} (edges), each "
        "with a cost: its weight. We use only the cheapest set of edges that connects everything. If one of them "
        "fails, which spare edge is the cheapest repair?",
        at="network",
    )
    for edge in board.tree:
        board.picture.edge(edge.id, Mark.TREE)
        board.queue.chip(edge.id, Mark.TREE)
    story.legend("edge", Mark.PLAIN, "non-tree edge")
    size = f"{counted(len(board.tree), 'edge')} of total weight {words.total(board.tree)}"
    if board.noun == "tree":
        story.say(f"That cheapest set is the minimum spanning tree: here {size}, in blue.", 1, key=True, at="tree")
    else:
        parts = graph.n - len(board.tree)
        story.say(
            f"This graph falls into {parts} parts with no edge between them. Each gets its own minimum spanning tree, "
            f"and together they are a forest: {size}, in blue.",
            1,
            key=True,
            at="tree",
        )
    board.list_non_tree_edges()
    if recalled:
        story.folding = False
        story.say(
            f"For each edge of the blue minimum spanning {board.noun} we want the lightest spare edge that repairs its "
            "failure. With n vertices and m edges already sorted, Ripple (lesson 7) took O((m + n) log n). We will "
            "remove the log n.",
            (1, 2, 3),
            at="recall",
            offer=Offer("Lesson 7", lesson="ripple"),
        )
    failing = max(board.tree, key=lambda edge: _suitability(board, edge), default=None)
    if failing is None or not board.crossing(failing):
        story.say(
            "No spare edge joins two different vertices here, so nothing could repair a failure.", 2, at="no-spare"
        )
        return
    story.folding = recalled and story.brief
    board.queue.glow(*(edge.id for edge in board.non_tree), glow=Glow.PATH)
    story.say(
        f"The edges left over are the spares, or non-tree edges: here {len(board.non_tree)}. We sort them, lightest "
        f"first.{_fine_print(board)}",
        2,
        at="spares",
    )
    _fail(board, failing)
    story.folding = False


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
    options = []
    for edge in {*crossing[: _SPARES_ON_OFFER // 2], *board.non_tree[:_SPARES_ON_OFFER]}:
        why = f"{words.edge(edge)} does not have one end on each side, so it rejoins nothing."
        if edge in crossing:
            reason = "weighs the same and is listed first" if edge.weight == repair.weight else "comes first"
            why = f"{words.weighed(edge)} rejoins the sides, but {words.weighed(repair)} {reason}."
        options.append(Option(words.edge(edge), why, edge.id))
    return Question(
        f"Which edge is the cheapest repair for {words.edge(failing)}? Click it.",
        words.edge(repair),
        f"{words.weighed(repair)} is the lightest edge with one end on each side.",
        sorted(options, key=lambda option: (option.text, option.edge)),
        Idea("The repair is the lightest edge across the cut", "repair"),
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
        f"sides: {words.vertices(cut_off)} {'is' if len(cut_off) == 1 else 'are'} cut off from the rest. Every other "
        "tree edge stays: it was the lightest between its own two sides, and it still is. We need just one new edge.",
        3,
        at="failure",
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
        at="repair",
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
        at="cycle",
    )

    _tell_cut_and_cycle(board, failing, repair)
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
        "need a way to skip the edges that are finished.",
        (4, 5, 6, 7),
        at="overlap",
        ask=_why_question(board, failing),
    )
    board.mark([repair], Mark.PLAIN)


def _tell_cut_and_cycle(board: Board, failing: Edge, repair: Edge) -> None:
    """Why the scan is right. This step is told even where the rest is only recalled."""
    story, words, picture = board.story, board.words, board.picture
    cut_off, crossing = board.forest.subtree(board.forest.lower_end(failing)), board.crossing(failing)
    for vertex in cut_off:
        picture.vertex(vertex, Mark.APART)
    board.mark(crossing[1:], Mark.CANDIDATE)
    picture.glow(Glow.PATH, edges=[edge.id for edge in board.forest.path(repair.u, repair.v)])
    picture.glow(edges=[failing.id])
    name = words.edge(failing)
    story.legend("vertex", Mark.APART, "one side of the cut")
    folding, story.folding = story.folding, False
    story.say(
        f"{name} is the only tree edge between the filled vertices and the rest. So a spare joins those sides exactly "
        f"when its cycle holds {name}. Scan lightest first: the first spare with such a cycle, "
        f"{words.weighed(repair)}, is the cheapest repair.",
        (4, 5),
        at="cut-cycle",
        key=True,
    )
    story.folding = folding
    for vertex in cut_off:
        picture.vertex(vertex, Mark.PLAIN)
    board.mark(crossing[1:], Mark.PLAIN)


def _why_question(board: Board, failing: Edge) -> Question:
    words, repair = board.words, board.crossing(failing)[0]
    name, spare = words.edge(failing), words.edge(repair)
    return reasons(
        "why",
        f"{spare} is the first spare in the scan whose cycle holds {name}. Why is it the cheapest repair?",
        f"Only cycles through {name} repair it, and later spares are no lighter",
        "Earlier spares do not join the two sides, and later ones cost at least as much.",
        {
            f"The cycle of {spare} is the shortest of all that hold {name}": (
                "A repair adds only the spare's own weight."
            ),
            f"{spare} is the lightest spare that shares a vertex with {name}": (
                "A repair need not touch the failed edge. It needs one end on each side."
            ),
            f"The cycle of {spare} has the least total weight of all cycles": (
                "The cycle's other edges are paid for already. Only the spare's weight counts."
            ),
        },
        Idea("Why the first cycle gives the cheapest repair", "cut-cycle"),
    )
