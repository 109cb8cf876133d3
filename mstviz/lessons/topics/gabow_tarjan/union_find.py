"""The chapter that recasts the walks as union-find, recalls what that costs, and says what is special here."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.walks import Spare
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network, Notes
from mstviz.player.questions import Idea, Question, reasons
from mstviz.player.story import Story

_SPARES_SHOWN = 2
_BUSH = {"8": (0.2, 0.35), "9": (0.05, 0.68), "10": (0.2, 0.68), "12": (0.35, 0.68), "13": (0.35, 1)}
_IN_THE_BUSH = {"9": "8", "10": "8", "12": "8", "13": "12"}


def tell_union_find(board: Board, spares: Sequence[Spare]) -> None:
    story, forest, name = board.story, board.forest, board.words.vertex
    notes = story.add(Notes("The walks as union-find"))
    story.chapter("Union-find", top=[board.picture, board.hung], right=[notes])
    board.hang_tree()
    for vertex in forest.preorder:
        board.show_interval(vertex)
        board.hung.vertex(vertex, note="")
    finished = [edge for spare in spares[:_SPARES_SHOWN] for edge in spare.claimed]
    board.mark(finished, Mark.COVERED)
    sets = _sets(board, finished)
    story.legend("group", Mark.PLAIN, "a set")
    for top, members in sets.items():
        inner = [forest.up[vertex].id for vertex in members if vertex != top]
        board.hung.group(f"set {top}", members, along=inner)
    notes.note(
        "set", "A set", "is a piece of the tree that finished edges hold together. Its top is its highest vertex."
    )
    claimers = board.words.edges(spare.edge for spare in spares[:_SPARES_SHOWN] if spare.claimed)
    story.say(
        f"Back to our tree, hung from {name(forest.preorder[0])}. "
        + (f"Suppose that the scan has passed {claimers}: the green edges are finished. " if finished else "")
        + "Think of each piece that finished edges hold together as a set. A walk only needs to get to its top.",
        at="rooted",
    )

    low = max(forest.preorder, key=lambda vertex: forest.depth[vertex] - forest.depth[_top(board, finished, vertex)])
    top = _top(board, finished, low)
    board.hung.glow(vertices=[low, top])
    board.hung.glow(Glow.PATH, edges=[edge.id for edge in forest.climb(low, top)])
    story.legend_glow(Glow.PATH, "edges skipped")
    notes.note("find", "find(v)", "returns the top of the set of v.")
    notes.note("link", "link(v)", "unites the set of v with that of its parent, when the edge above v is claimed.")
    story.say(
        f"That is union-find, as in Kruskal's algorithm. Here find({name(low)}) = {name(top)}. A walk that jumps to "
        "the top skips only finished edges, so it claims just what a walk over the full cycle would. Each claim is a "
        "union, called link.",
        at="sets",
        key=True,
    )
    board.hung.remove(groups=[f"set {top}" for top in sets])
    board.mark(finished, Mark.TREE)
    _recall(story, notes, _why_question(board, low, top) if low != top else None)

    story.scene(top=[board.picture, board.hung], right=[notes])
    story.legend_glow(Glow.PATH, "a union that may come")
    board.glow(Glow.PATH, edges=board.tree)
    notes.note("known", "Known in advance", "Every union here runs along one of the n − 1 tree edges.")
    story.say(
        "But we know something that Kruskal does not. Its unions can join any two sets. Ours only ever join a vertex "
        f"to its parent, so all {len(board.tree)} are on screen before the scan starts. Only their order is unknown.",
        at="known",
    )
    story.legend_glow(Glow.PATH, "its cycle")


def _top(board: Board, finished: Sequence[Edge], vertex: int) -> int:
    while board.forest.up.get(vertex) in finished:
        vertex = board.forest.P[vertex]
    return vertex


def _sets(board: Board, finished: Sequence[Edge]) -> dict[int, list[int]]:
    """Those of more than one member, by their tops."""
    sets: dict[int, list[int]] = {}
    for vertex in board.forest.preorder:
        sets.setdefault(_top(board, finished, vertex), []).append(vertex)
    return {top: members for top, members in sets.items() if len(members) > 1}


def _recall(story: Story, notes: Notes, question: Question | None) -> None:
    """Union by size beside Ripple's way, on a bush and one stem vertex, and then what it costs."""
    sketch = story.add(Network("Uniting a bush with the stem vertex 7: Ripple (left), and union by size (right)"))
    story.scene(top=[sketch], right=[notes])
    story.legend("arrow", Mark.POINTER, "pointer")
    for side, shift in ("ripple", 0.0), ("size", 0.52):
        for vertex, (x, y) in _BUSH.items():
            sketch.vertex(f"{side} {vertex}", at=(x + shift, y - 0.35 * bool(shift)), text=vertex)
        for vertex, above in _IN_THE_BUSH.items():
            sketch.arrow(f"{side} {vertex}", Mark.POINTER, ends=(f"{side} {vertex}", f"{side} {above}"))
    sketch.vertex("ripple 7", at=(0.2, 0), text="7")
    sketch.vertex("size 7", at=(1, 0.1), text="7")
    sketch.vertex("size 8", note="top: 7")
    sketch.arrow("ripple", Mark.POINTER, ends=("ripple 8", "ripple 7"))
    sketch.arrow("size", Mark.POINTER, ends=("size 7", "size 8"))
    sketch.glow(arrows=["ripple", "size"])
    story.say(
        "Kruskal's union-find avoids Ripple's fault. It points the smaller set at the larger, so the bush gets no "
        "deeper, and the set's leader simply notes which vertex is the top. It shortens paths as well.",
        at="by-size",
        ask=question,
    )
    notes.note(
        "alpha", "α(n)", "is what each find then costs on average. So the scan takes O((m + n) α(n)).", Mark.RIVAL
    )
    story.say(
        "A find then costs α(n) steps, the inverse Ackermann function. That is at most 4 for any real graph, yet it "
        "grows without limit, and no method can shed it if unions come unannounced. So this is nearly linear, not "
        "linear.",
        at="alpha",
    )


def _why_question(board: Board, low: int, top: int) -> Question:
    v, above = board.words.vertex(low), board.words.vertex(top)
    return reasons(
        "why",
        f"A later walk comes to {v} and jumps straight to find({v}) = {above}. Why are the answers still right?",
        f"Lighter spares have claimed every edge from {v} up to {above}",
        "A set is held together by finished edges, and a later spare could not improve on them.",
        {
            f"The edges from {v} up to {above} are not on the later cycle": (
                "They may well be on it. But they are finished."
            ),
            f"{above} is always the top of the later spare's cycle": (
                "The walk may have to go on from there, or may have jumped past the top."
            ),
            f"The later spare claims the edges from {v} to {above} all at once": (
                "It claims none of them. The first spare to claim an edge is the lightest, and keeps it."
            ),
        },
        Idea("A jump skips only finished edges", "sets"),
    )
