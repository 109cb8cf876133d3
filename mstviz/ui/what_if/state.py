"""One visitor's play with the current graph."""

import threading
from collections.abc import Callable
from dataclasses import dataclass

from mstviz.experiments.background import BackgroundJob
from mstviz.solver import Solution, VitalEdges
from mstviz.solver.scenario import Scenario
from mstviz.ui import session
from mstviz.ui.picture import first_scene
from mstviz.ui.picture.scene import Scene, scene_of
from mstviz.ui.what_if.moves import Situation, untouched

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


def playing() -> Playing:
    solution = session.solution()
    return session.remembered("what-if", solution, lambda: Playing(solution))
