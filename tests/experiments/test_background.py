import threading
import time

import pytest

from mstviz.errors import InputError
from mstviz.experiments.background import BackgroundJob, Ending, Lane

SOON = 30


def endless(started=None):
    def work(report):
        for turn in range(100_000):
            report(0.5, "Turning", turn)
            if started:
                started.set()
            time.sleep(0.005)

    return work


def test_a_job_gives_its_result():
    job = BackgroundJob(lambda report: 42, Lane(1, SOON))
    job.watch(SOON)
    assert (job.ending, job.result, job.done) == (Ending.FINISHED, 42, 1)


def test_a_stopped_job_keeps_what_it_last_reported():
    reported, resume = threading.Event(), threading.Event()

    def work(report):
        report(0.5, "Halfway", "half")
        reported.set()
        resume.wait(SOON)
        return "whole"

    job = BackgroundJob(work, Lane(1, SOON))
    reported.wait(SOON)
    job.stop()
    resume.set()
    job.watch(SOON)
    assert (job.ending, job.result) == (Ending.STOPPED, "half")


def test_a_job_ends_when_nobody_watches_and_frees_its_place():
    lane = Lane(1, SOON)
    left = BackgroundJob(endless(), lane, patience=0.05)
    following = BackgroundJob(lambda report: "ran", lane, patience=SOON)
    following.watch(SOON)
    assert (left.ending, following.result) == (Ending.ABANDONED, "ran")


def test_a_job_ends_at_the_lanes_time_limit():
    job = BackgroundJob(endless(), Lane(1, 0.05), patience=SOON)
    job.watch(SOON)
    assert job.ending is Ending.OUT_OF_TIME


def test_a_full_lane_makes_jobs_wait_their_turn():
    lane, started = Lane(2, SOON), [threading.Event() for _ in range(4)]
    jobs = [BackgroundJob(endless(event), lane, patience=SOON) for event in started]
    try:
        assert started[0].wait(SOON)
        assert started[1].wait(SOON)
        assert not started[2].wait(0.5)
        assert "number 1 in the queue" in jobs[2].doing
        jobs[0].stop()
        assert started[2].wait(SOON)
        assert not started[3].is_set()
        jobs[3].stop()
        jobs[3].watch(SOON)
        assert not started[3].is_set()
    finally:
        for job in jobs:
            job.stop()


@pytest.mark.parametrize(("error", "told"), [(InputError("p is 7"), "p is 7"), (KeyError("inner"), "log")])
def test_a_failure_is_told_without_its_insides_and_frees_the_place(error, told):
    def work(report):
        raise error

    lane = Lane(1, SOON)
    failing, following = BackgroundJob(work, lane), BackgroundJob(lambda report: "ran", lane)
    following.watch(SOON)
    assert failing.ending is Ending.FAILED
    assert told in failing.error
    assert following.result == "ran"
