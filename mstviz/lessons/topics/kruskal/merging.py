"""The chapters in which the edges are sorted, and then kept or rejected."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kruskal import Accepted, Rejected, forest_and_rest, kruskal
from mstviz.algorithms.rooting import RootedForest
from mstviz.graph import Graph
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.building.choices import cycle_edges, one_edge
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.scenes.building.sentences import braced, problem, route, tell_ties
from mstviz.lessons.scenes.building.trees import ShadedTrees
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Code
from mstviz.player.questions import Idea, Question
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
"""So many edges pass a moment of their own before the one that decides them."""
_GREED = Idea("Keep the lightest edge between two trees", "idea")


class Merging:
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
        self._passed_over: list[Edge] = []
        """Rejected in steps that were folded into the next."""
        story.legend("edge", Mark.PLAIN, "not looked at yet")
        story.legend("edge", Mark.TREE, "kept")
        story.legend("edge", Mark.REJECTED, "rejected")
        story.legend("group", Mark.PLAIN, "one tree")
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
        runs = paced(verdicts[: len(verdicts) - len(unseen)], singly=60)
        kept_singly = [run[0].edge for run in runs[:60] if isinstance(run[0], Accepted)]
        for index, run in enumerate(runs):
            edge = run[0].edge
            if len(run) > 1:
                self._summarise(run)
            elif isinstance(run[0], Accepted):
                self._accept(edge, index)
            else:
                self._reject(edge, index, may_fold=any(edge < kept for kept in kept_singly))
        if unseen:
            self.mark(unseen, Mark.REJECTED)
            self.queue.glow(*(edge.id for edge in unseen))
            self.story.say(
                f"With n − 1 = {counted(len(self.forest), 'edge')} kept, all vertices are in one tree. Any further "
                f"edge would close a cycle, so we stop without looking at {self.words.edges(unseen)}.",
                7,
                at="stop",
                beat=True,
            )

    def _announce(self, edge: Edge, index: int, in_full: bool) -> bool:
        """True if the edge got a step of its own."""
        if index >= _ANNOUNCED:
            return False
        u, v = self.words.vertex(edge.u), self.words.vertex(edge.v)
        self.glow(edge)
        self.picture.glow(vertices=[edge.u, edge.v])
        test = "Both its ends are the same vertex." if edge.u == edge.v else f"Do kept edges join {u} and {v} yet?"
        with self.story.folded(not in_full):
            self.story.say(
                f"The {'next' if index else 'lightest'} edge is {self.words.weighed(edge)}. {test}",
                3,
                at="next",
                ask=self._which_is_kept(edge) if in_full else None,
                beat=True,
            )
        return in_full

    def _accept(self, edge: Edge, index: int) -> None:
        story, words, passed_over = self.story, self.words, self._passed_over
        announced = self._announce(edge, index, story.first_time("kept") or not story.brief)
        question = None if announced else self._which_is_kept([*passed_over, edge][0])
        sides = [self.trees.members[self.trees.tree_of(end)] for end in (edge.u, edge.v)]
        self._keep([edge])
        self.sets.glow(self.trees.tree_of(edge.u))
        self.glow(edge)
        opening = ""
        if passed_over:
            verb = "is" if len(passed_over) == 1 else "are"
            opening = f"{words.edges(passed_over, 3)} would close a cycle, and {verb} rejected. "
            self.queue.glow(*(other.id for other in passed_over))
        self._passed_over = []
        story.say(
            f"{opening}The ends of {words.weighed(edge)} lie in different trees, {braced(words, sides[0], 7)} and "
            f"{braced(words, sides[1], 7)}. So we keep it, and they merge. That leaves "
            f"{counted(len(self.trees.members), 'tree')}.",
            (4, 5),
            at="verdict",
            ask=question,
            beat=not announced,
            key=min(map(len, sides)) > 1 and story.first_time("two trees"),
        )

    def _reject(self, edge: Edge, index: int, may_fold: bool) -> None:
        story, words, path = self.story, self.words, self.rooted.path(edge.u, edge.v)
        first = not self._passed_over and story.first_time(("rejected", bool(path)))
        announced = self._announce(edge, index, first or not story.brief)
        self.mark([edge], Mark.REJECTED)
        self.picture.glow(Glow.PATH, edges=[other.id for other in path])
        self.glow(edge)
        narration = f"{words.weighed(edge)} is a loop, a cycle by itself. It connects nothing: we reject it."
        if path:
            narration = (
                f"{words.vertex(edge.u)} and {words.vertex(edge.v)} are in one tree already, joined by "
                f"{route(words, path)}. So we reject {words.weighed(edge)}: it would close a cycle on which no edge "
                "is heavier."
            )
        with story.folded(story.brief and may_fold and not first):
            if story.folding:
                self._passed_over.append(edge)
            question = cycle_edges(words, edge, path, self.trees.edges)
            story.say(narration, 6, at="verdict", ask=question, beat=not announced, key=first)

    def _which_is_kept(self, front: Edge) -> Question | None:
        """`front` is the lightest edge that is not decided on screen.

        Asked once for each answer, where an edge must be passed over first or both its ends are in larger trees.
        """
        words = self.words
        answer = next((edge for edge in self.forest if edge >= front), None)
        if not answer:
            return None
        alone = any(len(self.trees.members[self.trees.tree_of(end)]) == 1 for end in (answer.u, answer.v))
        if (answer == front and alone) or not self.story.first_time(("asked", answer)):
            return None
        name = words.weighed(answer)
        wrong = [
            (edge, f"{words.weighed(edge)} has both ends in one tree: it would close a cycle.")
            if edge < answer
            else (edge, f"{words.weighed(edge)} has to wait: {name} comes before it, and joins two trees.")
            for edge in sorted(self.edges)
            if front <= edge != answer
        ]
        why = f"{name} is the first edge left whose ends lie in different trees."
        return one_edge(words, "Which edge is the next to be kept?", answer, why, wrong[:12], _GREED)

    def _summarise(self, run: Sequence[Accepted | Rejected]) -> None:
        kept = [verdict.edge for verdict in run if isinstance(verdict, Accepted)]
        self.mark([verdict.edge for verdict in run], Mark.REJECTED)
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

    def _keep(self, edges: Sequence[Edge]) -> None:
        self.mark(edges, Mark.TREE)
        self.sets.clear()
        for edge in edges:
            self.trees.add(edge)
        self._list_trees()

    def _list_trees(self) -> None:
        self.sets.retitle(f"{counted(len(self.trees.members), 'tree')}, weighing {self.words.total(self.trees.edges)}")
        for tree, members in self.trees.members.items():
            self.sets.chip(tree, text=braced(self.words, members, most=9), order=members[0] + 1)

    def mark(self, edges: Sequence[Edge], mark: Mark) -> None:
        for edge in edges:
            self.picture.edge(edge.id, mark)
            self.queue.chip(edge.id, mark)

    def glow(self, *edges: Edge) -> None:
        self.picture.glow(edges=[edge.id for edge in edges])
        self.queue.glow(*(edge.id for edge in edges))
