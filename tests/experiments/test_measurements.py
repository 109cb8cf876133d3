import math

import numpy as np
import pytest

from mstviz.experiments import running_time
from mstviz.experiments.family import Family
from mstviz.experiments.kkt_work import count_work
from mstviz.experiments.running_time import Timing, measure, slope
from mstviz.experiments.sampling import SamplingTrials, sample
from mstviz.experiments.steps import ORDINARY, WORST, count_steps
from mstviz.generators import generate


def unheard(done, doing, result):
    assert 0 <= done <= 1


def test_every_method_is_timed_on_every_size_within_the_limit(monkeypatch):
    monkeypatch.setattr(running_time, "MAX_EDGES", 8 * 2**10)
    timings = measure([Family("grid"), Family("rmat", 8)], ["ripple", "kruskal"], 11, unheard)
    graphs = [("grid", 1024), ("rmat", 1024), ("grid", 2048)]
    assert [(t.family.kind, t.n, t.method) for t in timings] == [(*g, m) for g in graphs for m in ("ripple", "kruskal")]
    assert all(0 < timing.seconds < sum(timing.phases) for timing in timings)


def test_the_slope_is_the_exponent_of_the_larger_sizes():
    series = [Timing(ORDINARY, "ripple", 2**p, 0, (9, 9, 0, max(2**p, 16) ** 1.5, 9)) for p in range(8)]
    assert slope(series) == pytest.approx(1.5)
    assert slope(series[:2]) is None


def test_ripple_takes_half_n_log_n_steps_on_its_worst_case_and_gabow_tarjan_stays_under_2m():
    counts = count_steps(9, unheard)
    worst = [steps for steps in counts if steps.family == WORST]
    assert [steps.ripple for steps in worst] == [2**power // 2 * power for power in range(3, 10)]
    assert all(steps.n - 1 <= steps.gabow_tarjan < 2 * steps.m for steps in counts)


def test_on_a_dense_graph_the_mean_count_is_that_of_flipping_for_the_trees_edges():
    sampled = sample(generate("random", 45, edge_factor=22), 0.5, 1, unheard)
    assert len(sampled.counts) == 2000
    assert sampled.counts.mean() == pytest.approx(44 / 0.5, rel=0.01)


def test_the_curve_is_the_chance_that_n_heads_take_so_many_flips():
    chances = SamplingTrials(3, 9, 0.25, np.empty(0, np.int64)).flips(np.arange(1, 12))
    assert chances == pytest.approx([math.comb(x - 1, 2) * 0.25**3 * 0.75 ** (x - 3) for x in range(1, 11)])


def test_kkt_is_run_under_different_seeds_on_each_graph():
    series = count_work(10, 6, unheard)
    assert [runs.n for runs in series] == [256, 256, 512, 512, 1024, 1024]
    assert all(len(runs.works) == 6 for runs in series)
    assert len(set(series[-2].works)) > 1
    hard = series[-2]
    assert all(1.25 < work.size / (hard.n + hard.m) < 2 for work in hard.works)
