"""Why few edges are light: the top call's coins, replayed from the lightest edge to the heaviest."""

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kkt import Filtered, Sampled
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Mark
from mstviz.player.panels import Chips
from mstviz.wording import counted

_MOST_TAILS = 3


def tell_lemma(board: CallBoard, sampled: Sampled, event: Filtered) -> None:
    view, n = board.view, sampled.n
    coins = board.story.add(Chips("The weights of G₁, lightest first, with their coins"))
    places = board.story.add(Chips(f"The {counted(n - 1, 'slot')} in F₂, and the light edges' flips"))
    board.scene(coins, places)
    heads, forest, light = set(sampled.G2), set(event.F2), set(event.G3)
    waits: list[list[Edge]] = [[]]  # Each but the last ends with an edge of F₂.
    view.show_only(sampled.G1)
    for edge in sorted(sampled.G1):
        coins.chip(edge.id, text=_with_coin(edge, edge in heads))
        waits[-1].append(edge)
        if edge in forest:
            waits.append([])
    flips = [[edge in heads for edge in wait if edge in light] for wait in waits]
    _fill(places, n - 1, [])
    board.say(
        "Can many edges be light? Just to see, replay the coins lightest edge first, and let F₂ grow as in Kruskal's "
        "algorithm. An edge is light exactly if F₂ does not yet join its ends. That is settled before we look at its "
        "coin.",
        4,
        at="room",
        beat=True,
    )

    size = seen = done = 0
    for run in paced([wait for wait in waits if wait], singly=1 if board.story.brief else 8, batches=1):
        edges = [edge for wait in run for edge in wait]
        for edge in edges:
            mark = Mark.SECOND if edge in forest else Mark.CANDIDATE if edge in light else Mark.REJECTED
            view.picture.edge(edge.id, mark, text=_with_coin(edge, edge in heads))
            coins.chip(edge.id, mark)
        flipped = [edge for edge in edges if edge in light]
        view.picture.glow(edges=[edge.id for edge in flipped])
        coins.glow(*(edge.id for edge in flipped))
        size, seen = size + len(forest.intersection(edges)), seen + len(flipped)
        done += len(run)
        _fill(places, n - 1, flips[:done])
        if len(run) > 1:
            parts = [
                "So it goes on. Heads on a light edge always adds it to F₂. And the more F₂ joins, the more edges are "
                "heavy, whose coins do not matter."
            ]
        else:
            tails = [board.weighed(edge) for edge in flipped if edge not in forest]
            parts = [f"Light, but tails: {listing(tails, 3)}."] if tails else []
            parts += [f"Light and heads: {board.weighed(edges[-1])}, so it joins F₂."] * (edges[-1] in forest)
            heavy = [board.weighed(edge) for edge in edges if edge not in light]
            parts += [f"Heavy, whatever the coin: {listing(heavy, 2)}."] if heavy else []
        board.say(f"{' '.join(parts)} So far: {counted(seen, 'light edge')}, {size} of them in F₂.", 4, at="replay")

    places.glow(*range(n - 1))
    board.say(
        f"A forest on {n} vertices has only {counted(n - 1, 'slot')} for edges. Each light edge is a flip for the next "
        "slot, and heads takes 2 flips on average. So on average under 2 edges a vertex are light, however many edges "
        "there are: the sampling lemma.",
        4,
        at="lemma",
        key=True,
    )
    board.scene()


def _with_coin(edge: Edge, heads: bool) -> str:
    return f"{label(edge.weight)} {'H' if heads else 'T'}"


def _fill(places: Chips, size: int, waits: list[list[bool]]) -> None:
    """`waits` has the flips that each place has taken so far."""
    for place in range(size):
        flips = waits[place] if place < len(waits) else []
        tails, full = flips.count(False), any(flips)
        letters = "T " * tails if tails <= _MOST_TAILS else f"{tails} × T "
        places.chip(place, Mark.SECOND if full else Mark.PLAIN, text=f"#{place + 1}: {letters}{'H' if full else '…'}")
