"""The chapter on cost: rounds and work against one processor, phase by phase and then on growing graphs."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.parallel import Event, Reduced, Split, Spread, Toured
from mstviz.algorithms.rooting import RootedForest
from mstviz.generators import generate
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel import ideas
from mstviz.lessons.topics.parallel.ledger import PHASES, Cost, run, steps_alone
from mstviz.lessons.words import label
from mstviz.player.marks import Mark
from mstviz.player.panels import Notes, Plot, Ruler, Table
from mstviz.player.questions import reasons
from mstviz.player.story import Story
from mstviz.wording import counted

SIZES = (8, 32, 128, 512)

_WHAT_GROWS = reasons(
    "cost",
    "The graph gets 4 times as many vertices, and processors to match. What happens to the number of rounds?",
    "It grows by a few: each doubling goes on 2 rounds longer",
    "Rounds double or halve a length, and 4 times the length is just 2 more doublings.",
    {
        "It stays the same: everything happens at once": "Rounds wait: a jump of 8 needs those of 4.",
        "It grows 4 times: the tour is 4 times as long": "Nobody walks it: pointers double their reach.",
        "It grows 16 times: more paths, and longer ones": "Paths share their rounds, and jumps shorten each.",
    },
    ideas.ROUNDS,
)


class Measure(NamedTuple):
    alone: int
    concurrent: Cost
    exclusive: Cost


@cache
def measure(n: int) -> Measure:
    """One processor and both memories, run on a Delaunay graph of n vertices."""
    tree, non_tree = forest_and_rest(n, edges_of(generate("delaunay", n)))
    forest, (second, _) = RootedForest(n, tree), forest_and_rest(n, non_tree)
    concurrent, exclusive = (Cost.of(run(forest, second, memory)) for memory in ("CRCW", "CREW"))
    return Measure(sum(steps_alone(forest, second).values()), concurrent, exclusive)


def tell_cost(
    board: Board, tour: Ruler, second: Sequence[Edge], runs: Mapping[str, Sequence[Event]], memory: str
) -> None:
    story, alone = board.story, steps_alone(board.forest, second)
    steps, whole = sum(alone.values()), Cost.of(runs[memory])
    race = Race(story, "Time on this graph", "in parallel: rounds", "one processor: steps", max(steps, whole.rounds))
    factors = story.add(Notes("Where the bound comes from, for n vertices"))
    table = story.add(
        Table(
            f"One processor, and many: the phases on {memory}",
            ["phase", "steps alone", "rounds", "processors", "work"],
            1.3,
        )
    )
    story.chapter("Cost", top=[board.hung, table], bottom=[tour], right=[race.bars, factors])
    for phase in alone:
        table.row(phase, [phase, *"····"])
    costs = {phase: Cost.of(event for event in runs[memory] if PHASES[type(event)] == phase) for phase in alone}
    for phase, (narration, bound, reason) in _phases(runs[memory], costs, alone, memory == "CREW").items():
        table.row(phase, [phase, *(f"{figure:,}" for figure in (alone[phase], *costs[phase]))])
        table.glow(phase)
        race.add(costs[phase].rounds, alone[phase])
        factors.note(phase, f"{phase}: {bound}", reason)
        if phase == "Maximum":
            factors.note("processors", "Processors: O(n) on CRCW", "One for each stop, climb, or jump of one length.")
            table.row("all", ["In all", *(f"{figure:,}" for figure in (steps, *whole))])
            table.glow("all")
            narration += f" In all: {whole.rounds} rounds against {steps:,} steps."
            narration += " On so small a graph, one processor is as quick." * (steps <= whole.rounds)
        story.say(narration, at="phase-cost", beat=True, look=table)

    for name, events in runs.items():
        if name != memory:
            table.row(name, [f"On {name}", *(f"{figure:,}" for figure in (steps, *Cost.of(events)))])
            table.glow(name)
    _tell_exclusive(board, second, runs["CREW"], table, factors)
    _tell_growth(story, factors)


def _tell_exclusive(
    board: Board, second: Sequence[Edge], events: Sequence[Event], table: Table, factors: Notes
) -> None:
    """The tournament in the label array that is fullest."""
    story = board.story
    written = [event.written for event in events if isinstance(event, Spread)][-1]
    vertex = max(written, key=lambda vertex: len(written[vertex]))
    edge = board.words.edge(board.forest.up[vertex])
    arrays: list[Mapping[int, Edge]] = [{second.index(spare): spare for spare in written[vertex]}]
    arrays += [event.arrays[vertex] for event in events if isinstance(event, Reduced)]
    slots = story.add(
        Ruler(f"On CREW: the slots of {edge}, and under them each round's winners", len(second), len(arrays))
    )
    for row, array in enumerate(arrays):
        for slot, start in enumerate(range(0, len(second), 1 << row)):
            mark, text = (Mark.SECOND, label(array[slot].weight)) if slot in array else (Mark.PLAIN, "·")
            slots.span(
                f"{row}.{slot}", mark, start=start + 1, end=min(start + (1 << row), len(second)), row=row, text=text
            )
    slots.glow(f"{len(arrays) - 1}.0")
    board.hung.glow(edges=[board.forest.up[vertex].id])
    story.scene(top=[board.hung, table], bottom=[slots], right=[factors])
    story.say(
        "CRCW memory settles clashing writes for free. CREW memory (concurrent read, exclusive write) forbids them. "
        f"There each label travels in a slot of its own on every jump, so none clash. At the end {edge} finds its "
        "lightest by a knock-out tournament.",
        at="slots",
    )
    shared = "Two tournaments more. Work is O(n²): n²/log n processors, at log n steps each."
    factors.note("exclusive", "On CREW: O(log n) too", shared, Mark.THIRD)
    story.say(
        f"A tournament halves the field, so it takes log₂ n rounds: here {len(arrays) - 1}. The largest increase takes "
        "a second one. The work grows more: n edges have up to n slots each, and each of n labels rides on up to "
        "n + n/2 + n/4 + … < 2n jumps. Both make about n².",
        at="memories",
        key=True,
    )


def _phases(
    events: Sequence[Event], costs: Mapping[str, Cost], alone: Mapping[str, int], exclusive: bool
) -> dict[str, tuple[str, str, str]]:
    """For each phase: its narration, its bound, and the reason for that."""
    toured, split, *_ = events
    assert isinstance(toured, Toured)
    assert isinstance(split, Split)
    stops, longest = len(toured.tour.stops), max(climb.length for climb in split.climbs)
    rounds = {phase: counted(cost.rounds, "round") for phase, cost in costs.items()}
    pairing = ", and the slots meet in pairs" * exclusive
    return {
        "Euler tour": (
            f"Now race one processor, given the same T and T′. It enters and leaves each vertex: {alone['Euler tour']} "
            f"steps. In parallel, a pointer spans {stops} stops after {len(toured.tour.placed) - 1} doublings. "
            f"Positions and depths each take that and 1 round to start: {rounds['Euler tour']}.",
            "about 2 log₂ n",
            "Pointers double their reach, for positions and again for depths.",
        ),
        "LCAs": (
            "One processor needs no LCAs: it climbs until the other end lies between a vertex's first and last stop. "
            f"In parallel, the table's stretches double {counted(costs['LCAs'].rounds - 1, 'time')}, and all look-ups "
            f"share 1 round: {rounds['LCAs']}.",
            "about log₂ n",
            "The table's stretches double in length.",
        ),
        "Labels": (
            "One processor skips finished edges, so at best it takes a step for each edge of T′ and each tree edge "
            f"that it labels: {alone['Labels']}. In parallel, jumps double to fit a climb of {longest}, then "
            f"halve{pairing}: {rounds['Labels']}.",
            f"about {2 + exclusive} log₂ n",
            f"Jumps double, and labels halve them again{pairing}.",
        ),
        "Maximum": (
            f"One processor goes through {counted(alone['Maximum'], 'increase')}. In parallel, subtracting and "
            f"comparing take {rounds['Maximum']}.",
            "about log₂ n" if exclusive else "2 rounds",
            "A tournament halves the field." if exclusive else "All write to one cell.",
        ),
    }


def _tell_growth(story: Story, factors: Notes) -> None:
    measures = {n: measure(n) for n in SIZES}
    small, large = measures[SIZES[0]], measures[SIZES[-1]]
    alone = [(n, each.alone) for n, each in measures.items()]
    time = story.add(Plot("Time, measured on random road maps", "vertices", "steps or rounds", log_y=True))
    time.line("alone", Mark.RIVAL, alone, "one processor")
    time.line("CRCW", Mark.METHOD, [(n, each.concurrent.rounds) for n, each in measures.items()], "CRCW rounds")
    time.line("CREW", Mark.THIRD, [(n, each.exclusive.rounds) for n, each in measures.items()], "CREW rounds")
    story.scene(top=[time], right=[factors])
    factors.note("time", "Time: O(log n)", "The phases run one after another, so their rounds add up.")
    story.say(
        f"From {SIZES[0]} to {SIZES[-1]} vertices, one processor goes from {small.alone} to {large.alone:,} steps, in "
        f"proportion to n. The rounds only go from {small.concurrent.rounds} to {large.concurrent.rounds}: doubling n "
        "adds just a few. That is the gain: time O(log n) in place of O(n).",
        at="growth",
        ask=_WHAT_GROWS,
        key=True,
    )

    work = story.add(Plot("Work, measured on the same graphs", "vertices", "steps of all processors", log_y=True))
    work.line("alone", Mark.RIVAL, alone, "one processor")
    work.line("CRCW", Mark.METHOD, [(n, each.concurrent.work) for n, each in measures.items()], "CRCW work")
    work.line("CREW", Mark.THIRD, [(n, each.exclusive.work) for n, each in measures.items()], "CREW work")
    story.scene(top=[work], right=[factors])
    factors.note("work", "Work: O(n log n) on CRCW", "About n processors, in each of log n rounds.")
    story.say(
        f"The price is work. At {SIZES[-1]} vertices, all processors together do "
        f"{large.concurrent.work / large.alone:.0f} times the work of one on CRCW, and "
        f"{large.exclusive.work / large.alone:.0f} times on CREW. So this pays only with many processors: with a "
        "handful, the one-processor method is faster.",
        at="work",
    )
    story.scene(top=[time, work], right=[factors])
