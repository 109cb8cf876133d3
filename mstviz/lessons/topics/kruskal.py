"""The lesson on Kruskal's algorithm: the sorted edges, the trees merging, and the cycle that rejects an edge."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kruskal import Accepted, Rejected, forest_and_rest, kruskal
from mstviz.algorithms.rooting import RootedForest
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.agreement import forest_verdict
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.scenes.building.sentences import NOTES, braced, outcome, problem, route, tell_ties
from mstviz.lessons.scenes.building.swap import Swap
from mstviz.lessons.scenes.building.trees import ShadedTrees
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Code
from mstviz.player.questions import Option, Question
from mstviz.player.story import Story
from mstviz.wording import counted

_LISTING = """
1|Sort the edges, lightest first
2|T ← no edges  ▷ each vertex is a tree
3|for each edge u–v, in that order, do
4|  if u and v are in different trees then
5|    keep u–v in T  ▷ the trees merge
6|  else reject u–v  ▷ it closes a cycle
7|  if T has n − 1 edges then stop
8|return T
"""

_ANNOUNCED = 16
"""So many edges get a step of their own before the step that decides them."""


class _Teller:
    def __init__(self, story: Story, graph: Graph) -> None:
        self.story, self.graph, self.words = story, graph, Words(graph)
        self.edges = edges_of(graph)
        self.forest, self.others = forest_and_rest(graph.n, self.edges)
        self.rooted = RootedForest(graph.n, self.forest)
        self.picture = story.add(graph_picture(graph))
        self.queue = story.add(Chips("The edges, as listed"))
        self.sets = story.add(Chips("The trees", share=0.7))
        self.panels = [story.add(Code("Kruskal's algorithm", _LISTING, share=1.4)), self.queue, self.sets]
        self.trees = ShadedTrees(graph.n, self.picture)
        self.merged_before = self.rejected_before = False
        story.legend("edge", Mark.PLAIN, "not looked at yet")
        story.legend("edge", Mark.TREE, "kept")
        story.legend("edge", Mark.REJECTED, "rejected")
        story.legend("edge", Mark.CANDIDATE, "also crosses the cut")
        story.legend("group", Mark.PLAIN, "one tree")
        story.legend("vertex", Mark.APART, "one side of the cut")
        story.legend_glow(Glow.PATH, "path in the tree")

    def introduce(self) -> None:
        story = self.story
        story.chapter("Problem", top=[self.picture], right=self.panels)
        for edge in self.edges:
            self.queue.chip(edge.id, text=self.words.weighed(edge))
        self._list_trees()
        story.say(problem(self.graph), at="problem")
        self.queue.retitle("The edges, lightest first")
        for rank, edge in enumerate(sorted(self.edges), 1):
            self.queue.chip(edge.id, order=rank)
        story.say(
            "Kruskal's idea is to be greedy: sort the edges, lightest first, and keep each one unless its ends are "
            "connected already. Such an edge would close a cycle, a round trip, and add cost for nothing.",
            1,
            at="idea",
            key=True,
        )
        tell_ties(story, self.picture, self.words, self.edges, "The other order would give the same total.")
        self.sets.glow(*self.trees.members, glow=Glow.PATH)
        n, parts = self.graph.n, self.graph.n - len(self.forest)
        goal = f"so it takes n − 1 = {n - 1} to leave one" if parts == 1 else f"until only the {parts} parts are left"
        story.say(
            f"A tree is a connected piece with no cycle. At first every vertex is a tree by itself, which makes n = "
            f"{counted(n, 'tree')}. Each kept edge merges two trees, {goal}.",
            2,
            at="trees",
        )

    def scan(self) -> None:
        if not self.edges:
            return
        self.story.chapter("Merging", top=[self.picture], right=self.panels)
        verdicts = list(kruskal(self.graph.n, self.edges))
        unseen = []
        if self.forest and len(self.forest) == self.graph.n - 1:
            unseen = [edge for edge in self.others if edge > self.forest[-1]]
        for index, run in enumerate(paced(verdicts[: len(verdicts) - len(unseen)], singly=60)):
            if len(run) > 1:
                self._summarise(run)
            else:
                self._decide(run[0], index)
        if unseen:
            self._mark(unseen, Mark.REJECTED)
            self.queue.glow(*(edge.id for edge in unseen))
            self.story.say(
                f"With n − 1 = {counted(len(self.forest), 'edge')} kept, all vertices are in one tree. Any further "
                f"edge would close a cycle, so we stop without looking at {self.words.edges(unseen)}.",
                7,
                at="stop",
                beat=True,
            )

    def _decide(self, verdict: Accepted | Rejected, index: int) -> None:
        edge, words = verdict.edge, self.words
        u, v = words.vertex(edge.u), words.vertex(edge.v)
        if index < _ANNOUNCED:
            self._glow(edge)
            self.picture.glow(vertices=[edge.u, edge.v])
            test = "Both its ends are the same vertex." if edge.u == edge.v else f"Do kept edges join {u} and {v} yet?"
            self.story.say(
                f"The {'next' if index else 'lightest'} edge is {words.weighed(edge)}. {test}", 3, at="next", beat=True
            )
        kept = isinstance(verdict, Accepted)
        if kept:
            sides = [self.trees.members[self.trees.tree_of(end)] for end in (edge.u, edge.v)]
            why = f"The ends of {words.weighed(edge)} lie in different trees, "
            why += f"{braced(words, sides[0], 7)} and {braced(words, sides[1], 7)}."
            self._keep([edge])
            self.sets.glow(self.trees.tree_of(edge.u))
            rest = f"So we keep it, and they merge. That leaves {counted(len(self.trees.members), 'tree')}."
            key = min(map(len, sides)) > 1 and not self.merged_before
            self.merged_before |= key
        else:
            path = self.rooted.path(edge.u, edge.v)
            self._mark([edge], Mark.REJECTED)
            self.picture.glow(Glow.PATH, edges=[other.id for other in path])
            why = f"{u} and {v} are in one tree already, joined by {route(words, path)}."
            rest = f"So we reject {words.weighed(edge)}: it would close a cycle on which no edge is heavier."
            if not path:
                why, rest = f"{words.weighed(edge)} is a loop, a cycle by itself.", "It connects nothing: we reject it."
            key, self.rejected_before = not self.rejected_before, True
        self._glow(edge)
        options = [Option("rejected"), Option("kept")]
        question = Question(f"Is {words.weighed(edge)} kept or rejected?", options[kept].text, why, options[::-1])
        self.story.say(
            f"{why} {rest}", (4, 5) if kept else 6, at="verdict", ask=question, beat=index >= _ANNOUNCED, key=key
        )

    def _summarise(self, run: Sequence[Accepted | Rejected]) -> None:
        kept = [verdict.edge for verdict in run if isinstance(verdict, Accepted)]
        self._mark([verdict.edge for verdict in run], Mark.REJECTED)
        self._keep(kept)
        self.picture.glow(edges=[edge.id for edge in kept])
        self.queue.glow(*(verdict.edge.id for verdict in run))
        self.story.say(
            f"The same test on the next {len(run)} edges, up to {self.words.weighed(run[-1].edge)}: {len(kept)} kept "
            f"and {len(run) - len(kept)} rejected. That leaves {counted(len(self.trees.members), 'tree')}.",
            (3, 4, 5, 6),
            at="batch",
            beat=True,
        )

    def conclude(self) -> None:
        self.story.chapter("Result", top=[self.picture], right=self.panels)
        self.trees.unshade()
        edge = max(self.forest, key=lambda edge: (min(len(self._rivals(edge)), 3), edge), default=None)
        if edge and self._rivals(edge):
            self._justify(edge)
        verdict = forest_verdict(self.graph, self.forest, "kruskal")
        self.story.say(f"{outcome(self.graph, self.words, self.forest)} {verdict}", 8, at="result", key=True)

    def _rivals(self, edge: Edge) -> list[Edge]:
        top, contains = self.rooted.lower_end(edge), self.rooted.contains
        return [other for other in self.others if contains(top, other.u) != contains(top, other.v)]

    def _justify(self, edge: Edge) -> None:
        side, rivals = self.rooted.subtree(self.rooted.lower_end(edge)), self._rivals(edge)
        for vertex in side:
            self.picture.vertex(vertex, Mark.APART)
        self._mark(rivals, Mark.CANDIDATE)
        self._glow(edge)
        self.story.say(
            f"Did greed pay? Take any kept edge, say {self.words.weighed(edge)}. Without it the tree falls into two "
            "sides. Such a split is called a cut. No edge across it is lighter, or we would have met that edge "
            "earlier and kept it.",
            at="cut",
            key=True,
        )
        rival = min(rivals)
        detour = [rival, *(other for other in self.rooted.path(rival.u, rival.v) if other != edge)]
        self.queue.glow(edge.id, rival.id)
        Swap(edge, detour, rival).tell(self.story, self.words, [self.picture])
        self._mark(rivals, Mark.REJECTED)
        for vertex in side:
            self.picture.vertex(vertex, Mark.PLAIN)

    def _keep(self, edges: Sequence[Edge]) -> None:
        self._mark(edges, Mark.TREE)
        self.sets.clear()
        for edge in edges:
            self.trees.add(edge)
        self._list_trees()

    def _list_trees(self) -> None:
        self.sets.retitle(f"{counted(len(self.trees.members), 'tree')}, weighing {self.words.total(self.trees.edges)}")
        for tree, members in self.trees.members.items():
            self.sets.chip(tree, text=braced(self.words, members, most=8), order=members[0] + 1)

    def _mark(self, edges: Sequence[Edge], mark: Mark) -> None:
        for edge in edges:
            self.picture.edge(edge.id, mark)
            self.queue.chip(edge.id, mark)

    def _glow(self, edge: Edge) -> None:
        self.picture.glow(edges=[edge.id])
        self.queue.glow(edge.id)


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    teller = _Teller(story, graph)
    teller.introduce()
    teller.scan()
    teller.conclude()


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """Several edges are rejected before the tree is complete, and one is never looked at."""
    forest, others = forest_and_rest(graph.n, edges_of(graph))
    return 3 <= sum(edge < forest[-1] for edge in others) < len(others)


LESSON = Lesson(
    title="Kruskal's algorithm",
    question="What is the cheapest way to connect everything?",
    takeaway=(
        "Take the edges lightest first, and keep each that joins two trees. A kept edge is the lightest across some "
        "cut, and a rejected edge is the heaviest on some cycle."
    ),
    cost="O(m log m) for m edges, for the sort. A structure called union-find tells which tree a vertex is in "
    "almost at once.",
    source=f"Kruskal, “On the Shortest Spanning Subtree of a Graph and the Traveling Salesman Problem”. {NOTES}",
    beat="edge",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[0],
    builds_on=(),
    example="paper",
    v1_moments="problem idea ties trees next verdict batch stop cut exchange result",
)
