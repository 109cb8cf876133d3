"""Why a tree that no single swap improves is minimal: each of its edges is the lightest across a cut."""

from collections import defaultdict
from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.rooting import RootedForest
from mstviz.algorithms.verification import Judged
from mstviz.lessons.words import Words
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network
from mstviz.player.story import Story


def tell_why_minimal(
    story: Story, picture: Network, words: Words, n: int, forest: Sequence[Edge], verdicts: Sequence[Judged]
) -> None:
    story.say(
        "That settles the claim. One edge lighter than its path's maximum, or with no path, shows that F is not the "
        "answer. And if there is no such edge, F is minimal: not even several swaps at once could help.",
        6,
        at="settled",
    )
    across = defaultdict(list)
    for verdict in verdicts:
        for edge in verdict.path or ():
            across[edge].append(verdict.edge)
    safe = [edge for edge, others in across.items() if edge.weight <= min(others).weight]
    if not safe or any(verdict.path is None for verdict in verdicts):
        return
    edge, rooted = max(safe, key=lambda edge: len(across[edge])), RootedForest(n, forest)
    side = rooted.subtree(rooted.lower_end(edge))
    for vertex in side:
        picture.vertex(vertex, Mark.APART)
    picture.glow(Glow.PATH, edges=[other.id for other in across[edge]])
    picture.glow(edges=[edge.id])
    story.legend("vertex", Mark.APART, "one side of the cut")
    story.legend_glow(Glow.PATH, "also crosses the cut")
    story.say(
        f"Why? Take {words.weighed(edge)} out of F: two sides remain. Any other edge across has {words.edge(edge)} on "
        "its path, so if that edge is F-heavy, it is no lighter. If all are F-heavy, each edge of F is the lightest "
        "across a cut. By the cut rule, such an edge is in the minimum tree.",
        6,
        at="cut",
        key=True,
    )
    story.legend_glow(Glow.PATH, "its path in F")
    for vertex in side:
        picture.vertex(vertex, Mark.PLAIN)
