"""The chapter on cost: one sweep beside a rebuild for each failure, their growth, and the factors of the bound."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kruskal import Accepted, forest_and_rest, kruskal
from mstviz.algorithms.most_vital import replacements
from mstviz.algorithms.rooting import RootedForest
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.scenes.building.choices import some_edges
from mstviz.lessons.scenes.building.growth import Growth
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Notes
from mstviz.player.questions import Idea, Question, reasons
from mstviz.player.story import Offer
from mstviz.wording import counted

_SWEPT_SINGLY = 4
_WHY_NO_FACTOR_N = reasons(
    "cost",
    "There are n − 1 tree edges that could fail. Why does finding all their increases not cost n × m?",
    "One sweep serves all: each tree edge is settled once, then skipped.",
    "The first cycle through a tree edge gives its replacement. Later cycles jump over it.",
    {
        "Only the heaviest tree edge has to be tried.": "Vital does not mean heavy: each tree edge needs its increase.",
        "The edges are sorted once, so each rebuild is free.": "Each of n − 1 rebuilds still tests up to m edges.",
        "The lightest non-tree edge replaces every tree edge.": "It replaces only those on its own cycle.",
    },
    Idea("One sweep finds every replacement", "sweep"),
)


def rebuild(n: int, edges: Sequence[Edge], failed: Edge) -> list[Edge]:
    """The edges that Kruskal tests, until its tree is complete, in the graph without `failed`."""
    tested, missing = [], n - 1
    for verdict in kruskal(n, (edge for edge in edges if edge is not failed)):
        tested.append(verdict.edge)
        missing -= isinstance(verdict, Accepted)
        if not missing:
            break
    return tested


def rebuilding_work(n: int, edges: list[Edge]) -> int:
    in_order = sorted(edges)
    return sum(len(rebuild(n, in_order, edge)) for edge in forest_and_rest(n, edges)[0])


def sweep_work(n: int, edges: list[Edge]) -> int:
    """Each non-tree edge is tested, and each tree edge that has a replacement is settled."""
    tree, non_tree = forest_and_rest(n, edges)
    return len(non_tree) + len(replacements(RootedForest(n, tree), non_tree))


def cycle_work(n: int, edges: list[Edge]) -> int:
    tree, non_tree = forest_and_rest(n, edges)
    forest = RootedForest(n, tree)
    return sum(len(forest.path(edge.u, edge.v)) for edge in non_tree)


class Cost:
    def __init__(self, board: Board) -> None:
        self.board, self.story, self.words = board, board.story, board.words
        self.edges = sorted([*board.tree, *board.non_tree])
        self.rebuilds = {edge: len(rebuild(board.graph.n, self.edges, edge)) for edge in board.tree}
        most = max(sum(self.rebuilds.values()), board.graph.m)
        self.race = Race(self.story, "Edges handled, once they are sorted", "one sweep", "rebuilding", most)
        self.picture = self.story.add(graph_picture(board.graph))
        self.notes = self.story.add(Notes("Two ways to price every failure"))
        self.chips = self.story.add(Chips("The edges, lightest first"))

    def count(self, example: Edge) -> None:
        """`example` is a tree edge with a replacement, whose rebuild is shown."""
        self.story.chapter("Cost", top=[self.picture], right=[self.race.bars, self.notes, self.chips])
        for edge in self.edges:
            self.chips.chip(edge.id, text=self.words.weighed(edge))
        self._rebuild(example)
        self._sweep()

    def _rebuild(self, failed: Edge) -> None:
        board, story, words = self.board, self.story, self.words
        tested = rebuild(board.graph.n, self.edges, failed)
        spare = [edge for edge in tested if edge == board.replacements[failed]]
        self._mark([*board.tree, *spare], Mark.TREE)
        self._mark([failed], Mark.FAILED)
        story.legend_glow(Glow.PATH, "tested by Kruskal")
        self._glow(tested, Glow.PATH)
        self.race.add(rival=len(tested))
        self.notes.note("rival", "Rebuilding", "Run Kruskal once for each tree edge.", Mark.RIVAL)
        story.say(
            f"The obvious way to price a failure is to delete the edge and run Kruskal again. Without "
            f"{words.weighed(failed)} that tests {counted(len(tested), 'edge')}, only to find the old {board.noun} "
            f"with {words.edges(spare)} swapped in.",
            at="rebuild",
            beat=True,
        )
        self._mark(spare, Mark.PLAIN)
        self._mark([failed], Mark.TREE)
        self._glow(board.tree)
        self.race.add(rival=sum(self.rebuilds.values()) - len(tested))
        story.say(
            f"Each tree edge needs a rebuild of its own. With {counted(len(board.tree), 'tree edge')}, that makes "
            f"{counted(self.race.rival, 'test')}, though no rebuild changes more than one edge.",
            at="rebuilds",
        )

    def _sweep(self) -> None:
        board, story, words = self.board, self.story, self.words
        story.legend_glow(Glow.PATH, "its cycle")
        waiting = list(board.tree)
        why = "An edge can replace only the tree edges on its cycle. Lightest first, the first to come is the best."
        self.notes.note("sweep", "One sweep", why, Mark.METHOD)
        for index, edge in enumerate(board.non_tree[:_SWEPT_SINGLY]):
            cycle = board.forest.path(edge.u, edge.v)
            settled = [on for on in cycle if board.replacements[on] == edge]
            question = self._which_settled(edge, cycle, settled, waiting) if index else None
            waiting = [on for on in waiting if on not in settled]
            self._settle([edge])
            self._glow(cycle, Glow.PATH)
            self._glow([edge, *settled])
            result = f"it is the replacement for {words.edges(settled, 3)}" if settled else "it replaces nothing"
            if index:
                skipped = [on for on in cycle if on not in settled]
                opening = f"Next, {words.weighed(edge)}: {result}."
                rest = f" The sweep jumps over {words.edges(skipped, 3)}, settled before." if skipped else ""
            else:
                opening = (
                    "Ripple's sweep turns the question round: take the non-tree edges lightest first, and let each "
                    f"settle the open tree edges on its cycle. First is {words.weighed(edge)}: {result}."
                )
                rest = ""
            story.say(
                f"{opening}{rest} Edges handled: {1 + len(settled)}.",
                at="sweep",
                ask=question,
                beat=True,
                offer=None if index else Offer("Open the Ripple lesson", lesson="ripple"),
            )
        others = board.non_tree[_SWEPT_SINGLY:]
        self._settle(others)
        self._glow(others)
        opening = "The other non-tree edges go the same way. " if others else ""
        story.say(
            f"{opening}Each non-tree edge is tested once, and each tree edge is settled at most once. So one sweep "
            f"prices every failure with {counted(self.race.method, 'edge')} handled, against {self.race.rival:,}.",
            at="swept",
            key=True,
        )

    def _which_settled(
        self, edge: Edge, cycle: Sequence[Edge], settled: Sequence[Edge], waiting: Sequence[Edge]
    ) -> Question | None:
        name = self.words.edge
        replies = {on: f"{name(on)} is not on the cycle of {name(edge)}." for on in waiting}
        replies |= {on: f"{name(on)} is on the cycle, but a lighter edge has settled it." for on in cycle}
        replies |= {on: f"{name(on)} is on the cycle, and still open." for on in settled}
        prompt = f"The sweep comes to {self.words.weighed(edge)}. Mark every tree edge that it replaces, if any."
        why = "It replaces the edges on its cycle that no lighter edge has settled."
        return some_edges(self.words, prompt, settled, why, replies, Idea("One sweep finds every replacement", "sweep"))

    def _settle(self, edges: Sequence[Edge]) -> None:
        swept = set(edges)
        settled = {on: spare for on, spare in self.board.replacements.items() if spare and spare in swept}
        self._mark(edges, Mark.REJECTED)
        self._mark(list(settled), Mark.COVERED)
        self._mark(list(settled.values()), Mark.REPAIR)
        self.race.add(len(edges) + len(settled))

    def _mark(self, edges: Sequence[Edge], mark: Mark) -> None:
        for edge in edges:
            self.picture.edge(edge.id, mark)
            self.chips.chip(edge.id, mark)

    def _glow(self, edges: Sequence[Edge], glow: Glow = Glow.FOCUS) -> None:
        self.picture.glow(glow, edges=[edge.id for edge in edges])
        self.chips.glow(*(edge.id for edge in edges), glow=glow)

    def bound(self) -> None:
        story = self.story
        growth = Growth(story, "work", sizes=(12, 24, 48, 96, 192))
        factors = story.add(Notes("For n vertices and m edges"))
        growth.show(self.race, factors)
        first, last = growth.draw(Mark.RIVAL, "rebuilding", rebuilding_work)
        factors.note("rival", "Rebuilding: n × m", "Each of n − 1 failures takes up to m tests.", Mark.RIVAL)
        story.say(
            "Now larger graphs. Rebuilding runs Kruskal n − 1 times, so its work for each edge grows with the graph: "
            f"from {first} at {growth.sizes[0]} vertices to {last} at {growth.sizes[-1]}.",
            at="rebuild-growth",
            beat=True,
        )
        growth.draw(Mark.METHOD, "one sweep", sweep_work)
        factors.note(
            "sweep", "Sweep: m × α(n)", "Each edge once, with a few finds to jump over settled ones.", Mark.METHOD
        )
        story.say(
            "The sweep handles each edge once, at any size. A new union-find merges the ends of each settled edge, so "
            "one find jumps over a whole run of them, at almost constant cost, α(n). The Gabow–Tarjan lesson removes "
            "even that factor.",
            at="sweep-growth",
            ask=_WHY_NO_FACTOR_N,
            key=True,
        )
        first, last = growth.draw(Mark.THIRD, "walking the cycles", cycle_work)
        factors.note("cycles", "Ranges: m × cycle length", "For non-tree edges only. At worst m × n.", Mark.THIRD)
        story.say(
            "The sweep gives the tree edges' ranges too. For each other edge we walked its cycle to find the heaviest: "
            f"{first} to {last} steps for each edge here, and up to n on a deep tree. Verification, from lesson 4, "
            "finds them all in O(n + m).",
            at="cycle-growth",
        )
        factors.note("all", "Most vital edge: O(m log m)", "One sort, one tree, one sweep.")
        story.say(
            "Both methods first sort the edges and build the tree, in O(m log m). After that, one subtraction for "
            "each tree edge picks the worst. So finding the most vital edge costs about as much as building one tree.",
            at="bound",
            key=True,
        )
