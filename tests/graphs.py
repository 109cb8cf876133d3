"""Generated graphs with everything awkward in them: ties, bridges, loops, parallel edges, several components."""

import warnings

from hypothesis import strategies as st

from mstviz import Graph, InputWarning

TIED = st.integers(-2, 4)
SPREAD = st.integers(-1000, 1000)
DECIMAL = st.integers(-500, 500).map(lambda hundredths: hundredths / 100)
HUGE = st.sampled_from([-(2**63), -(2**53) - 1, 0, 2**53, 2**53 + 1, 2**63 - 2, 2**63 - 1])
WILD = st.sampled_from([0.1, 0.25, -0.5, 1 / 3, 3.0, 5e-324, 1e15, -1e15, 1e17, -1e300, 1.7976931348623157e308]) | (
    st.floats(allow_nan=False, allow_infinity=False)
)
"""Floats of wildly mixed size and sign."""


@st.composite
def graphs(draw, max_n=9, max_m=18, weights=(TIED, SPREAD, DECIMAL, HUGE)):
    n = draw(st.integers(1, max_n))
    m = draw(st.integers(0, max_m))
    weight = draw(st.sampled_from(weights))
    vertex = st.integers(0, n - 1)
    edges = draw(st.lists(st.tuples(vertex, vertex, weight), min_size=m, max_size=m))
    with warnings.catch_warnings(action="ignore", category=InputWarning):  # The edges may happen to be symmetric.
        return Graph.from_arrays([e[0] for e in edges], [e[1] for e in edges], [e[2] for e in edges], n)
