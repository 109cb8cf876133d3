"""The chapter in which the depth-first search fills in P, IN and OUT."""

from itertools import pairwise

from mstviz.algorithms.rooting import Entered, Left
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.player.marks import Mark
from mstviz.player.panels import Code, Facts, Table
from mstviz.player.questions import Idea, Question

NUMBERING_MOMENTS = "root enter leave nesting order"

_LISTING = """
31|Root the tree T, storing parents in P[·]
32|P[root] ← root
33|Run a depth-first search (DFS) on T:
a|  IN[v] ← counter  ▷ first visit to v
b|  OUT[v] ← counter  ▷ last visit to v
"""


def tell_numbering(board: Board) -> None:
    story, words, forest = board.story, board.words, board.forest
    code = story.add(Code("FindReplacementEdges", _LISTING, share=0.5))
    facts = story.add(Facts("Variables", ["counter"]))
    table = story.add(Table("The arrays", ["v", "P[v]", "IN[v]", "OUT[v]"]))
    story.chapter("Rooting", top=[board.picture, board.hung], bottom=[board.ruler], right=[code, facts, table])
    story.legend("token", Mark.PLAIN, "where the search is")

    board.hang_tree()
    root = forest.preorder[0]
    board.glow(vertices=[root])
    story.say(
        f"Hang the tree from any vertex, its root: here {words.vertex(root)}. Every other vertex v has a parent, P[v], "
        "just above it, and a cycle is two climbs that meet. To know when a climb may stop, we number the vertices.",
        (31, 32),
        at="root",
    )

    open_vertices: list[int] = []
    first_exit = next(visit.counter for visit in forest.visits if isinstance(visit, Left))
    for visit in forest.visits:
        story.folding = story.brief and visit.counter not in (1, first_exit - 1, first_exit)
        vertex = visit.vertex
        if isinstance(visit, Entered):
            open_vertices.append(vertex)
        else:
            open_vertices.pop()
            board.show_interval(vertex)
        for growing in open_vertices:
            board.show_interval(growing, end=visit.counter)
        closed = forest.OUT[vertex] if isinstance(visit, Left) else ""
        table.row(vertex, [words.vertex(vertex), words.vertex(forest.P[vertex]), forest.IN[vertex], closed])
        table.glow(vertex)
        facts.show({"counter": visit.counter})
        board.ruler.markers({"counter": visit.counter})
        board.ruler.glow(vertex)
        board.glow(vertices=[vertex])
        board.hung.token(vertex)
        if isinstance(visit, Entered):
            _enter(board, visit)
        else:
            _leave(board, vertex)
    board.hung.token(None)
    board.ruler.markers({})
    if story.folding:
        story.folding = False
        _sum_up(board, first_exit)
    _read_intervals(board)


def _enter(board: Board, visit: Entered) -> None:
    forest, name = board.forest, board.words.vertex(visit.vertex)
    if visit.edge is None:
        if visit.counter == 1:
            opening = (
                "A search goes depth first: down while it can, then back. A counter ticks when it enters a vertex, "
                "which gives IN, and when it leaves for good, which gives OUT. It starts at the root"
            )
        else:
            opening = "That tree is done. The next starts at its own root"
        narration = f"{opening}, so IN[{name}] = {visit.counter}."
    else:
        parent = board.words.vertex(forest.P[visit.vertex])
        eldest = forest.IN[forest.P[visit.vertex]] == visit.counter - 1
        way = f"Down the leftmost edge from {parent}" if eldest else f"Back at {parent}, and down its next edge"
        narration = f"{way} to {name}. This is the first visit: P[{name}] = {parent} and IN[{name}] = {visit.counter}."
    board.story.say(narration, "a", at="enter")


def _leave(board: Board, vertex: int) -> None:
    forest, name = board.forest, board.words.vertex(vertex)
    start, end = forest.IN[vertex], forest.OUT[vertex]
    if end > start + 1:
        reason = f"Everything below {name} is done, so the search leaves it for good"
    else:
        reason = f"Nothing lies below {name}, so the search leaves it at once"
    board.story.say(
        f"{reason}: OUT[{name}] = {end}. Its interval on the number line closes: {board.interval(vertex)}.",
        "b",
        at="leave",
    )


def _sum_up(board: Board, told: int) -> None:
    """The rest of the search, after the counter stood at `told`."""
    forest = board.forest
    vertex = max(forest.up or forest.preorder, key=lambda v: (forest.OUT[v] > told, forest.OUT[v] - forest.IN[v]))
    name, start, end = board.words.vertex(vertex), forest.IN[vertex], forest.OUT[vertex]
    below = (end - start) // 2
    why = f"each vertex below {name} takes two ticks, and leaving takes one: {start} + 2 × {below} + 1 = {end}."
    board.hung.glow(vertices=[vertex])
    board.ruler.glow(vertex)
    board.story.say(
        f"The search goes on like that, until every vertex has its interval [IN, OUT]. That of {name} is "
        f"{board.interval(vertex)}: {why}",
        ("a", "b"),
        at="numbered",
        ask=Question(
            f"The search enters {name} at IN[{name}] = {start}. What will OUT[{name}] be?",
            str(end),
            f"Here {why}",
            idea=Idea("The counter ticks on entering and on leaving", "enter"),
        ),
    )


def _read_intervals(board: Board) -> None:
    """Show, on one pair each, that nesting means ancestor and that order means left of."""
    forest, name = board.forest, board.words.vertex
    IN, OUT = forest.IN, forest.OUT

    def light(*vertices: int) -> None:
        board.hung.glow(vertices=vertices)
        board.ruler.glow(*vertices)

    if forest.up:
        low = max(forest.preorder, key=forest.depth.__getitem__)
        high = forest.P[forest.P[low]]
        light(high, low)
        board.story.say(
            f"The numbers now tell the tree's shape. The interval of {name(low)}, {board.interval(low)}, nests inside "
            f"that of {name(high)}, {board.interval(high)}. That happens exactly when {name(high)} is an ancestor of "
            f"{name(low)}: somewhere above it on its branch.",
            key=True,
            at="nesting",
        )
    leaves = [vertex for vertex in forest.preorder if OUT[vertex] == IN[vertex] + 1]
    apart = [(a, b) for a, b in pairwise(leaves) if forest.root[a] == forest.root[b]]
    if apart:
        a, b = apart[len(apart) // 2]
        light(a, b)
        why = f"OUT[{name(a)}] = {OUT[a]} is less than IN[{name(b)}] = {IN[b]}"
        board.story.say(
            f"Intervals that do not nest are apart. {why}, so the search was done with {name(a)} before it reached "
            f"{name(b)}: {name(a)} lies left of {name(b)}. So two comparisons place any two vertices.",
            at="order",
        )
