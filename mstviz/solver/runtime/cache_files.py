"""Whether numba has a function on disk, found out without the third of a second that importing numba takes.

These are the folders that numba's manual names under "Notes on Caching". A wrong answer only costs time.
"""

import os
import sys
from pathlib import Path


def is_cached(source: Path, name: str) -> bool:
    """Whether there is an index for the function of this name in this file."""
    index = f"{source.stem}.{name}-*.py{sys.version_info.major}{sys.version_info.minor}*.nbi"
    elsewhere = f"{source.parent.name}_*/{index}"
    try:
        if chosen := os.environ.get("NUMBA_CACHE_DIR"):
            return any(Path(chosen).glob(elsewhere))
        return any(source.with_name("__pycache__").glob(index)) or any(_users_cache().glob(elsewhere))
    except (OSError, RuntimeError):  # The second is for a user without a home.
        return False


def _users_cache() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA", ""), "numba", "Cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "numba"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "numba")
