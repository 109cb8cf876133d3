"""F-heavy edges: the cycle rule as a picture, and the questions in which a student finds them."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from mstviz.algorithms.disjoint_sets import DisjointSets
from mstviz.algorithms.edges import Edge
from mstviz.algorithms.verification import Judged
from mstviz.lessons.words import label, number
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network
from mstviz.player.questions import Idea, Option, Question
from mstviz.player.story import Story
from mstviz.weights import difference

Namer = Callable[[Edge], str]

_MOST_TO_MARK = 12


def with_weight(name: Namer, edge: Edge) -> str:
    return f"{name(edge)} ({label(edge.weight)})"


def light_path(picture: Network, verdict: Judged) -> None:
    picture.glow(Glow.PATH, edges=[edge.id for edge in verdict.path or ()])
    picture.glow(edges=[verdict.edge.id])


@contextmanager
def cycle_rule(
    story: Story,
    picture: Network,
    edges: Sequence[Edge],
    heavy: Judged,
    name: Namer,
    members: Mapping[int, list[int]] | None = None,
) -> Iterator[str]:
    """Draw a tree that uses the heavy edge, and the swap that improves it. Gives the narration for that step.

    The caller then marks the edges again. `members` has the vertices within each contracted one.
    """
    edge, n = heavy.edge, 1 + max(max(other.u, other.v) for other in edges)
    whole, halves = DisjointSets(n), DisjointSets(n)
    whole.union(edge.u, edge.v)
    for other in sorted(edges):
        taken = whole.union(other.u, other.v) and halves.union(other.u, other.v)
        picture.edge(other.id, Mark.TREE if taken or other == edge else Mark.PLAIN)
    sides = ({vertex for vertex in range(n) if halves.find(vertex) == halves.find(end)} for end in (edge.u, edge.v))
    side = min(sides, key=len)
    crossing = next(other for other in heavy.path or () if (other.u in side) != (other.v in side))
    filled = [member for vertex in sorted(side) for member in (members[vertex] if members else [vertex])]
    for vertex in filled:
        picture.vertex(vertex, Mark.APART)
    story.legend("edge", Mark.TREE, "a tree that uses it")
    story.legend("vertex", Mark.APART, "one side of the cut")
    light_path(picture, heavy)
    picture.glow(edges=[crossing.id])
    saving = difference(edge.weight, crossing.weight)
    yield (
        f"Why is that safe? Take any tree that uses {with_weight(name, edge)}, like the blue one. Without it the tree "
        f"falls into two sides, and the path must cross between them: here by {with_weight(name, crossing)}. Swapping "
        f"{f'saves {number(saving)}' if saving else 'costs nothing'}. This is the cycle rule."
    )
    for vertex in filled:
        picture.vertex(vertex, Mark.PLAIN)


def mark_edges(
    prompt: str, replies: Mapping[Edge, str], right: Collection[Edge], why: str, name: Namer, idea: Idea
) -> Question | None:
    """`replies` has the truth about each edge on offer. None if there is no choice, or too much of it."""
    offered = sorted(replies, key=name)
    if not right or not 1 < len({name(edge) for edge in offered}) == len(offered) <= _MOST_TO_MARK:
        return None
    options = [Option(name(edge), replies[edge], edge.id) for edge in offered]
    return Question(prompt, tuple(name(edge) for edge in offered if edge in right), why, options, idea)


def mark_heavy(verdicts: Iterable[Judged], name: Namer, forest: str, idea: Idea) -> Question | None:
    """None if a tie decides, since the screen does not show which edge is listed first."""
    replies, heavy = {}, []
    for verdict in verdicts:
        if verdict.tied:
            return None
        if verdict.maximum:
            reason = f"its path's maximum is {label(verdict.maximum.weight)}"
        else:
            reason = "it is a loop" if verdict.heavy else f"{forest} does not join its ends"
        replies[verdict.edge] = f"{with_weight(name, verdict.edge)} is {('light', 'heavy')[verdict.heavy]}: {reason}."
        heavy += [verdict.edge] * verdict.heavy
    prompt = f"Mark every {forest}-heavy edge: one whose ends {forest} joins by lighter edges alone."
    return mark_edges(prompt, replies, heavy, "Each is the heaviest edge on the cycle that it closes.", name, idea)


def mark_path(edge: Edge, path: Sequence[Edge], forest: Iterable[Edge], name: Namer, idea: Idea) -> Question | None:
    replies = {
        other: f"{name(other)} is {'on' if other in path else 'off'} the way between the ends of {name(edge)}."
        for other in forest
    }
    prompt = f"Next is {with_weight(name, edge)}. Mark the edges of F that join its ends."
    return mark_edges(prompt, replies, path, "A forest has only one path between two vertices.", name, idea)


def type_maximum(prompt: str, verdict: Judged, name: Namer, idea: Idea) -> Question | None:
    """None unless there are several weights to choose from, and the answer is a whole number."""
    heaviest = verdict.maximum
    if not heaviest or len(verdict.path or ()) < 2 or not isinstance(heaviest.weight, int):
        return None
    why = f"The heaviest edge between the ends of {name(verdict.edge)} is {with_weight(name, heaviest)}."
    return Question(prompt, str(heaviest.weight), why, idea=idea)
