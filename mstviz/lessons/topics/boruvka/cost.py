"""The chapter on cost: many edges a pass beside one edge a pass, their growth, and the factors of O(m log n)."""

from collections.abc import Sequence

from mstviz.algorithms.boruvka import Phase, boruvka
from mstviz.algorithms.edges import Edge
from mstviz.graph import Graph
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.building.choices import some_edges
from mstviz.lessons.scenes.building.growth import Growth
from mstviz.lessons.scenes.building.scanning import scanning_work
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.words import Words
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars, Notes, Table
from mstviz.player.questions import Idea, Question, reasons
from mstviz.player.story import Story
from mstviz.wording import counted

_PASSES = 2
"""Over the edges in play, in each phase: one to mark, and one to drop loops and parallel edges."""
_WHERE_IS_THE_LOG = reasons(
    "cost",
    "Borůvka's algorithm takes O(m log n) time. Where does the factor log n come from?",
    "Each phase at least halves the vertices.",
    "Every piece has two vertices or more, and n can be halved only log₂ n times.",
    {
        "Each phase at least halves the edges.": "Only the vertices are sure to halve. Most edges may survive a phase.",
        "Each vertex sorts its edges to find the lightest.": "One pass finds every vertex's lightest edge, unsorted.",
        "The edges wait in a heap with log n levels.": "That is Prim. Borůvka has no queue at all.",
    },
    Idea("A phase at least halves the vertices", "pieces"),
)


def phase_work(n: int, edges: list[Edge]) -> int:
    """Looks at an edge."""
    return sum(_PASSES * len(phase.edges) for phase in boruvka(edges))


def _most_work(n: int, edges: list[Edge]) -> int:
    return _PASSES * len(edges) * (n.bit_length() - 1)


def tell_cost(story: Story, graph: Graph, phases: Sequence[Phase], sizes: Bars) -> None:
    most = max(graph.m * (graph.n - 1), sum(_PASSES * len(phase.edges) for phase in phases))
    race = Race(story, "Looks at an edge", "Borůvka", "one edge a pass", most)
    if phases:
        _count(story, graph, phases, race, sizes)
    _bound(story, race)


def _count(story: Story, graph: Graph, phases: Sequence[Phase], race: Race, sizes: Bars) -> None:
    picture, words = story.add(graph_picture(graph, "The original graph")), Words(graph)
    table = story.add(Table("Phase by phase", ["phase", "edges in play", "tree edges won"]))
    story.chapter("Cost", top=[picture], right=[race.bars, table, sizes])
    picture.glow(edges=range(graph.m))
    for number, phase in enumerate(phases, 1):
        table.row(number, [number, len(phase.edges), "?"])
    story.say(
        f"One pass over all {counted(graph.m, 'edge')} can find the lightest across one cut, which wins one tree "
        "edge. Borůvka offers each edge to both its ends, and each vertex keeps its lightest so far. So the same pass "
        "serves every vertex. We replay, and count both.",
        at="one-a-pass",
        beat=True,
    )
    for number, phase in enumerate(phases, 1):
        playing, won = len(phase.edges), len(phase.marked)
        for edge in phase.marked:
            picture.edge(edge.id, Mark.TREE)
        for edge in *phase.loops, *phase.parallels:
            picture.edge(edge.id, Mark.REJECTED)
        picture.glow(edges=[edge.id for edge in phase.marked])
        race.add(_PASSES * playing, won * graph.m)
        table.row(number, [number, playing, won])
        table.glow(number)
        sizes.glow(number)
        how = (
            ": once to mark, and once to drop, with a hash table of the lightest edge between each two pieces"
            if number == 1
            else ""
        )
        story.say(
            f"Phase {number} passes twice over {counted(playing, 'edge')}{how}. Those {_PASSES * playing:,} looks win "
            f"{counted(won, 'tree edge')}. At one edge a pass, the same gain costs {won} × {graph.m} = "
            f"{won * graph.m:,} looks.",
            at="phase-cost",
            ask=_which_won(words, phase, number) if number > 1 else None,
            beat=True,
        )


def _which_won(words: Words, phase: Phase, number: int) -> Question | None:
    if len({edge.weight for edge in phase.edges}) < len(phase.edges):
        return None
    replies = {
        edge: f"Both pieces at the ends of {words.weighed(edge)} have a lighter way out." for edge in phase.edges
    }
    replies |= {edge: f"{words.weighed(edge)} is the lightest edge out of one piece." for edge in phase.marked}
    prompt = f"Each blue piece is one vertex in phase {number}. Mark every edge that this phase wins."
    idea = Idea("A contracted vertex is one side of a cut", "piece-cut")
    return some_edges(words, prompt, phase.marked, "Each piece marks the lightest edge that leaves it.", replies, idea)


def _bound(story: Story, race: Race) -> None:
    growth, factors = Growth(story, "looks"), story.add(Notes("For n vertices and m edges"))
    growth.show(race, factors)
    first, last = growth.draw(Mark.RIVAL, "one edge a pass", scanning_work)
    factors.note("scan", "One edge a pass: n × m", "It takes n − 1 passes over all m edges.", Mark.RIVAL)
    here = f"On our graph that was {race.rival:,} looks against Borůvka's {race.method:,}. " if race.rival else ""
    story.say(
        f"{here}Now larger graphs. At one edge a pass, every edge is looked at n − 1 times: {first} times at "
        f"{growth.sizes[0]} vertices, and {last} times at {growth.sizes[-1]}.",
        at="scan-growth",
        beat=True,
    )
    first, last = growth.draw(Mark.METHOD, "Borůvka", phase_work)
    factors.note("m", "Borůvka: m a phase", "A phase makes two passes over at most m edges.", Mark.METHOD)
    story.say(
        f"Borůvka only goes from {first} looks for each edge to {last}. A phase is two passes over at most m edges, "
        "plus a walk along the marks to find the pieces, which is shorter and not counted here. That is the factor m.",
        at="phase-growth",
    )
    growth.draw(Mark.BOUND, "bound: 2 log₂ n", _most_work)
    factors.note("log", "× log n", "Each phase at least halves the vertices: at most log₂ n phases.", Mark.METHOD)
    story.say(
        "Each phase at least halves the vertices, so there are at most log₂ n phases, and O(m log n) work in all. The "
        "runs stay under that bound, since pieces often have more than two vertices, and edges drop out.",
        at="bound",
        ask=_WHERE_IS_THE_LOG,
        key=True,
    )
    factors.note(
        "gain",
        "Beside Kruskal and Prim",
        "Their bound is the same: m is under n², so log m is under 2 log n. Borůvka needs no sort and no queue.",
    )
    story.say(
        "Kruskal, and Prim with its heap, have that bound too. Borůvka's gain is that it sorts nothing: all vertices "
        "choose at once, and one phase halves the vertices in O(m) time. The Karger–Klein–Tarjan lesson builds "
        "on that.",
        at="gain",
    )
