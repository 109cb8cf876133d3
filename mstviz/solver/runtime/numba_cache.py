"""Compiling with numba, and loading from its disk cache. Importing this module imports numba."""

from collections.abc import Callable
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}


class _QuickCache(FunctionCache):  # type: ignore[misc]
    """Loads machine code without first teaching numba to compile all of Python, NumPy and `scipy.linalg`.

    That takes longer than solving a million edges. Finished code needs only the memory manager, and on a miss the
    compiler does its own setting up. Loading a kernel that calls a reduction such as `array.max()` still imports
    `scipy.linalg`, so the default methods write those as loops.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        return super().load_overload(signature, _Ready(context))


class _Ready:
    """A compiler context that is not asked to set itself up."""

    def __init__(self, context: Any) -> None:
        self._context = context

    def __getattr__(self, name: str) -> Any:
        return getattr(self._context, name)

    def refresh(self) -> None:
        pass


def dispatcher(function: Callable[..., Any]) -> Any:
    try:
        native = numba.njit(function, cache=True, **_OPTIONS)
    except RuntimeError:  # Neither the package's folder nor the user's cache folder can be written.
        return numba.njit(function, **_OPTIONS)
    native._cache = _QuickCache(function)
    return native
