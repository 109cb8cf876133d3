"""A visitor's failures and changed weights as JSON data, and back. What comes back is untrusted."""

import math
from typing import Any

from mstviz.errors import InputError
from mstviz.graph import Graph
from mstviz.solver.scenario import Scenario
from mstviz.weights import Weight

_VERSION = 1
_MOST_WEIGHTS = 2000
"""More than anyone types. Each costs a pass over the others."""
_DAMAGED = "the saved failures and weights are damaged, or belong to another graph"


def scenario_data(scenario: Scenario) -> dict[str, Any]:
    """Weights are text, since a browser would round a large integer."""
    weights = [[int(edge), repr(weight)] for edge, weight in scenario.weights]
    return {"version": _VERSION, "edges": scenario.graph.m, "failed": [*map(int, scenario.failed)], "weights": weights}


def scenario_from(data: object, graph: Graph) -> Scenario:
    """The scenario that `scenario_data` described. Raises `InputError` for anything else."""
    match data:
        case {"version": version, "edges": edges, "failed": list(failed), "weights": list(pairs)}:
            if version != _VERSION or edges != graph.m or len(pairs) > _MOST_WEIGHTS:
                raise InputError(_DAMAGED)
        case _:
            raise InputError(_DAMAGED)
    scenario = Scenario(graph, tuple(dict.fromkeys(_edge(edge, graph) for edge in failed)))
    for pair in pairs:
        scenario = scenario.reweighed(*_pair(pair, graph))
    return scenario


def _edge(value: object, graph: Graph) -> int:
    if type(value) is not int or not 0 <= value < graph.m:
        raise InputError(_DAMAGED)
    return value


def _pair(pair: object, graph: Graph) -> tuple[int, Weight]:
    match pair:
        case [edge, str(text)] if len(text) < 40:
            try:
                weight = int(text) if text.removeprefix("-").isdecimal() else float(text)
            except ValueError:
                raise InputError(_DAMAGED) from None
            if -(2**63) <= weight < 2**63 if isinstance(weight, int) else math.isfinite(weight):
                return _edge(edge, graph), weight
    raise InputError(_DAMAGED)
