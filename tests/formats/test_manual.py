"""docs/formats.md says what the readers do."""

import re
from dataclasses import fields
from pathlib import Path

import pytest

from mstviz.formats import FORMATS, ReadOptions, dump
from tests.formats.reading import reading

PAGE = (Path(__file__).parents[2] / "docs" / "formats.md").read_text("utf-8")
SAMPLES = re.findall(r"^```(\w+)\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize(("kind", "text"), SAMPLES, ids=[kind for kind, _ in SAMPLES])
def test_each_sample_is_the_triangle_in_the_format_that_it_claims(kind, text):
    found = reading(text)
    assert (found.used.format, found.graph.n) == (kind, 3)
    assert sorted(found.graph.w.tolist()) == pytest.approx([3, 4, 5], rel=1e-4 * (kind == "latlon"))
    assert (found.loops, found.parallel_edges) == (0, 0)


def test_every_format_has_a_sample_and_every_option_a_row():
    assert {kind for kind, _ in SAMPLES} == set(FORMATS) - {"mermaid"}  # Such a block would be shown as a diagram.
    assert set(re.findall(r"^\| `(\w+)` \|", PAGE, re.MULTILINE)) == {field.name for field in fields(ReadOptions)}


def test_the_saved_sample_is_what_saving_writes():
    text = SAMPLES[-1][1]
    assert dump(reading(text).graph, "csv").decode() == text
