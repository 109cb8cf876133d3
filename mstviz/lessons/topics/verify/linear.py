"""Verification in O(n + m) comparisons, after Komlós and King, counted against walking every path."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.verification import Judged, PathMaxima, judge, walked
from mstviz.graph import Graph
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.building.heavy import light_path
from mstviz.lessons.scenes.building.kings_tree import KingsTree, sorting_comparisons
from mstviz.lessons.scenes.cost import Race, measured
from mstviz.lessons.topics.verify.questions import WHY_LINEAR
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Notes, Plot
from mstviz.player.story import Story
from mstviz.wording import counted

_SIZES = (16, 64, 256, 1024)
_EDGE_FACTOR = 4


def _by_walking(n: int, edges: list[Edge]) -> float:
    return walked(judge(n, *forest_and_rest(n, edges))) / len(edges)


def _by_komlos(n: int, edges: list[Edge]) -> float:
    return PathMaxima(*forest_and_rest(n, edges)).comparisons / len(edges)


def _by_sorting(_: int, edges: list[Edge]) -> float:
    return sorting_comparisons(edges) / len(edges)


def tell_linear(story: Story, graph: Graph, forest: Sequence[Edge], verdicts: Sequence[Judged]) -> None:
    king = KingsTree("King's Borůvka tree of F", forest, verdicts, Words(graph).vertex)
    most = max(walked(verdicts), king.maxima.comparisons)
    race = Race(story, "Comparisons of weights", "Komlós and King", "walking the paths", most)
    notes = story.add(Notes("Where each factor comes from"))
    race.add(rival=walked(verdicts))
    notes.note("walk", "Walking: O(nm)", "Each of m edges may have a path of n − 1 edges.")
    if king.example:
        _tell_tree(story, graph, forest, king, race, notes)

    plot = story.add(
        Plot(
            f"Checking the minimum tree of a random graph of {_EDGE_FACTOR}n edges",
            "vertices n",
            "comparisons for each edge",
        )
    )
    story.chapter("Cost", top=[plot], right=[race.bars, notes])
    last = []
    for name, mark, work in (
        ("walking the paths", Mark.RIVAL, _by_walking),
        ("Kruskal's sort", Mark.THIRD, _by_sorting),
        ("Komlós and King", Mark.METHOD, _by_komlos),
    ):
        points = measured(work, "random", _SIZES, _EDGE_FACTOR)
        plot.line(name, mark, points, name)
        last.append(points[-1][1])
    story.say(
        f"On growing graphs the paths get longer. At {_SIZES[-1]:,} vertices, walking takes {last[0]:.1f} comparisons "
        f"an edge, and solving the problem anew by Kruskal's sort {last[1]:.1f}. Komlós's method on King's tree stays "
        f"near {last[2]:.0f}: it is linear.",
        at="growth",
        beat=True,
        key=True,
    )
    notes.note(
        "words", "The rest: O(n + m)", "A few instructions a node. Known methods find where climbs meet as fast."
    )
    if king.example:
        story.scene(top=[king.picture], bottom=[story.add(king.words())], right=[race.bars, notes])
    story.say(
        "We counted only comparisons, but a node must also know how high its climbs go. With one bit a level, that "
        "fits in one number, as there are just log₂ n levels. A parent takes the OR of its children's numbers and "
        "clears its own level: one instruction each.",
        at="bookkeeping",
    )
    story.scene(top=[plot], right=[race.bars, notes])


def _tell_tree(story: Story, graph: Graph, forest: Sequence[Edge], king: KingsTree, race: Race, notes: Notes) -> None:
    words, example, maxima = Words(graph), king.example, king.maxima
    assert example
    picture = story.add(graph_picture(graph, "F in the graph"))
    for edge in edges_of(graph):
        picture.edge(edge.id, Mark.SECOND if edge in forest else Mark.PLAIN)
    story.legend("edge", Mark.PLAIN, "outside F")
    story.legend_glow(Glow.PATH, "the way between its ends")
    story.chapter("King's tree", top=[picture, story.add(king.picture)], right=[race.bars, notes])
    light_path(picture, example)
    story.say(
        f"Walking the paths took {counted(race.rival, 'comparison')}, {len(example.path or ())} of them for "
        f"{words.weighed(example.edge)} alone. Long paths overlap, so the same weights are compared again and again. "
        "King's idea is a shallow tree with the same maxima. Its leaves are the vertices.",
        at="walks",
        beat=True,
    )
    king.grow(1)
    picture.glow(edges=[edge.id for node, edge in maxima.tree.up.items() if not node.level])
    story.say(
        "Run a Borůvka phase on F alone: each vertex marks its lightest edge of F. Each piece that the marks connect "
        "becomes a node, and each vertex hangs under its piece by the weight that it marked.",
        at="first-level",
    )
    king.grow(king.height)
    race.add(maxima.tree.comparisons)
    notes.note("tree", "King's tree: O(n)", "Each level has at most half the nodes of the one below.")
    story.say(
        "Further phases do the same with the pieces, until no edge is left. This is King's Borůvka tree. Each phase at "
        f"least halves the pieces, so it is at most log₂ n high: here {king.height}. Building it took "
        f"{counted(maxima.tree.comparisons, 'comparison')}.",
        at="kings-tree",
        key=True,
    )
    king.compare(story, picture, "F", words.edge)
    king.search(story, notes, [race.bars, notes], WHY_LINEAR)
    story.scene(top=[picture, king.picture], right=[race.bars, notes])
    race.add(maxima.searches)
    race.add(2 * len(maxima.maximum))
    notes.note("verdicts", "The verdicts: 2m", "Two comparisons for each edge.")
    outcome = "already pays" if race.method < race.rival else "does not pay yet"
    story.say(
        f"All the searches took {counted(maxima.searches, 'comparison')}. Now each edge needs two: the larger maximum "
        f"of its two climbs, and its own weight against that. In all it is {maxima.tree.comparisons:,} + "
        f"{maxima.searches:,} + {2 * len(maxima.maximum):,} = {race.method:,} against {race.rival:,}, so on this graph "
        f"the method {outcome}.",
        at="two-each",
    )
