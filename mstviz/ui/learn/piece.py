"""Offering less of a graph that is too large for a lesson: its points' Delaunay neighbours, or a piece of it."""

from dataclasses import replace

import streamlit as st

from mstviz.formats import load
from mstviz.layout.neighbourhood import piece_around
from mstviz.lessons.lesson import MAX_EDGES, MAX_VERTICES, fits_a_lesson
from mstviz.ui import session
from mstviz.ui.text import notice, size_of

_EDGES_A_VERTEX = MAX_EDGES // MAX_VERTICES
_THINNED = (
    "All pairs are too many for a lesson, so each point is joined to its Delaunay neighbours. "
    "The tree is the same, but a replacement may be dearer."
)


def _delaunay_neighbours(whole: session.Current) -> session.Current | None:
    """The same points with fewer edges and the same tree, if the graph joins all pairs of a file's points."""
    upload = whole.upload
    if upload is None or upload.reading.used.delaunay is not False or upload.reading.graph is not whole.graph:
        return None

    def read() -> session.Current:
        graph = load(upload.data, upload.filename, replace(upload.options, delaunay=True), rounded=True).graph
        return session.Current(graph, f"Neighbours in {whole.title}", _THINNED, slot="piece")

    return session.remembered("neighbours", whole, read)


def offer_a_piece(whole: session.Current) -> None:
    if (thinned := _delaunay_neighbours(whole)) and fits_a_lesson(thinned.graph):
        session.choose(thinned)
        st.rerun()
    graph = whole.graph
    notice(
        f"{whole.title} has {size_of(graph)}, and a lesson takes up to {MAX_VERTICES} and {MAX_EDGES:,}. "
        "The What if page has the results for the whole graph. Here you can step through a piece of it."
    )
    with st.form("piece", width=520):
        name = st.text_input("Around the vertex", graph.names[int(graph.u[0]) if graph.m else 0]).strip()
        size = st.slider("Most vertices", 5, MAX_VERTICES, 16)
        if not st.form_submit_button("Step through this piece", type="primary"):
            return
    try:
        centre = graph.names.index(name)
    except ValueError:
        notice(f"This graph has no vertex named “{name}”.", "error")
        return
    piece = piece_around(thinned.graph if thinned else graph, [centre], size, size * _EDGES_A_VERTEX)
    note = f"Only a piece: the vertices nearest to {name}. Its tree and replacements can differ from the whole graph's."
    session.choose(session.Current(piece.graph, f"Piece of {whole.title}", note, slot="piece"))
