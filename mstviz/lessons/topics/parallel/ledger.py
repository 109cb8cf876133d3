"""Counting rounds and processors."""

from collections.abc import Iterable, Sequence

from mstviz.algorithms.parallel import Compared, Doubled, Event, Reduced, Split, Spread, Subtracted, Toured
from mstviz.player.panels import Facts, Table
from mstviz.player.story import Story

_PHASES = {
    Toured: "Euler tour",
    Split: "LCAs",
    Doubled: "Jumps",
    Spread: "Labels",
    Reduced: "Reduction",
    Subtracted: "Maximum",
    Compared: "Maximum",
}


class Clock:
    """The rounds so far, and the processors at work in them."""

    def __init__(self, story: Story) -> None:
        self.facts = story.add(Facts("The machine"))
        self.facts.show({"rounds": 0, "processors": 0, "most at once": 0})
        self.rounds = self.most = 0

    def tick(self, *processors: int) -> None:
        """One round for each number."""
        self.rounds += len(processors)
        self.most = max(self.most, *processors)
        self.facts.show({"rounds": self.rounds, "processors": f"{max(processors):,}", "most at once": f"{self.most:,}"})


def cost_table(concurrent: Sequence[Event], exclusive: Sequence[Event]) -> Table:
    """Both runs side by side, phase by phase."""
    columns = ["phase", "CRCW rounds", "CRCW processors", "CREW rounds", "CREW processors"]
    table = Table("Rounds, and the most processors at once", columns, share=1.3)
    for phase in dict.fromkeys(_PHASES.values()):
        runs = ([event for event in run if _PHASES[type(event)] == phase] for run in (concurrent, exclusive))
        table.row(phase, [phase, *(f"{figure:,}" for run in runs for figure in cost(run))])
    table.row("all", ["In all", *(f"{figure:,}" for run in (concurrent, exclusive) for figure in cost(run))])
    return table


def cost(events: Iterable[Event]) -> tuple[int, int]:
    """The rounds, and the most processors in any of them."""
    rounds = [processors for event in events for processors in event.processors]
    return len(rounds), max(rounds, default=0)
