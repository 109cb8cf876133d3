"""What the lesson on verification asks."""

from mstviz.algorithms.verification import Judged
from mstviz.lessons.scenes.building.heavy import mark_edges, type_maximum
from mstviz.lessons.words import Words
from mstviz.player.questions import Idea, Question, reasons

PATH = Idea("An edge's path in F, and its maximum", "trace")
HEAVY = Idea("F-heavy and F-light edges", "judge")

WHY_HEAVY = reasons(
    "why",
    "F may be a poor tree. Why is an F-heavy edge useless all the same?",
    "A tree with it gets cheaper by swapping in an edge of its path",
    "The path is made of real edges of the graph, all lighter. It does not matter how F was chosen.",
    {
        "It is heavier than every edge of F": "Only its own path counts. F may have heavier edges elsewhere.",
        "It closes a cycle with F": "So does an F-light edge with a path, and that one may be needed.",
        "It is useless only if F turns out to be minimal": "The cycle is in the graph, whether or not F is minimal.",
    },
    Idea("The cycle rule", "cycle"),
)

WHY_LINEAR = reasons(
    "cost",
    "The Borůvka tree is up to log₂ n high. How does Komlós get below m log n comparisons?",
    "Paths through a node share one binary search there",
    "A node's work grows only with the logarithm of the number of its paths, and the nodes halve at each level.",
    {
        "He sorts the edges once, beforehand": "Sorting takes m log m comparisons, as in solving it anew.",
        "He stores the maximum for every pair of vertices": "There are about n²/2 pairs, which can be far more than m.",
        "He stops each walk at the first heavier edge": "A heavy edge has none on its path, so that saves nothing.",
    },
    Idea("Komlós's shared searches", "komlos"),
)


def maximum(words: Words, verdict: Judged) -> Question | None:
    prompt = f"What is the largest weight on the path in F between the ends of {words.weighed(verdict.edge)}?"
    return type_maximum(prompt, verdict, words.edge, PATH)


def swaps(words: Words, fault: Judged) -> Question | None:
    name, path = words.weighed(fault.edge), fault.path or ()
    heavier = [edge for edge in path if edge.weight > fault.edge.weight]
    replies = {
        edge: f"{words.weighed(edge)} is {'' if edge in heavier else 'not '}heavier than {name}." for edge in path
    }
    prompt = f"Mark every edge of F that {name} could replace to make F cheaper."
    why = "Any heavier edge on its path will do, and the maximum saves the most."
    return mark_edges(prompt, replies, heavier, why, words.edge, HEAVY)
