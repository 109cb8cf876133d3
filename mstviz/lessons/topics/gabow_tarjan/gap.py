"""The chapter on why the paper changed: Ripple on its worst case, first in a picture and then counted."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.ripple import Compressed, ripple
from mstviz.algorithms.rooting import RootedForest
from mstviz.generators import generate
from mstviz.lessons.pictures import tree_places
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Bars, Code, Network
from mstviz.player.questions import Question
from mstviz.player.story import Story

_DRAWN = 16
_TOP = 4
"""The stem is drawn from this vertex down."""
_PLAYED = 3
_COUNTED = (16, 32, 64, 128, 256, 512, 1024)
_PROMISE = 2
"""Moves an edge, by Claim 4 of the early version."""

_OUTLINE = """
1|Each vertex points to its parent
2|for each non-tree edge do
3|  Walk up its cycle along the pointers
4|  Point the vertices passed to its top
"""


def tell_gap(story: Story) -> None:
    forest, non_tree = _worst_case(_DRAWN)
    picture = story.add(Network("Ripple's pointers on its worst case (the stem goes on up to 0)"))
    bars = story.add(Bars("Moves of each walk"))
    code = story.add(Code("Ripple, the paper's first answer", _OUTLINE, share=0.45))
    story.chapter("Ripple's gap", top=[picture], right=[code, bars])
    story.legend("edge", Mark.PLAIN, "non-tree edge")
    story.legend("arrow", Mark.PLAIN, "pointer to the parent")
    story.legend("arrow", Mark.POINTER, "pointer that skips edges")
    story.legend_glow(Glow.PATH, "the walk")
    pointers, walks = forest.P.copy(), list(_walks(forest, non_tree))

    def show_walk(index: int, taken: bool) -> None:
        walk = walks[index]
        text, value = f"{walk.L[0]} up to {walk.target}", str(len(walk.L)) if taken else "?"
        bars.bar(f"walk {index}", Mark.POINTER, text=text, value=value, end=taken * len(walk.L) / len(walks))

    for index in range(len(walks)):
        show_walk(index, taken=False)
    _draw(picture, pointers, forest)
    story.say(
        "Ripple, Bader and Burkhardt's first answer, skips finished edges with pointers. It promises linear time: at "
        "most 2m moves for m edges. This other tree, a long stem with a bush at its foot, breaks that promise.",
        1,
    )

    for index, walk in enumerate(walks[:_PLAYED]):
        start, moves = walk.L[0], len(walk.L)
        show_walk(index, taken=True)
        picture.edge("spare", ends=(start, walk.target))
        picture.glow(Glow.PATH, arrows=walk.L)
        picture.glow(vertices=[start, walk.target])
        route = " → ".join(map(str, [*walk.L, walk.target]))
        if index == 0:
            narration = f"The first non-tree edge joins {start}, deepest in the bush, to {walk.target} on the stem."
        else:
            narration = f"The next joins {start}, which is now the deepest, to {walk.target}, one higher on the stem."
        question = Question(f"How many moves does a walk from {start} to {walk.target} take?", str(moves), f"{route}.")
        again = "again " if index else ""
        story.say(f"{narration} Its walk {again}takes {moves} moves: {route}.", (2, 3), ask=question if index else None)
        picture.remove(edges=["spare"])
        for vertex in walk.L:
            pointers[vertex] = walk.target
        _draw(picture, pointers, forest)
        picture.glow(arrows=walk.L)
        for later in range(_PLAYED, len(walks)) if index == _PLAYED - 1 else ():
            show_walk(later, taken=True)
        story.say(
            (
                f"Every vertex passed now points straight at {walk.target}, so it is redrawn just below. That should "
                "make later walks short. But look at the bush: it is just as deep as before.",
                f"They all swing to {walk.target}, and still the bush is no shallower. It has only climbed the stem.",
                f"So it goes on, up the whole stem. With n vertices, every walk takes log₂ n moves: here {moves}.",
            )[index],
            4,
        )

    counted = {n: _moves_and_edges(n) for n in _COUNTED}
    moves, m = counted[_COUNTED[-1]]
    bars.clear()
    bars.retitle(f"Moves per edge (notch: the promised {_PROMISE})")
    for n, (its_moves, its_m) in counted.items():
        share, scale = its_moves / its_m, m / moves
        bars.bar(n, Mark.POINTER, text=f"n = {n:,}", value=f"{share:.2f}", end=share * scale, tick=_PROMISE * scale)
    bars.glow(_COUNTED[-1])
    story.say(
        f"The moves per edge keep growing with n. At n = {_COUNTED[-1]:,} there are {moves:,} in all, against 2m = "
        f"{_PROMISE * m:,}. So Ripple is not linear, and the paper's later version replaces it. The app's "
        "Experiments page plots the two.",
        key=True,
    )
    story.legend_glow(Glow.PATH, "its cycle")


def _draw(picture: Network, pointers: Sequence[int], forest: RootedForest) -> None:
    """Hang each vertex from the one that it points to, fewest children first, so that equal shapes look equal."""
    below = Counter(pointers)
    links = [Edge(below[vertex], vertex, vertex, pointers[vertex]) for vertex in forest.up]
    hung = RootedForest(_DRAWN, links)
    places = tree_places(hung)
    for vertex in range(_TOP, _DRAWN):
        down = (hung.depth[vertex] - _TOP) / (max(forest.depth) - _TOP)
        picture.vertex(vertex, at=(0.2 + 0.6 * places[vertex][0], down), text=str(vertex))
        if vertex != _TOP:
            mark = Mark.PLAIN if pointers[vertex] == forest.P[vertex] else Mark.POINTER
            picture.arrow(vertex, mark, ends=(vertex, pointers[vertex]))


def _worst_case(n: int) -> tuple[RootedForest, list[Edge]]:
    tree, non_tree = forest_and_rest(n, edges_of(generate("ripple-worst", n)))
    return RootedForest(n, tree), non_tree


def _walks(forest: RootedForest, non_tree: Sequence[Edge]) -> Iterator[Compressed]:
    return (event for event in ripple(forest, non_tree) if isinstance(event, Compressed))


@cache
def _moves_and_edges(n: int) -> tuple[int, int]:
    forest, non_tree = _worst_case(n)
    return sum(len(walk.L) for walk in _walks(forest, non_tree)), len(forest.up) + len(non_tree)
