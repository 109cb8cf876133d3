"""The picture of a solved graph of any size. Imports `solver`, `layout` and `ui/chart`, and no page."""

import numpy as np

from mstviz.solver import Solution
from mstviz.ui import session
from mstviz.ui.chart import show_chart
from mstviz.ui.picture.costs import standing
from mstviz.ui.picture.figure import Marks, edge_name, picture
from mstviz.ui.picture.scene import Scene, scene_of
from mstviz.ui.text import notice


def first_scene(solution: Solution) -> Scene:
    """The whole graph, or the surroundings of its most vital edge and of that edge's replacement."""
    edges = [] if solution.most_vital is None else [solution.most_vital]
    edges += standing(solution, np.array(edges, np.int32))[1].tolist()
    return session.remembered(
        "scene", solution.graph, lambda: scene_of(solution.graph, edges or solution.tree[:1].tolist())
    )


def show_solved(solution: Solution, height: str = "420px") -> None:
    graph, vital = solution.graph, solution.most_vital
    if not graph.n:
        return
    scene = first_scene(solution)
    marks = Marks(focus=[] if scene.whole or vital is None else [vital])
    show_chart(
        session.remembered("picture", solution, lambda: picture(graph, solution, scene, marks)), "solved", height
    )
    if not scene.whole:
        around = "" if vital is None else f" around its most vital edge, {edge_name(graph, vital)}"
        notice(
            f"The graph is too large to draw whole. These are {scene.piece.graph.n} of its vertices{around}.", "caption"
        )
