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
from mstviz.ui.picture import first_scene
from mstviz.ui.picture.scene import Scene, scene_of
from mstviz.ui.what_if.moves import Situation, untouched
from mstviz.ui.what_if.saved import scenario_data, scenario_from

MODES = FAIL, WEIGH, WORST = "Fail edges", "Change a weight", "Worst k"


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
        self._situation, self._scene = untouched(solution), first_scene(solution)
        self._moving = threading.Lock()
        self.mode = FAIL
        self.k = 2
        self.search: WorstSearch | None = None
        self.in_the_box: tuple[int | None, str] | None = None
        """The edge and the weight with which the weight box was last filled."""
        self.complaint = ""

    def latest(self) -> tuple[Situation, Scene]:
        with self._moving:
            return self._situation, self._scene

    def move(self, step: Callable[[Situation], Situation]) -> None:
        """Make a move. The picture of a large graph moves only if it would not show the edges concerned."""
        with self._moving:
            self._situation = situation = step(self._situation)
            if not self._scene.holds(situation.focus):
                self._scene = scene_of(situation.now.scenario.graph, situation.focus)


def changes() -> dict[str, Any] | None:
    """The visitor's failures and changed weights in the current graph, as JSON data, or None. Solves nothing."""
    _, state = st.session_state.get("remembered", {}).get("what-if", (None, None))
    scenario = state and state.latest()[0].now.scenario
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
