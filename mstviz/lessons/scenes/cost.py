"""What every chapter on cost shows: two counters that race, their growth, and the factors of the bound."""

from collections.abc import Callable, Iterable
from functools import cache

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.generators import generate
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars
from mstviz.player.story import Story


class Race:
    """The work of a lesson's method beside its rival's, as two bars on the scale of `most`."""

    def __init__(self, story: Story, title: str, method: str, rival: str, most: int, share: float = 0.3) -> None:
        self.bars = story.add(Bars(title, share, snug=True))
        self._most = max(most, 1)
        self.method = self.rival = 0
        self.bars.bar("rival", Mark.RIVAL, text=rival, value="0", end=0)
        self.bars.bar("method", Mark.METHOD, text=method, value="0", end=0)

    def add(self, method: int = 0, rival: int = 0) -> None:
        """Count more work. A bar that grows is lit."""
        self.method += method
        self.rival += rival
        for key, more, total in ("rival", rival, self.rival), ("method", method, self.method):
            self.bars.bar(key, value=f"{total:,}", end=total / self._most)
            if more:
                self.bars.glow(key)


@cache
def measured(
    work: Callable[[int, list[Edge]], float], kind: str, sizes: Iterable[int], edge_factor: int | None = None
) -> list[tuple[int, float]]:
    """A line for a plot: `work(n, edges)` on the generated graph of each size. Run once a process."""
    return [(n, work(n, list(edges_of(generate(kind, n, edge_factor=edge_factor))))) for n in sizes]
