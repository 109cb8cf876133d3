"""A graph as node-link JSON, with one vertex or edge a line."""

import json
import math
from typing import BinaryIO

from mstviz.arrow import strings
from mstviz.formats.version import MARK, VERSION
from mstviz.formats.writing.cells import edge_batches, end_to_end, joined
from mstviz.graph import Graph

_encode = json.JSONEncoder(ensure_ascii=False).encode


def write(graph: Graph, file: BinaryIO) -> None:
    """Names serve as ids, unless two vertices share one."""
    named = len(set(graph.names)) == graph.n
    ids = list(map(_encode, graph.names if named else range(graph.n)))
    file.write(f'{{"directed": false, "multigraph": true, "graph": {{"{MARK}": {VERSION}}},\n "nodes": ['.encode())
    for vertex, key in enumerate(ids):
        fields = "" if named else f', "name": {_encode(graph.names[vertex])}'
        if graph.positions is not None and all(map(math.isfinite, place := graph.positions[vertex].tolist())):
            fields += f', "x": {place[0]}, "y": {place[1]}'
        file.write(f'{"," if vertex else ""}\n  {{"id": {key}{fields}}}'.encode(errors="replace"))
    file.write(b'],\n "edges": [')
    for at, u, v, w in edge_batches(graph, strings(ids)):
        lines = end_to_end(joined(',\n  {"source": ', u, ', "target": ', v, ', "weight": ', w, "}"))
        file.write(lines if at.start else lines[1:])
    file.write(b"]}\n")
