"""The words for PathLabel's choice of plan: where s lies from t, and what the two markers then do."""

from dataclasses import dataclass

from mstviz.algorithms.plans import Plan
from mstviz.lessons.scenes.replacing.board import Board

CHOICE_OF_PLAN = """
 1|procedure PathLabel(s, t, spare)
 2|  if IN[s] < IN[t] < OUT[s] then  ▷ s is above t
 3|    return
 4|  if IN[t] < IN[s] < OUT[t] then  ▷ t is above s
 5|    PLAN ← ANC, k1 ← IN[t], k2 ← IN[s]
 6|  else
 7|    if IN[s] < IN[t] then  ▷ s is left of t
 8|      PLAN ← LEFT, k1 ← OUT[s], k2 ← IN[t]
 9|    else  ▷ s is right of t
10|      PLAN ← RIGHT, k1 ← OUT[t], k2 ← IN[s]"""


@dataclass(frozen=True)
class Placing:
    lines: tuple[int, int]
    """The test, and what follows from it."""
    where: str
    goal: str
    """When the walk may stop, with no notation."""
    markers: str


def placing(board: Board, plan: Plan | None, start: int, other: int) -> Placing:
    """`plan` is None for a call that returns at once."""
    IN, OUT = board.forest.IN, board.forest.OUT
    s, t = board.words.vertex(start), board.words.vertex(other)
    of_s, of_t = (f"the interval of {board.words.vertex(v)}, {board.interval(v)}," for v in (start, other))
    match plan:
        case None:
            return Placing(
                (2, 3),
                f"From {s} there is nothing to climb: {of_s} holds that of {t}, so {s} is the cycle's top.",
                "",
                "The call returns at once.",
            )
        case Plan.ANC:
            return Placing(
                (4, 5),
                f"From {s}: its interval, {board.interval(start)}, lies inside {of_t} so {t} is an ancestor of {s}.",
                f"Then {t} is the cycle's top, and the walk must climb until it stands on {t}. This case is plan ANC.",
                f"Plan ANC puts a fixed marker, k1, at the goal: IN[{t}] = {IN[other]}. Marker k2 is the left end of "
                f"the walk's own interval: now IN[{s}] = {IN[start]}.",
            )
        case Plan.LEFT:
            return Placing(
                (7, 8),
                f"From {s}: its interval, {board.interval(start)}, ends before {of_t} begins. So {s} lies left of {t}.",
                f"The walk must climb until its interval has grown rightwards over {t}. This case is plan LEFT.",
                f"Plan LEFT fixes marker k2 at the goal: IN[{t}] = {IN[other]}. Marker k1 is the right end of the "
                f"walk's own interval: now OUT[{s}] = {OUT[start]}.",
            )
        case Plan.RIGHT:
            return Placing(
                (9, 10),
                f"From {s}: its interval, {board.interval(start)}, begins after {of_t} ends. So {s} lies right of {t}.",
                f"The walk must climb until its interval has grown leftwards over {t}. This case is plan RIGHT.",
                f"Plan RIGHT fixes marker k1 at the goal: OUT[{t}] = {OUT[other]}. Marker k2 is the left end of the "
                f"walk's own interval: now IN[{s}] = {IN[start]}.",
            )
