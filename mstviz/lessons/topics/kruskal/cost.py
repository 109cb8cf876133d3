"""How searching, union-find and the sort grow with the graph, and the factors of O(m log m)."""

from mstviz.lessons.scenes.building.growth import Growth
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.topics.kruskal.work import pointer_work, search_work, sort_work, tested
from mstviz.player.marks import Mark
from mstviz.player.panels import Notes
from mstviz.player.questions import Idea, reasons
from mstviz.player.story import Story

_WHERE_IS_THE_LOG = reasons(
    "cost",
    "Kruskal's algorithm with union-find takes O(m log m) time. Which part makes it that slow?",
    "Sorting the edges, before the first one is tested.",
    "Given sorted edges, the rest is nearly linear: two short finds an edge.",
    {
        "The finds: each climbs about log m pointers.": "With path compression they stay almost flat, as plotted.",
        "The unions: each relabels the members of a set.": "A union sets one pointer, however large the sets are.",
        "Walking round the cycle of each rejected edge.": "No cycle is walked. Equal leaders show that there is one.",
    },
    Idea("The sort is what costs m log m", "sorting"),
)


def tell_cost(story: Story, race: Race) -> None:
    growth, factors = Growth(story, "steps"), story.add(Notes("For n vertices and m edges"))
    story.scene(top=[growth.plot], right=[race.bars, factors])
    first, last = growth.draw(Mark.RIVAL, "searching", search_work, tested)
    factors.note("search", "Searching instead: m × n", "Each of m tests may walk a tree of n vertices.", Mark.RIVAL)
    story.say(
        f"On our graph, searching took {race.rival:,} steps and union-find {race.method:,}. Now larger graphs. A "
        f"search grows with the trees: from {first} steps for each edge tested at {growth.sizes[0]} vertices to "
        f"{last} at {growth.sizes[-1]}.",
        at="search-growth",
        beat=True,
    )
    first, last = growth.draw(Mark.METHOD, "union-find", pointer_work, tested)
    factors.note("finds", "Union-find: m × α(n)", "Two finds for each edge, almost constant on average.", Mark.METHOD)
    story.say(
        f"Union-find barely grows: {first}, then {last}. Size alone keeps a find within log₂ n steps. With compression "
        "too, the finds of any run average O(α(n)), as Tarjan proved. α, the inverse Ackermann function, has no limit, "
        "but is at most 4 for any graph that could be stored.",
        at="find-growth",
        key=True,
    )
    first, last = growth.draw(Mark.THIRD, "sort: comparisons", sort_work)
    factors.note("sort", "Sorting: m × log m", "It takes log₂ m rounds of merging, each over all m edges.", Mark.THIRD)
    story.say(
        "That leaves the sort. It merges sorted lists in pairs, and their length doubles in each round. So there are "
        f"log₂ m rounds, each with up to one comparison an edge. Measured: from {first} to {last} for each edge.",
        at="sorting",
    )
    factors.note("all", "In all: O(m log m)", "With union-find in place of searching, the sort is the largest part.")
    growth.plot.glow(Mark.THIRD)
    story.say(
        "So union-find brings the time down from O(mn) to O(m log m), and nearly all that remains is the sort. If the "
        "edges come sorted, Kruskal's algorithm takes O(m α(n)): almost linear.",
        at="bound",
        ask=_WHERE_IS_THE_LOG,
        key=True,
    )
