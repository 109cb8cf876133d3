"""Liang, "Finding the k most vital edges with respect to minimum spanning trees for fixed k", in O(n^k α).

The paper takes a graph that no k edges disconnect, where some worst set has exactly k. Here sets that disconnect are
passed over, and the search runs for each size up to k, which adds only terms of lower order. Lemma 6 takes its
replacements from path halving on the sorted certificate, where the paper cites Dixon, Rauch and Tarjan.

The kernels add weights that are cut down to fit 64 bits. They report every set that is within the error of the best,
as a row of its edges and a row of the edges that take their places, and those sets are then weighed exactly.
"""

from collections.abc import Iterator
from math import comb

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.disjoint_sets import union
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.vital.certificate import Marks, certificate, forest_without
from mstviz.solver.vital.problem import Problem, Steps, stretch

Numbers = NDArray[np.int64]


def liang(problem: Problem) -> Steps:
    """Offer the problem its worst set."""
    search = _Search(problem)
    t = len(search.tree)
    for size in range(1, problem.k + 1):
        counts = [comb(t, min(i, size - 1)) for i in range(1, min(size, t) + 1)]
        for i in range(1, len(counts) + 1):
            for chosen in search.run(size, i):
                done = (sum(counts[: i - 1]) + _combinations_before(chosen, t)) / sum(counts)
                yield done if size == problem.k else 0.0  # The last size takes nearly all of the time.


class _Search:
    def __init__(self, problem: Problem) -> None:
        self.problem, network = problem, problem.network
        self.in_tree = certificate(network.n, network.u, network.v, 1)
        tree = np.flatnonzero(self.in_tree).astype(np.int32)
        self.tree = tree[np.argsort(np.maximum(network.u[tree], network.v[tree]))]
        """In the preorder of their lower ends."""
        self.shift = max(0, (int(network.units[-1:].sum()) * (problem.k + 2)).bit_length() - 63)
        self.rough = (network.units >> self.shift).astype(np.int64)

    def run(self, size: int, i: int) -> Iterator[list[int]]:
        """Try the sets of `size` edges of which i are in the tree, and yield now and then which tree edges are next."""
        problem, (n, u, v, _, _) = self.problem, self.problem.network
        chosen, others = np.arange(min(i, size - 1)), np.arange(size - i)
        error, more = size if self.shift else 0, True
        while more:
            least = problem.worst.gain + (len(problem.worst.removed) < size)
            shared = u, v, self.rough, self.tree, self.in_tree, chosen, (least >> self.shift) - error, 2 * error
            if i < size:
                rows, more = _lemma_5(*shared, stretch(), problem.forest.size, others)
            else:
                rows, more = _lemma_6(*shared, stretch(), n)
            self._weigh(np.array(rows, np.int32).reshape(-1, size, 2))
            if more:
                yield chosen.tolist()

    def _weigh(self, swaps: Ids) -> None:
        if len(swaps):
            network = self.problem.network
            gains = (network.units[swaps[:, :, 1]] - network.units[swaps[:, :, 0]]).sum(axis=1)
            tied = np.sort(network.ids[swaps[gains == gains.max(), :, 0]], axis=1)
            self.problem.offer(int(gains.max()), tied[np.lexsort(tied.T[::-1])[0]].tolist())


def _combinations_before(chosen: list[int], count: int) -> int:
    return comb(count, len(chosen)) - 1 - sum(comb(count - 1 - x, len(chosen) - i) for i, x in enumerate(chosen))


@kernel
def _advance(chosen: Numbers, count: int) -> bool:
    """Step to the next combination of `range(count)`. After the last, go back to the first and return False."""
    i = len(chosen) - 1
    while i >= 0 and chosen[i] == count - len(chosen) + i:
        i -= 1
    start = chosen[i] + 1 - i if i >= 0 else 0
    for j in range(max(i, 0), len(chosen)):
        chosen[j] = start + j
    return i >= 0


