"""A stable sort of edges by 64-bit keys, whose speed does not depend on how the keys are spread.

Splitters from a sample deal the edges into buckets that fit the processor's cache, and a radix sort finishes each
bucket there. An edge's ends travel with it, so nothing is fetched from a random place in memory afterwards.
"""

from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.intrinsics import highest_bit, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.threads import shares, together

Keys = NDArray[np.int64]
_Buckets = NDArray[np.uint16]

_BUCKET_SIZE = 1 << 14
_MOST_BUCKETS = 1 << 9
_SAMPLES_A_BUCKET = 8
_DIGIT_BITS = 11
_BLOCK = 64


def sort_edges(keys: Keys, u: Ids, v: Ids) -> tuple[Ids, Ids, Ids]:
    """The edges' positions and their two ends, in ascending order of (key, position)."""
    m = len(keys)
    if not jit.is_compiled() or m == 0:
        ids = np.argsort(keys, kind="stable").astype(np.int32)
        return ids, u[ids], v[ids]

    splitters, parts = _splitters(keys), shares(m)
    bucket, counts = np.empty(m, np.uint16), np.zeros((len(parts), len(splitters)), np.int64)
    together([partial(_classify, keys[a:b], splitters, bucket[a:b], counts[i]) for i, (a, b) in enumerate(parts)])

    # Within a bucket an earlier share comes first, which keeps the sort stable.
    starts = np.concatenate([[0], counts.sum(axis=0).cumsum()])
    free = starts[:-1] + counts.cumsum(axis=0) - counts
    dealt = np.empty(m, np.int64), np.empty(m, np.int32), np.empty(m, np.int32), np.empty(m, np.int32)
    together([partial(_deal, a, b, keys, u, v, bucket, free[i], *dealt) for i, (a, b) in enumerate(parts)])

    cuts = [*np.searchsorted(starts, [a for a, _ in parts]), len(starts) - 1]
    together([partial(_sort_buckets, starts[a : b + 1], *dealt) for a, b in pairwise(cuts)])
    return dealt[1:]


def _splitters(keys: Keys) -> Keys:
    """A search tree with a bucket at each leaf: keys up to node i's go to node 2i, others to 2i + 1. The root is 1."""
    buckets = min(1 << (len(keys) // _BUCKET_SIZE).bit_length(), _MOST_BUCKETS)
    sample = np.sort(keys[np.random.default_rng(0).integers(len(keys), size=buckets * _SAMPLES_A_BUCKET)])
    splitters = sample[_SAMPLES_A_BUCKET::_SAMPLES_A_BUCKET].copy()
    # A key that splits twice is common. A splitter just below it gives it a bucket of its own, which needs no sorting.
    splitters[:-1] -= (splitters[:-1] == splitters[1:]) & (splitters[:-1] > np.iinfo(np.int64).min)
    levels = [splitters[(buckets >> level) - 1 :: 2 * buckets >> level] for level in range(1, buckets.bit_length())]
    return np.concatenate([sample[:1], *levels])


@kernel
def _classify(keys: Keys, tree: Keys, bucket: _Buckets, counts: Keys) -> None:
    """Find each key's bucket and count the buckets. A block of keys descends the tree in step, without branches."""
    for first in range(0, len(keys), _BLOCK):
        block, node = keys[first : first + _BLOCK], bucket[first : first + _BLOCK]
        node[:] = 1
        for _ in range(highest_bit(len(tree))):
            for i in range(len(block)):
                node[i] = 2 * node[i] + (block[i] > tree[node[i]])
        for i in range(len(block)):
            node[i] -= len(tree)
            counts[node[i]] += 1


@kernel
def _deal(
    start: int,
    stop: int,
    keys: Keys,
    u: Ids,
    v: Ids,
    bucket: _Buckets,
    free: Keys,
    to_keys: Keys,
    ids: Ids,
    to_u: Ids,
    to_v: Ids,
) -> None:
    """Move each edge to the next free place of its bucket."""
    for edge in range(start, stop):
        at = free[bucket[edge]]
        free[bucket[edge]] = at + 1
        to_keys[at], ids[at], to_u[at], to_v[at] = keys[edge], edge, u[edge], v[edge]
        prefetch(to_keys, at + 8)
        prefetch(ids, at + 16)
        prefetch(to_u, at + 16)
        prefetch(to_v, at + 16)


@kernel
def _sort_buckets(starts: Keys, keys: Keys, ids: Ids, u: Ids, v: Ids) -> None:
    """Put the edges of each bucket in order. The keys are left where they are."""
    for bucket in range(len(starts) - 1):
        start, stop = starts[bucket], starts[bucket + 1]
        if not _is_ascending(keys[start:stop]):
            order = _radix_order(keys[start:stop])
            for column in (ids[start:stop], u[start:stop], v[start:stop]):
                before = column.copy()
                for i in range(len(order)):
                    column[i] = before[order[i]]


@kernel
def _is_ascending(keys: Keys) -> bool:
    at = 1
    while at < len(keys) and keys[at - 1] <= keys[at]:
        at += 1
    return at >= len(keys)


@kernel
def _radix_order(keys: Keys) -> NDArray[np.uint32]:
    """The stable order of the keys, by counting sorts of their distance from the least, lowest digit first."""
    least = most = keys[0]
    for key in keys:
        least, most = min(least, key), max(most, key)
    bits = highest_bit(most - least) + 1
    order, spare = np.arange(len(keys), dtype=np.uint32), np.empty(len(keys), np.uint32)
    digits, free = np.empty(len(keys), np.uint16), np.empty(1 << _DIGIT_BITS, np.uint32)
    for shift in range(0, bits, _DIGIT_BITS):
        for i in range(len(keys)):
            digits[i] = ((keys[i] - least) >> shift) & (len(free) - 1)
        free[:] = 0
        for i in range(len(keys)):
            free[digits[i]] += 1
        total = 0
        for digit in range(len(free)):
            free[digit], total = total, total + free[digit]
        for i in range(len(keys)):
            at = free[digits[order[i]]]
            free[digits[order[i]]] = at + 1
            spare[at] = order[i]
        order, spare = spare, order
    return order
