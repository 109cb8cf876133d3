"""`mstviz solve` as a whole process, beside the script that one would otherwise write."""

import compileall
import json
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow as pa

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import Runner, race
from benchmarks.harness.runners import tree_weight
from mstviz import Graph
from mstviz.formats.writing.cells import write_csv
from mstviz.generators import generate

_SCRIPT = """
import sys
import pandas
from scipy.sparse import csgraph, csr_array

u, v, w = (column.to_numpy() for _, column in pandas.read_csv(sys.argv[1]).items())
n = max(u.max(), v.max()) + 1
print(csgraph.minimum_spanning_tree(csr_array((w, (u, v)), shape=(n, n))).sum())
"""
_PEER, _SUMMARY, _JSON = "pandas and SciPy, the tree alone", "`mstviz solve`", "`mstviz solve --json`"


def measure() -> Findings:
    compileall.compile_dir(Path(mstviz.__file__).parent, quiet=1)  # As pip has for the peers, and would for mstviz.
    large, small = cached("delaunay", 20), generate("delaunay", 250)
    times = {f"{graph.m:,} edges": _times(graph) for graph in (large, small)}
    rows = [[name, *(seconds(column[name]) for column in times.values())] for name in (_PEER, _SUMMARY, _JSON)]
    targets = [
        Target(f"{_SUMMARY} against a pandas and SciPy script, {size}", column[_SUMMARY] / column[_PEER], limit)
        for (size, column), limit in zip(times.items(), (0.7, 1), strict=True)
    ]
    return Findings(markdown(["", *times], rows), targets)


def _times(graph: Graph) -> dict[str, float]:
    program = shutil.which("mstviz", path=sysconfig.get_path("scripts")) or "mstviz"
    total = tree_weight(graph)
    with TemporaryDirectory() as folder:
        file = Path(folder) / "graph.csv"
        with file.open("wb") as text:
            write_csv(pa.table({"source": graph.u, "target": graph.v, "weight": graph.w}), text)

        def process(total_in: Callable[[bytes], float], *command: str) -> Runner:
            return Runner(
                partial(subprocess.check_output, [*command, file], stderr=subprocess.DEVNULL), total_in, total
            )

        return race(
            {
                _PEER: process(float, sys.executable, "-c", _SCRIPT),
                _SUMMARY: process(lambda text: float(re.findall(rb"total weight (\S+)", text)[0]), program, "solve"),
                _JSON: process(lambda text: json.loads(text)["total_weight"], program, "solve", "--json"),
            },
            seconds_each=30,
        )
