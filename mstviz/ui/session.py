"""The graph that one visitor's pages share. Nothing here is seen by another visitor."""

import gc
import hashlib
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

import streamlit as st

from mstviz.examples import EXAMPLES, load_example
from mstviz.formats import Reading, ReadOptions
from mstviz.graph import Graph
from mstviz.solver import Solution, solve

T = TypeVar("T")

SERVED = "served"
"""The slot of the file that the app was started with."""
_EDGES_WORTH_A_COLLECTION = 200_000


@dataclass(frozen=True, eq=False)
class Upload:
    """The file that a graph came from, kept so that it can be read again with other options."""

    data: bytes
    filename: str
    options: ReadOptions
    reading: Reading


@dataclass(frozen=True, eq=False)
class Current:
    graph: Graph
    title: str
    note: str = ""
    """A line on what the graph is, with its credit."""
    slot: str = "own"
    """Its place in the graph menu: an example's name, or where it came from, such as "link". A slot holds one graph."""
    upload: Upload | None = None


@cache
def example(name: str) -> Current:
    graph = load_example(name)
    return Current(graph, EXAMPLES[name].title, EXAMPLES[name].note, slot=name)


_first: Current | None = None
_fingerprint = ""


def start_visitors_with(graph: Current) -> None:
    global _first, _fingerprint
    _first, _fingerprint = graph, graph.slot
    if upload := graph.upload:
        options = {name: value for name, value in vars(upload.options).items() if value is not None}
        _fingerprint = hashlib.sha256(hashlib.sha256(upload.data).digest() + ascii(options).encode()).hexdigest()


def served() -> Current | None:
    """The graph that the app was started with."""
    return _first


def served_fingerprint() -> str:
    """The same whenever the app is started with the same file and options. Empty with none."""
    return _fingerprint


def current() -> Current:
    if "current" not in st.session_state:
        choose(_first or example("paper"), hold=_first is not None)
    return st.session_state.current


def held() -> Current | None:
    """The graph that the visitor has chosen for all lessons. None while each lesson opens on its own."""
    current()
    return st.session_state.get("held")


def release() -> None:
    """Let each lesson open on its own example again."""
    st.session_state.held = None


def choose(chosen: Current, hold: bool = True) -> None:
    """Make a graph the current one: with `hold` for every lesson, and without until the lesson changes.

    One that is no example stays in the menu until its slot is filled again.
    """
    # Streamlit may end a run at any use of the session's state. In this order, no half-done choice does harm.
    if chosen.slot not in EXAMPLES:
        kept()[chosen.slot] = chosen
    if hold:
        st.session_state.held = chosen
    st.session_state.choices = st.session_state.get("choices", 0) + 1
    st.session_state.current = chosen
    if chosen.graph.m > _EDGES_WORTH_A_COLLECTION:
        gc.collect()  # Streamlit's own is turned off, and earlier large graphs may linger in cycles.


def kept() -> dict[str, Current]:
    """The visitor's graphs by slot."""
    return st.session_state.setdefault("kept", {})


def remembered(name: str, key: Hashable, compute: Callable[[], T]) -> T:
    """`compute()`, done again only when `key` changes. A visitor holds one result under each name."""
    results = st.session_state.setdefault("remembered", {})
    if name not in results or results[name][0] != key:
        results.pop(name, None)
        results[name] = key, compute()
    return results[name][1]


def solution() -> Solution:
    """The current graph, solved."""
    graph = current().graph

    def compute() -> Solution:
        with st.spinner("Solving…", show_time=True):
            return solve(graph)

    return remembered("solution", graph, compute)
