"""Turning many edges into rows a batch at a time, on several threads and in bounded memory."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

from mstviz.graph import Ids
from mstviz.solver.runtime.threads import CORES, together

R = TypeVar("R")

BATCH = 1 << 16


def in_batches(render: Callable[[Ids], R], edges: Ids) -> Iterator[R]:
    """What `render` makes of each batch of the edges, in order. No edges are one empty batch."""
    tasks = [partial(render, edges[start : start + BATCH]) for start in range(0, max(len(edges), 1), BATCH)]
    for first in range(0, len(tasks), CORES):
        yield from together(tasks[first : first + CORES])
