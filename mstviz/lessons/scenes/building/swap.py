"""Why the lightest edge across a cut belongs in the tree, shown on a cycle of the graph at hand."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

import networkx as nx

from mstviz.algorithms.edges import Edge
from mstviz.lessons.words import Words, number
from mstviz.player.marks import Glow
from mstviz.player.panels import Network
from mstviz.player.story import Story
from mstviz.weights import difference


@dataclass(frozen=True)
class Swap:
    edge: Edge
    """The lightest across the cut."""
    detour: list[Edge]
    """Another way between its ends."""
    rival: Edge
    """Where the detour crosses the cut."""

    def tell(self, story: Story, words: Words, pictures: Iterable[Network]) -> None:
        for picture in pictures:
            picture.glow(Glow.PATH, edges=[other.id for other in self.detour])
            picture.glow(edges=[self.edge.id, self.rival.id])
        saving = difference(self.rival.weight, self.edge.weight)
        story.legend_glow(Glow.PATH, "another way round")
        story.say(
            f"Could a tree do better without {words.weighed(self.edge)}? No: it would need another way between "
            f"{words.vertex(self.edge.u)} and {words.vertex(self.edge.v)}, which "
            f"must cross the cut too, say by {words.weighed(self.rival)}. Swap the two: all stays connected, and "
            f"{f'we save {number(saving)}' if saving else 'the cost is the same'}.",
            at="exchange",
            key=True,
        )


def swap_across(edges: Iterable[Edge], edge: Edge, side: Collection[int]) -> Swap | None:
    """`edge` leaves the vertices `side`. None if it lies on no cycle."""
    others = nx.empty_graph([edge.u, edge.v])
    others.add_edges_from((other.u, other.v, {"edge": other}) for other in edges if other != edge)
    if not nx.has_path(others, edge.u, edge.v):
        return None
    detour = [others.edges[ends]["edge"] for ends in nx.utils.pairwise(nx.shortest_path(others, edge.u, edge.v))]
    return Swap(edge, detour, next(other for other in detour if (other.u in side) != (other.v in side)))
