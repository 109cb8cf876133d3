"""`python -m benchmarks.reading`: each reader's time and memory on a file, and on one ten times its size."""

import gzip
import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from io import BytesIO
from math import isqrt
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import numpy as np
import openpyxl
import pyarrow as pa
from pyarrow import parquet

import mstviz
from benchmarks.findings import Target, markdown, seconds, verdicts
from benchmarks.scale import peak_bytes
from mstviz import Graph
from mstviz.formats import dump

_MOST_GROWTH = 1.5
"""Of the time or the memory for each byte, from the small file to the large."""


def _graph(m: int) -> Graph:
    """Each vertex has an edge to the next three, with the edges in random order."""
    rng, n = np.random.default_rng(0), m // 3
    u, step = np.divmod(rng.permutation(3 * n), 3)
    return Graph.from_arrays(u, (u + step + 1) % n, rng.random(3 * n), n)


def _rows(graph: Graph) -> Iterator[tuple[int, int, float]]:
    return zip((graph.u + 1).tolist(), (graph.v + 1).tolist(), graph.w.tolist(), strict=True)


def _text(edge: str, opening: str = "", vertex: str = "", closing: str = "") -> Callable[[int], bytes]:
    def write(m: int) -> bytes:
        graph = _graph(m)
        vertices = "".join(vertex.format(number + 1) for number in range(graph.n if vertex else 0))
        edges = "".join(edge.format(*row) for row in _rows(graph))
        return (opening.format(n=graph.n, m=graph.m) + vertices + edges + closing).encode()

    return write


def _metis(m: int) -> bytes:
    n = m // 3
    lines = (" ".join(str((vertex + step) % n + 1) for step in (-3, -2, -1, 1, 2, 3)) for vertex in range(n))
    return "\n".join([f"{n} {3 * n}", *lines]).encode()


def _matrix(m: int) -> bytes:
    upper = np.triu(np.random.default_rng(0).integers(1, 10_000, (isqrt(2 * m),) * 2), 1)
    return "\n".join(",".join(map(str, row)) for row in (upper + upper.T).tolist()).encode()


def _tsplib(m: int) -> bytes:
    opening = f"DIMENSION: {isqrt(2 * m)}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
    return f"{opening}EDGE_WEIGHT_SECTION\n".encode() + _matrix(m).replace(b",", b" ")


def _lists(line: str, item: str, opening: str = "", closing: str = "") -> Callable[[int], bytes]:
    def write(m: int) -> bytes:
        lists: dict[int, list[str]] = {}
        for u, v, w in _rows(_graph(m)):
            lists.setdefault(u, []).append(item.format(v, w))
        return (opening + "".join(line.format(u, ", ".join(each)) for u, each in lists.items()) + closing).encode()

    return write


