"""The chapter on why greed is right: the cut rule for kept edges and the cycle rule for the others, each by a swap."""

from collections.abc import Iterator
from contextlib import contextmanager

from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.building.choices import cycle_edges, some_edges
from mstviz.lessons.scenes.building.swap import Swap
from mstviz.lessons.topics.kruskal.merging import Merging
from mstviz.lessons.words import number
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Notes
from mstviz.player.questions import Idea, Question, reasons
from mstviz.weights import difference


def tell_proof(run: Merging) -> None:
    """Nothing is told where the graph has no cycle, and so no choice."""
    story = run.story
    kept = max(run.forest, key=lambda edge: (min(len(_rivals(run, edge)), 3), edge), default=None)
    if not kept or not _rivals(run, kept):
        return
    rules = story.add(Notes("Why it is right", share=1.5))
    story.chapter("Proof", top=[run.picture], right=[rules, run.queue])
    story.legend("edge", Mark.CANDIDATE, "also crosses the cut")
    story.legend("edge", Mark.SECOND, "in the other tree")
    story.legend("vertex", Mark.APART, "one side of the cut")
    _tell_cut(run, kept, rules)
    _tell_cycle(run, kept, rules)
    rules.note("both", "So", "every kept edge belongs in the tree, and no rejected edge does.")
    rules.note("ties", "Equal weights", "Either may go first. The tree may then differ, but not its total.")
    story.say(
        "The same two swaps work for every edge: each kept one is the lightest across its cut, and each rejected one "
        "the heaviest on its cycle. Swap by swap, any other tree turns into ours, and never gets heavier on the way.",
        at="both-rules",
        ask=_why_safe(run, kept),
    )


def _rivals(run: Merging, edge: Edge) -> list[Edge]:
    top, contains = run.rooted.lower_end(edge), run.rooted.contains
    return [other for other in run.others if contains(top, other.u) != contains(top, other.v)]


@contextmanager
def _cut_at(run: Merging, edge: Edge) -> Iterator[None]:
    side = run.rooted.subtree(run.rooted.lower_end(edge))
    for vertex in side:
        run.picture.vertex(vertex, Mark.APART)
    yield
    for vertex in side:
        run.picture.vertex(vertex, Mark.PLAIN)


def _tell_cut(run: Merging, edge: Edge, rules: Notes) -> None:
    story, words, rivals = run.story, run.words, _rivals(run, edge)
    replies = {
        other: f"{words.edge(other)} has {'one end on each' if other in rivals else 'both ends on one'} side."
        for other in run.others
    }
    prompt = f"Without {words.weighed(edge)} the tree falls into two sides. Mark every other edge that joins them."
    question = some_edges(
        words, prompt, rivals, "Each has one end on each side.", replies, Idea("Crossing a cut", "cut")
    )
    with _cut_at(run, edge):
        run.mark(rivals, Mark.CANDIDATE)
        run.glow(edge)
        rules.note("cut", "Cut", "A split of the vertices into two sides.")
        story.say(
            f"Did greed pay? Take any kept edge, say {words.weighed(edge)}. Without it the tree falls into two sides. "
            "Such a split is called a cut. No edge across it is lighter, or we would have met that edge earlier and "
            "kept it.",
            at="cut",
            ask=question,
            key=True,
        )
        rival = min(rivals)
        detour = [rival, *(other for other in run.rooted.path(rival.u, rival.v) if other != edge)]
        run.queue.glow(edge.id, rival.id)
        rules.note("cut rule", "Cut rule", "The lightest edge across any cut belongs in the minimum spanning tree.")
        Swap(edge, detour, rival).tell(story, words, [run.picture])
        run.mark(rivals, Mark.REJECTED)


def _tell_cycle(run: Merging, shown: Edge, rules: Notes) -> None:
    story, words = run.story, run.words
    paths = {edge: run.rooted.path(edge.u, edge.v) for edge in run.others if edge.u != edge.v}
    edge = min(paths, key=lambda edge: (max(paths[edge]) == shown, not 3 <= len(paths[edge]) <= 5, edge))
    path, lighter = paths[edge], max(paths[edge])
    story.legend_glow(Glow.PATH, "the rest of its cycle")
    run.picture.glow(Glow.PATH, edges=[other.id for other in path])
    run.queue.glow(*(other.id for other in path), glow=Glow.PATH)
    run.glow(edge)
    story.say(
        f"Now take any rejected edge, say {words.weighed(edge)}. It closes a cycle with kept edges. They all came "
        "before it in the sorted list, so it is the heaviest edge on that cycle.",
        at="cycle",
        ask=cycle_edges(words, edge, path, run.forest),
    )
    saving = difference(edge.weight, lighter.weight)
    with _cut_at(run, lighter):
        run.mark([edge], Mark.SECOND)
        run.mark([lighter], Mark.CANDIDATE)
        run.picture.glow(Glow.PATH, edges=[other.id for other in path])
        run.glow(edge, lighter)
        rules.note("cycle rule", "Cycle rule", "The heaviest edge on any cycle stays out of the tree.")
        story.say(
            f"Suppose another tree used {words.weighed(edge)}, as drawn. Take it out, and two sides are left. The "
            f"rest of the cycle must cross between them, here by {words.weighed(lighter)}. Swap the two, and "
            f"{f'we save {number(saving)}' if saving else 'the cost is the same'}.",
            at="cycle-swap",
            key=True,
        )
        run.mark([edge], Mark.REJECTED)
        run.mark([lighter], Mark.TREE)


def _why_safe(run: Merging, edge: Edge) -> Question:
    return reasons(
        "why",
        f"Why can no tree do better by leaving out {run.words.weighed(edge)}?",
        "It would cross the same cut by another edge, which is no lighter.",
        "Swap that other edge for this one: all stays connected, and the total does not rise.",
        {
            "It would have to leave out one of the vertices.": (
                f"Other edges cross the cut, such as {run.words.edge(_rivals(run, edge)[0])}, so other trees exist."
            ),
            "The best tree always consists of the n − 1 lightest edges.": (
                "The lightest edges may close a cycle. Then a heavier one is needed."
            ),
            "Taking the cheapest step first always gives the cheapest result.": (
                "Greed fails for many problems, such as the shortest round trip. Here a swap proves it."
            ),
        },
        Idea("The cut rule, by a swap", "exchange"),
    )
