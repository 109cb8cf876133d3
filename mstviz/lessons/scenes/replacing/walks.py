"""A scan's events, grouped by spare and by walk, so that a lesson can look ahead and sum up."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.plans import Called, Finished, Replaced, Scanned, Tested
from mstviz.algorithms.rooting import RootedForest


@dataclass
class Walk:
    """One call of PathLabel."""

    s: int
    t: int
    route: list[int] = field(default_factory=list)
    """Every vertex that it stands on. Empty if the call returns at once."""
    claimed: list[Edge] = field(default_factory=list)
    events: list[object] = field(default_factory=list)

    @property
    def moves(self) -> int:
        return max(len(self.route) - 1, 0)


@dataclass
class Spare:
    """A non-tree edge that the scan reaches."""

    edge: Edge
    cycle: list[Edge]
    walks: list[Walk] = field(default_factory=list)

    @property
    def claimed(self) -> list[Edge]:
        return [edge for walk in self.walks for edge in walk.claimed]

    @property
    def moves(self) -> int:
        return sum(walk.moves for walk in self.walks)

    @property
    def events(self) -> list[object]:
        return [event for walk in self.walks for event in walk.events]


def spares_of(forest: RootedForest, events: Iterable[object]) -> list[Spare]:
    spares: list[Spare] = []
    for event in events:
        if isinstance(event, Scanned):
            spares.append(Spare(event.edge, forest.path(event.edge.u, event.edge.v)))
        elif isinstance(event, Called):
            spares[-1].walks.append(Walk(event.s, event.t))
        elif spares and not isinstance(event, Finished):
            walk = spares[-1].walks[-1]
            walk.events.append(event)
            if isinstance(event, Tested):
                walk.route.append(event.vertex)
            elif isinstance(event, Replaced):
                walk.claimed.append(forest.up[event.vertex])
    return spares
