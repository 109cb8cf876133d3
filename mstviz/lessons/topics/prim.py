"""The lesson on Prim's algorithm: the cut, the queue, and the lightest crossing edge."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.prim import Discarded, Joined, prim
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.agreement import forest_verdict
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.scenes.building.sentences import click, loses_to, outcome, problem, tell_ties, tie_note
from mstviz.lessons.scenes.building.swap import swap_across
from mstviz.lessons.words import Words
from mstviz.player.marks import Mark
from mstviz.player.panels import Chips, Code, Facts
from mstviz.player.questions import Question
from mstviz.player.story import Story
from mstviz.wording import counted

_LISTING = """
1|Start the tree at any one vertex
2|Queue the edges that leave it
3|while a vertex is outside the tree do
4|  if the queue is empty then go to 1
5|  take the lightest edge off the queue
6|  if both ends are inside then drop it
7|  else add it, and its outer end v
8|    queue the edges from v to outside
9|return the edges added
"""

_SORTED = "The queue, lightest first"


@dataclass(frozen=True)
class _Turn:
    """A vertex joins, after the edges that had to be dropped first."""

    dropped: list[Edge]
    joined: Joined


def _turns(graph: Graph, start: int | None) -> list[_Turn]:
    turns, dropped = [], []
    for event in prim(graph.n, edges_of(graph), start or 0):
        if isinstance(event, Discarded):
            dropped.append(event.edge)
        else:
            turns.append(_Turn(dropped, event))
            dropped = []
    return turns


class _Teller:
    def __init__(self, story: Story, graph: Graph) -> None:
        self.story, self.graph, self.words = story, graph, Words(graph)
        self.edges = edges_of(graph)
        self.rank = {edge: rank for rank, edge in enumerate(sorted(self.edges), 1)}
        self.picture = story.add(graph_picture(graph))
        self.queue = story.add(Chips(_SORTED))
        self.facts = story.add(Facts("So far", ["inside", "outside", "edges", "weight"]))
        self.code = story.add(Code("Prim's algorithm", _LISTING, share=1.5))
        self.inside: set[int] = set()
        self.forest: list[Edge] = []
        self.crossing: set[Edge] = set()
        self.justified = self.enclosed_before = False
        story.legend("edge", Mark.PLAIN, "not reached yet")
        story.legend("edge", Mark.TREE, "tree edge")
        story.legend("edge", Mark.CANDIDATE, "crosses the cut")
        story.legend("edge", Mark.REJECTED, "both ends inside")
        story.legend("vertex", Mark.TREE, "inside the tree")
        story.legend("vertex", Mark.PLAIN, "outside")

    def tell(self, start: int | None) -> None:
        story = self.story
        story.chapter("Problem", top=[self.picture], right=[self.code, self.facts])
        self._show_counts()
        story.say(problem(self.graph), at="problem")
        story.say(
            "Prim's idea is to grow a single tree outwards, like a crystal. At each turn it takes in the one new "
            "vertex that is cheapest to reach, so the edges need no sorting beforehand.",
            (3, 5, 7),
            at="idea",
        )
        tell_ties(story, self.picture, self.words, self.edges, "The other order would give the same total.")
        story.chapter("Growing", top=[self.picture], right=[self.code, self.queue, self.facts])
        for run in paced(_turns(self.graph, start), singly=50):
            if len(run) > 1:
                self._summarise(run)
                continue
            joined = run[0].joined
            self._drop(run[0].dropped)
            if joined.edge:
                self._take(joined.edge, joined)
            else:
                self._start(joined)
            self._look_around(joined)
        story.chapter("Result", top=[self.picture], right=[self.code, self.queue, self.facts])
        story.say(
            "No vertex is outside, so we stop, whatever is still in the queue. Each edge went into the queue at most "
            "once and came out at most once, and that is nearly all the work there was.",
            3,
            at="stop",
        )
        verdict = forest_verdict(self.graph, self.forest, "prim")
        story.say(f"{outcome(self.graph, self.words, self.forest)} {verdict}", 9, at="result", key=True)

    def _start(self, joined: Joined) -> None:
        name, first = self.words.vertex(joined.vertex), not self.inside
        self._add(joined)
        self.picture.glow(vertices=[joined.vertex])
        if first:
            narration = (
                f"The tree starts as the single vertex {name}; any other would give the same result. This splits the "
                "vertices into two sides, inside the tree and outside. Such a split is called a cut."
            )
        else:
            narration = (
                f"The queue is empty, yet {name} is still outside: no path leads there. A new tree starts at it."
            )
        self._say(narration, 1 if first else (4, 1), at="start", beat=True)

    def _drop(self, edges: Sequence[Edge]) -> None:
        if not edges:
            return
        self.queue.glow(*(edge.id for edge in edges))
        self.picture.glow(edges=[edge.id for edge in edges])
        verb, them = ("is", "It") if len(edges) == 1 else ("are", "Each")
        self._say(
            f"At the front of the queue {verb} {self.words.edges(edges, 3)}, with both ends inside by now. "
            f"{them} would close a cycle, so it is dropped.",
            (5, 6),
            at="drop",
        )
        self.queue.remove(*(edge.id for edge in edges))

    def _take(self, edge: Edge, joined: Joined) -> None:
        words, rivals = self.words, sorted(self.crossing - {edge})
        wrong = loses_to(words, edge, rivals, "crosses the cut")[:2]
        beyond = sorted(e for e in self.edges if e.weight <= edge.weight and not {e.u, e.v} & self.inside)
        wrong += [(e, f"{words.weighed(e)} has no end in the tree, so it does not cross the cut.") for e in beyond[:1]]
        choice = f"the lightest of the {len(rivals) + 1} edges that cross" if rivals else "the only edge that crosses"
        why = f"{words.weighed(edge)} is {choice} the cut.{tie_note(words, edge, rivals)}"
        question = click(words, "Which edge joins the tree next?", edge, why, wrong)
        brings = f"joins the tree, and brings {words.vertex(joined.vertex)} inside."
        narration = f"{why} It {brings}"
        swap = None if self.justified else swap_across(self.edges, edge, self.inside)
        if swap:
            self.justified = True
            self._glow(edge)
            self._say(f"{why} Prim takes it. But might we regret that later?", 5, question, at="lightest", beat=True)
            self.queue.glow(edge.id, swap.rival.id)
            swap.tell(self.story, words, [self.picture])
            narration = f"The lightest edge across a cut is always safe to take. So {words.edge(edge)} {brings}"
        self._add(joined)
        self._glow(edge)
        self.picture.glow(vertices=[joined.vertex])
        self._say(narration, (5, 7), None if swap else question, at="join", beat=not swap)
        self.queue.remove(edge.id)

    def _look_around(self, joined: Joined) -> None:
        """The cut has moved past a vertex: tell which edges start crossing it and which stop."""
        if not joined.queued and not joined.enclosed:
            return
        name, words, first = self.words.vertex(joined.vertex), self.words, len(self.inside) == 1
        self._move_cut(joined)
        self.picture.glow(vertices=[joined.vertex])
        self.queue.glow(*(edge.id for edge in joined.queued))
        if not joined.queued:
            narration = f"No edge leads from {name} to the outside."
        elif first:
            narration = (
                f"An edge with one end on each side crosses the cut: here {words.edges(joined.queued, 3)}. Crossing "
                "edges wait in a priority queue: a waiting line that always hands out its lightest edge first."
            )
        else:
            verbs = "crosses it and enters" if len(joined.queued) == 1 else "cross it and enter"
            narration = f"The cut has moved past {name}, so {words.edges(joined.queued, 3)} now {verbs} the queue."
        if joined.enclosed:
            verb = "has" if len(joined.enclosed) == 1 else "have"
            narration += f" {words.edges(joined.enclosed, 3)} {verb} both ends inside now."
        stale = any(edge.u != edge.v for edge in joined.enclosed) and not self.enclosed_before
        if stale:
            self.enclosed_before = True
            narration += " Such an edge stays in the queue, struck out, until it comes to the front."
        # New edges stand unsorted for this one step, or the queue would answer the next question.
        for place, edge in enumerate(joined.queued, 1):
            self.queue.chip(edge.id, order=-place)
        self.queue.retitle("The queue: new edges, then the rest" if joined.queued else _SORTED)
        self._say(narration, 8 if joined.edge else 2, at="queue", key=first or stale)
        self.queue.retitle(_SORTED)
        for edge in joined.queued:
            self.queue.chip(edge.id, order=self.rank[edge])

    def _summarise(self, run: Sequence[_Turn]) -> None:
        taken = [turn.joined.edge for turn in run if turn.joined.edge]
        for turn in run:
            self._add(turn.joined)
            self._move_cut(turn.joined)
        self.queue.remove(*(edge.id for edge in taken), *(edge.id for turn in run for edge in turn.dropped))
        self.picture.glow(edges=[edge.id for edge in taken])
        starts = f" and {counted(len(run) - len(taken), 'fresh start')}" if len(taken) < len(run) else ""
        self._say(
            f"The same rule brings {len(run)} more vertices inside, by {counted(len(taken), 'edge')}{starts}. "
            f"That makes {len(self.inside)} of {self.graph.n}.",
            (5, 6, 7, 8),
            at="batch",
            beat=True,
        )

    def _add(self, joined: Joined) -> None:
        self.inside.add(joined.vertex)
        self.picture.vertex(joined.vertex, Mark.TREE)
        if joined.edge:
            self.forest.append(joined.edge)
            self.crossing.remove(joined.edge)
            self._mark([joined.edge], Mark.TREE)

    def _move_cut(self, joined: Joined) -> None:
        for edge in joined.queued:
            self.queue.chip(edge.id, text=self.words.weighed(edge), order=self.rank[edge])
        self._mark(joined.queued, Mark.CANDIDATE)
        self._mark(joined.enclosed, Mark.REJECTED)
        self.crossing = self.crossing.union(joined.queued).difference(joined.enclosed)

    def _mark(self, edges: Iterable[Edge], mark: Mark) -> None:
        for edge in edges:
            self.picture.edge(edge.id, mark)
            if edge.u != edge.v:
                self.queue.chip(edge.id, mark)

    def _glow(self, edge: Edge) -> None:
        self.picture.glow(edges=[edge.id])
        self.queue.glow(edge.id)

    def _show_counts(self) -> None:
        inside, weight = len(self.inside), self.words.total(self.forest)
        self.facts.show(
            {"inside": inside, "outside": self.graph.n - inside, "edges": len(self.forest), "weight": weight}
        )

    def _say(
        self,
        narration: str,
        line: int | Iterable[int],
        ask: Question | None = None,
        beat: bool = False,
        key: bool = False,
        *,
        at: str,
    ) -> None:
        self._show_counts()
        self.story.say(narration, line, at=at, ask=ask, beat=beat, key=key)


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    _Teller(story, graph).tell(settings.root)


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """An edge is dropped from the queue, and the lightest edge of all has to wait for its turn."""
    turns = _turns(graph, settings.root)
    return any(turn.dropped for turn in turns) and min(edges_of(graph)) in [turn.joined.edge for turn in turns[3:]]


LESSON = Lesson(
    title="Prim's algorithm",
    question="Can the cheapest network grow from one place?",
    takeaway=(
        "The lightest edge across any cut is safe to take. Prim always uses the cut between one growing tree and "
        "the rest, and a priority queue finds that edge."
    ),
    cost="O(m log m) for m edges: each enters and leaves the queue at most once, in O(log m) time.",
    source="Prim, “Shortest Connection Networks and Some Generalizations”. Jarník had the method in 1930.",
    beat="vertex",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[0],
    builds_on=("kruskal",),
    example="paper",
    v1_moments="problem idea ties start queue lightest exchange join drop batch stop result",
    settings=("root",),
)
