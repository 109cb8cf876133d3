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
    """Test your own function on seeded graphs, and find a smallest one on which it fails.

    Parameters
    ----------
    function : callable
        Called as `function(n, edges)`, where `edges` is a list of (u, v, w) in whole numbers and vertices count from 0.
    task : {"tree", "replacements"}
        For "tree" the function returns the total weight of a minimum spanning forest, or its edges as (u, v) or
        (u, v, w), or both as a pair. Any minimum forest passes. For "replacements" it returns a list that has, for each
        edge in order, the forest's total without that edge, or "bridge".
    skip : iterable of str
        Families of graphs to leave out: "random", "ties", "zero", "text-order", "negative", "parallel", "loops",
        "components", "one-vertex", "big-totals" or "long-path".
    timeout : float
        The seconds allowed for a small graph.

    Returns
    -------
    CheckReport
        True for a pass, as is its `passed`. `families` says of each family whether it passed. `counterexample` is None
        for a pass, and otherwise has `n`, `edges`, `expected`, `got` and `reason`. Printed, the report explains itself.

    Raises
    ------
    InputError
        If there is no such task or family. An exception in `function` is a failure in the report, and is not raised.

    Examples
    --------
    >>> import mstviz
    >>> report = mstviz.check(lambda n, edges: sum(sorted(w for u, v, w in edges)[: n - 1]))
    >>> report.passed, report.counterexample.n
    (False, 4)
    """
    if not callable(function):
        raise InputError(
            f"check takes a function (n, edges), not {type(function).__name__}: pass it without calling it"
        )
    if not isinstance(skip, Iterable):
        raise InputError(f"skip is {skip!r}, but must list the names of families")
    return examine(partial(run_function, function, task), task, [skip] if isinstance(skip, str) else skip, timeout)
