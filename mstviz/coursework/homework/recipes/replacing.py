"""Problems on replacement edges: Ripple, Gabow–Tarjan, and the parallel method."""

from collections.abc import Sequence
from typing import Any

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.gabow_tarjan import Checked, gabow_tarjan
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.microsets import Leapt, Probed, TreeSets
from mstviz.algorithms.parallel import Spread, Subtracted, Toured, parallel_mve
from mstviz.algorithms.plans import Called, Plan, Planned, Replaced, Returned, Scanned
from mstviz.algorithms.ripple import Bypassed, Compressed, Kept, ripple
from mstviz.algorithms.rooting import RootedForest
from mstviz.coursework.dice import Dice
from mstviz.coursework.homework.parts import (
    LETTERS,
    Blank,
    Part,
    Problem,
    a_number,
    a_set,
    a_vertex,
    a_walk,
    an_edge,
    numbered,
    questions,
    total_weight,
)
from mstviz.lessons.lesson import Settings

_SCAN = "Scan the non-tree edges lightest first. Before each, stop if every tree edge has its replacement."
_PLANS = ("ANC", "LEFT", "RIGHT", "none")


def _centred(n: int, tree: list[Edge]) -> RootedForest:
    """Hung from the first vertex that makes it shallowest, which lies halfway along a longest path."""
    far = RootedForest(n, tree).depth
    hung = RootedForest(n, tree, [far.index(max(far))])
    path = [hung.depth.index(max(hung.depth))]
    while path[-1] in hung.up:
        path.append(hung.P[path[-1]])
    return RootedForest(n, tree, [min(path[len(path) // 2], path[(len(path) - 1) // 2])])


def _rooting(forest: RootedForest) -> str:
    return (
        f"Find the minimum spanning tree, and hang it from the root {LETTERS[forest.preorder[0]]}. "
        "Visit the children of a vertex in the order of their edges, lightest first."
    )


def _split_at(kind: type, events: Sequence[Any]) -> list[list[Any]]:
    """The runs of events that each begin with one of this kind."""
    starts = [index for index, event in enumerate(events) if isinstance(event, kind)]
    return [list(events[start:end]) for start, end in zip(starts, [*starts[1:], None], strict=True)]


def _replaced(events: Sequence[Any]) -> dict[int, Edge]:
    return {event.vertex: event.edge for event in events if isinstance(event, Replaced)}


def ripple_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """All three plans, a call that returns, a jump, a replacement that is kept, and the early exit after four edges."""
    tree, non_tree = forest_and_rest(n, edges)
    forest = _centred(n, tree)
    events = list(ripple(forest, non_tree))
    plans = {event.plan for event in events if isinstance(event, Planned)}
    scans = _split_at(Scanned, events)
    if len(scans) != 4 or plans != set(Plan) or not {Returned, Bypassed, Kept} <= set(map(type, events)):
        return None
    rows = []
    for scan in scans:
        row = [an_edge(scan[0].edge)]
        for _, choice, *walk in _split_at(Called, scan):
            end = next((event for event in walk if isinstance(event, Compressed)), None)
            plan = choice.plan.name if isinstance(choice, Planned) else "none"
            row += [Blank("choice", plan, _PLANS), a_walk([*end.L, end.target] if end else [])]
        rows.append(row)
    repairs = _replaced(events)
    pointer = {vertex: event.target for event in events if isinstance(event, Compressed) for vertex in event.L}
    numbering = Part(
        "The rooted tree",
        "The root is its own parent.",
        ("Vertex", "Parent", "IN", "OUT"),
        [(LETTERS[v], a_vertex(forest.P[v]), a_number(forest.IN[v]), a_number(forest.OUT[v])) for v in range(n)],
    )
    walks = Part(
        "The scan",
        "Give each edge that is scanned, both calls' plans, and the vertices on which each walk stands, in order from "
        "its start to its end. Write “none” twice for a call that returns at once.",
        ("Scan", "Edge", "First plan", "First walk", "Second plan", "Second walk"),
        numbered(rows),
    )
    outcome = Part(
        "After the scan",
        "Give the replacement of the edge from each vertex to its parent, and the vertex to which its pointer leads.",
        ("Vertex", "Replacement", "Pointer"),
        [(LETTERS[v], an_edge(repairs[v]), a_vertex(pointer[v])) for v in sorted(forest.up)],
    )
    conventions = [
        f"{_rooting(forest)} One counter, starting at 1, numbers each arrival (IN) and each last departure (OUT).",
        f"{_SCAN} For the edge x–y, with x first in the alphabet, call PathLabel(x, y) and then PathLabel(y, x).",
        "PathLabel(s, t) returns at once if s is an ancestor of t. Its plan is ANC if t is an ancestor of s, "
        "and otherwise LEFT if IN[s] < IN[t], and RIGHT if not.",
        "The walk starts at s and follows Ripple pointers, which at first lead to parents, until it stands on t or on "
        "an ancestor of t. Every vertex that it has left then points there.",
        "When the walk leaves a vertex whose edge to its parent has no replacement yet, that edge gets x–y.",
    ]
    parts = [numbering, walks, outcome, questions("The tree", total_weight(tree))]
    return Problem(conventions, parts, Settings(root=forest.preorder[0]))


def gabow_tarjan_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """All three plans, and a find that follows a macro pointer, in a scan of five edges."""
    tree, non_tree = forest_and_rest(n, edges)
    forest = _centred(n, tree)
    events = list(gabow_tarjan(forest, non_tree))
    plans = {event.plan for event in events if isinstance(event, Planned)}
    moves = [move for event in events if isinstance(event, Checked) for move in event.moves]
    scans = _split_at(Scanned, events)
    if len(scans) != 5 or plans != set(Plan) or not any(isinstance(move, Leapt) for move in moves):
        return None
    sets = TreeSets(forest)
    for vertex in _replaced(scans[0] + scans[1]):
        sets.link(vertex)
    finds = [sets.find(vertex) for vertex in range(n)]
    hits = [probe.hit for _, (probe, *_) in finds if isinstance(probe, Probed)]
    if None not in hits or all(hit in (None, vertex) for vertex, hit in enumerate(hits)):
        return None
    homes = [sets.microsets[home] for home in sets.home]
    cutting = Part(
        "The microsets",
        "The root is its own parent, and the exit of its microset is “none”.",
        ("Vertex", "Parent", "Its microset", "Exit"),
        [(LETTERS[v], a_vertex(forest.P[v]), a_set(homes[v].members), a_vertex(homes[v].exit)) for v in range(n)],
    )
    scanning = Part(
        "The scan",
        "Give each edge that is scanned, and the vertices that it links to their parents, or “none”.",
        ("Scan", "Edge", "Links"),
        numbered((an_edge(scan[0].edge), a_set(_replaced(scan))) for scan in scans),
    )
    finding = Part(
        "Finds, just after the second scan",
        "The AND of two masks gives the nearest unlinked ancestor of a vertex within its own microset, itself "
        "included, or “none”. Give that, and what the whole find returns.",
        ("Vertex", "The AND gives", "find returns"),
        [(LETTERS[v], a_vertex(hits[v]), a_vertex(finds[v][0])) for v in range(n)],
    )
    conventions = [
        _rooting(forest),
        "Cut it into microsets during that search. On leaving a vertex for the last time, hang it from its parent, "
        "with all that still hangs from it. As soon as 2 or more vertices hang from the parent, cut them off as a "
        "microset, whose exit is that parent. The root and what is left on it are the last microset.",
        f"{_SCAN} A scanned edge replaces each tree edge on its cycle that has no replacement yet, and the lower "
        "end of that tree edge is then linked to its parent.",
        "find(v) returns the nearest ancestor of v that is not linked, which may be v itself.",
    ]
    parts = [cutting, scanning, finding, questions("The tree", total_weight(tree))]
    return Problem(conventions, parts, Settings(root=forest.preorder[0]))


def parallel_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """An edge outside both forests, a jump of four, a write conflict on a long jump, and one most vital edge."""
    tree, non_tree = forest_and_rest(n, edges)
    second, rest = forest_and_rest(n, non_tree)
    if len(rest) != 1:
        return None
    forest = _centred(n, tree)
    if max(forest.depth) != 4:
        return None
    events = list(parallel_mve(n, list(forest.up.values()), forest.preorder[:1], second, exclusive=False))
    long = [event for event in events if isinstance(event, Spread) and event.length > 1]
    (toured,), (result,) = (
        [e for e in events if isinstance(e, Toured)],
        [e for e in events if isinstance(e, Subtracted)],
    )
    *_, runner_up, vital = sorted(result.increase, key=result.increase.__getitem__)
    if len(long) < 2 or result.increase[runner_up] == result.increase[vital]:
        return None
    if not any(len(labels) > 1 for event in long for labels in event.written.values()):
        return None
    tour = questions(
        "The tree T",
        total_weight(tree),
        (
            "List the stops of its Euler tour in order, from the root back to the root.",
            a_walk(stop for stop, _ in toured.tour.stops),
        ),
    )
    tops = [(edge, forest.common_ancestor(edge.u, edge.v)) for edge in second]
    splitting = Part(
        "The second forest",
        "Give its edges, lightest first. For each, give the LCA of its ends, and how many edges the longer climb has.",
        ("Number", "Edge", "LCA", "Longer climb"),
        numbered(
            (an_edge(e), a_vertex(top), a_number(max(forest.depth[e.u], forest.depth[e.v]) - forest.depth[top]))
            for e, top in tops
        ),
    )
    jumps = next(event.jump for event in long if event.length == 2)
    labels = Part(
        "Jumps and labels",
        "Give where a jump of 2 edges upwards from each vertex lands, or “none” if that is above the root. Then give "
        "the lightest label on the edge to its parent, and the increase if that edge fails.",
        ("Vertex", "Jump of 2", "Lightest label", "Increase"),
        [
            (LETTERS[v], a_vertex(jumps.get(v)), an_edge(result.replacement[up]), a_number(result.increase[up]))
            for v, up in sorted(forest.up.items())
        ],
    )
    last = questions("The result", ("Which edge is the most vital?", an_edge(vital)))
    conventions = [
        f"{_rooting(forest)} This is the tree T. Its Euler tour stops at a vertex each time that it passes.",
        "The second forest is the minimum spanning forest of the edges outside T.",
        "Each edge of the second forest has a path in T, which splits at the lowest common ancestor (LCA) of its ends "
        "into two climbs. The edge is written as a label on every tree edge of both.",
        "A tree edge's increase is its lightest label's weight minus its own. The most vital edge has the largest.",
    ]
    return Problem(conventions, [tour, splitting, labels, last], Settings(root=forest.preorder[0]))
