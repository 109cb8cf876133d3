"""numba's disk cache, made quick to load and harmless when damaged. Everything here leans on private interfaces."""

import hashlib
import pickle
from collections.abc import Callable
from typing import Any

from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from mstviz.solver.runtime.notices import say_once


class QuickCache(FunctionCache):  # type: ignore[misc]
    """Loads machine code without first teaching numba to compile all of Python, NumPy and `scipy.linalg`.

    That takes longer than solving a million edges. Finished code needs only the memory manager, and on a miss the
    compiler does its own setting up. Loading a kernel that calls a reduction such as `array.max()` still imports
    `scipy.linalg`, so the default methods write those as loops.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._cache_file: Any = _CheckedFiles(self._cache_file, self.cache_path)

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        return super().load_overload(signature, _Ready(context))

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            super().save_overload(signature, result)
        except OSError as error:
            reason = error.strerror or error
            say_once("cache", f"Compiled code cannot be kept in {self.cache_path} ({reason}). Going on without.")


class _CheckedFiles:
    """A function's cache files, with a checksum: damaged machine code would crash the process, or give wrong answers.

    The key is stored with the code, since two processes that save at once can give one file name to two signatures.
    """

    def __init__(self, files: Any, folder: str) -> None:
        self._load, self._save, self.flush, self._folder = files.load, files.save, files.flush, folder

    def load(self, key: Any) -> Any:
        try:
            if (entry := self._load(key)) is None:
                return None
            digest, data = entry
            if hashlib.sha256(data).digest() == digest:
                own_key, code = pickle.loads(data)
                return code if own_key == key else None
        except Exception:  # Unpickling damaged bytes can raise anything.
            pass
        say_once("cache", f"Some compiled code in {self._folder} cannot be read. Compiling it again.")
        return None

    def save(self, key: Any, code: Any) -> None:
        data = dumps((key, code))
        entry = hashlib.sha256(data).digest(), data
        try:
            self._save(key, entry)
        except Exception:  # Saving reads the index first, and that may be what is damaged.
            self.flush()
            self._save(key, entry)


class _Ready:
    """A compiler context that is not asked to set itself up."""

    def __init__(self, context: Any) -> None:
        self._context = context

    def __getattr__(self, name: str) -> Any:
        return getattr(self._context, name)

    def refresh(self) -> None:
        pass
