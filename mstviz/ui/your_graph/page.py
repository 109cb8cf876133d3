"""The ways to get a graph on the left, and the current graph on the right."""

from pathlib import Path

import streamlit as st

from mstviz.lessons.lesson import MAX_EDGES, MAX_VERTICES, fits_a_lesson
from mstviz.ui import session
from mstviz.ui.picture import show_network
from mstviz.ui.text import notice
from mstviz.ui.your_graph.editor import editing_of, show_editor, take_edits
from mstviz.ui.your_graph.files import read_waiting_file
from mstviz.ui.your_graph.guesses import heading, show_failure, show_reading
from mstviz.ui.your_graph.results import show_results
from mstviz.ui.your_graph.sources import show_sources

_STYLES = Path(__file__).parent / "static" / "page.css"


def show() -> None:
    # Widgets are read here in the run itself, never in callbacks: the visitor's next click can cut a run short, and
    # Streamlit would not call a callback again.
    current = session.current()
    take_edits()
    st.html(_STYLES)
    page = st.container(key="your-graph")
    with page.container(key="graph-sources", gap="xsmall"):
        show_sources()
        read_waiting_file()
        if session.current() is not current:
            st.rerun()
        show_failure()
    with page.container(key="graph-origin", gap="xsmall"):
        if current.note:
            heading("About this graph")
            notice(current.note, "caption")
        show_reading(current)
    with page.container(key="graph-itself", gap="xsmall"):
        # The slow work comes first, so that the figures and the picture change together.
        with st.empty():
            solution = session.solution()
            editing = editing_of(current) if fits_a_lesson(current.graph) else None
        show_results(current, solution)
        if editing:
            show_editor(editing, solution)
        else:
            show_network(current.graph, solution, "solved", above="15rem")
            notice(
                f"The editor and the lessons take up to {MAX_VERTICES} vertices and {MAX_EDGES:,} edges. "
                "Learn offers a piece of this graph to step through.",
                "caption",
            )
