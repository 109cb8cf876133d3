"""The lesson on replacement edges by IN and OUT, the three plans and Ripple compression."""

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.plans import Finished, Plan, Planned, Returned
from mstviz.algorithms.ripple import Bypassed, Compressed, Kept, Moved, ripple
from mstviz.graph import Graph
from mstviz.lessons.lesson import GROUPS, Lesson, Settings
from mstviz.lessons.pictures import rooted_for_drawing
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.numbering import tell_numbering
from mstviz.lessons.scenes.replacing.problem import tell_problem
from mstviz.lessons.scenes.replacing.result import tell_result
from mstviz.lessons.scenes.replacing.scanning import CHOICE_OF_PLAN, Lines, ScanTeller
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Code
from mstviz.player.story import Story
from mstviz.wording import counted

_LISTING = f"""{CHOICE_OF_PLAN}
11|  i ← 0
12|  v ← s
13|  while k1 < k2 do
14|    if RippleTree[v] = P[v] then
15|      ê ← ⟨v, P[v]⟩  ▷ the edge above v
16|      if R[ê] = ∅ then  ▷ no replacement yet
17|        R[ê] ← e
18|    L[i] ← v
19|    i ← i + 1
20|    v ← RippleTree[v]
21|    switch PLAN do
22|      case ANC
23|        k2 ← IN[v]
24|      case LEFT
25|        k1 ← OUT[v]
26|      case RIGHT
27|        k2 ← IN[v]
28|  for j ← 0, i − 1 do  ▷ compress
29|    RippleTree[L[j]] ← v
30|procedure FindReplacementEdges
31|  Root the tree T, storing parents in P[·]
32|  P[root] ← root
33|  Run DFS on T, setting IN[·] and OUT[·]
34|  for all vertices v do
35|    RippleTree[v] ← P[v]
36|  for each non-tree edge e, lightest first, do
37|    ⟨x, y⟩ ← e
38|    PathLabel(x, y, e)
39|    PathLabel(y, x, e)
"""

_LINES = Lines(
    start=(11, 12),
    test=13,
    replace=(14, 15, 16, 17),
    follow={Plan.ANC: (22, 23), Plan.LEFT: (24, 25), Plan.RIGHT: (26, 27)},
    scan=(36, 37),
    calls=(38, 39),
)


def _tell(story: Story, graph: Graph, settings: Settings) -> None:
    board = Board(story, graph, settings.root)
    tell_problem(board)
    tell_numbering(board)

    code = story.add(Code("Algorithm 1 (Bader and Burkhardt, early version)", _LISTING))
    teller = ScanTeller(board, _LINES, ["list L"])
    story.chapter(
        "PathLabel", top=[board.picture, board.hung], bottom=[board.ruler, board.queue], right=[code, teller.facts]
    )
    story.legend("arrow", Mark.PLAIN, "pointer to the parent")
    story.legend("arrow", Mark.POINTER, "pointer that skips edges")
    for vertex in board.forest.up:
        board.hung.arrow(vertex, ends=(vertex, board.forest.P[vertex]))
    story.say(
        "Each vertex gets a Ripple pointer, RippleTree[v], which says where a walk up the tree goes next. At first it "
        "points to the parent. Later it will skip finished edges: those that have their replacement.",
        (34, 35),
    )
    for event in ripple(board.forest, board.non_tree):
        match event:
            case Kept():
                _keep(teller, event)
            case Bypassed():
                _bypass(teller, event)
            case Moved():
                _move(teller, event)
            case Compressed():
                if event.L:
                    _compress(teller, event)
            case _:
                teller.tell(event)
    tell_result(board, "ripple", right=[board.hung])


def _keep(teller: ScanTeller, event: Kept) -> None:
    board, words = teller.board, teller.board.words
    edge = board.forest.up[event.vertex]
    board.glow(edges=[edge])
    why = f"{words.edge(edge)} has a replacement already: {words.weighed(event.edge)}, from earlier in the scan."
    teller.say(
        f"The pointer of {words.vertex(event.vertex)} still leads to its parent, but {why} Line 16 sees that, so a "
        "later spare never overwrites it.",
        (14, 15, 16),
        teller.question_at(event.vertex, "leave", why),
    )


