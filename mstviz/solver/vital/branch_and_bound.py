"""The k most vital edges by an exact search that rules out nearly all edges before it branches.

The sizes 1, 2, ..., k are solved in order: each gives the next its bound (see `branching`) and, extended greedily, a
set to beat. Ties are not followed, which keeps the bound sharp on graphs with few different weights; a last pass
settles them. The problem is NP-hard when k is part of the input, and the worst case remains O(n^k).
"""

from collections.abc import Generator

import numpy as np

from mstviz.solver.vital.branching import NO_EDGES, Branching, Node, most_gained
from mstviz.solver.vital.certificate import gaps_in, minimum_forest
from mstviz.solver.vital.detours import may_matter
from mstviz.solver.vital.problem import Loss, Problem, Steps

_SEARCHED = 0.8
"""The progress reported when only the ties are left."""


def branch_and_bound(problem: Problem) -> Steps:
    """Offer the problem its worst set."""
    worst = [Loss()]  # For each size, the worst set of at most so many edges.
    guesses = yield from _greedy(problem, Loss(), 0.0)
    for size in range(1, problem.k + 1):
        start, stop = (_SEARCHED * 0.5 ** (problem.k - level) for level in (size - 1, size))
        known = max([worst[-1], *(loss for loss in guesses if len(loss.removed) <= size)], key=lambda loss: loss.gain)
        search = Branching(problem, worst[-1].gain, known.gain)
        if size > 1:
            yield from search.run(Node(problem.network, size), start, stop)
        if search.found:
            guesses += yield from _greedy(problem, search.found, stop)
        worst.append(search.found or known)
    size = len(worst[-1].removed)
    if size > 1:
        yield from _lowest_ids(problem, worst[-1], worst[size - 1].gain)


def _greedy(problem: Problem, loss: Loss, done: float) -> Generator[float, None, list[Loss]]:
    """The sets that come of adding the most vital edge to `loss`, again and again."""
    network, losses = problem.network, []
    gone = np.flatnonzero(np.isin(network.ids, loss.removed)).tolist()
    while len(gone) < problem.k:
        edges, gaps = gaps_in(network, minimum_forest(network, gone))
        if not gaps.any():
            break
        tied = edges[gaps == gaps.max()]
        gone.append(tied[network.ids[tied].argmin()])
        loss = loss.plus(network.ids[gone[-1]], gaps.max())
        problem.offer(*loss)
        losses.append(loss)
        yield done
    return losses


def _lowest_ids(problem: Problem, witness: Loss, before: int) -> Steps:
    """Of the sets as bad as the witness, offer the one with the lowest ids. Smaller sets gain at most `before`.

    It is built an edge at a time: the lowest id that still belongs to such a set, which is at most the witness's.
    """
    size, bar = len(witness.removed), witness.gain - 1
    rules, node = Branching(problem, before, bar), Node(problem.network, size)
    while node.budget > 1:
        done = 1 - (1 - _SEARCHED) * node.budget / size
        node = (yield from rules.narrow(node, done)).node
        witnessed = min(set(witness.removed) - set(node.loss.removed))
        for edge, gap in (yield from _candidates(rules, node, witnessed, done)):
            child, search = rules.after(node, NO_EDGES, edge, gap), Branching(problem, before, bar)
            if node.network.ids[edge] == witnessed:
                break
            for _ in search.run(child, done, done):
                if search.found:
                    break
                yield done
            if search.found:
                witness = search.found
                break
            yield done
        node = child
    edges, gaps = gaps_in(node.network, minimum_forest(node.network))
    problem.offer(*node.loss.plus(node.network.ids[edges[gaps == gaps.max()]].min(), gaps.max()))


def _candidates(
    rules: Branching, node: Node, last_id: int, done: float
) -> Generator[float, None, list[tuple[int, int]]]:
    """The edges, in the forest or not, that may come next in a set listed by id, each with what it would cost now."""
    network = node.network
    forest = minimum_forest(network)
    replaced, gaps = gaps_in(network, forest)
    cost = np.zeros_like(network.units)
    cost[forest.edge[forest.edge >= 0]] = -1  # Stays so for a bridge.
    cost[replaced] = gaps
    least = max(0, rules.bar + 1 - node.loss.gain - most_gained(network, node.budget - 1))
    in_range = (network.ids > max(node.loss.removed, default=-1)) & (network.ids <= last_id)
    edges = np.flatnonzero(in_range & (cost >= least)).astype(np.int32)
    edges = edges[(yield from may_matter(network, edges, node.budget - 1, rules.bar - rules.before, done))]
    return [(edge, cost[edge]) for edge in edges[np.argsort(network.ids[edges])].tolist()]
