"""The opening of the lesson on sampling: the sample, F and the F-heavy edges, shown on one throw of the coins."""

from random import Random

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.sampling import Flipped, sample
from mstviz.algorithms.verification import judge
from mstviz.graph import Graph
from mstviz.lessons.scenes.building.heavy import cycle_rule, light_path, mark_heavy
from mstviz.lessons.topics.sampling import questions
from mstviz.lessons.words import Words, label
from mstviz.player.marks import Mark
from mstviz.player.panels import Network
from mstviz.player.story import Story
from mstviz.wording import counted

_THROWS = 20


def _telling_throw(graph: Graph, p: float) -> list[Flipped]:
    """One with a heavy edge, if a few tries find it. It is not the lesson's own, which would answer its questions."""
    coins, edges = Random("terms"), edges_of(graph)
    for _ in range(_THROWS):
        flips = list(sample(graph.n, edges, p, coins))
        if any(not flip.light and flip.edge.u != flip.edge.v for flip in flips):
            break
    return flips


def tell_terms(story: Story, picture: Network, words: Words, graph: Graph, p: float) -> None:
    """Leaves the picture as it found it."""
    flips = _telling_throw(graph, p)
    story.legend("edge", Mark.SAMPLED, "heads: in the sample")
    story.legend("edge", Mark.FADED, "tails: left out")
    for flip in flips:
        mark, coin = (Mark.SAMPLED, "H") if flip.heads else (Mark.FADED, "T")
        picture.edge(flip.edge.id, mark, text=f"{label(flip.edge.weight)} {coin}")
    story.say(
        f"Each edge gets a coin that shows heads (H) with chance p = {p}, and otherwise tails (T). The edges with "
        f"heads are the sample: this time {sum(flip.heads for flip in flips)} of {graph.m}.",
        at="coins",
    )

    forest = [flip.edge for flip in flips if flip.joins]
    for edge in forest:
        picture.edge(edge.id, Mark.SECOND)
    story.say(
        "F is the sample's minimum spanning forest: the cheapest of its edges that connect all that the sample "
        f"connects. Here F has {counted(len(forest), 'edge')}.",
        at="forest",
        ask=questions.forest(words, flips),
    )

    verdicts = list(judge(graph.n, forest, edges_of(graph)))
    for flip in flips:
        mark = Mark.SECOND if flip.joins else Mark.CANDIDATE if flip.light else Mark.REJECTED
        picture.edge(flip.edge.id, mark, text=label(flip.edge.weight))
    example = next((verdict for verdict in verdicts if verdict.heavy and verdict.path), None)
    if example:
        light_path(picture, example)
    story.say(
        f"An edge{f' like {words.weighed(example.edge)}' if example else ''} is F-heavy if F joins its ends by lighter "
        "edges alone. As the heaviest on a cycle, it can be thrown away. All other edges, F's own too, are F-light "
        "and must stay. How many stay?",
        at="terms",
        ask=mark_heavy(verdicts, words.edge, "F", questions.HEAVY),
        key=True,
    )
    if example:
        with cycle_rule(story, picture, edges_of(graph), example, words.edge) as narration:
            story.say(narration, at="cycle")
    for flip in flips:
        picture.edge(flip.edge.id, Mark.PLAIN)
