"""One visitor's play with the current graph."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from mstviz.experiments.background import BackgroundJob
from mstviz.solver import Solution, VitalEdges
from mstviz.solver.scenario import Scenario
from mstviz.ui import session
from mstviz.ui.chart import reported
from mstviz.ui.chart.clicks import Clicks
from mstviz.ui.what_if.moves import Situation, choose, fail_or_restore, untouched
from mstviz.ui.what_if.saved import scenario_data, scenario_from

MODES = FAIL, WEIGH, WORST = "Fail edges", "Change a weight", "Worst k"
PICTURE, TABLE = "network", "edges"
"""The keys of the two components whose edges can be clicked."""


@dataclass
class WorstSearch:
    job: BackgroundJob[VitalEdges]
    k: int
    intact: Scenario
    """What is searched: the network with its changed weights and no failures."""
    shown: bool = False


class Playing:
    """A quick second click starts a second run of the page while the first still solves, hence the lock."""

    def __init__(self, solution: Solution) -> None:
        self._situation = untouched(solution)
        self._moving = threading.Lock()
        self.clicks = Clicks()
        self.mode = FAIL
        self.k = 2
        self.search: WorstSearch | None = None
        self.in_the_box: tuple[int | None, str] | None = None
        """The edge and the weight with which the weight box was last filled."""
        self.complaint = ""

    def latest(self) -> Situation:
        with self._moving:
            return self._situation

    def move(self, step: Callable[[Situation], Situation]) -> None:
        with self._moving:
            self._situation = step(self._situation)

    def hear_clicks(self) -> None:
        """Make the move of each click not yet heard. Call it before any other move: the clicks came first."""
        logs = [reported(key, "clicks") for key in (PICTURE, TABLE)]
        with self._moving:
            for edge in self.clicks.news(logs):
                if edge in range(self._situation.now.scenario.graph.m):
                    self._situation = (choose if self.mode == WEIGH else fail_or_restore)(self._situation, edge)


def changes() -> dict[str, Any] | None:
    """The visitor's failures and changed weights in the current graph, as JSON data, or None. Solves nothing."""
    _, state = st.session_state.get("remembered", {}).get("what-if", (None, None))
    scenario = state and state.latest().now.scenario
    if not scenario or scenario.graph is not session.current().graph or not scenario.changed:
        return None
    return scenario_data(scenario)


def restore_changes(data: object) -> None:
    """Put what `changes` gave back into the current graph. Raises `InputError` if it is anything else."""
    scenario = scenario_from(data, session.current().graph)
    playing().move(lambda latest: Situation(latest.original, latest.then(scenario)))


def playing() -> Playing:
    solution = session.solution()
    return session.remembered("what-if", solution, lambda: Playing(solution))
