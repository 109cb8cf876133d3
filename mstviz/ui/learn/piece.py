"""Offering a piece of a graph that is too large for a lesson."""

import streamlit as st

from mstviz.layout.neighbourhood import piece_around
from mstviz.lessons.lesson import MAX_EDGES, MAX_VERTICES
from mstviz.ui import session
from mstviz.ui.text import notice, size_of

_EDGES_A_VERTEX = MAX_EDGES // MAX_VERTICES


def offer_a_piece(whole: session.Current) -> None:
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
    piece = piece_around(graph, [centre], size, size * _EDGES_A_VERTEX)
    note = f"Only a piece: the vertices nearest to {name}. Its tree and replacements can differ from the whole graph's."
    session.choose(session.Current(piece.graph, f"Piece of {whole.title}", note, slot="piece"))
