"""Which lesson a visitor is in, and with which settings."""

from dataclasses import dataclass, field, replace
from typing import Any
from uuid import uuid4

import streamlit as st

from mstviz.graph import Graph
from mstviz.lessons.course import LESSONS
from mstviz.lessons.lesson import Settings
from mstviz.ui import session


@dataclass(frozen=True)
class Opening:
    """Tells the player, once, where to open."""

    at: str = ""
    """The name of a moment. Empty for the first step."""
    predict: bool | None = None
    id: str = field(default_factory=lambda: uuid4().hex)


@dataclass
class Learning:
    lesson: str = "ripple"
    settings: Settings = field(default_factory=Settings)
    graph: Graph | None = None
    """The graph whose vertices and edges the settings refer to."""
    opening: Opening | None = None

    def enter(self, lesson: str) -> None:
        """Go to a lesson: on the graph that the visitor holds, or else on its own example with its own settings."""
        self.lesson = lesson
        held, own = session.held(), session.example(LESSONS[lesson].example)
        if session.current() is not (held or own):
            session.choose(held or own, hold=False)
        if held is None:
            self.start(own.graph, LESSONS[lesson].example_settings)

    def start(self, graph: Graph, settings: Settings) -> None:
        """Take the settings that a graph is made for, at the visitor's pace."""
        self.graph, self.settings = graph, replace(settings, pace=self.settings.pace)

    def follow(self, graph: Graph) -> None:
        if graph is not self.graph:
            self.graph = graph
            self.change(root=None, forest=None)

    def change(self, **settings: Any) -> None:
        self.settings = replace(self.settings, **settings)


def learning() -> Learning:
    return st.session_state.setdefault("learning", Learning())
