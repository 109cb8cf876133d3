"""A walk, or both walks of a spare, told in one step, and the questions that ask for it beforehand."""

from collections.abc import Iterable

from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.walks import Spare, Walk
from mstviz.player.questions import Idea, Option, Question

MOST_OPTIONS = 12
_LONGEST_ROUTE = 5

CLAIMING = Idea("A spare claims the unfinished edges of its cycle", "cut-cycle")
STOPPING = Idea("A walk stops once it is above both ends", "call")


def route(board: Board, vertices: Iterable[int]) -> str:
    names = [board.words.vertex(vertex) for vertex in vertices]
    return " → ".join(names if len(names) <= _LONGEST_ROUTE else [*names[:2], "…", names[-1]])


def claims(board: Board, done: Spare | Walk) -> str:
    """ "claims a–d and c–d"."""
    return f"claims {board.words.edges(done.claimed, 3) or 'nothing'}"


def spare_recap(board: Board, spare: Spare) -> str:
    words = board.words
    routes = [route(board, walk.route) for walk in spare.walks if walk.moves]
    walked = f"Its walks go {' and '.join(routes)}" if len(routes) > 1 else f"Its one walk goes {''.join(routes)}"
    if not routes:
        return f"{words.weighed(spare.edge)} is a loop, so its cycle holds no tree edge."
    top = board.forest.common_ancestor(spare.edge.u, spare.edge.v)
    if any(walk.moves and walk.route[-1] != top for walk in spare.walks):
        walked += f". Jumping past the cycle's top, {words.vertex(top)}, does no harm: jumps claim nothing"
    if not spare.claimed:
        return f"{words.weighed(spare.edge)} claims nothing: lighter spares have finished its whole cycle. {walked}."
    rest = ", the only unfinished part of its cycle" if len(spare.claimed) < len(spare.cycle) else ""
    return f"{words.weighed(spare.edge)} {claims(board, spare)}{rest}. {walked}."


def claims_question(board: Board, spare: Spare) -> Question | None:
    words, options = board.words, []
    for edge in board.tree:
        name = words.edge(edge)
        if edge in spare.claimed:
            why = f"{name} is on its cycle, and no lighter spare has claimed it."
        elif edge in spare.cycle:
            why = f"{name} is on its cycle, but a lighter spare claimed it first."
        else:
            why = f"{name} is not on the cycle of {words.edge(spare.edge)}, which therefore cannot repair it."
        options.append(Option(name, why, edge.id))
    if not spare.claimed or len(options) > MOST_OPTIONS:
        return None
    return Question(
        f"The next spare is {words.weighed(spare.edge)}. Mark every tree edge that it will claim.",
        tuple(sorted(map(words.edge, spare.claimed))),
        "It claims just those edges of its cycle that no lighter spare has.",
        sorted(options, key=lambda option: option.text),
        CLAIMING,
    )


def vertex_options(board: Board, whys: dict[int, str]) -> list[Option]:
    """Empty where there are too many, or two share a name."""
    options = [Option(board.words.vertex(vertex), why, vertex=vertex) for vertex, why in whys.items()]
    if len(options) > MOST_OPTIONS or len({option.text for option in options}) < len(options):
        return []
    return sorted(options, key=lambda option: option.text)


def end_question(board: Board, spare: Spare, walk: Walk) -> Question | None:
    forest, name = board.forest, board.words.vertex
    s, end, top = name(walk.s), walk.route[-1], forest.common_ancestor(walk.s, walk.t)
    whys = {}
    for vertex in range(board.graph.n):
        if not forest.contains(vertex, walk.s):
            whys[vertex] = f"A walk only climbs, and {name(vertex)} is not above {s}."
        elif not forest.contains(vertex, walk.t):
            whys[vertex] = f"{name(vertex)} is not yet above the other end, {name(walk.t)}, so the walk goes on."
        elif vertex not in walk.route and forest.contains(end, vertex):
            whys[vertex] = f"The walk never stands on {name(vertex)}. It jumps over it: {route(board, walk.route)}."
        else:
            whys[vertex] = f"The walk stops sooner: {name(end)} already has both ends at or below it."
    if not (options := vertex_options(board, whys)):
        return None
    why = "the top of the cycle" if end == top else f"past the cycle's top, {name(top)}, but only over finished edges"
    prompt = f"For the spare {board.words.edge(spare.edge)}, a walk starts at {s}. Click the vertex where it ends."
    return Question(prompt, name(end), f"It goes {route(board, walk.route)}: {why}.", options, STOPPING)
