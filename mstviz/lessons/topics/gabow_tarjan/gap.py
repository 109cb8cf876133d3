"""The chapter on why the paper changed: Ripple on its worst case, first in a picture and then counted."""

from collections import Counter
from collections.abc import Sequence
from statistics import fmean

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.ripple import Compressed, ripple
from mstviz.algorithms.rooting import RootedForest
from mstviz.generators import generate
from mstviz.lessons.pictures import tree_places
from mstviz.lessons.scenes.cost import measured
from mstviz.lessons.scenes.replacing.growth import ripple_scan, rooted
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Bars, Code, Network
from mstviz.player.story import Story

_DRAWN = 16
_TOP = 4
"""The stem is drawn from this vertex down."""
_PLAYED = 3
_COUNTED = (16, 64, 256, 1024)

_OUTLINE = """
1|Each vertex points to its parent
2|for each non-tree edge do
3|  Walk up its cycle along the pointers
4|  Point the vertices passed to its top
"""


def tell_gap(story: Story) -> None:
    forest, non_tree = rooted(_DRAWN, list(edges_of(generate("ripple-worst", _DRAWN))))
    picture = story.add(Network("Ripple's pointers on its worst case (the stem goes on up to 0)"))
    bars = story.add(Bars("Moves of each walk"))
    code = story.add(Code("Ripple, the paper's first answer", _OUTLINE, share=0.45))
    story.chapter("The gap", top=[picture], right=[code, bars])
    story.legend("edge", Mark.PLAIN, "spare")
    story.legend("arrow", Mark.PLAIN, "pointer to the parent")
    story.legend("arrow", Mark.POINTER, "pointer that skips edges")
    story.legend_glow(Glow.PATH, "the walk")
    pointers, walks = forest.P.copy(), [event for event in ripple(forest, non_tree) if isinstance(event, Compressed)]

    def show_walk(index: int, taken: bool) -> None:
        walk = walks[index]
        text, value = f"{walk.L[0]} up to {walk.target}", str(len(walk.L)) if taken else "?"
        bars.bar(f"walk {index}", Mark.POINTER, text=text, value=value, end=taken * len(walk.L) / len(walks))

    for index in range(len(walks)):
        show_walk(index, taken=False)
    _draw(picture, pointers, forest)
    story.say(
        "Where does Ripple lose its log n? On this other tree: a long stem, with a bush of 8 vertices at its foot. The "
        "arrows are Ripple's pointers, and following one is a move. Linear time would mean a few moves for each spare.",
        1,
        at="gap",
    )

    for index, walk in enumerate(walks[:_PLAYED]):
        start, moves = walk.L[0], len(walk.L)
        story.folding = story.brief and index == 1
        show_walk(index, taken=True)
        picture.edge("spare", ends=(start, walk.target))
        picture.glow(Glow.PATH, arrows=walk.L)
        picture.glow(vertices=[start, walk.target])
        route = " → ".join(map(str, [*walk.L, walk.target]))
        if index == 0:
            narration = f"The first spare joins {start}, deepest in the bush, to {walk.target} on the stem."
        else:
            narration = (
                f"Each spare joins the deepest vertex to the next one up the stem: this one {start} to {walk.target}."
            )
        again = "again " if index else ""
        story.say(f"{narration} Its walk {again}takes {moves} moves: {route}.", (2, 3), at="gap-walk")
        picture.remove(edges=["spare"])
        for vertex in walk.L:
            pointers[vertex] = walk.target
        _draw(picture, pointers, forest)
        picture.glow(arrows=walk.L)
        for later in range(_PLAYED, len(walks)) if index == _PLAYED - 1 else ():
            show_walk(later, taken=True)
        following = walks[index + 1]
        picture.glow(vertices=[following.L[0]])
        story.say(
            (
                f"Compression points those vertices at {walk.target}, and we redraw them under it. But "
                f"{following.L[0]} is still {moves - 1} moves below {walk.target}, so {moves} below "
                f"{following.target}: the next spare can make just as long a walk.",
                f"They swing to {walk.target}, and again one vertex, {following.L[0]}, is {moves - 1} moves below it.",
                "The fault: each time, the whole bush is hung under one lone stem vertex, which adds back the level "
                f"that compression saved. With n vertices, every walk takes log₂ n moves: here {moves}.",
            )[index],
            4,
            at="gap-swing",
        )

    counts = measured(_moves_a_spare, "ripple-worst", _COUNTED)
    most = counts[-1][1]
    bars.clear()
    bars.retitle("Moves for each spare, measured")
    for n, moves_a_spare in counts:
        bars.bar(n, Mark.RIVAL, text=f"n = {n:,}", value=f"{moves_a_spare:g}", end=moves_a_spare / most)
    bars.glow(_COUNTED[-1])
    story.say(
        "Such a bush is two half-sized bushes, one hung under the other. So doubling n adds one level, and one move to "
        f"every walk: {most:g} at n = {_COUNTED[-1]:,}. Ripple is not linear, and the paper's later version replaces "
        "it.",
        key=True,
        at="gap-growth",
    )
    story.legend_glow(Glow.PATH, "its cycle")


def _moves_a_spare(n: int, edges: list[Edge]) -> float:
    return fmean(spare.moves for spare in ripple_scan(n, edges))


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
