"""Running a student's Python function once, and writing its result as a program would print it."""

import ctypes
import io
import math
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Mapping
from contextlib import redirect_stderr, redirect_stdout
from itertools import islice
from numbers import Number
from typing import Any

from mstviz.coursework.checking.cases import Case, Fault, Run, Triple
from mstviz.coursework.checking.judging import lines_of, named_edges


class _Tail(io.StringIO):
    """Keeps the end of what is written."""

    text = ""

    def write(self, text: str) -> int:
        self.text = (self.text + text)[-2000:]
        return len(text)


def run_function(function: Callable[[int, list[Triple]], object], task: str, case: Case, limit: float) -> Run:
    """The call is made in a thread, so that a function from a notebook can be given a time limit on any system."""
    printed = _Tail()
    outcome: list[Any] = []

    def call() -> None:
        try:
            outcome.append(_listed(function(case.n, list(case.edges)), case))
        except BaseException as error:
            outcome.append(error)

    thread = threading.Thread(target=call, daemon=True)
    start = time.perf_counter()
    with redirect_stdout(printed), redirect_stderr(printed):
        thread.start()
        try:
            thread.join(limit)
        finally:
            if hung := not outcome:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(
                    ctypes.c_ulong(thread.ident or 0), ctypes.py_object(SystemExit)
                )
                thread.join(0.5)
    seconds = time.perf_counter() - start
    if hung:
        fault = Fault("hang", f"The function was still running at the time limit of {limit:.3g} s.")
        return Run("", printed.text, seconds, fault)
    (result,) = outcome
    if isinstance(result, BaseException):
        frames = result.__traceback__ and result.__traceback__.tb_next
        printed.write("".join(traceback.format_exception(type(result), result, frames, limit=-4)))
        return Run("", printed.text, seconds, Fault("crash", f"The function raised {type(result).__name__}."))
    if task == "tree" and isinstance(result, list) and not result and any(u != v for u, v, _ in case.edges):
        return Run("[]", printed.text, seconds, Fault("wrong answer", "The edges are not spanning: the list is empty."))
    try:
        return Run((_tree_output(case, result) if task == "tree" else _lines(result)), printed.text, seconds)
    except (TypeError, ValueError):
        wanted = "a total, or a list of edges" if task == "tree" else "a list with an entry for each edge"
        fault = Fault("unreadable output", f"The function should return {wanted}.")
        return Run(repr(result)[:2000], printed.text, seconds, fault)


def _listed(result: Any, case: Case) -> Any:
    """A generator does its work only now, and may never end."""
    if hasattr(result, "edges"):  # a networkx graph
        result = [edge if edge[2] is not None else edge[:2] for edge in result.edges(data="weight")]
    scalar = isinstance(result, str) or getattr(result, "shape", None) == ()
    if isinstance(result, Iterable) and not scalar:
        return list(islice(result, 2 * len(case.edges) + 2 * case.n))
    return result


def _lines(totals: Any) -> str:
    return "\n".join("bridge" if total is None or total == math.inf else str(total) for total in totals)


def _tree_output(case: Case, result: Any) -> str:
    if not isinstance(result, list):
        float(result)
        return str(result)
    total = None
    if len(result) == 2 and isinstance(result[0], Number) != isinstance(result[1], Number):
        total, result = result if isinstance(result[0], Number) else result[::-1]
    lines = "\n".join(" ".join(str(part) for part in edge if not isinstance(part, Mapping)) for edge in result)
    if total is None:
        total = sum(edge.weight for edge in named_edges(case, lines_of(lines)) if edge)
    return f"{total}\n{lines}"
