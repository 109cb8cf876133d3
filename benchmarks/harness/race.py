"""Timing several ways to the same answer against each other."""

import gc
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from time import perf_counter
from typing import Any

_ROUNDS = 9


@dataclass(frozen=True)
class Runner:
    run: Callable[[], Any]
    """The part that is timed."""
    total: Callable[[Any], float]
    """The weight of the tree, from what `run` returned."""
    expected: float
    """That weight, found some other way."""


def race(runners: Mapping[str, Runner], seconds_each: float = 6) -> dict[str, float]:
    """Each runner's best time in seconds. They take turns, so that a slow spell of the machine hits them all.

    A runner drops out after nine rounds, or once it has used up its seconds. Its first answer is checked.
    """
    times: dict[str, list[float]] = {name: [] for name in runners}
    gc.disable()  # As timeit does: one runner's millions of objects must not slow another.
    try:
        for lap in range(_ROUNDS):
            for name, runner in runners.items():
                if sum(times[name]) < seconds_each:
                    start = perf_counter()
                    answer = runner.run()
                    times[name].append(perf_counter() - start)
                    if lap == 0 and not math.isclose(runner.total(answer), runner.expected, rel_tol=1e-11):
                        raise SystemExit(f"{name} finds the weight {runner.total(answer)}, not {runner.expected}")
                    del answer
    finally:
        gc.enable()
    return {name: min(laps) for name, laps in times.items()}
