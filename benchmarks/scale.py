"""Time and memory at the largest size in Bader and Burkhardt's study."""

import re
import subprocess
import sys
from pathlib import Path

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness import runners
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import race

_SCALES = (20, 23)


def measure() -> Findings:
    graphs = {f"Delaunay 2^{scale}": cached("delaunay", scale) for scale in _SCALES}
    times = race({title: runners.solve(graph, runners.tree_weight(graph)) for title, graph in graphs.items()})
    an_edge = [times[title] / graph.m for title, graph in graphs.items()]
    peaks = [int(subprocess.check_output([sys.executable, "-m", __name__, str(scale)])) for scale in _SCALES]
    rows = [
        (title, f"{graph.m:,}", seconds(times[title]), f"{time * 1e9:.0f} ns", f"{peak / 1e6:,.0f} MB")
        for (title, graph), time, peak in zip(graphs.items(), an_edge, peaks, strict=True)
    ]
    _, largest = graphs.values()
    return Findings(
        markdown(("", "edges", "`solve`", "an edge", "peak memory"), rows),
        [
            Target("time an edge, Delaunay 2^23 against 2^20", an_edge[1] / an_edge[0], 2),
            Target("peak memory an edge, Delaunay 2^23, input included", peaks[1] / largest.m, 64, "bytes"),
        ],
    )


def peak_bytes() -> int:
    """The most memory that this process has held. Linux's `getrusage` would count the parent's too."""
    if sys.platform == "linux":
        return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


if __name__ == "__main__":
    mstviz.solve(cached("delaunay", int(sys.argv[1])))
    print(peak_bytes())
