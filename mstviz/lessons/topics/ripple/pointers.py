"""The steps of a walk that belong to Ripple: following a pointer, jumping along one, and compression."""

from mstviz.algorithms.ripple import Bypassed, Compressed, Kept, Moved
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.recap import end_question, route, vertex_options
from mstviz.lessons.scenes.replacing.scanning import ScanTeller
from mstviz.lessons.scenes.replacing.walks import Spare
from mstviz.player.marks import Glow, Mark
from mstviz.player.questions import Idea, Question
from mstviz.wording import counted


def keep(teller: ScanTeller, event: Kept) -> None:
    board, words = teller.board, teller.board.words
    edge = board.forest.up[event.vertex]
    board.glow(edges=[edge])
    teller.say(
        f"The pointer of {words.vertex(event.vertex)} still leads to its parent, but {words.edge(edge)} is finished: "
        f"{words.weighed(event.edge)} claimed it. Line 16 sees that, so a later spare never overwrites it.",
        (14, 15, 16),
        at="keep",
        case=Kept,
    )


def bypass(teller: ScanTeller, event: Bypassed) -> None:
    board, words = teller.board, teller.board.words
    skipped = board.forest.climb(event.vertex, event.target)
    board.hung.glow(arrows=[event.vertex])
    board.glow(Glow.PATH, edges=skipped)
    board.story.legend_glow(Glow.PATH, "edges skipped")
    teller.say(
        f"The pointer of {words.vertex(event.vertex)} jumps past its parent, to {words.vertex(event.target)}. That is "
        f"safe: a pointer only ever skips edges that an earlier walk has finished, here {words.edges(skipped, 3)}.",
        14,
        at="bypass",
        case=Bypassed,
        key=teller.first_time("bypass"),
    )
    board.story.legend_glow(Glow.PATH, "its cycle")


def move(teller: ScanTeller, event: Moved) -> None:
    board, name = teller.board, teller.board.words.vertex
    start = event.L[-1]
    edges = board.forest.depth[start] - board.forest.depth[event.vertex]
    counter = teller.move(event.vertex, event.k1, event.k2)
    teller.facts.show({"list L": ", ".join(map(name, event.L))})
    board.hung.glow(arrows=[start])
    notes = f"{name(start)} is noted in the list L" + (" of vertices passed" if teller.first_time("list") else "")
    goes = f"makes a move: it follows the pointer to {name(event.vertex)}"
    if edges > 1:
        goes = f"jumps along the pointer to {name(event.vertex)}: {counted(edges, 'edge')} in one move"
    lines = 18, 19, 20, 21, *teller.version.follow[teller.plan]
    teller.say(f"{notes}, and the walk {goes}. {counter}", lines, at="move", case=Moved)


def compress(teller: ScanTeller, event: Compressed) -> None:
    board, words = teller.board, teller.board.words
    target = words.vertex(event.target)
    swings = ("pointer of {} swings" if len(event.changed) == 1 else "pointers of {} swing").format(
        words.vertices(event.changed, 3)
    )
    new = bool(event.changed) and teller.first_time("compress")
    if new:
        teller.sum_up()
    for vertex in event.changed:
        board.hung.arrow(vertex, Mark.POINTER, ends=(vertex, event.target))
    board.hung.glow(arrows=event.changed or event.L)
    if event.changed:
        narration = (
            f"Compression: every edge just walked is finished, so every vertex in L may point to {target}, where the "
            f"walk ended. The {swings} up, and a later walk gets to {target} in one move."
        )
    else:
        narration = f"L holds only {words.vertices(event.L)}, which points to {target} already. No pointer moves."
    teller.say(narration, (28, 29), at="compress", case=bool(event.changed) and Compressed, key=new)
    if not new:
        board.hung.glow(arrows=event.changed if board.story.brief else ())
        teller.sum_up(f"The {swings} to {target}." if event.changed else "")


def pointers_question(board: Board, spare: Spare) -> Question | None:
    """Which pointers the walks of a spare change. If none do, where its longer walk ends."""
    name, whys = board.words.vertex, {}
    walks = [event for event in spare.events if isinstance(event, Compressed)]
    changed = [vertex for walk in walks for vertex in walk.changed]
    if not changed:
        return end_question(board, spare, max(spare.walks, key=lambda walk: walk.moves)) if spare.moves else None
    for vertex in board.forest.up:
        whys[vertex] = f"No walk moves on from {name(vertex)}, so its pointer stays."
    for walk in walks:
        for vertex in walk.L:
            outcome = "is turned to the end" if vertex in changed else "points to the end already"
            whys[vertex] = f"The walk goes {route(board, [*walk.L, walk.target])}, and {name(vertex)} {outcome}."
    if not (options := vertex_options(board, whys)):
        return None
    return Question(
        f"The next spare is {board.words.weighed(spare.edge)}. Mark every vertex whose pointer its walks will change.",
        tuple(sorted(map(name, changed))),
        "Every vertex passed is pointed at the end of its walk, unless it points there already.",
        options,
        Idea("Compression points a walk's vertices at its end", "compress"),
    )
