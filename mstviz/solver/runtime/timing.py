"""Where a solve spends its time."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import perf_counter

PHASES = ("sort", "tree", "root", "replace", "rank")

_seconds: ContextVar[dict[str, float] | None] = ContextVar("seconds", default=None)


@contextmanager
def recorded() -> Iterator[dict[str, float]]:
    """The seconds that this thread's calls to the solver spend in each of `PHASES`, filled in as they run."""
    seconds = dict.fromkeys(PHASES, 0.0)
    token = _seconds.set(seconds)
    try:
        yield seconds
    finally:
        _seconds.reset(token)


@contextmanager
def phase(name: str) -> Iterator[None]:
    """Charge the time of this block to a phase, less the time of any phase inside it."""
    seconds = _seconds.get()
    if seconds is None:
        yield
        return
    start = perf_counter() - sum(seconds.values())
    yield
    seconds[name] += perf_counter() - sum(seconds.values()) - start
