"""The chapter on Ripple's cost: its moves against walking every cycle in full, and where its log n comes from."""

from collections.abc import Sequence
from itertools import pairwise

from mstviz.lessons.scenes.cost import Race, measured
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.growth import PROMISE, full_walk_moves, ripple_moves
from mstviz.lessons.scenes.replacing.recap import route
from mstviz.lessons.scenes.replacing.walks import Spare
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network, Notes, Plot, Table
from mstviz.player.questions import Idea, Question, reasons
from mstviz.player.story import Offer, Story
from mstviz.wording import counted

_SIZES = (16, 64, 256, 1024)
_SKETCH = {"A": "B", "B": "C", "G": "C", "C": "D", "D": "E", "E": "F"}
"""Pointers on which a walk from A makes both kinds of move."""
_BEFORE = {"A": (0.15, 1), "B": (0.27, 0.8), "G": (0.62, 0.8), "C": (0.39, 0.6), "D": (0.51, 0.4), "E": (0.63, 0.2)}
_WALK = "ABCDEF"


def tell_cost(board: Board, spares: Sequence[Spare]) -> None:
    _count(board, spares)
    story = board.story
    notes = story.add(Notes("Where the bound comes from"))
    plot = story.add(
        Plot(
            "Measured on road-like maps: random points, each joined to about six neighbours",
            "vertices, n",
            "moves for each edge",
        )
    )
    story.scene(top=[plot], right=[notes])
    full, skipping = (measured(work, "delaunay", _SIZES) for work in (full_walk_moves, ripple_moves))
    plot.line("full", Mark.RIVAL, full, "Full cycles")
    plot.line("ripple", Mark.METHOD, skipping, "Ripple")
    notes.note("full", "Full cycles: m × n", "Up to m spares, each with up to n − 1 tree edges.", Mark.RIVAL)
    story.say(
        f"Larger graphs have longer cycles. With n = {_SIZES[-1]:,} vertices, full cycles cost {full[-1][1]:.2f} "
        f"moves for each of the m edges, and Ripple {skipping[-1][1]:.2f}. Does Ripple stay that low on every graph?",
        at="growth",
        key=True,
    )
    _bound(story, notes)

    story.scene(top=[plot], right=[notes])
    plot.clear()
    plot.retitle("Ripple alone, measured on two kinds of graph")
    plot.line("worst", Mark.THIRD, measured(ripple_moves, "ripple-worst", _SIZES), "On a hostile graph")
    plot.line("promise", Mark.BOUND, [(n, PROMISE) for n in _SIZES], "The paper's first bound")
    plot.line("maps", Mark.METHOD, skipping, "On road-like maps")
    plot.glow("worst")
    story.say(
        f"The log n is real. Bader and Burkhardt first hoped for {PROMISE} moves an edge on every graph, which is "
        "linear time. But on a graph built against Ripple, its moves rise steadily with log n. The next lesson shows "
        "that graph, and the cure.",
        at="worst-case",
        offer=Offer("Lesson 8", lesson="gabow-tarjan"),
        ask=_cost_question(spares),
        key=True,
    )


def _count(board: Board, spares: Sequence[Spare]) -> None:
    """Replay the scan, with a step for the first spare and for the one that saves most."""
    story, words = board.story, board.words
    story.legend_glow(Glow.FOCUS, "")
    table = story.add(Table("Moves for each spare", ["spare", "full cycle", "Ripple"]))
    most = max(sum(len(spare.cycle) for spare in spares), sum(spare.moves for spare in spares))
    race = Race(story, "Moves so far", "Ripple", "Full cycles", most)
    story.chapter("Cost", top=[board.picture, board.hung], right=[race.bars, table])
    board.tidy_tree()
    story.legend("arrow", Mark.POINTER, "a move of Ripple")
    best = max(spares, key=lambda spare: len(spare.cycle) - spare.moves, default=None)
    for spare in spares:
        table.row(spare.edge.id, [words.weighed(spare.edge), len(spare.cycle), spare.moves])
        race.add(spare.moves, len(spare.cycle))
        if spare is not best or not spare.cycle:
            table.dim()
            continue
        hops = [hop for walk in spare.walks for hop in pairwise(walk.route)]
        for start, end in hops:
            board.hung.arrow(start, Mark.POINTER, ends=(start, end))
        board.glow(Glow.PATH, edges=spare.cycle)
        board.glow(edges=[spare.edge])
        table.glow(spare.edge.id)
        routes = " and ".join(route(board, walk.route) for walk in spare.walks if walk.moves)
        story.say(
            "Let us replay the scan and count moves, beside the simple method that climbs every cycle edge by edge. "
            f"For {words.edge(spare.edge)} that takes {len(spare.cycle)}, and Ripple takes {spare.moves}: {routes}.",
            at="count",
        )
        board.hung.remove(arrows=[start for start, _ in hops])
    saving = "Short cycles leave little to skip." if race.rival < 1.5 * race.method else "Pointers skip the rest."
    story.say(
        f"In all, full cycles take {counted(race.rival, 'move')} and Ripple takes {race.method:,}. {saving} The simple "
        "method goes over a finished edge again for every later cycle that holds it.",
        at="counted",
        ask=_full_question(board, spares),
    )


