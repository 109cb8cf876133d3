"""A solution as JSON, with one tree edge a line."""

import json
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa

from mstviz.formats.version import VERSION
from mstviz.formats.writing.cells import end_to_end, joined, or_else
from mstviz.graph import Ids
from mstviz.report.batches import in_batches
from mstviz.solver.solution import Solution
from mstviz.solver.tables import Tables
from mstviz.weights import show

_BETWEEN = ",\n  "


def write_json(solution: Solution, file: BinaryIO) -> None:
    """Write the counts, the most vital edge, every tree edge with its replacement, and the reader's notes."""
    graph = solution.graph
    tables = Tables(graph, solution.tree, solution.replacement, lambda name: json.dumps(name)[1:-1])
    vital = solution.most_vital
    file.write(
        f'{{"version": {VERSION}, "vertices": {graph.n}, "edges": {graph.m}, "components": {solution.components}, '
        f'"total_weight": {show(solution.total_weight)}, "bridges": {len(solution.bridges)},\n "most_vital": '.encode()
    )
    file.write(b"null" if vital is None else _entries(tables, np.array([vital], np.int32))[len(_BETWEEN) :])
    file.write(b',\n "tree": [')
    for batch, text in enumerate(in_batches(lambda edges: _entries(tables, edges), solution.tree)):
        file.write(text if batch else text[1:])  # No comma before the first.
    file.write(f'],\n "notes": {json.dumps(graph.notes)}}}\n'.encode())


def _entries(tables: Tables, edges: Ids) -> Any:
    """The bytes of one object an edge, each after `_BETWEEN`."""
    u, v, weight, other_u, other_v, other_weight, increase = (
        column.chunk(0).cast(pa.large_string()) for column in tables.failures(edges).columns
    )
    replaced = joined(
        '{"u": "', other_u, '", "v": "', other_v, '", "weight": ', other_weight, '}, "increase": ', increase
    )
    outcome = or_else(replaced, 'null, "increase": null')
    lines = joined(_BETWEEN + '{"u": "', u, '", "v": "', v, '", "weight": ', weight, ', "replacement": ', outcome, "}")
    return end_to_end(lines)