@kernel
def _multigraph(u: Ids, v: Ids, in_tree: Marks, failed: Ids, size: Ids, most: int, piece: Ids) -> list[int]:
    """Number the pieces that the `failed` tree edges leave, and list the `most` lightest edges between each two.

    For one failed edge e these are its replacements r_1(e), r_2(e), ..., found as in Lemma 3.
    The roots of all trees share piece 0: only the count of joins matters, and no edge runs between two trees.
    """
    piece[:] = 0
    for i in range(len(failed)):
        below = max(u[failed[i]], v[failed[i]])
        piece[below : below + size[below]] = i + 1
    between = np.zeros((len(failed) + 1, len(failed) + 1), np.int32)
    kept = []
    for edge in range(len(u)):
        a, b = piece[u[edge]], piece[v[edge]]
        if a != b and not in_tree[edge] and between[a, b] < most:
            between[a, b] = between[b, a] = between[a, b] + 1
            kept.append(edge)
    return kept


@kernel
def _lemma_5(
    u: Ids,
    v: Ids,
    rough: Numbers,
    tree: Ids,
    in_tree: Marks,
    chosen: Numbers,
    least: int,
    error: int,
    steps: int,
    size: Ids,
    others: Numbers,
) -> tuple[list[int], bool]:
    """Fail the `chosen` tree edges and `others` of the multigraph between the pieces, and go on to the next such sets.

    Returns the sets that gain at least `least`, and whether any are still to be tried.
    """
    rows: list[int] = []
    piece, sets = np.empty(len(size), np.int32), np.empty(len(chosen) + 1, np.int32)
    entering = np.empty(len(chosen), np.int64)
    while steps > 0:
        failed = tree[chosen]
        kept = _multigraph(u, v, in_tree, failed, size, len(others) + 1, piece)
        steps -= len(u)
        while len(kept) >= len(chosen) + len(others):
            sets[:] = -1
            gain = joins = skipped = 0
            for i, edge in enumerate(kept):
                if skipped < len(others) and others[skipped] == i:
                    skipped += 1
                elif union(sets, piece[u[edge]], piece[v[edge]]):
                    entering[joins] = edge
                    gain += rough[edge] - rough[failed[joins]]
                    joins += 1
            if joins == len(chosen) and gain >= least:
                least = max(least, gain - error)
                for i in range(joins):
                    rows.extend([int(failed[i]), entering[i]])
                for i in others:
                    rows.extend([kept[i], kept[i]])
            steps -= len(kept)
            if not _advance(others, len(kept)):
                break
            if steps < -len(u):
                return rows, True
        if not _advance(chosen, len(tree)):
            return rows, False
    return rows, True


@kernel
def _lemma_6(
    u: Ids,
    v: Ids,
    rough: Numbers,
    tree: Ids,
    in_tree: Marks,
    chosen: Numbers,
    least: int,
    error: int,
    steps: int,
    n: int,
) -> tuple[list[int], bool]:
    """Fail the `chosen` tree edges, build the forest again, and add its most vital edge of the first tree; and so on.

    Returns as `_lemma_5` does.
    """
    rows: list[int] = []
    gone, entering = np.zeros(len(u), np.bool_), np.empty(len(chosen), np.int64)
    while steps > 0:
        failed = tree[chosen]
        gone[failed] = True
        _, edge, replacement, _ = forest_without(n, u, v, gone)
        gone[failed] = False
        gain = joins = 0
        for x in range(n):
            if edge[x] >= 0 and not in_tree[edge[x]]:
                entering[joins] = edge[x]
                gain += rough[edge[x]] - rough[failed[joins]]
                joins += 1
        for x in range(n if joins == len(chosen) else 0):
            if replacement[x] >= 0 and in_tree[edge[x]] and gain + rough[replacement[x]] - rough[edge[x]] >= least:
                least = max(least, gain + rough[replacement[x]] - rough[edge[x]] - error)
                for i in range(joins):
                    rows.extend([int(failed[i]), entering[i]])
                rows.extend([int(edge[x]), int(replacement[x])])
        steps -= 4 * (n + len(u))
        if not _advance(chosen, len(tree)):
            return rows, False
    return rows, True
