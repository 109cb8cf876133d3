"""What the lesson on sampling asks."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.sampling import Flipped
from mstviz.lessons.scenes.building.heavy import mark_edges
from mstviz.lessons.words import Words
from mstviz.player.questions import Idea, Question, reasons

HEAVY = Idea("F-heavy edges", "terms")

_MOST_OFFERED = 9

WHY_FEW = reasons(
    "why",
    "Why can there not be many F-light edges, even in a graph with a million edges?",
    "Each may flip heads and join F, which has room for only n − 1",
    "Many F-light edges would mean many heads, and each of those heads is an edge of the forest F.",
    {
        "Every F-light edge is an edge of F": "An F-light edge that flips tails stays out of F, and still counts.",
        "Only sampled edges can be F-light": "Light or heavy is settled before the edge's own coin is flipped.",
        "Few of the weights are small, as they are random": "Only the coins are random. Any weights will do.",
    },
    Idea("Each light edge is a flip for a place in F", "flip"),
)

MORE_EDGES = reasons(
    "cost",
    "Keep the n vertices, but give them far more edges, m. How many are F-light on average?",
    "At most n/p, as before",
    "F fills up after as few flips as before. From then on, every edge is F-heavy.",
    {
        "About pm, as many as are sampled": "The sample does grow with m. But most sampled edges are F-heavy too.",
        "About (1 − p)m: all those that flip tails": "An edge with tails is F-heavy too, once F joins its ends.",
        "Just n − 1, the edges of F": "Those are the light edges with heads. The light ones with tails count too.",
    },
    Idea("The bound n/p has no m in it", "mean-flips"),
)


def forest(words: Words, flips: Sequence[Flipped]) -> Question | None:
    """The sampled edges are on offer, and the two lightest of the others. None if a tie might decide."""
    if len({flip.edge.weight for flip in flips}) < len(flips):
        return None
    tails = [flip.edge for flip in flips if not flip.heads][:2]
    replies = {edge: f"{words.weighed(edge)} flipped tails, so it is not in the sample." for edge in tails}
    for flip in flips:
        if flip.heads:
            lighter = "No lighter" if flip.light else "Lighter"
            replies[flip.edge] = f"{lighter} sampled edges join the ends of {words.weighed(flip.edge)}."
    right = [flip.edge for flip in flips if flip.joins]
    prompt, why = (
        "Mark the edges of the sample's minimum spanning forest.",
        "This is Kruskal's algorithm on the sample.",
    )
    return mark_edges(prompt, replies, right, why, words.edge, Idea("F, the forest of the sample", "forest"))


def ruled_out(words: Words, newest: Edge, heavy: Sequence[Edge], still_open: Sequence[Edge]) -> Question | None:
    replies = {edge: f"F now joins the ends of {words.weighed(edge)}, by lighter edges." for edge in heavy}
    for edge in still_open[: max(0, _MOST_OFFERED - len(heavy))]:
        replies[edge] = f"The ends of {words.weighed(edge)} still lie in different trees of F."
    prompt = f"{words.edge(newest)} has joined F. Mark each of these waiting edges that is now sure to be F-heavy."
    why = "An edge is heavy as soon as F joins its ends, whatever its coin will show."
    return mark_edges(prompt, replies, heavy, why, words.edge, Idea("What a new edge of F rules out", "ruled-out"))
