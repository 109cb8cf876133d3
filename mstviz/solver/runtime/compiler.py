"""The ways to have numba compile a function, from the quickest to the safest. Importing this module imports numba."""

from collections.abc import Callable
from contextlib import suppress
from enum import IntEnum
from typing import Any
from weakref import WeakSet

import numba

from mstviz.solver.runtime.notices import say_compiling, say_once

_OPTIONS = {"nogil": True, "error_model": "numpy"}
_ours: WeakSet[Any] = WeakSet()


class Way(IntEnum):
    TUNED = 0
    """With numba's private options, and the cache of `numba_cache.py`."""
    PUBLIC = 1
    """With documented options and numba's own cache."""
    UNCACHED = 2


def dispatcher(function: Callable[..., Any], way: Way, lean: bool) -> Any:
    """What compiles the function when it is first called. A `lean` one counts no references and is inlined."""
    options: dict[str, Any] = dict(_OPTIONS)
    if way is Way.TUNED:
        options |= {"no_cfunc_wrapper": True} | ({"_nrt": False, "forceinline": True} if lean else {})
    else:
        function.__qualname__ += "_public"  # The two caches cannot read each other's files.
    try:
        native = numba.njit(function, cache=way is not Way.UNCACHED, **options)
    except RuntimeError:
        say_once("cache", "No folder for compiled code can be written; NUMBA_CACHE_DIR names one. Going on without.")
        native = numba.njit(function, **options)
    else:
        if way is Way.TUNED:
            from mstviz.solver.runtime.numba_cache import QuickCache

            native._cache = QuickCache(function)
    _ours.add(native)
    return native


def has_code_for(native: Any, args: tuple[Any, ...]) -> bool:
    """Whether a call with these arguments got as far as running. If not, it changed nothing and can be tried again."""
    types = tuple(map(numba.typeof, args))
    return any(signature[: len(types)] == types for signature in getattr(native, "signatures", ()))


with suppress(ImportError, AttributeError):  # Without the event API, which is marked experimental, waits go untold.
    from numba.core import event

    class _Announcer(event.Listener):  # type: ignore[misc]
        def on_start(self, started: Any) -> None:
            if started.data.get("dispatcher") in _ours:
                say_compiling()

        def on_end(self, _: Any) -> None:
            pass

    event.register("numba:compile", _Announcer())
