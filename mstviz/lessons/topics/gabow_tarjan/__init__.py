"""The lesson on replacement edges in linear time, with Gabow and Tarjan's disjoint sets."""

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.gabow_tarjan import Advanced, Checked, Linked, gabow_tarjan
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.microsets import Leapt, Probed
from mstviz.algorithms.plans import Plan, Planned
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.pictures import rooted_for_drawing
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.problem import tell_problem
from mstviz.lessons.scenes.replacing.result import tell_result
from mstviz.lessons.scenes.replacing.scanning import CHOICE_OF_PLAN, Lines, ScanTeller
from mstviz.lessons.topics.gabow_tarjan.finding import MASKS, FindTeller
from mstviz.lessons.topics.gabow_tarjan.gap import tell_gap
from mstviz.lessons.topics.gabow_tarjan.masks import Masks
from mstviz.lessons.topics.gabow_tarjan.sets import tell_sets
from mstviz.player.marks import Mark
from mstviz.player.panels import Code
from mstviz.player.story import Story

_LISTING = f"""{CHOICE_OF_PLAN}
11|  v ← s
12|  while k1 < k2 do
13|    if find(v) = v then  ▷ no replacement yet
14|      R[⟨v, P[v]⟩] ← e  ▷ the edge above v
15|      link(v)  ▷ unite v with P[v]
16|    v ← find(v)
17|    switch PLAN do
18|      case ANC
19|        k2 ← IN[v]
20|      case LEFT
21|        k1 ← OUT[v]
22|      case RIGHT
23|        k2 ← IN[v]
24|procedure FindReplacementEdges
25|  Root the tree T, storing parents in P[·]
26|  P[root] ← root
27|  Run DFS on T, setting IN[·] and OUT[·]
28|  for all vertices v do
29|    makeset(v)
30|  for all tree edges e do
31|    R[e] ← ∅
32|  for each non-tree edge e, lightest first, do
33|    ⟨x, y⟩ ← e
34|    PathLabel(x, y, e)
35|    PathLabel(y, x, e)
"""

_LINES = Lines(
    start=(11,),
    test=12,
    replace=(13, 14),
    follow={Plan.ANC: (18, 19), Plan.LEFT: (20, 21), Plan.RIGHT: (22, 23)},
    scan=(32, 33),
    calls=(34, 35),
)


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    board = Board(story, graph, settings.root)
    masks = Masks(board)
    tell_problem(board)
    tell_gap(story)
    tell_sets(masks)
    _tell_scan(board, masks)
    tell_result(board, "gabow-tarjan", right=[board.hung])


def _tell_scan(board: Board, masks: Masks) -> None:
    story = board.story
    code = story.add(Code("Algorithm 1 (Bader and Burkhardt, later version)", _LISTING))
    teller = ScanTeller(board, _LINES, [MASKS])
    finder = FindTeller(teller, masks)
    story.chapter(
        "PathLabel", top=[board.picture, board.hung], bottom=[board.ruler, masks.table], right=[code, teller.facts]
    )
    story.legend("arrow", Mark.POINTER, "macro pointer")
    story.say(
        "Now for the real scan, with nothing linked and no replacement R known. Each spare's cycle is walked from "
        "both ends. A walk links each edge that it finishes, and asks find where to go next.",
        (30, 31),
    )
    linked = False
    events = list(gabow_tarjan(board.forest, board.non_tree))
    for event in events:
        match event:
            case Checked():
                finder.check(event)
                linked = event.label == event.vertex
            case Linked():
                finder.link(event)
            case Advanced():
                finder.advance(event, linked)
            case _:
                teller.tell(event)
    if finds := [event.moves for event in events if isinstance(event, Checked | Advanced)]:
        looks = sum(isinstance(move, Probed) for moves in finds for move in moves)
        story.say(
            "Why linear? Every move of a walk but its first finishes an edge, so finds are few: here "
            f"{len(finds):,}. Each looks into two microsets at most, plus one for each union of the few exits: here "
            f"{looks:,} looks in all.",
            (13, 16),
        )


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """All three plans, and a find that follows a macro pointer past an edge finished earlier."""
    tree, non_tree = forest_and_rest(graph.n, edges_of(graph))
    events = list(gabow_tarjan(rooted_for_drawing(graph, tree, settings.root), non_tree))
    plans = {event.plan for event in events if isinstance(event, Planned)}
    moves = [move for event in events if isinstance(event, Checked) for move in event.moves]
    return plans == set(Plan) and any(isinstance(move, Leapt) for move in moves)


LESSON = Lesson(
    title="Linear time: Gabow–Tarjan",
    question="Can every repair be found in linear time?",
    takeaway=(
        "The walks only ever unite a vertex with its parent, so the tree can be cut into microsets in advance. Inside "
        "one, a find is an AND of two masks. Between them, few exits are left to unite."
    ),
    cost="O(m + n) for n vertices and m sorted edges.",
    source=(
        "Bader and Burkhardt, “A Linear Time Algorithm for Finding Minimum Spanning Tree Replacement Edges”, later "
        "version. Gabow and Tarjan, “A linear-time algorithm for a special case of disjoint set union”."
    ),
    beat="edge",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[1],
    builds_on=("kruskal", "ripple"),
    example="paper",
    v1_moments="step",
    settings=("root",),
    exercise_size=(9, 14),
)
