"""The panels of the KKT lesson."""

import math
from collections.abc import Iterable
from random import Random

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.kkt import expected_work_bound, kkt
from mstviz.graph import Graph
from mstviz.lessons.lesson import Settings
from mstviz.lessons.scenes.building.contraction import Contraction
from mstviz.lessons.topics.kkt.calls import Call, CallTree, calls_of
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Bars, Code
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


def against(work: int, bound: float) -> str:
    return f"{work:,} of {math.ceil(bound):,}"


class CallBoard:
    """One run of the algorithm, with the graph, the recursion tree and the work so far."""

    def __init__(self, story: Story, graph: Graph, settings: Settings) -> None:
        self.story, self.graph, self.settings, self.words = story, graph, settings, Words(graph)
        self.events = list(kkt(graph.n, edges_of(graph), settings.phases, Random(settings.seed)))
        self.calls = calls_of(self.events)
        self.current = self.top = self.calls[0]
        self.work = sum(call.input.size for call in self.calls)
        self.bound = expected_work_bound(graph.n, len(self.top.input.edges), settings.phases)
        self.offer = None if self.top.children else Offer("Try a graph that needs sampling", EXAMPLE)

        self.view = Contraction(graph, self.words, "The graph", aspect=2)
        self.tree = CallTree(self.calls)
        self._meter = Bars("Work (n + m of all calls) against its bound", share=0.24)
        code = Code(
            "The algorithm MST, on a graph G",
            _LISTING.format(phases=counted(settings.phases, "Borůvka phase")),
            share=0.76,
        )
        self._right = [story.add(panel) for panel in (code, self.tree.panel, self._meter)]
        story.add(self.view.picture)
        story.legend("edge", Mark.TREE, "in this call's forest")
        story.legend("edge", Mark.REJECTED, "dropped")
        story.legend("edge", Mark.SAMPLED, "heads: sampled")
        story.legend("edge", Mark.FADED, "tails: left out")
        story.legend("edge", Mark.SECOND, "F₂, the sample's forest")
        story.legend("edge", Mark.CANDIDATE, "F₂-light")
        story.legend("vertex", Mark.FADED, "box: call not made")
        story.legend("vertex", Mark.TREE, "box: call has returned")
        story.legend("group", Mark.PLAIN, "contracted vertex")
        story.legend_glow(Glow.PATH, "its path in F₂")

    def chapter(self, title: str) -> None:
        self.story.chapter(title, top=[self.view.picture], right=self._right)

    def enter(self, call: Call) -> None:
        self.current = call
        self.tree.begin(call)
        work, width = sum(made.input.size for made in self.calls[: call.number + 1]), self.width
        value = against(work, self.bound)
        self._meter.bar(0, Mark.SAMPLED, text="so far", value=value, end=work / width, tick=self.bound / width)
        if call.parent:
            self._meter.glow(0)

    @property
    def width(self) -> float:
        """The work that a full bar stands for."""
        return 1.05 * max(self.bound, self.work)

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
    ) -> int:
        """Close a step of the current call. Only the top call's steps go on the handout."""
        self.tree.draw(self.current)
        self.view.picture.retitle(" › ".join(["The graph", *(call.role for call in self.current.lineage[1:])]))
        return self.story.say(
            narration, line, at=at, ask=ask, beat=beat, key=key and self.current is self.top, offer=offer
        )
