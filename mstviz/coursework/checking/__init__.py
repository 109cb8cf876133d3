"""Testing a student's program on seeded graphs, and shrinking a failure to a smallest counterexample.

Only `page` imports the lessons, and only `command` imports psutil, so that importing `check` costs little.
"""

from collections.abc import Callable, Iterable
from functools import partial

from mstviz.coursework.checking.function import run_function
from mstviz.coursework.checking.report import CheckReport
from mstviz.coursework.checking.trial import TIME_LIMIT, examine
from mstviz.errors import InputError


def check(
    function: Callable[[int, list[tuple[int, int, int]]], object],
    *,
    task: str = "tree",
    skip: Iterable[str] = (),
    timeout: float = TIME_LIMIT,
) -> CheckReport:
    """Test `function(n, edges)`, where `edges` is a list of (u, v, w) in whole numbers and vertices count from 0.

    For the task "tree" it returns the total weight of a minimum spanning forest, or its edges as (u, v) or (u, v, w),
    or both as a pair. For "replacements" it returns, for each edge in order, the forest's total without that edge, or
    "bridge". `skip` names families of graphs to leave out, and `timeout` is the seconds allowed for a small graph.

    The report is true for a pass. Printed, it explains a failure on a smallest graph.

    >>> report = check(lambda n, edges: sum(sorted(w for u, v, w in edges)[: n - 1]))
    >>> report.passed, report.counterexample.n
    (False, 4)
    """
    if not callable(function):
        raise InputError(f"check takes a function (n, edges), and was given a {type(function).__name__}")
    return examine(partial(run_function, function, task), task, [skip] if isinstance(skip, str) else skip, timeout)
