"""The lesson on Karger, Klein and Tarjan's algorithm: its six steps, both recursive calls, and why it is linear."""

from random import Random

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.kkt import Called, Filtered, kkt
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.scenes.building.sentences import KKT_PAPER, NOTES, problem, tell_ties
from mstviz.lessons.topics.kkt.analysis import tell_analysis
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.topics.kkt.steps import StepTeller
from mstviz.player.marks import Mark
from mstviz.player.story import Story
from mstviz.wording import counted


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    board = CallBoard(story, graph, settings)
    _introduce(board)
    StepTeller(board).tell()
    if board.offer:
        _sketch_skipped_steps(board)
    tell_analysis(board)


def _introduce(board: CallBoard) -> None:
    graph, edges = board.graph, edges_of(board.graph)
    board.chapter("Idea")
    board.enter(board.top)
    board.say(problem(graph), at="problem", offer=board.offer)
    board.say(
        "The goal is linear time: work in proportion to the graph's size. So we cannot afford to sort. We shrink the "
        "graph instead: rounds called Borůvka phases merge vertices, and a random sample of edges exposes useless "
        "ones.",
        (1, 2, 4),
        at="goal",
        key=True,
    )
    board.say(
        "The algorithm, MST, calls itself twice: on the sample, and on the edges that remain. Each box is a call. The "
        "bar adds up their sizes, n vertices plus m edges, and its notch is the bound that we will prove.",
        (3, 5),
        at="calls",
    )
    if board.offer:
        board.say(
            f"This graph will need neither of those calls: within {counted(board.settings.phases, 'Borůvka phase')}, "
            "no edge is left to sample. Step on to see why, or try a graph that is built to need all six steps.",
            1,
            at="no-calls",
            offer=board.offer,
        )
    tell_ties(board.story, board.view.picture, board.words, edges, "So one of any two edges is the lighter.")
    loops = [edge for edge in edges if edge.u == edge.v]
    if loops:
        board.view.mark(loops, Mark.REJECTED)
        board.say(
            f"A loop connects nothing, so {board.words.edges(loops)} can go before we start. m counts no loops.",
            at="loops",
        )


def _sketch_skipped_steps(board: CallBoard) -> None:
    """The analysis speaks of steps 2 to 5, which this run never reached."""
    board.say(
        "What did we miss? Had the phases left a graph G₁, we would flip a coin for each of its edges. Those with "
        "heads are the sample G₂, and a first call finds F₂, the cheapest edges that connect what the sample does.",
        (2, 3),
        at="missed-sample",
    )
    board.say(
        "An edge of G₁ is heavy if F₂ joins its ends by lighter edges alone. The heaviest edge on a cycle is useless, "
        "so it is dropped. The others are light: they form G₃, and a second call finds the rest of the tree there.",
        (4, 5),
        at="missed-filter",
    )
    board.say(
        "Few edges are light, by the sampling lemma of the lesson before: on average at most twice as many as G₁ has "
        "vertices, however many edges it has.",
        4,
        at="missed-lemma",
        offer=board.offer,
    )


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """Both calls get edges, and step 4 meets heavy and light ones."""
    events = list(kkt(graph.n, edges_of(graph), settings.phases, Random(settings.seed)))
    verdicts = [
        verdict for event in events if isinstance(event, Filtered) for verdict in event.verdicts if verdict.path
    ]
    busy = all(event.edges for event in events if isinstance(event, Called))
    return busy and {verdict.heavy for verdict in verdicts} == {True, False}


LESSON = Lesson(
    title="Karger–Klein–Tarjan",
    question="Can coin flips find the tree in linear time?",
    takeaway=(
        "Borůvka phases shrink the vertices, and a sample's forest shrinks the edges. After three phases the two "
        "recursive calls together average at most half their caller's size, so all the work averages at most twice "
        "the top call's."
    ),
    cost="O(n + m) expected, for n vertices and m edges, on every graph. The answer is always exact.",
    source=f"{KKT_PAPER} {NOTES}",
    beat="stage",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[0],
    builds_on=("boruvka", "verify", "sampling"),
    example="paper",
    v1_moments=(
        "problem goal calls no-calls ties loops mark contract drop contracted flip first-call enter return resume "
        "heavy-rule trace judge judge-all light-edges room lemma second-call finished expand missed-sample "
        "missed-filter missed-lemma own-work verifier sample-size light-size both-sizes levels recurrence both-tools "
        "work verdict"
    ),
    settings=("seed", "phases"),
    exercise_size=(14, 25),
    exercise_settings=Settings(phases=1),
)
