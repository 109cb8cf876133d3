"""The search for a set of a given size that gains more than a bar.

Such a set holds an edge of the current forest. So the search fails each of those in turn, and contracts those that it
has tried: they stay in the forest whatever else fails.

Without any one of its edges, a set gains no more than the worst set of the size before. To beat the bar, each of its
edges must therefore add more than the difference, the *margin*, when it is the last to fail. Hence:

- a forest edge that cannot add so much is contracted (see `detours`);
- while a failed edge does not yet add so much, another must fail on the forest's path between its ends.
"""

from collections.abc import Generator, Iterator
from typing import NamedTuple

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.units import Units
from mstviz.solver.vital.certificate import Certificate, Forest, Marks, contracted, gaps_in, minimum_forest
from mstviz.solver.vital.detours import may_matter
from mstviz.solver.vital.problem import Loss, Problem, Steps

NO_EDGES = np.empty(0, np.int32)

_WORTH_CONTRACTING = 1 / 5
"""When so much of a forest has been ruled out, it is contracted and examined again before the search branches."""


class _Debt(NamedTuple):
    """A failed edge that may not yet add the margin."""

    u: int
    v: int
    units: int


class Node(NamedTuple):
    """The sets that consist of `loss` and `budget` more edges of `network`."""

    network: Certificate
    budget: int
    loss: Loss = Loss()
    debts: tuple[_Debt, ...] = ()


class Choices(NamedTuple):
    """Forest edges of which one must fail next, with what each would cost now, and those that need never fail."""

    node: Node
    edges: Ids
    gaps: Units
    fixed: Ids


