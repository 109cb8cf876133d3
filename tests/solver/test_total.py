from fractions import Fraction

import numpy as np
import pytest

from mstviz.solver import total

_rng = np.random.default_rng(0)
_ANY = _rng.integers(-(2**63), 2**63, 3000).view(np.float64)
WEIGHTS = {
    "any bits": _ANY[np.isfinite(_ANY)],
    "uniform, enough for threads": _rng.random(70_000),
    "hundredths of both signs": _rng.integers(-500, 500, 3000) / 100,
    "powers of two, zeros and subnormals": _rng.choice([1.0, -0.5, 2.0**80, 0.0, -0.0, 5e-324, -3e-310], 3000),
    "halfway between decimals": _rng.integers(2**50, 2**53, 3000) / 4,
    "the largest": np.full(3000, 1.7976931348623157e308),
    "integers": _rng.integers(-(2**63), 2**63, 3000),
}


@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_total_is_that_of_the_printed_weights(kernel_mode, monkeypatch, kind):
    monkeypatch.setattr(total, "_PIECE", 999)
    weights = WEIGHTS[kind]
    edges, before = np.arange(5, len(weights), dtype=np.int32), weights.copy()
    assert total.total_of(weights, edges) == sum(Fraction(repr(weight)) for weight in weights[5:].tolist())
    assert np.array_equal(weights, before)
