"""What all chapters of the lesson share: the graph's picture, the pseudocode, and the words for a failure."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.k_most_vital import Certificate, Failure, Rebuilt
from mstviz.algorithms.rooting import RootedForest
from mstviz.graph import Graph
from mstviz.lessons.pictures import graph_picture
from mstviz.lessons.words import Words, label, listing
from mstviz.player.marks import Mark
from mstviz.player.panels import Code
from mstviz.player.questions import Option
from mstviz.player.story import Story
from mstviz.weights import Weight, nearest

_LISTING = """
1|Peel off the forests T1 to T{forests}
2|List each tree edge's replacements
3|for each {fewer} do
4|  Shrink each piece to one node
5|  Remove the worst spares as well
6|for each {almost} do
7|  Rebuild the tree without {them}
8|  Remove its most vital edge as well
9|return the worst set, and any cut
"""
_MOST_OPTIONS = 12


class FailureScene:
    def __init__(self, story: Story, graph: Graph, k: int) -> None:
        self.story, self.graph, self.k = story, graph, k
        self.words = Words(graph)
        self.certificate = Certificate(graph.n, edges_of(graph), k)
        self.noun = "tree" if len(self.certificate.tree) == graph.n - 1 else "forest"
        self.set = "pair" if k == 2 else "triple"
        self.picture = story.add(graph_picture(graph, share=1.25))
        fewer, almost = ("tree edge", "tree edge") if k == 2 else ("tree edge or pair of them", "pair of tree edges")
        listing = _LISTING.format(forests=k + 1, fewer=fewer, almost=almost, them="it" if k == 2 else "them")
        self.code = story.add(Code(f"The k most vital edges (Liang), k = {k}", listing))
        self._resting: dict[Edge, Mark] = {}
        self._disturbed: list[Edge] = []
        story.legend("edge", Mark.TREE, "tree edge")
        story.legend("edge", Mark.FAILED, "failed edge")
        story.legend("edge", Mark.REPAIR, "enters the tree")
        story.legend("edge", Mark.FADED, "never needed")

    def rest(self, edges: Iterable[Edge], mark: Mark) -> None:
        """Give edges the mark that they go back to after each failure."""
        for edge in edges:
            self._resting[edge] = mark
            self.picture.edge(edge.id, mark)

    def fail(self, removed: Iterable[Edge] = (), entering: Iterable[Edge] = ()) -> None:
        """Show these edges failed and these in their place, and no others."""
        marks: Mapping[Edge, Mark] = dict.fromkeys(entering, Mark.REPAIR) | dict.fromkeys(removed, Mark.FAILED)
        for edge in (*self._disturbed, *marks):
            self.picture.edge(edge.id, marks.get(edge) or self._resting.get(edge, Mark.PLAIN))
        self._disturbed = list(marks)

    def light(self, edges: Iterable[Edge]) -> None:
        self.picture.glow(edges=[edge.id for edge in edges])

    def repaired(self, case: Rebuilt) -> RootedForest:
        return RootedForest(self.graph.n, [*case.repairs, *case.entering])

    @staticmethod
    def cut_off(forest: RootedForest, edge: Edge) -> Sequence[int]:
        """The smaller of the two sides that a tree edge joins."""
        top = forest.lower_end(edge)
        other = [vertex for vertex in forest.subtree(forest.root[top]) if not forest.contains(top, vertex)]
        return min(forest.subtree(top), other, key=len)

    def options(self, among: Sequence[Edge], reply: Callable[[Edge], str]) -> list[Option]:
        """All these edges to click, each with the reply for getting it wrong. Empty if too few or too many."""
        if not 1 < len(among) <= _MOST_OPTIONS:
            return []
        return [Option(self.words.edge(edge), reply(edge), edge.id) for edge in sorted(among, key=self.words.edge)]

    def fails(self, failed: Sequence[Edge]) -> str:
        """ "a–b (2) fails"."""
        return f"{listing(map(self.words.weighed, failed))} {'fail' if failed[1:] else 'fails'}"

    def enters(self, entering: Sequence[Edge]) -> str:
        """ "a–c (9) enters"."""
        return f"{listing(map(self.words.weighed, entering))} {'enter' if entering[1:] else 'enters'}"

    def weight(self, exact: Fraction) -> Weight:
        return nearest(exact, whole=self.graph.w.dtype.kind == "i")

    def plus(self, failure: Failure) -> str:
        """ "+21"."""
        return f"+{label(self.weight(failure.increase))}"

    def sum(self, failure: Failure) -> str:
        """ "12 + 15 − 2 − 4 = 21": what enters the tree, less what leaves it."""

        def term(edge: Edge) -> str:
            return f"({label(edge.weight)})" if edge.weight < 0 else label(edge.weight)

        lost = [edge for edge in failure.removed if edge in self.certificate.tree]
        terms = " − ".join([" + ".join(map(term, failure.entering)), *map(term, lost)])
        return f"{terms} = {label(self.weight(failure.increase))}".replace(" ", "\N{NO-BREAK SPACE}")
