"""Random graphs, written in every form, read back as they were. Damaged, they give a graph or the reader's error."""

import contextlib
import time
from random import Random

import pytest

from mstviz import InputError
from mstviz.formats import load
from tests.formats.reading import edges_of, fingerprint, undirected
from tests.formats.spellings import WRITERS, written

SEEDS = 24
DEBRIS = [*(bytes([byte]) for byte in b"\n\"'-0[]{}(),;:=|&#\\ \xff"), b"", b"9" * 30, b"1e999", b"nan", b"[" * 200]
MOST_SECONDS = 5
"""Of processor time, for a file that takes a few milliseconds whole."""


@pytest.mark.parametrize("form", WRITERS)
def test_a_graph_reads_back_however_it_is_written(form):
    for seed in range(SEEDS):
        data, graph = written(form, seed, most=60 if seed == 0 else 12)
        found = load(data)
        assert sorted(found.graph.names) == sorted(graph.names), data
        assert undirected(edges_of(found.graph)) == [(u, v, pytest.approx(w)) for u, v, w in undirected(graph.edges)]
        if seed % 3 == 0:
            assert fingerprint(load(data, "", found.used).graph) == fingerprint(found.graph), data


def damaged(data, rng):
    for _ in range(rng.randint(1, 3)):
        start, gap = rng.randrange(len(data) + 1), rng.choice([0, 1, 1, 2, 10, 40, len(data)])
        data = data[:start] + rng.choice(DEBRIS) + data[start + gap :]
    return data


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("form", WRITERS)
def test_a_damaged_file_soon_gives_a_sound_graph_or_the_reader_s_own_error(form):
    for seed in range(SEEDS):
        data, start = damaged(written(form, seed, most=6)[0], Random(seed)), time.process_time()
        with contextlib.suppress(InputError):
            graph = load(data).graph
            assert all(0 <= end < graph.n for end in [*graph.u, *graph.v])
            assert all(abs(w) < float("inf") for w in graph.w.tolist())
        assert time.process_time() - start < MOST_SECONDS