def _full_question(board: Board, spares: Sequence[Spare]) -> Question | None:
    if not 0 < len(spares) <= 8:
        return None
    lengths = [len(spare.cycle) for spare in spares]
    return Question(
        f"The scan ends with {board.words.edge(spares[-1].edge)}. How many moves do full cycles take in all?",
        str(sum(lengths)),
        f"One move for each tree edge of each cycle: {' + '.join(map(str, lengths))}.",
        idea=Idea("The simple method pays for every cycle in full", "count"),
    )


def _bound(story: Story, notes: Notes) -> None:
    sketch = story.add(Network("A sketch: pointers, and each vertex's load"))
    story.scene(top=[sketch], right=[notes])
    story.legend("arrow", Mark.PLAIN, "pointer")
    story.legend("arrow", Mark.POINTER, "pointer after compression")
    story.legend_glow(Glow.PATH, "at least doubles the load")
    story.legend_glow(Glow.FOCUS, "other moves")
    before = _draw(sketch, _SKETCH, _BEFORE)
    doubling = [v for v in _WALK[:-1] if before[_SKETCH[v]] >= 2 * before[v]]
    others = [v for v in _WALK[:-2] if v not in doubling]
    sketch.glow(Glow.PATH, arrows=doubling)
    notes.note("double", "Doubling moves: m log n", "At most log₂ n in each of 2m walks.")
    story.say(
        "To bound any run, call a vertex's load the number of vertices whose pointers lead through it, itself "
        "included. Loads rise along a walk, and some moves at least double the load: here 1, 2, 4. No load exceeds n, "
        "so a walk has at most log₂ n such moves.",
        at="doubling",
    )
    sketch.glow(Glow.PATH, arrows=doubling)
    sketch.glow(arrows=others)
    notes.note("last", "Last moves: 2m", "One for each walk, here E → F.")
    low, high = others[0], _SKETCH[others[0]]
    story.say(
        f"The last move, E → F, is just one a walk, so set it aside. A walk may make many other moves, like {low} → "
        f"{high}. But as that does not double, {low} brings more than half of the load of {high}: {before[low]} of "
        f"{before[high]}. Watch what compression does to {high}.",
        at="heavy-move",
    )
    pointers = _SKETCH | dict.fromkeys(_WALK[:-1], _WALK[-1])
    places = {v: (0.15 + 0.175 * i, 0.5) for i, v in enumerate(_WALK[:-1])} | {"G": (0.5, 0.85)}
    after = _draw(sketch, pointers, places)
    story.legend_glow(Glow.FOCUS, "load more than halved")
    sketch.glow(vertices=[_SKETCH[v] for v in others])
    notes.note("halve", "Other moves: n log n", "Each halves a load, and n loads halve log₂ n times each.")
    story.say(
        f"{low} now points past {high} and takes its share away: the load of {high} falls from {before[high]} to "
        f"{after[high]}. A pointer only moves to a vertex that it led through anyway, so no load ever grows. Each can "
        "be halved only log₂ n times.",
        at="halving",
        key=True,
    )
    notes.note("sum", "Ripple: O((m + n) log n)", "Numbering the tree adds O(n). Sorting the spares is not counted.")
    story.say(
        "Add them up. The 2m walks have log₂ n doubling moves and one last move each. All other moves use up halvings, "
        "of which there are n log₂ n. Compression is one step a move. So Ripple takes O((m + n) log n), against m × n "
        "for full cycles.",
        at="sum",
    )
    story.legend_glow(Glow.FOCUS, "")
    story.legend_glow(Glow.PATH, "its cycle")


def _draw(sketch: Network, pointers: dict[str, str], places: dict[str, tuple[float, float]]) -> dict[str, int]:
    """Returns the loads. `pointers` lists each vertex before the one that it points to."""
    loads = dict.fromkeys([*pointers, _WALK[-1]], 1)
    for vertex, target in pointers.items():
        loads[target] += loads[vertex]
    for vertex, place in (places | {_WALK[-1]: (0.75 if places is _BEFORE else 0.5, 0)}).items():
        sketch.vertex(vertex, at=place, text=vertex, note=f"load {loads[vertex]}")
    for vertex, target in pointers.items():
        sketch.arrow(vertex, Mark.PLAIN if target == _SKETCH[vertex] else Mark.POINTER, ends=(vertex, target))
    return loads


def _cost_question(spares: Sequence[Spare]) -> Question:
    """Its numbers differ from graph to graph, so that the answer cannot be learnt by heart."""
    salt = sum(spare.edge.id * spare.moves for spare in spares)
    bits, moves = 10 + salt % 3, 40 + salt % 53
    halved = moves - bits - 1
    return reasons(
        "cost",
        f"In a graph of {2**bits:,} vertices (log₂ n = {bits}), one walk makes {moves} moves. What follows?",
        f"It halves at least {halved} loads, so such walks must be rare",
        f"At most {bits} moves double the load, and one is the last. The other {halved} use up halvings.",
        {
            f"That cannot happen: no walk makes more than {bits} moves": (
                "A tree can be one long path. The log n holds for all walks together, not for each."
            ),
            f"It claims {moves} tree edges, one with every move": "A move may also pass over an edge that is finished.",
            f"Every later walk may take {moves} moves too, so the cost is m × n": (
                "Compression has pointed all those vertices at the top, so that path is gone."
            ),
        },
        Idea("Long walks pay for themselves by halving loads", "halving"),
    )