class Branching:
    """Raises the `bar` to each better set that it finds. No smaller set gains more than `before`."""

    def __init__(self, problem: Problem, before: int, bar: int) -> None:
        self.problem, self.before, self.bar = problem, before, bar
        self.found: Loss | None = None

    def run(self, node: Node, start: float, stop: float) -> Steps:
        """Search the node, and report progress from `start` to `stop`."""
        stack = [self._visit(node, start, stop)]
        while stack:
            step = next(stack[-1], None)
            if step is None:
                stack.pop()
            elif isinstance(step, float):
                yield step
            else:
                stack.append(self._visit(*step))

    def after(self, node: Node, fixed: Ids, edge: int | None = None, gap: int = 0) -> Node:
        """The node in which the forest edges `fixed` do not fail, and `edge` does."""
        network, budget, loss, gone = node.network, node.budget, node.loss, NO_EDGES
        # Once an edge that would pay a debt is contracted, its payment could no longer be seen.
        heaviest = network.units[fixed.max()] if len(fixed) else 0
        debts = [debt for debt in node.debts if heaviest - debt.units <= self.bar - self.before]
        if edge is not None:
            budget, loss, gone = budget - 1, loss.plus(network.ids[edge], gap), np.array([edge], np.int32)
            debts.append(_Debt(network.u[edge], network.v[edge], int(network.units[edge])))
        smaller, number = contracted(network, fixed, gone, budget + 1)
        return Node(smaller, budget, loss, tuple(_Debt(number[u], number[v], units) for u, v, units in debts))

    def narrow(self, node: Node, done: float) -> Generator[float, None, Choices]:
        """Rule out what can be ruled out. No choices are left if no set of the node beats the bar."""
        while True:
            network, lacking = node.network, self.bar - node.loss.gain
            forest = minimum_forest(network)
            edges, gaps = gaps_in(network, forest)
            promising = gaps > lacking - most_gained(network, node.budget - 1)
            if not promising.any():
                return Choices(node, NO_EDGES, gaps[:0], NO_EDGES)
            all_but_last = int(gaps.max()) + most_gained(network, node.budget - 2)
            margin = max(self.bar - self.before, lacking - all_but_last)
            tree = forest.edge[forest.edge >= 0]
            free = np.zeros(network.m, np.bool_)
            free[edges] = promising & ~_heavier_of_two(network.n, network.u, network.v)[edges]
            node, path = self._unpaid(node, forest)
            if path is None and free.sum() <= (1 - _WORTH_CONTRACTING) * len(tree):
                node = self.after(node, tree[~free[tree]])
                continue
            tested = tree[free[tree]] if path is None else path[free[path]]
            free[tested] = yield from may_matter(network, tested, node.budget - 1, margin, done)
            fixed = tree[~free[tree]]
            if path is not None or len(fixed) < _WORTH_CONTRACTING * len(tree):
                chosen = np.isin(edges, tested[free[tested]], kind="table")
                return Choices(node, edges[chosen], gaps[chosen], fixed)
            node = self.after(node, fixed)

    def _visit(self, node: Node, start: float, stop: float) -> Iterator[float | tuple[Node, float, float]]:
        """Yield progress, and each node below this one that is to be searched before it goes on."""
        if node.budget == 1:
            self._finish(node.network, None, node.loss)
            return
        while True:
            bar = self.bar
            node, edges, gaps, fixed = yield from self.narrow(node, start)
            order = np.argsort(-gaps, kind="stable")
            edges, gaps = edges[order], gaps[order]
            for tried, edge in enumerate(edges.tolist(), 1):
                end = start + (stop - start) * node.budget / (node.budget + len(edges) - tried)
                if node.budget == 2:
                    self._finish(node.network, edge, node.loss.plus(node.network.ids[edge], gaps[tried - 1]))
                else:
                    yield self.after(node, np.append(fixed, edges[: tried - 1]), edge, gaps[tried - 1]), start, end
                yield (start := end)
                if self.bar > bar and tried < len(edges):  # A wider margin rules out more.
                    node = self.after(node, np.append(fixed, edges[:tried]))
                    break
            else:
                return

    def _finish(self, network: Certificate, failed: int | None, loss: Loss) -> None:
        """The last edge of a set is simply the most vital one."""
        edges, gaps = gaps_in(network, minimum_forest(network, [] if failed is None else [failed]))
        if len(edges) and loss.gain + int(gaps.max()) > self.bar:
            self.found = loss.plus(network.ids[edges[gaps.argmax()]], gaps.max())
            self.bar = self.found.gain
            self.problem.offer(*self.found)

    def _unpaid(self, node: Node, forest: Forest) -> tuple[Node, Ids | None]:
        """The node without its paid debts, and the shortest path on which one of the others needs a failure."""
        unpaid, shortest = [], None
        for debt in node.debts:
            path = _path(forest.parent, forest.edge, forest.height, debt.u, debt.v)
            if not len(path) or node.network.units[path.max()] - debt.units <= self.bar - self.before:
                unpaid.append(debt)
                shortest = path if shortest is None or len(path) < len(shortest) else shortest
        return node._replace(debts=tuple(unpaid)), shortest


def most_gained(network: Certificate, count: int) -> int:
    """At most what so many failures gain: the heaviest edges in place of the lightest."""
    count = min(count, network.m // 2)
    return int((network.units[network.m - count :] - network.units[:count]).sum())


@kernel
def _heavier_of_two(n: int, u: Ids, v: Ids) -> Marks:
    """Mark the later edge at each vertex that has just two. Only one of them can fail, and the earlier gains more."""
    degree, last = np.zeros(n, np.int32), np.zeros(n, np.int32)
    for edge in range(len(u)):
        for end in (u[edge], v[edge]):
            degree[end] += 1
            last[end] = edge
    marked = np.zeros(len(u), np.bool_)
    for x in range(n):
        if degree[x] == 2:
            marked[last[x]] = True
    return marked


@kernel
def _path(parent: Ids, edge: Ids, height: Ids, a: int, b: int) -> Ids:
    path, length = np.empty(len(parent), np.int32), 0
    while a != b:
        if height[a] > height[b]:
            a, b = b, a
        path[length], a = edge[a], parent[a]
        length += 1
    return path[:length]
