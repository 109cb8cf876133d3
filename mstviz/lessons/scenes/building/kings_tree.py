"""Linear-time verification in pictures: King's Borůvka tree of a forest, and Komlós's search down it."""

from collections.abc import Callable, Iterable, Sequence
from functools import cmp_to_key
from statistics import fmean

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.verification import Judged, Node, PathMaxima
from mstviz.lessons.scenes.building.heavy import Namer, light_path, type_maximum
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network, Point
from mstviz.player.questions import Idea
from mstviz.player.story import Story

_IDEA = Idea("Path maxima in King's Borůvka tree", "king")
_WHY_KING = (
    "Why? Each edge on the way up is the lightest out of a piece that the path also leaves, so none exceeds the "
    "maximum. And the ends meet only once the maximum is marked, by an end's piece: any piece between has a lighter "
    "way out."
)
KOMLOS = (
    "One search serves all k paths through a node, in about log₂ k comparisons. As the nodes halve at each level, "
    "that adds up to O(n + m)."
)


def sorting_comparisons(edges: Iterable[Edge]) -> int:
    """Those of Kruskal's algorithm, which are all in its sort. They are counted as Python's sort makes them."""
    made = 0

    def compare(a: Edge, b: Edge) -> int:
        nonlocal made
        made += 1
        return -1 if a < b else 1

    sorted(edges, key=cmp_to_key(compare))
    return made


def _key(node: Node) -> str:
    return f"{node.level}_{node.vertex}"


class KingsTree:
    """It starts as a row of leaves. `verdicts` are those of the edges outside the forest."""

    def __init__(
        self, title: str, forest: Sequence[Edge], verdicts: Sequence[Judged], name: Callable[[int], str]
    ) -> None:
        self.picture = Network(title)
        self.maxima = PathMaxima(forest, [verdict.edge for verdict in verdicts])
        self._tree, self._name = self.maxima.tree, name
        self.height = max((node.level for node in self._tree.parent.values()), default=0)
        self.example = max(
            (verdict for verdict in verdicts if verdict.path), key=lambda verdict: len(verdict.path or ()), default=None
        )
        """The edge with the longest path."""
        self._leaves = sorted((node for node in self._tree.up if not node.level), key=lambda n: self._way_up(n)[::-1])
        columns: dict[Node, list[float]] = {}
        for index, leaf in enumerate(self._leaves):
            for node in self._way_up(leaf):
                columns.setdefault(node, []).append(index / (len(self._leaves) - 1))
        self._places: dict[Node, Point] = {
            node: (fmean(xs), 1 - node.level / self.height) for node, xs in columns.items()
        }
        for leaf in self._leaves:
            self.picture.vertex(_key(leaf), at=self._places[leaf], text=name(leaf.vertex))

    def _way_up(self, node: Node) -> list[Node]:
        return [node, *self._way_up(self._tree.parent[node])] if node in self._tree.parent else [node]

    def grow(self, height: int) -> None:
        """Draw what the first `height` phases make."""
        for node, parent in self._tree.parent.items():
            if node.level < height:
                weight = label(self._tree.up[node].weight)
                self.picture.vertex(_key(parent), at=self._places[parent])
                self.picture.edge(_key(node), Mark.SECOND, ends=(_key(node), _key(parent)), text=weight)

    def compare(self, story: Story, graph: Network, forest: str, name: Namer) -> None:
        """Two steps on King's theorem, with the example's path in the picture `graph` beside its way in the tree."""
        example = self.example
        assert example
        assert example.maximum
        left, right = self._tree.climbs(example.edge.u, example.edge.v) or ([], [])
        ends = f"{self._name(example.edge.u)} and {self._name(example.edge.v)}"
        prompt = f"In King's tree, what is the largest weight on the way between the leaves {ends}?"
        theorem = (
            f"Between {ends}, both pictures have the maximum {label(example.maximum.weight)}. That is King's theorem: "
            f"the heaviest edge between two leaves is the heaviest on their path in {forest}."
        )
        for at, narration in ("king", theorem), ("why-king", _WHY_KING):
            light_path(graph, example)
            graph.glow(edges=[example.maximum.id])
            self.picture.glow(Glow.PATH, edges=map(_key, left + right), vertices=[_key(left[0]), _key(right[0])])
            self.picture.glow(edges=[_key(node) for node in left + right if self._tree.up[node] == example.maximum])
            story.say(narration, at=at, ask=type_maximum(prompt, example, name, _IDEA) if at == "king" else None)

    def show_search(self) -> str:
        """Write the maxima beside the nodes above the leaf that has the most, and say what they are. Needs a path."""
        above = self.maxima.above
        leaf = max(self._leaves, key=lambda node: (len(set(above[node].values())), len(above[node])))
        nodes = [node for node in self._way_up(leaf) if above.get(node)]
        weights = {node: [label(edge.weight) for edge in dict.fromkeys(above[node].values())] for node in nodes}
        for node in nodes:
            self.picture.vertex(_key(node), note=f"max {', '.join(weights[node])}")
        self.picture.glow(Glow.PATH, edges=map(_key, nodes))
        self.picture.glow(vertices=map(_key, nodes))
        return (
            "Komlós splits each path into two climbs, from its ends up to where they meet. Each node keeps the maxima "
            f"of the climbs through it: {listing(weights[leaf])} at {self._name(leaf.vertex)}. Its parent's list is "
            "already in order, so one binary search with its own edge updates them all."
        )
