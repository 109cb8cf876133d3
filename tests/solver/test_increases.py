from fractions import Fraction

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from mstviz.solver.increases import gaps, widest_gaps
from tests import oracles
from tests.graphs import DECIMAL, HUGE, TIED, WILD

pytestmark = pytest.mark.filterwarnings("error")

ANY_FLOAT = st.floats(allow_nan=False, allow_infinity=False)
SCALED = st.builds(
    lambda digits, power: float(f"{digits}e{power}"), st.integers(-(10**15), 10**15), st.integers(-25, 5)
)
PAIRS = st.one_of(
    st.lists(st.tuples(weight, weight), min_size=1, max_size=12)
    for weight in (TIED, DECIMAL, HUGE, WILD, ANY_FLOAT, SCALED)
)


def on_paper(pairs):
    return [abs(Fraction(str(a)) - Fraction(str(b))) for a, b in pairs]


@settings(max_examples=300)
@given(PAIRS)
@example([(1.7e308, -1.7e308), (1.6e308, -1.7e308), (5e-324, 0.0), (-0.0, 0.0)])
def test_gaps_are_the_differences_worked_out_on_paper(pairs):
    assert gaps(*np.array(pairs).T).tolist() == [oracles.rounded(gap, pairs[0][0]) for gap in on_paper(pairs)]


@settings(max_examples=300)
@given(PAIRS, st.integers(0, 13))
@example([(0.3, 0.2), (0.4, 0.3), (0.2, 0.1)], 1)
@example([(1.6e308, -1.7e308), (1.7e308, -1.7e308)], 1)
@example([(0.5, 1e17), (0.25, 1e17)], 1)
@example([(0.0, 0.0), (5e-324, 0.0)], 1)
def test_ranking_follows_the_exact_gaps_and_then_the_position(pairs, count):
    exact = on_paper(pairs)
    expected = sorted(range(len(pairs)), key=lambda i: -exact[i])[:count]
    assert widest_gaps(*np.array(pairs).T, count).tolist() == expected


def test_many_short_decimals_show_no_noise():
    cents = np.arange(100_000)
    assert set(gaps((cents + 13) / 100, cents / 100).tolist()) == {0.13}


def test_many_long_floats_are_as_exact_as_a_few():
    rng = np.random.default_rng(0)
    a = rng.normal(size=25_000) * 10.0 ** rng.integers(-3, 18, 25_000)
    b = a * rng.choice([1 + 1e-15, 1.001, 3, -1, 1e-9], len(a))
    exact = on_paper(zip(a.tolist(), b.tolist(), strict=True))
    assert gaps(a, b).tolist() == list(map(float, exact))
