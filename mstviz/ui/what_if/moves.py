"""What a visitor can do to the network. Each move leads from one situation to the next, and says what happened."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mstviz.graph import Ids
from mstviz.lessons.words import label, listing
from mstviz.picture.costs import amount, edge_name, standing
from mstviz.solver import Solution, solve
from mstviz.solver.scenario import Scenario, Separation, only_in, split
from mstviz.solver.solution import swaps
from mstviz.weights import Weight, difference
from mstviz.wording import counted


@dataclass(frozen=True, eq=False)
class SolvedNetwork:
    """A scenario, solved."""

    scenario: Scenario
    solution: Solution

    @cached_property
    def swaps(self) -> Ids:
        return swaps(self.solution)

    def name(self, edge: int) -> str:
        return edge_name(self.scenario.graph, edge)

    def weight(self, edge: int) -> Weight:
        return self.solution.graph.w[edge].item()

    def weighed(self, *edges: int) -> str:
        """ "a–b (12) and c–d (4)"."""
        return listing((f"{self.name(edge)} ({label(self.weight(edge))})" for edge in edges), 5)

    def in_tree(self, edge: int) -> bool:
        return bool(standing(self.solution, np.array([edge], np.int32))[0][0])

    def replacement(self, edge: int) -> int:
        return int(standing(self.solution, np.array([edge], np.int32))[1][0])


@dataclass(frozen=True, eq=False)
class Situation:
    original: SolvedNetwork
    now: SolvedNetwork
    verdict: str = ""
    """What the last move did."""
    focus: Sequence[int] = ()
    """The edges that the verdict is about."""
    sides: Separation | None = None
    chosen: int | None = None
    """The edge whose weight is being changed."""

    def then(self, scenario: Scenario) -> SolvedNetwork:
        for known in self.now, self.original:
            if scenario == known.scenario:
                return known
        return SolvedNetwork(scenario, solve(scenario.network()))


def untouched(solution: Solution) -> Situation:
    network = SolvedNetwork(Scenario(solution.graph), solution)
    return Situation(network, network)


def signed(new: Weight, old: Weight) -> str:
    """ "+10", "−3"."""
    return f"+{amount(difference(new, old))}" if new >= old else f"−{amount(difference(old, new))}"


def fail_or_restore(situation: Situation, edge: int) -> Situation:
    before = situation.now
    after = situation.then(before.scenario.toggled(edge))
    if edge in before.scenario.failed:
        return _restored(situation.original, before, after, edge)
    it = before.weighed(edge)
    if not before.in_tree(edge):
        relied = int((before.solution.replacement == edge).sum())
        risk = f"But it was the replacement for {counted(relied, 'tree edge')}, so the ranking has changed."
        risk = risk if relied else "No tree edge relied on it as a replacement."
        verdict = f"{it} was not in the tree, so the tree stays as it is. {risk}"
        return Situation(situation.original, after, verdict, [edge])
    sides, repair = split(before.scenario.graph, before.solution.tree, [edge]), before.replacement(edge)
    parts = f"{counted(sides.smaller, 'vertex', 'vertices')} (filled in) and {sides.larger:,}"
    if repair < 0:
        verdict = f"{it} was a bridge: no other edge joins its two sides. The network splits into {parts}."
        return Situation(situation.original, after, verdict, [edge], sides)
    verdict = (
        f"Without {it} the tree falls into two sides, of {parts}. The lightest edge between them, "
        f"{after.weighed(repair)}, replaces it at a cost of {signed(after.weight(repair), before.weight(edge))}."
    )
    return Situation(situation.original, after, verdict, [edge, repair], sides)


def _restored(original: SolvedNetwork, before: SolvedNetwork, after: SolvedNetwork, edge: int) -> Situation:
    left = only_in(before.solution, after.solution)
    if left:
        saving = label(difference(after.weight(left[0]), after.weight(edge)))
        effect = f"and takes the place of {after.weighed(*left)} in the tree, which saves {saving}"
    else:
        effect = "and joins two parts again" if after.in_tree(edge) else "but the tree has no use for it"
    return Situation(original, after, f"{after.weighed(edge)} is back, {effect}.", [edge, *left])


def choose(situation: Situation, edge: int) -> Situation:
    """Pick the edge whose weight is to change, and give the range over which the tree stays."""
    now = situation.now
    it, swap = now.weighed(edge), int(now.swaps[edge])
    if edge in now.scenario.failed:
        return fail_or_restore(situation, edge)
    if swap < 0 and now.in_tree(edge):
        verdict = f"{it} is a bridge. It stays in the tree whatever it weighs."
    elif swap < 0:
        verdict = f"{it} joins a vertex to itself. It stays out of the tree whatever it weighs."
    elif now.in_tree(edge):
        verdict = (
            f"{it} stays in the tree at any weight below {label(now.weight(swap))}. "
            f"Above that, its replacement {now.name(swap)} is lighter and takes its place."
        )
    else:
        verdict = (
            f"{it} stays out of the tree at any weight above {label(now.weight(swap))}. "
            f"Below that, it pushes out {now.name(swap)}, the heaviest tree edge on its cycle."
        )
    return Situation(situation.original, now, verdict, [edge, swap] if swap >= 0 else [edge], chosen=edge)


def reweigh(situation: Situation, edge: int, weight: Weight) -> Situation:
    before = situation.now
    after = situation.then(before.scenario.reweighed(edge, weight))
    left, joined = only_in(before.solution, after.solution), only_in(after.solution, before.solution)
    swap = int(before.swaps[edge])
    opening = f"{before.name(edge)} goes from {label(before.weight(edge))} to {label(after.weight(edge))}"
    tie = swap >= 0 and after.weight(swap) == after.weight(edge)
    if left:
        effect = f"the tree changes: {after.weighed(*joined)} comes in and {after.weighed(*left)} goes out."
    elif swap < 0:
        effect = "the tree keeps its edges, as it would at any weight."
    elif tie:
        effect = f"the tree keeps its edges, but {after.weighed(swap)} ties with it."
    else:
        side = "above" if after.in_tree(edge) else "below"
        limit = f"{side} {label(after.weight(swap))}, the weight of {after.name(swap)}"
        effect = f"the tree keeps its edges. It would change {limit}."
    verdict = f"{opening}, and {effect}{' On a tie either tree is minimal, and the edge listed first is taken.' * tie}"
    return Situation(situation.original, after, verdict, [edge, swap] if swap >= 0 else [edge], chosen=edge)


def fail_together(
    situation: Situation, intact: Scenario, edges: list[int], verdict: Callable[[SolvedNetwork], str]
) -> Situation:
    """Fail these edges and no others. If they cut the network, show the sides."""
    after = situation.then(replace(intact, failed=tuple(edges)))
    cuts = after.solution.components > situation.original.solution.components
    sides = split(intact.graph, after.solution.tree, edges) if cuts else None
    return Situation(situation.original, after, verdict(after), edges, sides)


def restore_all(situation: Situation) -> Situation:
    return Situation(situation.original, situation.original)
