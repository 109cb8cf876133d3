"""A binary heap of edges that counts its comparisons. Each operation follows one branch, in O(log m) time."""

from mstviz.algorithms.edges import Edge


class Heap:
    """`edges[i]` is lighter than the two below it, `edges[2i + 1]` and `edges[2i + 2]`."""

    def __init__(self) -> None:
        self.edges: list[Edge] = []
        self.comparisons = 0

    def push(self, edge: Edge) -> None:
        """The edge takes the next free place, and rises past heavier ones."""
        self.edges.append(edge)
        place = len(self.edges) - 1
        while place and self._lighter(place, above := (place - 1) // 2):
            self._swap(place, above)
            place = above

    def pop(self) -> Edge:
        """Take the lightest edge. The last one moves to the top, and sinks past the lighter of the two below it."""
        self._swap(0, -1)
        lightest, place = self.edges.pop(), 0
        while (below := 2 * place + 1) < len(self.edges):
            if below + 1 < len(self.edges) and self._lighter(below + 1, below):
                below += 1
            if not self._lighter(below, place):
                break
            self._swap(place, below)
            place = below
        return lightest

    def _lighter(self, one: int, other: int) -> bool:
        self.comparisons += 1
        return self.edges[one] < self.edges[other]

    def _swap(self, one: int, other: int) -> None:
        self.edges[one], self.edges[other] = self.edges[other], self.edges[one]
