"""mstviz beside five libraries, on the two families of graphs that Bader and Burkhardt measured."""

from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness import runners
from benchmarks.harness.chart import bars
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import race
from mstviz import Graph

_FOREST, _SOLVE = "mstviz, the tree", "mstviz, all replacements too"
_PEERS = {
    "rustworkx": runners.rustworkx,
    "SciPy": runners.scipy,
    "NetworKit": runners.networkit,
    "igraph": runners.igraph,
    "NetworkX": runners.networkx,
}
_DELAUNAY, _RMAT = "Delaunay 2^20", "R-MAT 2^18 × 16"


def measure() -> Findings:
    graphs = {_DELAUNAY: cached("delaunay", 20)} | {f"R-MAT 2^18 × {k}": cached("rmat", 18, k) for k in (8, 16, 32)}
    times = {title: _times(graph, with_networkx=title == _DELAUNAY) for title, graph in graphs.items()}
    rows = [["edges", *(f"{graph.m:,}" for graph in graphs.values())]]
    for name in times[_DELAUNAY]:
        rows.append([name, *(seconds(column[name]) if name in column else "not run" for column in times.values())])

    targets = []
    for runner, what, limit in (
        (_FOREST, "`minimum_spanning_forest` against the fastest library", 0.6),
        (_SOLVE, "`solve` against the fastest library's tree alone", 1),
    ):
        for title in (_DELAUNAY, _RMAT):
            fastest = min(time for name, time in times[title].items() if name in _PEERS)
            targets.append(Target(f"{what}, {title}", times[title][runner] / fastest, limit))
    chart = bars({title: times[title] for title in (_DELAUNAY, _RMAT)}, ours=(_FOREST, _SOLVE))
    return Findings(markdown(["", *graphs], rows), targets, chart)


def _times(graph: Graph, with_networkx: bool) -> dict[str, float]:
    total = runners.tree_weight(graph)
    peers = {name: prepare(graph, total) for name, prepare in _PEERS.items() if with_networkx or name != "NetworkX"}
    return race({_FOREST: runners.forest(graph, total), _SOLVE: runners.solve(graph, total), **peers})
