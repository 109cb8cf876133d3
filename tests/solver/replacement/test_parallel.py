import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from mstviz import Graph
from mstviz.generators import generate
from mstviz.solver.replacement import parallel as module
from mstviz.solver.replacement.parallel import parallel
from mstviz.solver.replacement.path_halving import union_find
from mstviz.solver.runtime import threads
from mstviz.solver.runtime.intrinsics import write_minimum
from mstviz.solver.runtime.jit import kernel
from tests.solver.rooting import rooted


@pytest.fixture
def seven_threads(monkeypatch):
    """The shared pool has one thread a core, which may be fewer than a test asks for."""
    with ThreadPoolExecutor(7) as pool:
        monkeypatch.setattr(threads, "_pool", pool)
        yield


@pytest.mark.parametrize("count", [1, 2, 3, 7])
@pytest.mark.parametrize("kind", ["delaunay", "rmat", "ripple-worst"])
def test_any_number_of_threads_gives_the_same_edges(kernel_mode, seven_threads, kind, count):
    forest, non_tree = rooted(generate(kind, 2**13 if kernel_mode == "compiled" else 2**7))
    assert np.array_equal(parallel(forest, non_tree, count), union_find(forest, non_tree))


@pytest.mark.parametrize("count", [1, 2, 3, 7])
def test_all_threads_are_in_each_round_at_once_and_the_rounds_are_few(seven_threads, monkeypatch, count):
    rounds, climb = [], module._climb
    together = threading.Barrier(count, action=lambda: rounds.append(1), timeout=60)

    def climb_together(*arguments):
        together.wait()
        climb(*arguments)

    monkeypatch.setattr(module, "_climb", climb_together)
    n = 1025
    forest, non_tree = rooted(Graph.from_arrays(np.arange(n), (np.arange(n) + 1) % n, np.arange(n)))
    assert parallel(forest, non_tree, count).tolist() == [-1] + [n - 1] * (n - 1)
    assert len(rounds) == 11


@kernel
def _offer_falling_values(cells, own, count):
    """Counts the writes that were lost: a cell that is above a value just written to it."""
    lost = 0
    for step in range(500_000, 0, -1):
        write_minimum(cells, 0, step * count + own)
        lost += int(cells[0] > step * count + own)
    return lost


def test_no_write_is_lost_when_threads_contend_for_one_cell():
    cells = np.full(1, 2**31 - 1, np.int32)
    with ThreadPoolExecutor(7) as pool:
        lost = list(pool.map(lambda own: _offer_falling_values(cells, own, 7), range(7)))
    assert (lost, cells[0]) == ([0] * 7, 7)
