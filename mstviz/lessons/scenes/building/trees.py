"""A growing forest, each of its trees shaded in a picture."""

from mstviz.algorithms.disjoint_sets import DisjointSets
from mstviz.algorithms.edges import Edge
from mstviz.player.panels import Network


class ShadedTrees:
    """A tree goes by one of its vertices, which is also the key of its group in the picture."""

    def __init__(self, n: int, picture: Network) -> None:
        self._picture = picture
        self._sets = DisjointSets(n)
        self.edges: list[Edge] = []
        self.members = {vertex: [vertex] for vertex in range(n)}

    def tree_of(self, vertex: int) -> int:
        return self._sets.find(vertex)

    def add(self, edge: Edge) -> None:
        a, b = self.tree_of(edge.u), self.tree_of(edge.v)
        self._sets.union(a, b)
        self.edges.append(edge)
        tree = self.tree_of(a)
        self.members[tree] = sorted(self.members.pop(a) + self.members.pop(b))
        self._picture.remove(groups={a, b} - {tree})
        along = [other.id for other in self.edges if self.tree_of(other.u) == tree]
        self._picture.group(tree, self.members[tree], along=along)

    def unshade(self) -> None:
        self._picture.remove(groups=self.members)
