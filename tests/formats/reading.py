"""Short ways to read a text and to look at what came out."""

import pytest

from mstviz import InputError
from mstviz.formats import ReadOptions, load


def reading(text, filename="", **options):
    return load(text.encode() if isinstance(text, str) else text, filename, ReadOptions(**options))


def edges_of(graph):
    ends = zip(graph.u.tolist(), graph.v.tolist(), graph.w.tolist(), strict=True)
    return [(graph.names[u], graph.names[v], w) for u, v, w in ends]


def edges(text, filename="", **options):
    return edges_of(reading(text, filename, **options).graph)


def notes(text, **options):
    return " ".join(reading(text, **options).notes)


def refusal(text, filename="", **options):
    with pytest.raises(InputError) as caught:
        reading(text, filename, **options)
    return str(caught.value)


def fingerprint(graph):
    """Equal for two graphs only if they have the same names, edges, order and kind of weight."""
    return list(graph.names), graph.u.tolist(), graph.v.tolist(), graph.w.tobytes(), graph.w.dtype


def undirected(found):
    return sorted((*sorted((u, v)), w) for u, v, w in found)


LETTERED = [("A", "B", 14), ("A", "C", 12), ("B", "C", 15), ("B", "D", 19), ("C", "D", 17)]
NUMBERED = [("0", "1", 14), ("0", "2", 12), ("1", "2", 15), ("1", "3", 19), ("2", "3", 17)]
"""One diamond under two sets of names, for the tests of each spelling."""


def each_edge(form, rows, between="\n"):
    return between.join(form.format(*row) for row in rows)
