"""Putting users' text on a page. Streamlit's own labels and messages would read it as Markdown."""

import re
from html import escape
from typing import Literal

import streamlit as st

from mstviz.errors import InputError
from mstviz.graph import Graph
from mstviz.wording import counted


def notice(text: str, kind: Literal["error", "warning", "info", "caption", "plain"] = "info") -> None:
    """A message that shows `text` exactly as it is."""
    role = ' role="alert"' if kind == "error" else ""
    st.html(f'<p class="notice notice-{kind}"{role}>{escape(text)}</p>')


def sentence(error: InputError) -> str:
    text = str(error)
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")


def file_stem(title: str) -> str:
    """A graph's title as the start of a file's name."""
    return re.sub(r"\W+", "-", re.sub(r"(\.[a-z]\w*)+(?=,|$)", "", title)).strip("-")[:60] or "graph"


def size_of(graph: Graph) -> str:
    return f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}"
