import heapq

from hypothesis import given
from hypothesis import strategies as st

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.heap import Heap


@given(st.lists(st.none() | st.integers(0, 9), max_size=60))
def test_it_pops_as_heapq_does_and_counts_every_comparison_along_one_branch(operations):
    compared = []

    class Watched(Edge):
        def __lt__(self, other):
            compared.append(self)
            return tuple(self) < tuple(other)

    heap, peer = Heap(), []
    for index, weight in enumerate(operations):
        before, levels = len(compared), (len(peer) + 1).bit_length()
        if weight is not None:
            heap.push(Watched(weight, index, 0, 1))
            heapq.heappush(peer, (weight, index, 0, 1))
        elif peer:
            assert heap.pop() == heapq.heappop(peer)
        assert heap.comparisons == len(compared) <= before + 2 * (levels - 1)
