"""Graphs with known weak spots."""

from dataclasses import replace

import numpy as np

from mstviz import Graph
from mstviz.generators import generate


def town(n=900, district=100, dead_ends=200):
    """A grid, a smaller one that hangs on it by the first edge, and dead ends of one vertex on the edges after that."""
    main, far = generate("grid", n), generate("grid", district)
    hosts, stubs = np.arange(dead_ends), n + district + np.arange(dead_ends)
    u, v = np.r_[0, hosts, main.u, far.u + n], np.r_[n, stubs, main.v, far.v + n]
    graph = Graph.from_arrays(u, v, np.random.default_rng(0).random(len(u)))
    places = [main.positions, far.positions - 1.5 * np.ptp(far.positions), main.positions[hosts] * 1.001]
    return replace(graph, positions=np.concatenate(places))
