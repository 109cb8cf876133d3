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


class _Stopped(BaseException):
    """Raised inside a function that is out of time. `except Exception` does not catch it."""


class _Tail(io.StringIO):
    """Keeps the end of what is written."""

    text = ""

    def write(self, text: str) -> int:
        self.text = (self.text + text)[-2000:]
        return len(text)


class FunctionProgram:
    """Calls the function in a thread, so that one defined in a notebook can be given a time limit on any system."""

    def __init__(self, function: Callable[[int, list[Triple]], object], task: str) -> None:
        self._function, self._task = function, task

    def __call__(self, case: Case, limit: float) -> Run:
        printed = _Tail()
        runs: list[Run] = []
        thread = threading.Thread(target=lambda: runs.append(self._run(case, printed)), daemon=True)
        with redirect_stdout(printed), redirect_stderr(printed):
            thread.start()
            try:
                thread.join(limit)
                finished = runs.copy()
            finally:
                if not runs:
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(
                        ctypes.c_ulong(thread.ident or 0), ctypes.py_object(_Stopped)
                    )
                    thread.join(0.2)
        hang = Fault("hang", f"The function was still running at the time limit of {limit:.3g} s.")
        return finished[0] if finished else Run("", printed.text, limit, hang)

    def _run(self, case: Case, printed: _Tail) -> Run:
        start, edges = time.perf_counter(), list(case.edges)
        try:
            result: Any = self._function(case.n, edges)
            if self._task == "tree" and hasattr(result, "edges"):  # a networkx graph
                result = result.edges
            if isinstance(result, Iterable) and not isinstance(result, str) and getattr(result, "ndim", 1):
                result = list(islice(result, 2 * len(case.edges) + 2 * case.n))
        except BaseException as error:
            seconds = time.perf_counter() - start
            frames = error.__traceback__ and error.__traceback__.tb_next
            printed.write("".join(traceback.format_exception(type(error), error, frames, limit=-4)))
            return Run("", printed.text, seconds, Fault("crash", f"The function raised {type(error).__name__}."))
        seconds = time.perf_counter() - start
        try:
            output = self._output(case, result)
        except (TypeError, ValueError):
            wanted = "a total, or a list of edges" if self._task == "tree" else "a list with an entry for each edge"
            fault = Fault("unreadable output", f"The function should return {wanted}.")
            return Run(repr(result)[:2000], printed.text, seconds, fault)
        return Run(
            output, printed.text, seconds, self._no_edges(case) if isinstance(result, list) and not result else None
        )

    def _output(self, case: Case, result: Any) -> str:
        if self._task != "tree":
            if not isinstance(result, list):
                raise TypeError
            return "\n".join("bridge" if entry is None or entry == math.inf else str(entry) for entry in result)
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

    def _no_edges(self, case: Case) -> Fault | None:
        """An empty list is a claim about the edges, which the output "0" alone would not make."""
        if self._task == "tree" and any(u != v for u, v, _ in case.edges):
            return Fault("wrong answer", "The edges are not spanning: the list is empty.")
        return None
