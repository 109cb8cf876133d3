"""The panels of the KKT lesson."""

from collections.abc import Iterable
from random import Random

from mstviz.algorithms.boruvka import Phase, boruvka
from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kkt import Event, Returned, comparisons, kkt
from mstviz.algorithms.verification import phase_comparisons
from mstviz.graph import Graph
from mstviz.lessons.lesson import Settings
from mstviz.lessons.scenes.building.contraction import Contraction
from mstviz.lessons.scenes.building.heavy import with_weight
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.topics.kkt.calls import Call, CallTree, calls_of
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Code, Panel
from mstviz.player.questions import Question
from mstviz.player.story import Offer, Story
from mstviz.wording import counted

EXAMPLE = "districts"
"""A graph on which all six steps have work, with the default settings."""

_LISTING = """
1|Run {phases}, contracting edges C. Call the rest G₁. If it has no edge, return C
2|G₂ ← the edges of G₁ that flip heads
3|F₂ ← MST(G₂)  ▷ recursive call
4|G₃ ← G₁ without its F₂-heavy edges
5|F₃ ← MST(G₃)  ▷ recursive call
6|return C and F₃ together
"""


class CallBoard:
    """One run of the algorithm, with the graph, the recursion tree and the comparisons so far."""

    def __init__(self, story: Story, graph: Graph, settings: Settings) -> None:
        self.story, self.graph, self.settings, self.words = story, graph, settings, Words(graph)
        self.events = list(kkt(graph.n, edges_of(graph), settings.phases, Random(settings.seed)))
        self.calls = calls_of(self.events)
        self.current = self.top = self.calls[0]
        result = self.events[-1]
        assert isinstance(result, Returned)
        self.forest = result.C + result.F3
        self.offer = None if self.top.children else Offer("Try a graph that needs sampling", EXAMPLE)

        self.view = Contraction(graph, self.words, "The graph", aspect=2)
        self.tree = CallTree(self.calls)
        self._rival_phases = [phase_comparisons(phase) for phase in boruvka(edges_of(graph))]
        most = max(sum(self._rival_phases), sum(map(comparisons, self.events)))
        self.race = Race(story, "Comparisons of weights so far", "this algorithm", "Borůvka alone", most)
        self.code = Code(
            "The algorithm MST, on a graph G",
            _LISTING.format(phases=counted(settings.phases, "Borůvka phase")),
            share=0.9,
        )
        self._right = [story.add(self.code), story.add(self.tree.panel), self.race.bars]
        story.add(self.view.picture)
        self.usual_legend()
        story.legend("edge", Mark.REJECTED, "dropped")
        story.legend("edge", Mark.SAMPLED, "heads: sampled")
        story.legend("edge", Mark.FADED, "tails: left out")
        story.legend("edge", Mark.SECOND, "F₂, the sample's forest")
        story.legend("edge", Mark.CANDIDATE, "F₂-light")
        story.legend("vertex", Mark.FADED, "box: call not made")
        story.legend("vertex", Mark.TREE, "box: call has returned")
        story.legend("vertex", Mark.APART, "one side of the cut")
        story.legend("group", Mark.PLAIN, "contracted vertex")

    def usual_legend(self) -> None:
        self.story.legend("edge", Mark.TREE, "in this call's forest")
        self.story.legend_glow(Glow.PATH, "its path in F₂")

    def chapter(self, title: str) -> None:
        self.story.chapter(title, top=[self.view.picture], right=self._right)

    def scene(self, *below: Panel) -> None:
        self.story.scene(top=[self.view.picture], bottom=below, right=self._right)

    def enter(self, call: Call) -> None:
        self.current = call
        self.tree.begin(call)

    @property
    def at_top(self) -> bool:
        return self.current is self.top

    def count(self, event: Event) -> None:
        """Borůvka alone runs a phase whenever this algorithm does, until it has finished."""
        rival = self._rival_phases.pop(0) if isinstance(event, Phase) and self._rival_phases else 0
        self.race.add(comparisons(event), rival)

    def finish_race(self) -> None:
        self.race.add(rival=sum(self._rival_phases))

    def name(self, edge: Edge) -> str:
        """By its ends in the picture."""
        if all(len(self.view.scene.members[end]) == 1 for end in (edge.u, edge.v)):
            return self.words.edge(edge)
        return "–".join(sorted([self.view.name(edge.u), self.view.name(edge.v)]))

    def weighed(self, edge: Edge) -> str:
        return with_weight(self.name, edge)

    def say(
        self,
        narration: str,
        line: int | Iterable[int] = (),
        *,
        at: str,
        ask: Question | None = None,
        beat: bool = False,
        key: bool = False,
        offer: Offer | None = None,
        outline: bool = False,
    ) -> int:
        """Close a step of the current call. Only the top call's steps go on the handout.

        The short pace tells just the `outline` of the top call's two calls, and nothing of deeper ones.
        """
        lineage = self.current.lineage
        self.tree.draw(self.current)
        self.view.picture.retitle(" › ".join(["The graph", *(call.role for call in lineage[1:])]))
        with self.story.folded(self.story.brief and len(lineage) > 1 + outline):
            return self.story.say(narration, line, at=at, ask=ask, beat=beat, key=key and self.at_top, offer=offer)
