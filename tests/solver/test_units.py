from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, most_vital_edges
from mstviz.solver.units import in_units

pytestmark = pytest.mark.filterwarnings("error")

FLOATS = st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1)
INTEGERS = st.lists(st.integers(-(2**63), 2**63 - 1), min_size=1)


@given(weights=FLOATS | INTEGERS)
def test_units_are_the_exact_distances_from_the_lightest_weight_and_add_without_overflow(weights):
    weights = sorted(weights)
    units, unit = in_units(np.array(weights), 5)
    assert [count * unit for count in units.tolist()] == [Fraction(str(w)) - Fraction(str(weights[0])) for w in weights]
    assert units[[-1] * 5].sum() == 5 * int(units[-1])


def test_many_long_floats_are_not_rounded():
    weights = np.random.default_rng(0).normal(size=30_000)
    units, unit = in_units(weights, 5)
    for at in range(0, len(weights), 500):
        assert units[at] * unit == Fraction(str(weights[at])) - Fraction(str(weights.min()))


def test_one_enormous_weight_does_not_round_the_others_away():
    units, unit = in_units(np.append(np.arange(30_000) / 10, 1e30), 5)
    assert units[3] * unit == Fraction(3, 10)


def test_an_increase_beyond_the_largest_float_is_a_whole_number():
    assert most_vital_edges(Graph.from_arrays([0, 0], [1, 1], [-1.5e308, 1.5e308])).increase == 3 * 10**308