def _points(m: int) -> bytes:
    """Their Delaunay neighbours give three edges for each."""
    places = np.random.default_rng(0).random((m // 3, 2)).tolist()
    return "".join(["x,y\n", *(f"{x},{y}\n" for x, y in places)]).encode()


def _geojson(m: int) -> bytes:
    lines = (({"km": w}, [[u / m, 0], [v / m, 0]]) for u, v, w in _rows(_graph(m)))
    features = [{"properties": about, "geometry": {"type": "LineString", "coordinates": at}} for about, at in lines]
    return json.dumps({"type": "FeatureCollection", "features": features}).encode()


def _phylip(m: int) -> bytes:
    rows = [row.split(",") for row in _matrix(m).decode().split("\n")]
    wrapped = ("\n ".join(" ".join(row[at : at + 8]) for at in range(0, len(row), 8)) for row in rows)
    return "\n".join([str(len(rows)), *(f"s{at:<9} {row}" for at, row in enumerate(wrapped))]).encode()


def _npy(m: int) -> bytes:
    graph, file = _graph(m), BytesIO()
    np.save(file, np.column_stack((graph.u, graph.v, graph.w)))
    return file.getvalue()


def _workbook(m: int) -> bytes:
    book, file = openpyxl.Workbook(write_only=True), BytesIO()
    sheet = book.create_sheet()
    for row in _rows(_graph(m)):
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def _parquet(m: int) -> bytes:
    graph, file = _graph(m), BytesIO()
    parquet.write_table(pa.table({"source": graph.u, "target": graph.v, "weight": graph.w}), file)
    return file.getvalue()


@dataclass(frozen=True)
class _Case:
    write: Callable[[int], bytes]
    edges: int
    """In the smaller file."""


_CASES = {
    "CSV": _Case(_text("{},{},{}\n"), 600_000),
    "CSV, names": _Case(_text("town {},town {},{}\n"), 480_000),
    "CSV, decimal commas": _Case(lambda m: _text("{};{};{}\n")(m).replace(b".", b","), 600_000),
    "CSV, comments between the rows": _Case(_text("{},{},{}\n#\n"), 60_000),
    "CSV, gzip": _Case(lambda m: gzip.compress(_text("{},{},{}\n")(m), 1), 150_000),
    "typed edges": _Case(_text("({}, {}, {})\n"), 60_000),
    "xlsx": _Case(_workbook, 15_000),
    "Parquet": _Case(_parquet, 300_000),
    "matrix": _Case(_matrix, 180_000),
    "Matrix Market": _Case(
        _text("{} {} {}\n", "%%MatrixMarket matrix coordinate real general\n{n} {n} {m}\n"), 300_000
    ),
    "DIMACS": _Case(_text("a {} {} {}\n", "p sp {n} {m}\n"), 300_000),
    "METIS": _Case(_metis, 150_000),
    "TSPLIB": _Case(_tsplib, 180_000),
    "SteinLib": _Case(_text("E {} {} {}\n", "SECTION Graph\nNodes {n}\nEdges {m}\n", closing="END\n"), 60_000),
    "Pajek": _Case(_text("{} {} {}\n", "*Vertices {n}\n*Edges\n"), 60_000),
    "GraphML": _Case(lambda m: dump(_graph(m), "graphml"), 190_000),
    "GEXF": _Case(
        _text('<edge source="{}" target="{}" weight="{}"/>\n', "<gexf><graph>", '<node id="{}"/>\n', "</graph></gexf>"),
        30_000,
    ),
    "GML": _Case(_text("edge [ source {} target {} weight {} ]\n", "graph [\n", "node [ id {} ]\n", "]"), 30_000),
    "DOT": _Case(_text("{} -- {} [weight={}]\n", "graph {{\n", closing="}"), 30_000),
    "JSON": _Case(lambda m: dump(_graph(m), "json"), 30_000),
    "adjacency lists": _Case(_lists("{}: {}\n", "{}({})"), 30_000),
    "a judge's cases": _Case(_text("{} {} {}\n", "1\n{n} {m}\n", closing="0 0\n"), 30_000),
    "Python dict": _Case(_lists("{}: {{{}}},\n", "{}: {}", "graph = {\n", "}"), 15_000),
    "addEdge calls": _Case(_text("g.addEdge({}, {}, {});\n"), 15_000),
    "printed lines": _Case(_text("Edge {}-{} weight {}\n"), 15_000),
    "Markdown": _Case(_text("| {} | {} | {} |\n", "| from | to | km |\n|---|---|---|\n"), 30_000),
    "LaTeX": _Case(_text("{} & {} & {} \\\\\n"), 15_000),
    "Mermaid": _Case(_text("{0} ---|{2}| {1}\n", "graph LR\n"), 15_000),
    "points": _Case(_points, 3 * 2**20 // 10),
    "GeoJSON lines": _Case(_geojson, 15_000),
    "PHYLIP": _Case(_phylip, 60_000),
    "TNTP": _Case(
        _text("{} {} 900 {} ;\n", "<NUMBER OF NODES> {n}\n~ init_node term_node capacity length ;\n"), 30_000
    ),
    "TGF": _Case(
        lambda m: _text("{} {} {}\n", vertex="{0} town {0}\n")(m).replace(b"town %d\n" % (m // 3), b"end\n#\n"), 30_000
    ),
    ".npy": _Case(_npy, 300_000),
}


@dataclass(frozen=True)
class _Cost:
    size: int
    edges: int
    time: float
    memory: int


def _cost(case: _Case, edges: int) -> _Cost:
    with TemporaryDirectory() as folder:
        path = Path(folder) / "graph"
        size = path.write_bytes(case.write(edges))
        script = f"from benchmarks.reading import report_on; report_on({str(path)!r})"
        cost = _Cost(size, *json.loads(subprocess.check_output([sys.executable, "-c", script])))
    if abs(cost.edges - edges) > edges / 100:
        raise SystemExit(f"{cost.edges:,} edges were read from a file of about {edges:,}")
    return cost


def report_on(path: str) -> None:
    """Print the edges, the processor time and the growth in peak memory of one reading. Run in a fresh process."""
    memory, start = peak_bytes(), time.process_time()
    graph = mstviz.read(path)
    print(json.dumps([graph.m, time.process_time() - start, peak_bytes() - memory]))


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(_CASES)))
def main(names: tuple[str, ...]) -> None:
    """Measure the given kinds of file, or all. Exits with 1 if a cost grows faster than the file."""
    rows, targets = [], []
    for name in names or _CASES:
        small, large = (_cost(_CASES[name], _CASES[name].edges * scale) for scale in (1, 10))
        growth = [large.time / small.time, large.memory / small.memory]
        growth = [ratio * small.size / large.size for ratio in growth]
        figures = f"{large.size / 1e6:.0f} MB", f"{large.edges:,}", seconds(large.time), f"{large.memory / 1e6:,.0f} MB"
        rows.append([name, *figures, *(f"{ratio:.2f}" for ratio in growth)])
        click.echo(" ".join(rows[-1]), err=True)
        targets.append(Target(f"{name}: time or memory a byte, large file against small", max(growth), _MOST_GROWTH))
    click.echo(markdown(["", "file", "edges", "time", "memory", "growth in time", "growth in memory"], rows))
    if missed := [target for target in targets if not target.met]:
        click.echo(f"\n{verdicts(missed)}")
    raise SystemExit(bool(missed))


if __name__ == "__main__":
    main()
