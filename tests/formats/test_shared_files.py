"""Other people's real files, and small ones that trip other tools, give their known answers with no options."""

import json
import re

import pytest

import mstviz
from mstviz.formats import load
from mstviz.solver.solution import increases
from tests.formats.reading import fingerprint
from tests.shared_files import SAMPLES

CASES = [
    pytest.param(listing.parent / case["file"], case, id=case["file"])
    for listing in sorted(SAMPLES.glob("*/expected.json"))
    for case in json.loads(listing.read_bytes())
]


def answers(graph, expected):
    """Those of the graph's answers that the case lists, and what it lists for them."""
    solution = mstviz.solve(graph)
    found = {
        "vertices": graph.n,
        "components": solution.components,
        "bridges": len(solution.bridges),
        "total_weight": solution.total_weight,
        "most_vital_increase": None if solution.most_vital is None else increases(solution).max(),
    }
    known = {name: expected[name] for name in found if name in expected}
    wanted = {
        name: pytest.approx(value, rel=1e-6) if isinstance(value, float) else value for name, value in known.items()
    }
    return {name: found[name] for name in known}, wanted


@pytest.mark.parametrize(("path", "expected"), CASES)
def test_a_sample_gives_its_known_answer(path, expected):
    """With `or_refusal`, a refusal in those words counts too. With `or_note`, so does a note or a refusal."""
    if "refused_at_line" in expected:
        with pytest.raises(mstviz.InputError, match=f"^line {expected['refused_at_line']}:"):
            mstviz.read(path)
        return
    try:
        reading = load(path.read_bytes())
    except mstviz.InputError as error:
        if re.search(expected.get("or_refusal") or expected.get("or_note") or "(?!)", str(error)):
            return
        raise
    found, wanted = answers(reading.graph, expected)
    if not (found != wanted and re.search(expected.get("or_note", "(?!)"), " ".join(reading.notes))):
        assert found == wanted
    assert fingerprint(load(path.read_bytes(), path.name, reading.used).graph) == fingerprint(reading.graph)
