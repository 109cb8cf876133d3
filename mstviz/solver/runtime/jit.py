"""`@kernel`: one source, run by the interpreter on small graphs and compiled by numba for large ones.

Importing numba and loading machine code takes longer than interpreting a small problem, and compiling takes far
longer, so numba is imported only when a kernel is first called in compiled mode.

The interpreter reads array elements as NumPy scalars, which keep their width, while numba widens them to 64 bits.
Write `np.int64(x)` before arithmetic that could leave 32 bits.
"""

import hashlib
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from pathlib import Path
from types import FunctionType
from typing import Any, Generic, ParamSpec, TypeVar

import numpy as np

P = ParamSpec("P")
R = TypeVar("R")

INTERPRETED_SIZE = 20_000
"""Vertices plus edges up to which interpreting is quicker than loading numba."""

_compiled: ContextVar[bool | None] = ContextVar("compiled", default=None)
_building = threading.RLock()


@contextmanager
def mode(compiled: bool) -> Iterator[None]:
    """Run kernels compiled, or interpreted. The outermost choice wins, so a caller can overrule `sized_for`."""
    outer = _compiled.get()
    token = _compiled.set(compiled if outer is None else outer)
    try:
        yield
    finally:
        _compiled.reset(token)


def sized_for(size: int) -> AbstractContextManager[None]:
    """The quicker mode for a problem of about `size` steps. Every entry to the solver opens one."""
    return mode(compiled=size > INTERPRETED_SIZE)


def is_compiled() -> bool:
    """Whether a kernel called now runs compiled. It does unless a `mode` says otherwise."""
    return _compiled.get() is not False


class Kernel(Generic[P, R]):
    """A function on flat arrays that Python and other kernels can call. Compiled, it releases the GIL."""

    def __init__(self, function: Callable[P, R]) -> None:
        self.function: Any = function
        self.__doc__ = function.__doc__
        self._native: Any = None

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return (self.native if is_compiled() else self.function)(*args, **kwargs)

    @property
    def native(self) -> Any:
        """What numba calls in this function's place."""
        with _building:
            if self._native is None:
                self._native = self._build()
        return self._native

    @property
    def _numba_type_(self) -> Any:
        """How numba sees a kernel that another kernel names."""
        from numba.core.registry import cpu_target

        native = self.native
        cpu_target.typing_context.refresh()  # Takes in an instruction that has just been built.
        return cpu_target.typing_context.resolve_value_type(native)

    def _build(self) -> Any:
        from mstviz.solver.runtime.numba_cache import dispatcher

        # numba names its cache files after the function and watches only that function's own file. With the
        # fingerprint in the name, a change to a callee in another file is noticed too.
        source = self.function
        named = FunctionType(source.__code__, source.__globals__, source.__name__, source.__defaults__)
        named.__qualname__ = f"{source.__qualname__}_{self._fingerprint()}"
        return dispatcher(named)

    def _fingerprint(self) -> str:
        """A digest of the files of every kernel that this one reaches, and of the constants that they name."""
        digest = hashlib.sha256(Path(__file__).read_bytes() + Path(__file__).with_name("numba_cache.py").read_bytes())
        reached: list[Kernel[..., Any]] = [self]
        for current in reached:
            code = current.function.__code__
            digest.update(Path(code.co_filename).read_bytes())
            for value in map(current.function.__globals__.get, code.co_names):
                if isinstance(value, Kernel) and value not in reached:
                    reached.append(value)
                elif isinstance(value, int | float | np.generic | np.ndarray):
                    digest.update(np.asarray(value).tobytes())
        return digest.hexdigest()[:12]


class Instruction(Kernel[P, R]):
    """A machine instruction for kernels to call, with a Python function that stands in for it when interpreted."""

    def __init__(self, function: Callable[P, R], definition: Callable[..., Any]) -> None:
        super().__init__(function)
        self._definition = definition

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return self.function(*args, **kwargs)

    def _build(self) -> Any:
        from numba.extending import intrinsic

        return intrinsic(self._definition)


def kernel(function: Callable[P, R]) -> Kernel[P, R]:
    """Make a module-level function a kernel. It names the kernels that it calls directly, not as `module.name`."""
    return Kernel(function)


def instruction(definition: Callable[..., Any]) -> Callable[[Callable[P, R]], Instruction[P, R]]:
    """Pair a Python function with the `numba.extending.intrinsic` definition that replaces it in compiled code."""
    return lambda function: Instruction(function, definition)


class _LeanKernel(Kernel[P, R]):
    def _build(self) -> Any:
        native = super()._build()
        native.targetoptions.update(_nrt=False, forceinline=True)
        return native


def lean_kernel(function: Callable[P, R]) -> Kernel[P, R]:
    """A kernel that makes no arrays, for inner loops that hand arrays to other kernels.

    numba counts the references to an array at every call, with a locked instruction that can cost more than the call's
    work. A kernel that neither makes nor returns arrays can do without the counts, and is compiled into its callers.
    """
    return _LeanKernel(function)
