"""The lesson on Borůvka's algorithm: mark, contract, simplify, and at least half the vertices are gone."""

from collections.abc import Iterable

from mstviz.algorithms.boruvka import Phase, boruvka
from mstviz.algorithms.edges import Edge, edges_of
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.agreement import forest_verdict
from mstviz.lessons.scenes.building.contraction import Contraction
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.scenes.building.sentences import (
    NOTES,
    click,
    how_many_pieces,
    loses_to,
    outcome,
    problem,
    tell_ties,
    tie_note,
)
from mstviz.lessons.scenes.building.swap import swap_across
from mstviz.lessons.scenes.building.trees import ShadedTrees
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Bars, Chips, Code
from mstviz.player.story import Story
from mstviz.wording import counted

_LISTING = """
1|while an edge is left do  ▷ one phase
2|  for each vertex do
3|    mark its lightest edge
4|  find the pieces that the marks join
5|  contract each piece into one vertex
6|  drop the loops
7|  of parallel edges, keep the lightest
8|return all the marked edges
"""

_MOST_SIDE_BY_SIDE = 30
"""With more edges than this, the shrinking graph needs the whole width for its weights."""


class _Teller:
    def __init__(self, story: Story, graph: Graph) -> None:
        self.story, self.graph, self.words = story, graph, Words(graph)
        self.edges = edges_of(graph)
        self.original = story.add(graph_picture(graph, "The original graph"))
        small = graph.m <= _MOST_SIDE_BY_SIDE
        self.view = Contraction(graph, self.words, "The graph as it shrinks", aspect=1 if small else 2)
        self.choices = story.add(Chips("Who marks what"))
        self.sizes = story.add(Bars("Vertices in play (notch: half of those before)"))
        self.pictures = [self.original, story.add(self.view.picture)]
        self.top = self.pictures if small else [self.view.picture]
        self.code = story.add(Code("Borůvka's algorithm", _LISTING, share=1.6))
        self.trees = ShadedTrees(graph.n, self.original)
        self.justified = False
        story.legend("edge", Mark.PLAIN, "still in play")
        story.legend("edge", Mark.TREE, "marked: a tree edge")
        story.legend("edge", Mark.REJECTED, "dropped")
        story.legend("group", Mark.PLAIN, "contracted together")

    def tell(self) -> None:
        story, phases = self.story, list(boruvka(self.edges))
        story.chapter("Problem", top=[self.original], right=[self.code, self.sizes])
        self._count(0, self.graph.n)
        story.say(problem(self.graph), at="problem")
        story.say(
            "Borůvka's idea is to let all vertices choose at once: each marks its own lightest edge. What the marks "
            "connect is then treated as a single vertex, and the same is done on the smaller graph. Each round is "
            "a phase.",
            (1, 2, 3, 5),
            at="idea",
        )
        tell_ties(story, self.original, self.words, self.edges, "Without such a rule, the marks could close a cycle.")
        loops = [edge for edge in self.edges if edge.u == edge.v]
        if loops:
            self._mark(loops, Mark.REJECTED)
            self._glow(loops)
            story.say(
                f"A loop has both ends at one vertex and connects nothing. We drop {self.words.edges(loops)}.",
                6,
                at="self-loops",
            )
        lone = [vertex for vertex in range(self.graph.n) if phases and vertex not in phases[0].choices]
        if lone:
            self.original.glow(vertices=lone)
            self._count(0, self.graph.n - len(lone))
            story.say(
                f"A vertex with no edge has nothing to mark, so we leave out {self.words.vertices(lone)}.", at="lone"
            )
        for number, phase in enumerate(phases, 1):
            if number <= 3:
                title = f"Phases 3–{len(phases)}" if number == 3 < len(phases) else f"Phase {number}"
                story.chapter(title, top=self.top, right=[self.code, self.choices, self.sizes])
            self.view.show_only(phase.edges)
            self.choices.clear()
            self.choices.retitle(f"Who marks what in phase {number}")
            self._choose(phase, number)
            self._contract(phase, number)
            self._simplify(phase, number)
        story.chapter("Result", top=[self.original], right=[self.code, self.sizes])
        self.trees.unshade()
        story.say(
            "No edge is left, so here are all the marks on the original graph. A phase looks at each edge only a few "
            f"times, and halving n = {self.graph.n} allows at most {counted(self.graph.n.bit_length() - 1, 'phase')} "
            f"(log₂ n). This graph took {len(phases)}.",
            1,
            at="stop",
        )
        verdict = forest_verdict(self.graph, self.trees.edges, "boruvka")
        story.say(f"{outcome(self.graph, self.words, self.trees.edges)} {verdict}", 8, at="result", key=True)

    def _choose(self, phase: Phase, number: int) -> None:
        words, markers = self.words, dict[Edge, int]()
        for index, run in enumerate(paced(sorted(phase.choices), singly=8 if number == 1 else 4, batches=1)):
            chosen = [phase.choices[vertex] for vertex in run]
            self._mark(chosen, Mark.TREE)
            self._glow(chosen)
            for vertex, edge in zip(run, chosen, strict=True):
                self.choices.chip(vertex, text=f"{self.view.name(vertex)}: {words.weighed(edge)}")
            self.choices.glow(*run)
            if len(run) > 1:
                self.story.say(
                    f"The other {len(run)} vertices do the same. None has to wait for another, so a parallel computer "
                    f"could do it all at once. In all, {len(phase.marked)} edges are marked.",
                    (2, 3),
                    at="batch",
                )
                continue
            vertex, edge = run[0], chosen[0]
            name = self.view.name(vertex)
            self.view.glow(vertex)
            others = sorted(other for other in phase.edges if vertex in (other.u, other.v) and other != edge)
            choice = f"the lightest of the {len(others) + 1} edges" if others else "the only edge"
            why = f"{words.weighed(edge)} is {choice} at {name}.{tie_note(words, edge, others)}"
            self.story.legend_glow(Glow.PATH, "its other edges")
            self.view.picture.glow(Glow.PATH, edges=[other.id for other in others])
            rest = "So it is marked."
            if edge in markers:
                rest = f"It is marked already, from {self.view.name(markers[edge])}: both ends may choose one edge."
            markers[edge] = vertex
            wrong = loses_to(words, edge, others, f"is at {name} too")
            question = click(words, f"Which edge does the vertex {name} mark?", edge, why, wrong)
            opening = "" if index else f"Phase {number}. "
            self.story.say(f"{opening}{why} {rest}", (2, 3), at="mark", ask=question, beat=not index)
            if number == 1 and not self.justified:
                self._justify(vertex, edge)
        if number == 1 and len(phase.marked) > 2:
            self.story.say(
                f"Can these {len(phase.marked)} marked edges form a cycle? No: the heaviest edge of a cycle has a "
                "lighter one beside it at each end, so neither end would mark it.",
                (2, 3),
                at="no-cycle",
            )

    def _justify(self, vertex: int, edge: Edge) -> None:
        swap = swap_across(self.edges, edge, [vertex])
        if not swap:
            return
        self.justified = True
        self.view.glow(vertex)
        self._glow([edge])
        self.story.say(
            f"Is that mark safe? Put {self.view.name(vertex)} on one side and all other vertices on the other. Such a "
            f"split is called a cut, and {self.words.edge(edge)} is the lightest edge across it.",
            3,
            at="cut",
        )
        self.view.glow(vertex)
        swap.tell(self.story, self.words, self.pictures)

    def _contract(self, phase: Phase, number: int) -> None:
        for edge in phase.marked:
            self.trees.add(self.edges[edge.id])
        before = len(phase.choices)
        self._count(number, phase.groups)
        self.sizes.bar(number, tick=before // 2 / self.graph.n)
        reason = "Again, at most half as many are left."
        if number == 1:
            reason = (
                f"Each of them marked an edge, so a piece has at least two, and there can be no more than "
                f"{counted(before // 2, 'piece')}. A phase at least halves the vertices."
            )
        self.story.say(
            f"The marks join {before} vertices into {counted(phase.groups, 'piece')}. {reason}",
            4,
            at="pieces",
            ask=how_many_pieces(phase),
            key=number == 1,
        )
        self.view.contract(phase)
        if number == 1:
            narration = (
                "Contraction: each piece slides together into one round vertex, and its marked edges vanish inside. "
                "Every other edge keeps its weight and its name, and follows its ends."
            )
        else:
            narration = f"{'Each' if phase.groups > 1 else 'The'} piece slides together into one vertex."
        self.story.say(narration, 5, at="contract", key=number == 1)

    def _simplify(self, phase: Phase, number: int) -> None:
        words, name = self.words, self.view.name
        if phase.loops:
            self._mark(phase.loops, Mark.REJECTED)
            self._glow(phase.loops)
            become = "has become a loop" if len(phase.loops) == 1 else "have become loops"
            self.story.say(
                f"{words.edges(phase.loops)} {become}, with both ends in one vertex. Marked edges join those ends "
                "already, so a loop would close a cycle. Loops are dropped.",
                6,
                at="loops",
            )
        if phase.parallels:
            self.view.show_only([*phase.rest, *phase.parallels])
            kept = next(iter(phase.parallels.values()))
            losers = sorted(edge for edge, winner in phase.parallels.items() if winner == kept)
            self._mark(phase.parallels, Mark.REJECTED)
            self._glow([kept])
            between = f"between {name(kept.u)} and {name(kept.v)}"
            why = f"{len(losers) + 1} edges run {between}, and {words.weighed(kept)} is the lightest."
            why += tie_note(words, kept, losers)
            wrong = loses_to(words, kept, losers, "joins the same two vertices")
            question = click(words, f"Which edge {between} stays?", kept, why, wrong)
            more = len(phase.parallels) - len(losers)
            elsewhere = f" So {'does' if more == 1 else 'do'} {more} more elsewhere." if more else ""
            self.story.say(
                f"{why} Of such parallel edges only the lightest can be of use: {words.edges(losers, 3)} "
                f"{'drops' if len(losers) == 1 else 'drop'} out.{elsewhere}",
                7,
                at="parallels",
                ask=question,
                key=number == 1,
            )
        self.view.show_only(phase.rest)
        if phase.rest:
            live = len({end for edge in phase.rest for end in (edge.u, edge.v)})
            idle = " A piece with no edge left is finished." if live < phase.groups else ""
            self._count(number, live)
            self.story.say(
                f"Phase {number} leaves {live} vertices joined by {counted(len(phase.rest), 'edge')}.{idle} The rest "
                "of the answer is the minimum spanning tree of this smaller graph: the same problem again.",
                1,
                at="smaller",
            )

    def _count(self, phases: int, vertices: int) -> None:
        text = f"after phase {phases}" if phases else "at the start"
        self.sizes.bar(phases, Mark.SAMPLED, text=text, value=str(vertices), end=vertices / self.graph.n)
        self.sizes.glow(phases)

    def _mark(self, edges: Iterable[Edge], mark: Mark) -> None:
        for edge in edges:
            for picture in self.pictures:
                picture.edge(edge.id, mark)

    def _glow(self, edges: list[Edge]) -> None:
        for picture in self.pictures:
            picture.glow(edges=[edge.id for edge in edges])


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    _Teller(story, graph).tell()


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """The first phase makes a loop and parallel edges, and leaves the second a choice."""
    first = next(boruvka(edges_of(graph)))
    return bool(first.loops and first.parallels) and len(first.rest) >= 4


LESSON = Lesson(
    title="Borůvka's algorithm",
    question="What if every vertex chooses an edge at once?",
    takeaway=(
        "Every vertex's lightest edge is in the tree. Contracting all of them at least halves the vertices, "
        "in one pass over the edges and with no sorting."
    ),
    cost="O(m log n) for n vertices and m edges: at most log₂ n phases of O(m) each.",
    source=f"Borůvka, “O jistém problému minimálním”. {NOTES}",
    beat="phase",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[0],
    builds_on=("prim",),
    example="paper",
    v1_moments=(
        "problem idea ties self-loops lone mark batch cut exchange no-cycle pieces contract loops parallels smaller "
        "stop result"
    ),
    exercise_size=(10, 17),
)
