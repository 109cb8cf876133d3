import base64
import json
import zlib
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, InputError
from mstviz.lessons.lesson import MAX_EDGES, MAX_VERTICES, Settings
from mstviz.lessons.links import from_query, moment_in, to_query
from mstviz.lessons.views import View
from tests.graphs import graphs

SAVED = dict(parse_qsl((Path(__file__).parent / "link-v1.txt").read_text().strip()))


def reopened(view):
    return from_query(dict(parse_qsl(to_query(view))))


def with_content(**changes):
    content = json.loads(zlib.decompress(base64.urlsafe_b64decode(SAVED["view"] + "=="))) | changes
    return SAVED | {"view": base64.urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode()}


def test_a_link_of_version_1_opens_whole():
    view = from_query(SAVED)
    graph = view.graph
    assert (view.lesson, view.settings, view.title) == ("ripple", Settings(root=2, pace="every-line"), "Homework 3")
    assert list(graph.names) == ["Zürich", "<b>x</b>", "007", "=1+1", "alone"]
    assert (graph.u.tolist(), graph.v.tolist()) == ([0, 1, 2, 0, 3], [1, 2, 0, 1, 3])
    assert graph.w.tolist() == [1.5, -2, 0.1, 7, 3]
    np.testing.assert_array_equal(graph.positions, [[0, 0], [2, 0], [1, 1.5], [3, 1], [np.nan, np.nan]])


def test_a_link_of_version_2_opens_whole_at_its_moment():
    query = dict(parse_qsl((Path(__file__).parent / "link-v2.txt").read_text().strip()))
    view = from_query(query)
    assert (view.lesson, view.settings, view.title, view.graph.m) == ("ripple", Settings(root=2), "Homework 3", 5)
    step = next(step for step in view.built()["steps"] if moment_in(query, view) in step["at"])
    assert "Plan" in step["say"]
    with pytest.raises(InputError, match="names no moment"):
        moment_in(query | {"at": "<b>"}, view)


@given(graphs(), st.text(max_size=8))
def test_a_link_gives_back_its_graph(plain, text):
    graph = Graph(plain.u, plain.v, plain.w, [f"{text}{i}" for i in range(plain.n)])
    again = reopened(View("ripple", Settings(root=graph.n - 1), graph, text))
    assert (again.title, again.settings.root, again.graph.names) == (text, graph.n - 1, graph.names)
    for name in "uvw":
        np.testing.assert_array_equal(getattr(again.graph, name), getattr(graph, name), strict=True)


@pytest.mark.parametrize(
    ("lesson", "settings"),
    [
        ("kkt", Settings(seed=77, phases=1)),
        ("verify", Settings(forest=(0, 2))),
        ("sampling", Settings(seed=3, percent=20)),
        ("parallel", Settings(memory="CREW")),
        ("k-most-vital", Settings(k=3, pace="every-line")),
    ],
)
def test_a_link_gives_back_the_settings_of_its_lesson(lesson, settings):
    assert reopened(View(lesson, settings, from_query(SAVED).graph, "")).settings == settings


def test_the_largest_lesson_fits_unless_its_names_are_very_long():
    random = np.random.default_rng(0)
    plain = Graph.from_arrays(*random.integers(0, MAX_VERTICES, (2, MAX_EDGES)), random.random(MAX_EDGES), MAX_VERTICES)

    def view(name_bytes):
        names = [random.bytes(name_bytes).hex() for _ in plain.names]
        return View("ripple", Settings(), Graph(plain.u, plain.v, plain.w, names, random.random((plain.n, 2))), "")

    assert reopened(view(10)).graph.m == MAX_EDGES
    with pytest.raises(InputError, match="does not fit in a link"):
        to_query(view(100))


def test_a_link_cut_short_anywhere_is_called_damaged():
    for length in range(len(SAVED["view"])):
        with pytest.raises(InputError, match="damaged"):
            from_query(SAVED | {"view": SAVED["view"][:length]})


@pytest.mark.parametrize(
    "changes",
    [
        {"u": [0, 1, 2, 0, 9]},
        {"w": [1, 2, 3, 4, float("nan")]},
        {"names": [1, 2, 3, 4, 5]},
        {"title": "\ud800"},
        {"positions": [[0, 0]]},
        {"settings": {"root": 5}},
        {"settings": {"phases": 0}},
        {"settings": {"k": 2.0}},
        {"settings": {"pace": "slow"}},
        {"settings": {"forest": [99]}},
        {"settings": {"colour": 1}},
        {"note": "x" * 2_000_000},
    ],
    ids=lambda changes: str(changes)[:30].encode("ascii", "replace").decode(),
)
def test_a_link_with_impossible_content_is_called_damaged(changes):
    assert from_query(with_content()).title == "Homework 3"
    with pytest.raises(InputError, match="damaged"):
        from_query(with_content(**changes))


def test_a_link_from_a_later_release_says_so():
    with pytest.raises(InputError, match="version 3, and needs a newer mstviz"):
        from_query(SAVED | {"v": "3"})