def _bypass(teller: ScanTeller, event: Bypassed) -> None:
    board, words = teller.board, teller.board.words
    skipped = board.forest.climb(event.vertex, event.target)
    board.hung.glow(arrows=[event.vertex])
    board.glow(Glow.PATH, edges=skipped)
    board.story.legend_glow(Glow.PATH, "edges skipped")
    why = (
        f"The pointer of {words.vertex(event.vertex)} leads past its parent, to {words.vertex(event.target)}, so an "
        f"earlier walk has finished {words.edges(skipped, 3)}."
    )
    teller.say(
        f"{why} This walk need not look at them.",
        14,
        teller.question_at(event.vertex, "leave", why),
        key=teller.first_time("bypass"),
    )
    board.story.legend_glow(Glow.PATH, "its cycle")


def _move(teller: ScanTeller, event: Moved) -> None:
    board, name = teller.board, teller.board.words.vertex
    start = event.L[-1]
    edges = board.forest.depth[start] - board.forest.depth[event.vertex]
    counter = teller.move(event.vertex, event.k1, event.k2)
    teller.facts.show({"list L": ", ".join(map(name, event.L))})
    board.hung.glow(arrows=[start])
    notes = f"{name(start)} is noted in the list L" + (" of vertices passed" if teller.first_time("list") else "")
    goes = f"follows its pointer to {name(event.vertex)}"
    if edges > 1:
        goes = f"jumps along its pointer to {name(event.vertex)}: {counted(edges, 'edge')} in one move"
    teller.say(f"{notes}, and the walk {goes}. {counter}", (18, 19, 20, 21, *_LINES.follow[teller.plan]))


def _compress(teller: ScanTeller, event: Compressed) -> None:
    board, words = teller.board, teller.board.words
    target = words.vertex(event.target)
    for vertex in event.changed:
        board.hung.arrow(vertex, Mark.POINTER, ends=(vertex, event.target))
    board.hung.glow(arrows=event.changed or event.L)
    if not event.changed:
        narration = f"L holds only {words.vertices(event.L)}, which points to {target} already. No pointer moves."
    else:
        swings = "pointer of {} swings" if len(event.changed) == 1 else "pointers of {} swing"
        narration = (
            f"Compression: every vertex in L now points to {target}, where the walk ended. The "
            f"{swings.format(words.vertices(event.changed))} up, so a later walk gets to {target} in one move."
        )
    teller.say(narration, (28, 29), key=bool(event.changed) and teller.first_time("compress"))


def _exercised_by(graph: Graph, settings: Settings) -> bool:
    """All three plans, a call that returns, a jump, a replacement that is kept, and the early exit."""
    tree, non_tree = forest_and_rest(graph.n, edges_of(graph))
    events = list(ripple(rooted_for_drawing(graph, tree, settings.root), non_tree))
    plans = {event.plan for event in events if isinstance(event, Planned)}
    early = any(isinstance(event, Finished) and event.unscanned for event in events)
    return plans == set(Plan) and early and {Returned, Bypassed, Kept} <= set(map(type, events))


LESSON = Lesson(
    title="Replacement edges: Ripple",
    question="A tree edge fails. What is the cheapest repair?",
    takeaway=(
        "Scan the non-tree edges lightest first: the first whose cycle holds a tree edge is its replacement. "
        "IN and OUT tell a walk when to stop, and Ripple pointers let it skip finished edges."
    ),
    cost=(
        "O((m + n) log n) for n vertices and m sorted edges. The paper first claimed linear time; "
        "the next lesson shows the gap and its cure."
    ),
    source=(
        "Bader and Burkhardt, “A Linear Time Algorithm for Finding Minimum Spanning Tree Replacement Edges”, "
        "early version."
    ),
    beat="edge",
    tell=_tell,
    exercised_by=_exercised_by,
    group=GROUPS[1],
    builds_on=("kruskal",),
    example="paper",
    v1_moments="step",
    settings=("root",),
)
