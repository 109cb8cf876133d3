"""What the KKT lesson asks."""

from collections.abc import Sequence
from random import Random

from mstviz.algorithms.boruvka import Phase
from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kkt import Sampled
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.lessons.scenes.building.heavy import mark_edges
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.words import listing
from mstviz.player.questions import Idea, Question, reasons

HEAVY = Idea("Heavy edges and the cycle rule", "heavy-rule")
_MARKS = Idea("Borůvka's marks and the cut rule", "mark")
_CONTRACTION = Idea("Loops and parallel edges", "drop")
_CALLS = Idea("What the two calls return", "first-call")
_LEMMA = Idea("The sampling lemma", "room")

_MOST_OFFERED = 10

WHY_EXACT = reasons(
    "why",
    "The coins might fall badly. Why is the tree minimal all the same?",
    "An edge is dropped only if it is the heaviest on a cycle",
    "That holds for the cycles of any forest F₂, good or bad. The coins decide only how many edges go.",
    {
        "It is minimal only with high probability": "It is always minimal. Only the running time is left to chance.",
        "The sample holds all the edges of the tree": "It misses about half of them. They come back as light edges.",
        "Edges that flip tails are too heavy to matter": "A coin knows no weight. Step 4 tests heads and tails alike.",
    },
    Idea("Why the coins cannot make it wrong", "exact"),
)

WHY_LINEAR = reasons(
    "cost",
    "With 3 phases, each call still makes two more. Why is all their work together only linear?",
    "The two together average at most half their caller's size",
    "n/8 + m/2 and n/8 + n/4 add up to (n + m)/2, so the levels shrink as 1 + ½ + ¼ + …",
    {
        "Each of the two gets half of its caller's edges": "Then each level costs m, as in merge sort: not linear.",
        "The recursion has only a constant number of levels": "It can be log₈ n levels deep. But the levels shrink.",
        "The call on the light edges has no work left to do": "It finds the rest of the tree, among about n/4 edges.",
    },
    Idea("Why the sizes add up to 2(n + m)", "both-sizes"),
)


def marks(board: CallBoard, phase: Phase) -> Question | None:
    """About the first few vertices. None if a tie decides."""
    vertices = sorted(phase.choices)[:3]
    replies = {}
    for edge in phase.edges:
        ends = [end for end in vertices if end in (edge.u, edge.v)]
        if any(edge != phase.choices[end] and edge.weight == phase.choices[end].weight for end in ends):
            return None
        if ends:
            end = next((end for end in ends if phase.choices[end] == edge), ends[0])
            replies[edge] = f"The lightest edge at {board.view.name(end)} is {board.weighed(phase.choices[end])}."
    prompt = f"Mark the edges that {listing(map(board.view.name, vertices))} choose in this Borůvka phase."
    right = [phase.choices[vertex] for vertex in vertices]
    return mark_edges(prompt, replies, right, "Each vertex chooses its own lightest edge.", board.name, _MARKS)


def dropped(board: CallBoard, phase: Phase) -> Question | None:
    """An edge goes by its original ends here, since parallel ones share their new ends."""
    if any(edge.weight == kept.weight for edge, kept in phase.parallels.items()):
        return None
    weighed, name = board.words.weighed, board.view.name
    replies = {edge: f"{weighed(edge)} is a loop at {name(edge.u)}." for edge in phase.loops[:2]}
    for edge in (edge for pair in phase.parallels.items() for edge in pair[::-1]):
        rank = "not the lightest" if edge in phase.parallels else "the lightest"
        replies[edge] = f"{weighed(edge)} is {rank} between {name(edge.u)} and {name(edge.v)}."
    for edge in phase.rest:
        replies.setdefault(edge, f"{weighed(edge)} is the only edge between {name(edge.u)} and {name(edge.v)}.")
    replies = dict(list(replies.items())[:_MOST_OFFERED])
    right = [edge for edge in replies if edge not in phase.rest]
    prompt = "Which of these edges has contraction made useless? Mark them all."
    return mark_edges(
        prompt, replies, right, "Loops go, and all but the lightest of parallel edges.", weighed, _CONTRACTION
    )


def forest_of(board: CallBoard, shown: Sequence[Edge], given: Sequence[Edge], forest: str) -> Question | None:
    """What a call on the edges `given` will return."""
    if len({edge.weight for edge in given}) < len(given):
        return None
    right, rest = forest_and_rest(board.graph.n, given)
    replies = {edge: f"{board.weighed(edge)} flipped tails, so the call never sees it." for edge in shown}
    replies |= {edge: f"{board.weighed(edge)} is the heaviest on a cycle of the call's edges." for edge in rest}
    replies |= {edge: f"No lighter edges of the call join the ends of {board.weighed(edge)}." for edge in right}
    graph = "the sample" if forest == "F₂" else "the light edges"
    prompt = f"Mark the edges that the call will return as {forest}, the minimum spanning forest of {graph}."
    return mark_edges(prompt, replies, right, "The call will find them by the same six steps.", board.name, _CALLS)


def how_many_light(sampled: Sampled) -> Question:
    """Each graph gets numbers of its own."""
    n = 10 * Random(str(sampled.G1)).randrange(12, 50)
    return Question(
        f"If G₁ had {n} vertices and {50 * n:,} edges, at most how many would be light on average? Round to tens.",
        str(2 * n),
        f"Fewer than {n} heads fit into F₂, at 2 flips each. The number of edges plays no part.",
        idea=_LEMMA,
    )
