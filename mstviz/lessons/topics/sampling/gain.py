"""The chapter on what a sample saves: the edges left to work on, against all the edges."""

from collections.abc import Sequence
from functools import cache
from random import Random
from statistics import fmean

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.sampling import Flipped, sample
from mstviz.algorithms.verification import PathMaxima
from mstviz.generators import generate
from mstviz.lessons.scenes.building.kings_tree import sorting_comparisons
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars, Notes, Panel, Plot
from mstviz.player.story import Offer, Story

VERTICES = 128
_EDGE_FACTORS = (1, 2, 4, 8, 16, 32)
_THROWS = 5


@cache
def measured_samples(percent: int) -> list[tuple[int, float, float]]:
    """For random graphs of more and more edges: m, and the average numbers of sampled and of F-light edges."""
    coins, rows = Random(percent), []
    for factor in _EDGE_FACTORS:
        edges = sorted(edges_of(generate("random", VERTICES, edge_factor=factor)))
        throws = [list(sample(VERTICES, edges, percent / 100, coins)) for _ in range(_THROWS)]
        sampled = fmean(sum(flip.heads for flip in flips) for flips in throws)
        rows.append((len(edges), sampled, fmean(sum(flip.light for flip in flips) for flips in throws)))
    return rows


@cache
def measured_comparisons(percent: int) -> list[tuple[int, int, int]]:
    """For the same graphs: m, the comparisons of one sort, and those of two smaller sorts with the filter between."""
    coins, rows = Random(percent), []
    for factor in _EDGE_FACTORS:
        edges = edges_of(generate("random", VERTICES, edge_factor=factor))
        drawn = [edge for edge in edges if coins.random() < percent / 100]
        forest = set(forest_and_rest(VERTICES, drawn)[0])
        filtered = PathMaxima(forest, (edge for edge in edges if edge not in forest))
        light = (edge for edge in edges if edge not in filtered.heavy)
        work = sorting_comparisons(drawn) + filtered.comparisons + sorting_comparisons(light)
        rows.append((len(edges), sorting_comparisons(edges), work))
    return rows


def _tell_comparisons(story: Story, percent: int, right: Sequence[Panel]) -> None:
    rows = measured_comparisons(percent)
    plot = story.add(Plot("All the work, on the same graphs", "edges m", "comparisons for each edge"))
    plot.line("alone", Mark.RIVAL, [(m, alone / m) for m, alone, _ in rows], "Kruskal alone")
    plot.line("sampled", Mark.THIRD, [(m, sampled / m) for m, _, sampled in rows], "with a sample")
    story.scene(top=[plot], right=right)
    _, alone, sampled = rows[-1]
    story.say(
        "Now count the filter too. The whole method sorts the sample to build F, filters all m edges by verification, "
        f"and sorts the light ones. On the densest graph that takes {sampled:,} comparisons, against {alone:,} for "
        "sorting every edge.",
        at="comparisons",
    )


def tell_gain(story: Story, flips: Sequence[Flipped], percent: int) -> None:
    rows, bound = measured_samples(percent), VERTICES * 100 / percent
    title = f"Random graphs of {VERTICES} vertices, average of {_THROWS} runs"
    plot = story.add(Plot(title, "edges m", "edges to work on", log_y=True))
    bars, notes = (
        story.add(Bars("Edges of our graph", 0.3, snug=True)),
        story.add(Notes("Where each factor comes from")),
    )
    story.chapter("Cost", top=[plot], right=[bars, notes])

    def show(name: str, mark: Mark, here: int, points: list[tuple[int, float]]) -> None:
        bars.bar(name, mark, text=name, value=f"{here:,}", end=here / (1.5 * len(flips) or 1))
        plot.line(name, mark, points, name)

    sampled, light = sum(flip.heads for flip in flips), sum(flip.light for flip in flips)
    show("all edges", Mark.RIVAL, len(flips), [(m, m) for m, _, _ in rows])
    show("F-light", Mark.METHOD, light, [(m, kept) for m, _, kept in rows])
    plot.line("bound", Mark.BOUND, [(m, bound) for m, _, _ in rows], "n/p")
    notes.note("n", "n", "F is a forest, so fewer than n light edges flip heads.")
    notes.note("p", "1/p", "Each heads takes 1/p flips on average.")
    most, heads, kept = rows[-1]
    story.say(
        "What does that save? Kruskal's algorithm alone must sort all m edges. After the filter, only the F-light ones "
        f"can be in the tree. As m grows they level off at n/p = {bound:,.0f}, give or take the luck of a few runs: "
        f"{kept:,.0f} are left of {most:,}.",
        at="growth",
        beat=True,
        key=True,
    )
    show("sample + light", Mark.THIRD, sampled + light, [(m, drawn + left) for m, drawn, left in rows])
    plot.glow("sample + light")
    notes.note("price", "pm + n/p", "Two smaller problems replace one: the sample, and the light edges.")
    notes.note("filter", "O(n + m)", "The coins take one pass, and linear-time verification finds the heavy edges.")
    story.say(
        f"F has a price: the sample's own pm edges. Together that is {sampled + light:,} edges in place of "
        f"{len(flips):,} on our graph, and {heads + kept:,.0f} in place of {most:,} on the densest. So sampling pays "
        "only where m is well above n.",
        at="price",
    )
    _tell_comparisons(story, percent, [bars, notes])
    story.say(
        "The bound n/p is small only if n is. So Karger, Klein and Tarjan first shrink n by Borůvka phases, and then "
        "solve both smaller problems by the same method, with p = ½. That is the next lesson.",
        at="onward",
        offer=Offer("Karger–Klein–Tarjan", lesson="kkt"),
    )
