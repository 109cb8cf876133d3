"""A stable sort of edges by 64-bit keys, whose speed does not depend on how the keys are spread.

Splitters from a sample deal the edges into buckets that fit the processor's cache, and a radix sort finishes each
bucket there. An edge's ends travel with it, so nothing is fetched from a random place in memory afterwards.
"""

from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.runtime.intrinsics import highest_bit, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.threads import shares, together

Keys = NDArray[np.int64]
_Buckets = NDArray[np.uint16]
_Places = NDArray[np.uint32]

_BUCKET_SIZE = 1 << 14
_MOST_BUCKETS = 1 << 9
_SAMPLES_A_BUCKET = 8
_DIGIT_BITS = 11
_FEW = 24
_BLOCK = 64


def sort_edges(keys: Keys, u: Ids, v: Ids) -> tuple[Ids, Ids, Ids]:
    """The edges' positions and their two ends, in ascending order of (key, position)."""
    m = len(keys)
    if not _sort_buckets.runs_compiled or m == 0:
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


def ascending(ids: Ids, m: int) -> Ids:
    """Distinct ids below `m`, in order, in O(m)."""
    if not _list_by_bits.runs_compiled:
        return np.sort(ids)
    result = np.empty(len(ids), np.int32)
    _list_by_bits(ids.view(np.uint32), np.zeros(m // 64 + 1, np.int64), result)
    return result


@kernel
def _list_by_bits(ids: _Places, words: Keys, result: Ids) -> None:
    """Set a bit for each id and read the bits off. As bits, the flags of a large graph's edges still fit the cache."""
    for edge in ids:
        words[edge >> 6] |= 1 << (edge & 63)
    count = 0
    for at, word in enumerate(words):
        while word:
            result[count] = 64 * at + highest_bit(word & -word)
            count += 1
            word &= word - 1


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
def _radix_order(keys: Keys) -> _Places:
    """The stable order of the keys.

    Two digits tell nearly all keys of a bucket apart. Those that they leave tied are sorted by insertion if they are
    few, and otherwise wait their turn to be sorted by the next two.
    """
    order, prefix = np.empty(len(keys), np.uint32), np.empty(len(keys), np.uint32)
    for i in range(len(keys)):
        order[i] = i
    waiting = np.empty((len(keys) // _FEW + 1, 2), np.int64)
    waiting[0, 0], waiting[0, 1], count = 0, len(keys), 1
    while count:
        count -= 1
        start, stop = waiting[count, 0], waiting[count, 1]
        if _sort_by_two_digits(keys, order[start:stop], prefix[start:stop]):
            continue
        while start < stop:
            end = start + 1
            while end < stop and prefix[end] == prefix[start]:
                end += 1
            if end - start > _FEW:
                waiting[count, 0], waiting[count, 1] = start, end
                count += 1
            else:
                for i in range(start + 1, end):
                    at, moving = i, order[i]
                    while at > start and keys[order[at - 1]] > keys[moving]:
                        order[at] = order[at - 1]
                        at -= 1
                    order[at] = moving
            start = end
    return order


@kernel
def _sort_by_two_digits(keys: Keys, order: _Places, prefix: _Places) -> bool:
    """Sort `order` by the two highest digits of its keys' distance from the least, and leave those in `prefix`.

    That is two counting sorts, the lower digit first. True if there are no more digits.
    """
    least = most = keys[order[0]]
    for at in order:
        least, most = min(least, keys[at]), max(most, keys[at])
    if least == most:
        return True
    bits = min(highest_bit(len(order)), _DIGIT_BITS)
    shift = max(highest_bit(most - least) + 1 - 2 * bits, 0)
    low, high = np.zeros(1 << bits, np.uint32), np.zeros(1 << bits, np.uint32)
    mask = np.uint32(len(low) - 1)
    for i in range(len(order)):
        prefix[i] = ((keys[order[i]] - least) >> shift) & ((1 << 2 * bits) - 1)
        low[prefix[i] & mask] += 1
        high[prefix[i] >> np.uint32(bits)] += 1
    spare_order, spare_prefix = np.empty_like(order), np.empty_like(prefix)
    _deal_by_digit(order, prefix, np.uint32(0), low, spare_order, spare_prefix)
    _deal_by_digit(spare_order, spare_prefix, np.uint32(bits), high, order, prefix)
    return shift == 0


@kernel
def _deal_by_digit(
    order: _Places, prefix: _Places, shift: np.uint32, counts: _Places, to_order: _Places, to_prefix: _Places
) -> None:
    total, mask = 0, np.uint32(len(counts) - 1)
    for digit in range(len(counts)):
        counts[digit], total = total, total + counts[digit]
    for i in range(len(order)):
        digit = (prefix[i] >> shift) & mask
        at = counts[digit]
        counts[digit] = at + 1
        to_order[at], to_prefix[at] = order[i], prefix[i]
