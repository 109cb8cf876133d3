import json

import pytest

from mstviz import Graph, InputError
from mstviz.solver.scenario import Scenario
from mstviz.ui.what_if.saved import scenario_data, scenario_from

GRAPH = Graph.from_arrays([0, 1, 2, 0], [1, 2, 3, 3], [1, 2, 3, 4])
SAVED = '{"version": 1, "edges": 4, "failed": [3, 0], "weights": [[1, "9007199254740993"], [2, "-7"]]}'


def test_version_1_is_read_and_written_to_the_last_digit():
    scenario = Scenario(GRAPH, (3, 0), ((1, 2**53 + 1), (2, -7)))
    assert json.dumps(scenario_data(scenario)) == SAVED
    assert scenario_from(json.loads(SAVED), GRAPH) == scenario
    fraction = Scenario(GRAPH, (), ((2, -0.1),))
    assert scenario_from(scenario_data(fraction), GRAPH) == fraction


@pytest.mark.parametrize(
    "damage",
    [
        {"version": 2},
        {"edges": 5},
        {"failed": "0"},
        *({"failed": [edge]} for edge in (4, -1, True, 1.0, [0], None)),
        *({"weights": [[0, text]]} for text in ("nan", "1e999", str(2**63), "", "x", 3, "9" * 5000)),
        *({"weights": [pair]} for pair in ([4, "1"], [0], "01", None)),
    ],
    ids=lambda damage: str(damage)[:40],
)
def test_damaged_data_is_refused(damage):
    with pytest.raises(InputError, match="damaged"):
        scenario_from(json.loads(SAVED) | damage, GRAPH)
