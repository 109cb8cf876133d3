"""Union-find at work: the scan once more, with its pointers drawn and counted beside a search."""

from collections.abc import Sequence
from itertools import groupby

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.rooting import RootedForest
from mstviz.graph import Graph
from mstviz.lessons.pictures import graph_picture, tree_places
from mstviz.lessons.scenes.building.choices import fit_a_line
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.topics.kruskal.work import Lookup, lookups, searches
from mstviz.lessons.words import Words, listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network, Notes
from mstviz.player.questions import Idea, Option, Question
from mstviz.player.story import Story
from mstviz.wording import counted

_TOLD_SINGLY = 14
_RULES = {
    "union": ("union", "One leader points to the other: two sets become one."),
    "by-size": ("Union by size", "The smaller set's leader points to the larger set's."),
    "compression": ("Path compression", "A find shortens the way that it climbs, to half its length."),
}
"""By the kind of moment that teaches each."""


def cases(lookup: Lookup) -> list[str]:
    """The rules that a lookup shows."""
    unequal = lookup.union and lookup.sizes[0] != lookup.sizes[1]
    return [rule for rule, shown in zip(_RULES, (lookup.union, unequal, lookup.shortened), strict=True) if shown]


class UnionFind:
    def __init__(self, story: Story, graph: Graph) -> None:
        self.story, self.graph, self.words = story, graph, Words(graph)
        edges = edges_of(graph)
        self.lookups = list(lookups(graph.n, edges))
        self.searched = dict(zip(sorted(edges), searches(graph.n, edges), strict=False))
        self.picture = story.add(graph_picture(graph, "The graph, and the search"))
        self.pointers = story.add(Network("Union-find: pointers to leaders", share=0.9))
        self.rules = story.add(Notes("Union-find"))
        most = max(sum(map(len, self.searched.values())), sum(lookup.followed for lookup in self.lookups))
        self.race = Race(story, "Steps along an edge or a pointer", "union-find", "searching", most)
        self.parent: dict[int, int] = {}
        self._deepest = max((len(way) for lookup in self.lookups for way in lookup.ways), default=1)

    def tell(self) -> None:
        story = self.story
        story.chapter("Union-find", top=[self.picture, self.pointers], right=[self.race.bars, self.rules])
        story.legend("vertex", Mark.TREE, "leader of a set")
        story.legend("arrow", Mark.POINTER, "pointer")
        story.legend_glow(Glow.PATH, "searched")
        self._draw()
        self.rules.note("search", "Searching", "Walk the kept edges from one end, looking for the other.", Mark.RIVAL)
        story.say(
            "How does a program see that two ends are in one tree? It could search the kept edges from one end, but "
            "that may walk the whole tree. We replay the run, and count such searches beside a faster way: union-find.",
            at="search",
            beat=True,
        )
        self.rules.note("find", "find", "Follow the pointers to the leader. Same leader, same tree.")
        self.pointers.glow(vertices=range(self.graph.n))
        story.say(
            "Union-find keeps each tree's vertices as a set with one leader. Other members have a pointer towards "
            "the leader, and the operation find follows those. Pointers are not graph edges. At first each vertex "
            "leads a set of its own.",
            at="leaders",
            key=True,
        )
        firsts = {rule: lookup for lookup in reversed(self.lookups) for rule in cases(lookup)}
        told = {lookup.edge for lookup in (*self.lookups[:_TOLD_SINGLY], *firsts.values())}
        for singly, run in groupby(self.lookups, lambda lookup: lookup.edge in told):
            if not singly:
                self._summarise(list(run))
                continue
            for lookup in run:
                for rule in cases(lookup):
                    if firsts[rule] is lookup:
                        self._teach(rule, lookup)
                self._look_up(lookup)
                if max(self._forest().depth) > 1:
                    self._tell_depth()
        self._tell_depth()
        if "compression" not in firsts:
            self.rules.note("compression", *_RULES["compression"])
            story.say(
                "No find climbed far here. One that does makes each vertex that it stands on point two levels up, so "
                "that the next find is shorter. That is path compression.",
                at="compression",
            )

    def _teach(self, rule: str, lookup: Lookup) -> None:
        name = self.words.vertex
        self._light(lookup)
        self.pointers.glow(arrows=[vertex for way in lookup.ways for vertex in way[:-1]])
        self.rules.note(rule, *_RULES[rule])
        if rule == "union":
            rest = f"{self._found(lookup)}, so the trees differ. To merge the sets takes one new pointer: a union."
        elif rule == "by-size":
            rest = (
                f"{self._found(lookup)}, of sets of {lookup.sizes[0]} and {lookup.sizes[1]}. Which should step down? "
                "All its members end up one pointer further away, so we choose the smaller set's: union by size."
            )
        else:
            way = max(lookup.ways, key=len)
            rest = (
                f"find({name(way[0])}) climbs {len(way) - 1} pointers to {name(way[-1])}. To spare the next find that "
                f"climb, it points {name(way[0])} past its parent, and goes on like that up the way: path compression."
            )
        self.story.say(f"{self.words.weighed(lookup.edge)}: {rest}", at=rule, key=rule != "union")

    def _look_up(self, lookup: Lookup) -> None:
        name, searched = self.words.vertex, self.searched[lookup.edge]
        question = self._which_pointers(lookup)
        self._apply([lookup])
        self.picture.glow(Glow.PATH, edges=[edge.id for edge in searched])
        self._light(lookup)
        self.pointers.glow(arrows=lookup.changes)
        narration = f"{self._found(lookup)}: one tree, so it is rejected."
        if lookup.union:
            loser, winner = map(name, lookup.union)
            how = "The sets are equally large, so either will do" if len(set(lookup.sizes)) == 1 else "By size"
            narration = f"{self._found(lookup)}. {how}: {loser} now points to {winner}."
        if lookup.shortened:
            moved = listing((f"{name(vertex)} to {name(to)}" for vertex, to in lookup.shortened.items()), 2)
            narration += f" Compression points {moved}."
        self.story.say(
            f"{self.words.weighed(lookup.edge)}: {narration} The finds followed {counted(lookup.followed, 'pointer')}; "
            "a search "
            f"from {name(lookup.edge.u)} follows {counted(len(searched), 'edge')}.",
            at="lookup",
            ask=question,
            beat=True,
        )

    def _found(self, lookup: Lookup) -> str:
        one, other = (self.words.vertex(way[-1]) for way in lookup.ways)
        return f"the leaders are {one} and {other}" if lookup.union else f"both ends have the leader {one}"

    def _which_pointers(self, lookup: Lookup) -> Question | None:
        """None where a tie between sizes would decide."""
        name, changes = self.words.vertex, lookup.changes
        names = list(map(name, range(self.graph.n)))
        if not changes or (lookup.union and len(set(lookup.sizes)) == 1) or not fit_a_line(names):
            return None
        replies = dict.fromkeys(range(self.graph.n), "is on neither end's way to its leader")
        for way in lookup.ways:
            replies |= dict.fromkeys(way, "points to its leader already") | {way[-1]: "stays a leader"}
        replies |= dict.fromkeys(
            lookup.shortened, "is two or more pointers from its leader, so the find shortens its way"
        )
        if lookup.union:
            replies[lookup.union[0]] = f"leads the smaller set, so it gets a pointer to {name(lookup.union[1])}"
        return Question(
            f"Next is {self.words.weighed(lookup.edge)}. Mark every vertex whose pointer is new or changed afterwards.",
            tuple(map(name, sorted(changes))),
            " ".join(f"{name(vertex)} {replies[vertex]}." for vertex in list(changes)[-2:]),
            [Option(name(vertex), f"{name(vertex)} {reply}.", vertex=vertex) for vertex, reply in replies.items()],
            Idea("Path compression", "compression") if lookup.shortened else Idea("Union by size", "by-size"),
        )

    def _summarise(self, run: Sequence[Lookup]) -> None:
        self._apply(run)
        self.picture.glow(edges=[lookup.edge.id for lookup in run if lookup.union])
        self.story.say(
            f"The next {counted(len(run), 'edge')}, in the same way: union-find takes "
            f"{counted(sum(lookup.followed for lookup in run), 'step')}, and searching "
            f"{sum(len(self.searched[lookup.edge]) for lookup in run):,}.",
            at="lookups",
            beat=True,
        )

    def _tell_depth(self) -> None:
        """Opens the chapter on cost, the first time that it is called."""
        if not self.story.first_time("doubling"):
            return
        self.story.chapter("Cost", top=[self.picture, self.pointers], right=[self.race.bars, self.rules])
        forest, n = self._forest(), self.graph.n
        vertex = max(range(n), key=forest.depth.__getitem__)
        self.pointers.glow(vertices=[vertex], arrows=[edge.id for edge in forest.climb(vertex, forest.root[vertex])])
        self.rules.note("by-size", *_RULES["by-size"])
        self.story.say(
            "How long can a find get? With union by size, a vertex gets one pointer further from its leader only when "
            f"its set at least doubles. With n = {n} that can happen {counted(n.bit_length() - 1, 'time')} (log₂ n). "
            f"The longest way now has {counted(forest.depth[vertex], 'pointer')}.",
            at="doubling",
            key=True,
        )

    def _apply(self, run: Sequence[Lookup]) -> None:
        for lookup in run:
            self.picture.edge(lookup.edge.id, Mark.TREE if lookup.union else Mark.REJECTED)
            self.parent |= lookup.changes
            self.race.add(lookup.followed, len(self.searched[lookup.edge]))
        self._draw()

    def _light(self, lookup: Lookup) -> None:
        self.picture.glow(edges=[lookup.edge.id])
        self.pointers.glow(vertices=[lookup.edge.u, lookup.edge.v])

    def _forest(self) -> RootedForest:
        links = [Edge(0, vertex, vertex, parent) for vertex, parent in self.parent.items()]
        return RootedForest(self.graph.n, links, (v for v in range(self.graph.n) if v not in self.parent))

    def _draw(self) -> None:
        forest = self._forest()
        across = [x for x, _ in tree_places(forest)]
        # Arrows bow to the left, so they pass clear of each other if a parent stands over its last child.
        for vertex in reversed(forest.preorder):
            across[forest.P[vertex]] = max(across[forest.P[vertex]], across[vertex])
        levels = max(self._deepest - 1, *forest.depth, 2)
        for vertex, x in enumerate(across):
            mark = Mark.PLAIN if vertex in self.parent else Mark.TREE
            at = 0.04 + 0.96 * x, 0.05 + 0.9 * forest.depth[vertex] / levels
            self.pointers.vertex(vertex, mark, at=at, text=self.words.vertex(vertex))
        for vertex, parent in self.parent.items():
            self.pointers.arrow(vertex, Mark.POINTER, ends=(vertex, parent))
