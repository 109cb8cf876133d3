"""The lesson on the sampling lemma: its proof as it runs, with the F-light edges counted against n/p."""

from random import Random

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.sampling import sample
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.scenes.building.sentences import KKT_PAPER, NOTES
from mstviz.lessons.topics.sampling.gain import tell_gain
from mstviz.lessons.topics.sampling.proof import ProofTeller
from mstviz.player.story import Story


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    teller = ProofTeller(story, graph, settings)
    teller.introduce()
    teller.run()
    teller.prove()
    teller.repeat()
    tell_gain(story, teller.flips, settings.percent)
    teller.conclude()


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """Light and heavy edges each meet heads and tails, and several are heavy."""
    flips = list(sample(graph.n, edges_of(graph), settings.percent / 100, Random(settings.seed)))
    return len({(flip.light, flip.heads) for flip in flips}) == 4 and sum(not flip.light for flip in flips) >= 3


LESSON = Lesson(
    title="The sampling lemma",
    question="How many edges can a random sample rule out?",
    takeaway=(
        "Every F-light edge gets a coin, and every heads among them grows F, which has fewer than n edges. So on "
        "average at most n/p edges are F-light, however many the graph has."
    ),
    cost="Of m edges, pm are sampled and at most n/p stay, on average. Only the proof sorts: the filter is O(n + m).",
    source=f"{KKT_PAPER} {NOTES}",
    beat="edge",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[0],
    builds_on=("kruskal", "verify"),
    example="courtyard",
    v1_moments=(
        "problem ties coins forest terms lemma light flip heavy batch few-heads extra-flips mean-flips average dense "
        "verdict"
    ),
    settings=("seed", "percent"),
    exercise_size=(9, 16),
)
