import decimal
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstviz import Graph, most_vital_edges, solve
from mstviz.decimals import shortest
from mstviz.weights import difference, total
from tests import oracles
from tests.graphs import DECIMAL, HUGE, WILD, graphs

pytestmark = pytest.mark.filterwarnings("error")

LARGEST = sys.float_info.max


def test_the_shortest_decimal_is_the_one_that_python_prints():
    rng, twos = np.random.default_rng(0), 2.0 ** np.arange(-1074, 1024, 3)
    kinds = [
        rng.integers(0, 0x7FF << 52, 5000).view(np.float64),
        -rng.random(2000),
        rng.random(2000, np.float32).astype(np.float64),
        rng.integers(2**50, 2**58, 2000).astype(np.float64),
        rng.integers(-(10**6), 10**6, 2000) / 1000,
        *(twos, np.nextafter(twos, 0), 10.0 ** np.arange(-320, 309), [0.0, -0.0, LARGEST]),
    ]
    values = np.concatenate(kinds)
    digits, powers, _ = shortest(values)
    found = [Decimal(f"{whole}e{power}") for whole, power in zip(digits, powers, strict=True)]
    assert found == [Decimal(repr(value)) for value in values.tolist()]


@pytest.mark.parametrize(
    ("weights", "expected"),
    [
        ([1e15, -1e15, 3.0], 3),
        ([1234567890123456.0], 1234567890123456),
        ([LARGEST], LARGEST),
        ([LARGEST, LARGEST, -LARGEST, -LARGEST, 0.5], 0.5),
        ([1e308, 1e308], 2 * 10**308),
        ([0.35, 0.26, 0.4, 0.17, 0.19, 0.28, 0.16], 1.81),
        ([0.1, 0.2, -0.3], 0),
        ([0.30000000000000004], 0.30000000000000004),
        ([0.1] * 30_000 + [1e20, -1e20], 3000),
    ],
)
def test_a_total_has_no_noise_and_loses_no_digit(weights, expected):
    assert total(np.array(weights)) == expected


@settings(max_examples=200)
@given(st.one_of(st.lists(weight, min_size=1) for weight in (WILD, DECIMAL, HUGE)))
def test_totals_and_differences_are_the_exact_ones_rounded_once(weights):
    exact = [Fraction(str(weight)) for weight in weights]
    assert total(np.array(weights)) == oracles.rounded(sum(exact), weights[0])
    assert difference(weights[0], weights[-1]) == oracles.rounded(exact[0] - exact[-1], weights[0])


def test_the_callers_decimal_precision_changes_nothing():
    with decimal.localcontext(prec=2):
        assert (difference(1.2345, 0.1), total(np.array([0.125, 1024.0]))) == (1.1345, 1024.125)


def test_increases_that_round_to_one_float_are_told_apart():
    triangle = Graph.from_arrays([0, 1, 0], [1, 2, 2], [0.5, 0.25, 1e17])
    assert [solve(triangle).most_vital] == most_vital_edges(triangle, 1).removed.tolist() == [1]


@settings(max_examples=150)
@given(graphs(max_n=5, max_m=9, weights=(WILD,)), st.booleans())
def test_a_solution_is_exact_for_weights_of_any_size_and_sign(graph, maximum):
    solution, replacements = solve(graph, maximum=maximum), oracles.replacements(graph, maximum)
    costs = {
        edge: abs(oracles.weight(graph, [other]) - oracles.weight(graph, [edge]))
        for edge, other in replacements.items()
        if other >= 0
    }
    assert solution.total_weight == oracles.rounded(oracles.weight(graph, replacements), 0.0)
    assert solution.most_vital == max(costs, key=costs.get, default=None)
