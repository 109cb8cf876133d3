"""The benchmark's graphs, kept on disk because the largest takes minutes to make."""

import hashlib
import os
import sys
from pathlib import Path

import numpy as np

from mstviz import Graph
from mstviz.formats.writing.safe_write import replacing
from mstviz.generators import generate

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "mstviz-benchmarks"


def cached(kind: str, scale: int, edge_factor: int | None = None) -> Graph:
    """The generated graph of 2^scale vertices and seed 0, without its positions."""
    with np.load(stored(kind, scale, edge_factor)) as arrays:
        return Graph.from_arrays(arrays["u"], arrays["v"], arrays["w"], 2**scale)


def stored(kind: str, scale: int, edge_factor: int | None = None) -> Path:
    """The file of that graph. Its name holds the digest of a small one, so a changed generator is noticed."""
    sample = generate(kind, 2**11, edge_factor=edge_factor)
    digest = hashlib.sha256(sample.u.tobytes() + sample.v.tobytes() + sample.w.tobytes()).hexdigest()[:8]
    path = CACHE / f"{kind}-{scale}-{digest}.npz"
    if not path.exists():
        print(f"Making {path} for this and later runs", file=sys.stderr)
        graph = generate(kind, 2**scale, edge_factor=edge_factor)
        CACHE.mkdir(parents=True, exist_ok=True)
        with replacing(path) as file:
            np.savez(file, u=graph.u, v=graph.v, w=graph.w)
    return path
