"""The lesson on Shen's parallel algorithm for the most vital edge."""

from collections.abc import Mapping, Sequence

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.parallel import (
    Compared,
    Doubled,
    Event,
    Reduced,
    Split,
    Spread,
    Subtracted,
    Toured,
    parallel_mve,
)
from mstviz.algorithms.rooting import RootedForest
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.pictures import rooted_for_drawing
from mstviz.lessons.scenes.agreement import replacement_verdict
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel.forests import tell_forests
from mstviz.lessons.topics.parallel.labelling import LabelTeller
from mstviz.lessons.topics.parallel.ledger import Clock, cost, cost_table
from mstviz.lessons.topics.parallel.maximum import tell_maximum
from mstviz.lessons.topics.parallel.touring import TourTeller
from mstviz.player.marks import Mark
from mstviz.player.panels import Code
from mstviz.player.story import Story
from mstviz.wording import counted

_LISTING = """
0a|T ← the minimum spanning tree of G
0b|T′ ← that of G without T
1a|Number the Euler tour of T
1b|Split each path of T′ at its LCA
1c|Double the jumps: 1, 2, 4, … edges
1d|for each length, longest first, do
1e|  each long enough climb takes a jump
1f|  each longer jump labels its halves
2|Keep only the lightest label
3a|increase ← replacement − edge
3b|Take the largest increase
"""


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    board = Board(story, graph, settings.root)
    second, _ = forest_and_rest(graph.n, board.non_tree)
    code = story.add(Code("Parallel-MVE (Shen), all in parallel", _LISTING, share=1.75))
    tell_forests(board, second, code)
    if second:
        runs = {memory: _run(board.forest, second, memory) for memory in ("CRCW", "CREW")}
        _tell_rounds(board, code, second, runs[settings.memory], settings.memory)
        _tell_cost(board, code, runs)
        closing = "Building T and T′ is not in this count: Shen leaves that to other parallel algorithms."
    else:
        board.hang_tree()
        board.mark(board.tree, Mark.BRIDGE)
        closing = "No spare edge joins two different vertices here, so no failure can be repaired and no round is run."
    story.say(f"{closing} {replacement_verdict(graph, board.replacements, 'parallel')}", at="closing")


def _run(forest: RootedForest, second: Sequence[Edge], memory: str) -> list[Event]:
    """The tree's edges go in as they are drawn, so that the tour passes them from left to right."""
    roots = [vertex for vertex in forest.preorder if vertex not in forest.up]
    return list(parallel_mve(len(forest.P), list(forest.up.values()), roots, second, exclusive=memory == "CREW"))


def _tell_rounds(board: Board, code: Code, second: Sequence[Edge], events: Sequence[Event], memory: str) -> None:
    toured, split, *later = events
    assert isinstance(toured, Toured)
    assert isinstance(split, Split)
    clock, exclusive = Clock(board.story), memory == "CREW"
    touring = TourTeller(board, clock, code, toured.tour, second)
    touring.tell_tour(toured)
    touring.tell_split(split)
    labelling = LabelTeller(touring, code, second, exclusive)
    for event in later:
        match event:
            case Doubled():
                labelling.double(event)
            case Spread():
                labelling.spread(event)
            case Reduced():
                labelling.reduce(event)
            case Subtracted():
                labelling.finish(event.replacement)
                comparisons = [other for other in later if isinstance(other, Compared)]
                tell_maximum(board, clock, code, event, comparisons, exclusive)


def _tell_cost(board: Board, code: Code, runs: Mapping[str, Sequence[Event]]) -> None:
    story = board.story
    table = story.add(cost_table(runs["CRCW"], runs["CREW"]))
    story.chapter("Cost", top=[board.picture, table], right=[code])
    (rounds, most), (exclusive_rounds, exclusive_most) = cost(runs["CRCW"]), cost(runs["CREW"])
    table.glow("all")
    story.say(
        f"If writes may clash (CRCW), all this takes {rounds} rounds and {counted(most, 'processor')}. If each write "
        f"must be exclusive (CREW), all labels are kept to the end: {exclusive_rounds} rounds and "
        f"{counted(exclusive_most, 'processor')}. In the app, Settings switches between them.",
        at="memories",
        key=True,
    )
    story.say(
        "On a handful of vertices, one processor would do as well. But every phase doubles or halves something, so the "
        "rounds grow only like log₂ n for n vertices, and log₂ of a million is about 20.",
        at="growth",
    )


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """An edge outside both forests, a jump of four edges, and a write conflict on a jump of several."""
    tree, non_tree = forest_and_rest(graph.n, edges_of(graph))
    second, rest = forest_and_rest(graph.n, non_tree)
    if not rest:
        return False
    events = _run(rooted_for_drawing(graph, tree, settings.root), second, "CRCW")
    long = [event for event in events if isinstance(event, Spread) and event.length > 1]
    return len(long) > 1 and any(len(labels) > 1 for event in long for labels in event.written.values())


LESSON = Lesson(
    title="Replacements in parallel",
    question="How soon can many processors find the repairs?",
    takeaway=(
        "A second forest holds every replacement. An Euler tour splits each of its paths into two climbs, and pointer "
        "jumping spreads their labels in a few rounds. The lightest label on a tree edge is its replacement."
    ),
    cost=(
        "O(log n) rounds for n vertices, once the forests are built. O(n) processors on CRCW. On CREW the label arrays "
        "take O(n²) work, which the paper shares among n²/log n processors."
    ),
    source=(
        "Shen, “Improved parallel algorithms for the most vital edge of a graph with respect to minimum spanning tree”."
    ),
    beat="round",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[1],
    builds_on=("ripple",),
    example="paper",
    v1_moments=(
        "closing memories growth problem tree second second-suffices no-detour detour never jumps double "
        "long-enough spread no-conflict arrays conflict settle reduce replacements subtract compare vital hang "
        "tour counts count depths stretches climbs ends lca"
    ),
    settings=("memory", "root"),
    exercise_size=(10, 18),
)
