"""The first answer after installing: `mstviz solve` with an empty cache of machine code, against a full one."""

import compileall
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness.race import Runner, race
from mstviz.generators import generate

_FILES = (("delaunay", 17_000, None), ("delaunay", 33_333, None), ("rmat", 8192, 14), ("path", 100_001, None))
_COMMANDS = (("solve",), ("solve", "-o", "out.csv"))

_WARMING = """
import mstviz.generators, mstviz.solver
mstviz.solver.warm_up()
mstviz.solve(mstviz.generators.generate("delaunay", 100_000)).ranges
"""


def measure() -> Findings:
    compileall.compile_dir(Path(mstviz.__file__).parent, quiet=1)
    rows, ratios = [], {command: dict[str, float]() for command in _COMMANDS}
    with TemporaryDirectory() as folder:
        warm = mkdtemp(dir=folder)
        _python(folder, warm, "-c", _WARMING)
        for kind, n, factor in _FILES:
            title = f"{kind}, {generate(kind, n, edge_factor=factor).m:,} edges"
            density = ("--edge-factor", str(factor)) if factor else ()
            _python(folder, warm, "-m", "mstviz", "generate", kind, str(n), *density, "-o", "graph.csv")
            row = [title]
            for command in _COMMANDS:
                run = {
                    name: partial(_python, folder, cache, "-m", "mstviz", *command, "graph.csv")
                    for name, cache in (("cold", None), ("warm", warm))
                }
                times = race({name: Runner(call, lambda _: 0, 0) for name, call in run.items()}, seconds_each=3)
                row += [seconds(times["cold"]), seconds(times["warm"])]
                ratios[command][title] = times["cold"] / times["warm"]
            rows.append(row)
    targets = []
    for command, by_file in ratios.items():
        worst = max(by_file, key=by_file.__getitem__)
        targets.append(Target(f"`{' '.join(command)}`, cold against warm, at worst ({worst})", by_file[worst], 2))
    header = [cell for command in _COMMANDS for cell in (f"`{' '.join(command)}`, cold", "warm")]
    return Findings(markdown(["", *header], rows), targets)


def _python(folder: str, cache: str | None, *arguments: str) -> None:
    """Run Python in the folder. Without a `cache`, it gets an empty one."""
    environment = os.environ | {"NUMBA_CACHE_DIR": cache or mkdtemp(dir=folder)}
    subprocess.run([sys.executable, *arguments], cwd=folder, env=environment, check=True, capture_output=True)
