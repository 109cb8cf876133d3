"""Linear-time verification in pictures: King's Borůvka tree of a forest, and Komlós's search down it."""

from collections.abc import Callable, Iterable, Sequence
from functools import cmp_to_key
from statistics import fmean

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.verification import Judged, Node, PathMaxima
from mstviz.lessons.scenes.building.heavy import Namer, light_path, type_maximum
from mstviz.lessons.words import label
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network, Notes, Panel, Point, Table
from mstviz.player.questions import Idea, Question
from mstviz.player.story import Story

_IDEA = Idea("Path maxima in King's Borůvka tree", "king")
_NONE_HEAVIER = (
    "Why? Each node on the way up is a piece that holds one end and not the other, so the path has to leave it. The "
    "piece marked its lightest way out. So no weight on the way up exceeds the path's maximum."
)
_MAXIMUM_IS_THERE = (
    "And the maximum is on the way up. The ends meet only after some piece marks that edge. A piece in the middle of "
    "the path has a lighter way out at its other side{here}. So the piece that marks it holds an end."
)
_LISTED, _OWN = (30, 45, 60, 75), 50
"""A list of maxima and a node's own weight, for the sketch of a search."""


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
        self._edges = [verdict.edge for verdict in verdicts]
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
        heaviest = [node for node in left + right if self._tree.up[node] == example.maximum]
        inner = [
            (end, edge)
            for edge in example.path or ()
            for end in (example.maximum.u, example.maximum.v)
            if end in (edge.u, edge.v) and edge != example.maximum
        ][:1]
        here = "".join(f", as {self._name(end)} has with {label(edge.weight)}" for end, edge in inner)
        there = _MAXIMUM_IS_THERE.format(here=here)
        for at, narration in ("king", theorem), ("why-king", _NONE_HEAVIER), ("why-king", there):
            light_path(graph, example)
            self.picture.glow(Glow.PATH, edges=map(_key, left + right), vertices=[_key(left[0]), _key(right[0])])
            if narration is _NONE_HEAVIER:
                self.picture.glow(vertices=map(_key, left + right))
            else:
                graph.glow(edges=[example.maximum.id, *(edge.id for _, edge in inner if narration is there)])
                self.picture.glow(edges=map(_key, heaviest))
            story.say(narration, at=at, ask=type_maximum(prompt, example, name, _IDEA) if at == "king" else None)

    def _other_ends(self, leaf: Node) -> dict[Edge, int]:
        """Each maximum in a leaf's list, in order, with the far end of a path that needs it."""
        ends = [edge.u + edge.v - leaf.vertex for edge in self._edges if leaf.vertex in (edge.u, edge.v)]
        tops = {len(climbs[0]): end for end in ends if (climbs := self._tree.climbs(leaf.vertex, end))}
        return {maximum: tops[top] for top, maximum in self.maxima.above[leaf].items()}

    def words(self) -> Table:
        """The levels at which climbs end, as bits, for the lowest node that has the most of them and its children."""
        tops, parent = self.maxima.tops, self._tree.parent
        piece = max((parent[leaf] for leaf in self._leaves), key=lambda node: len(tops.get(node, ())))
        levels = range(self.height, 0, -1)
        table = Table("A bit says: a climb through here ends at", ["node", *(f"level {i}" for i in levels)], snug=True)
        for node in *(leaf for leaf in self._leaves if parent[leaf] == piece), piece:
            name = "their parent" if node.level else self._name(node.vertex)
            table.row(_key(node), [name, *(int(level in tops.get(node, ())) for level in levels)])
            self.picture.glow(vertices=[_key(node)])
        table.glow(_key(piece))
        return table

    def search(self, story: Story, notes: Notes, right: Sequence[Panel], ask: Question | None = None) -> None:
        """Three steps on Komlós's method: the lists above the leaf that has the longest, one search, and their sum."""
        above = self.maxima.above
        leaf = max(self._leaves, key=lambda node: (len(set(above[node].values())), len(above[node])))
        nodes = [node for node in self._way_up(leaf) if above.get(node)]
        for node in nodes:
            weights = (label(edge.weight) for edge in dict.fromkeys(above[node].values()))
            self.picture.vertex(_key(node), note=f"max {', '.join(weights)}")
        self.picture.glow(Glow.PATH, edges=map(_key, nodes))
        self.picture.glow(vertices=map(_key, nodes))
        ends = self._other_ends(leaf)
        ways = " and ".join([f"weight {label(edge.weight)} towards {self._name(ends[edge])}" for edge in ends][:2])
        story.say(
            "Komlós splits each path into two climbs, from its ends up to where they meet. Each node lists the maxima "
            f"of its climbs, from there up. Vertex {self._name(leaf.vertex)} has {ways}. A longer climb contains "
            "a shorter, so the list is in order.",
            at="komlos",
            key=True,
        )

        heights = range(1, len(_LISTED) + 2)
        sketch = story.add(
            Table(
                "A sketch from a taller tree: the maxima of five climbs", ["levels up", *map(str, heights)], snug=True
            )
        )
        sketch.row("parent", ["the parent's list", "", *_LISTED])
        sketch.row("node", [f"the node's, under an edge of {_OWN}", _OWN, *(max(_OWN, other) for other in _LISTED)])
        sketch.glow("node")
        story.scene(top=[self.picture], bottom=[sketch], right=right)
        notes.note("search", "A search: log k", "One binary search serves all k climbs through a node.")
        story.say(
            f"A node makes its list from its parent's. If its own edge weighs {_OWN}, every maximum under {_OWN} "
            f"becomes {_OWN}, and the others stay. The list is in order, so one binary search finds the boundary: "
            "about log₂ k comparisons for k climbs.",
            at="komlos-search",
        )

        columns = ["level", "nodes, at most", "climbs for each", "comparisons"]
        levels = story.add(
            Table("The searches at worst: 2m climbs in equal shares, x = 2m/n at a leaf", columns, snug=True)
        )
        levels.row(0, ["leaves", "n", "x", "n log₂ x"])
        for level in 1, 2, 3:
            levels.row(level, [f"{level} up", f"n/{2**level}", f"{2**level}x", f"n/{2**level} (log₂ x + {level})"])
        levels.row("all", ["all", "2n", "", "2n log₂ x + 2n"])
        levels.glow("all")
        story.scene(top=[self.picture], bottom=[levels], right=right)
        notes.note("komlos", "All searches: O(n + m)", "Each level has half the nodes, at one comparison more.")
        story.say(
            "At most 2m climbs pass a level. Equal shares cost most, since log grows ever more slowly: x = 2m/n at "
            "each leaf. One level up, half the nodes have twice the climbs, at one comparison more. The halving wins, "
            "and n log₂ x < nx = 2m: O(n + m) in all.",
            at="komlos-sum",
            ask=ask,
        )
