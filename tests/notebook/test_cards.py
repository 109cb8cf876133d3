import base64
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings

from mstviz import most_vital_edges, solve, verify
from mstviz.generators import generate
from mstviz.notebook import picture
from tests.graphs import DECIMAL, HUGE, WILD, graphs

pytestmark = pytest.mark.filterwarnings("error")


def rows(result):
    return [re.findall("<td[^>]*>(.*?)</td>", row) for row in re.findall("<tr>(<td.*?)</tr>", result._repr_html_())]


def drawing(result):
    return ElementTree.fromstring(base64.b64decode(re.search('base64,([^"]*)', result._repr_html_())[1]))


def test_each_result_lists_the_edges_that_matter():
    assert rows(solve("example:paper"))[0] == ["a – d", "2", "a – b", "12", "10"]
    assert rows(most_vital_edges("example:paper")) == [["a – d", "2", "removed"], ["c – d", "4", "removed"]]
    assert [row[0] for row in rows(verify("example:paper", [0, 1, 2, 3, 4, 8, 9]))] == ["c – e", "a – b"]


def test_names_stay_text():
    result = solve([("<img src>", "a\0\ud800&", 1)])
    assert rows(result) == [["&lt;img src&gt; – a\ufffd\ufffd&amp;", "1", "none (bridge)", "", ""]]
    assert "<img src>" in drawing(result).itertext()


@settings(max_examples=25)
@given(graphs(weights=(DECIMAL, HUGE, WILD)))
def test_any_graph_is_drawn_with_every_vertex_inside_the_picture(graph):
    for result in solve(graph), most_vital_edges(graph, 1), verify(graph, range(graph.m // 2)):
        circles = drawing(result).findall("{*}circle")
        assert len(circles) == graph.n
        assert all(0 < float(circle.get("cx")) < 460 and 0 < float(circle.get("cy")) < 300 for circle in circles)


def test_a_large_graph_shows_the_surroundings_of_its_most_vital_edge(monkeypatch):
    monkeypatch.setattr(picture, "_WHOLE", 100)
    result = solve(generate("delaunay", 200))
    names = set(drawing(result).itertext())
    assert set(rows(result)[0][0].split(" – ")) <= names
    assert (len(rows(result)), len(names) < 50) == (8, True)
