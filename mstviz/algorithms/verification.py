"""F-heavy and F-light edges, straight from the definition.

Each edge's path in F is walked in full, so this takes O(nm) time at worst. `komlos` needs O(n + m) comparisons.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.rooting import RootedForest


@dataclass(frozen=True)
class Judged:
    edge: Edge
    path: tuple[Edge, ...] | None
    """F's path between the edge's ends: empty for a loop, and None if they lie in different trees."""

    @property
    def maximum(self) -> Edge | None:
        return max(self.path or (), default=None)

    @property
    def heavy(self) -> bool:
        """Whether F joins the ends by lighter edges alone. Of equal weights, the one listed first is lighter."""
        return self.path is not None and all(other < self.edge for other in self.path)

    @property
    def tied(self) -> bool:
        return self.maximum is not None and self.maximum.weight == self.edge.weight

    @property
    def witness(self) -> bool:
        """Whether the edge proves that F is no minimum spanning forest, which a tie does not."""
        return not self.heavy and not self.tied


def judge(n: int, forest: Sequence[Edge], edges: Iterable[Edge]) -> Iterator[Judged]:
    """Find the path of each edge outside the forest F. F's own edges are F-light."""
    rooted, own = RootedForest(n, forest), set(forest)
    for edge in edges:
        if edge not in own:
            joined = rooted.root[edge.u] == rooted.root[edge.v]
            yield Judged(edge, tuple(rooted.path(edge.u, edge.v)) if joined else None)


def walked(verdicts: Iterable[Judged]) -> int:
    """The comparisons of weights: k - 1 find the maximum of a path of k edges, and one more judges the edge."""
    return sum(len(verdict.path or ()) for verdict in verdicts)
