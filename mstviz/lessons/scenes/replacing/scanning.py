"""The steps of the scan that both versions of PathLabel share: the calls, the plans and the loop's test."""

from collections.abc import Iterable
from dataclasses import dataclass

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.plans import Called, Counted, Finished, Plan, Planned, Replaced, Returned, Scanned, Tested
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Facts
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

CHOICE_OF_PLAN = """
 1|procedure PathLabel(s, t, e)
 2|  if IN[s] < IN[t] < OUT[s] then  ▷ s is above t
 3|    return
 4|  if IN[t] < IN[s] < OUT[t] then  ▷ t is above s
 5|    PLAN ← ANC, k1 ← IN[t], k2 ← IN[s]
 6|  else
 7|    if IN[s] < IN[t] then  ▷ s is left of t
 8|      PLAN ← LEFT, k1 ← OUT[s], k2 ← IN[t]
 9|    else  ▷ s is right of t
10|      PLAN ← RIGHT, k1 ← OUT[t], k2 ← IN[s]"""

_ANSWERS = {
    Plan.ANC: "ANC: t above s",
    Plan.LEFT: "LEFT: s left of t",
    Plan.RIGHT: "RIGHT: s right of t",
    None: "none: s above t",
}
_IDLE_EDGES_IN_FULL = 4
"""Edges that replace nothing are told line by line this many times, and after that in one step each."""
_PLAN_LINES = {Plan.ANC: (4, 5), Plan.LEFT: (7, 8), Plan.RIGHT: (9, 10)}


@dataclass(frozen=True)
class Lines:
    """Where one version of the paper has the parts that both have."""

    start: tuple[int, ...]
    test: int
    replace: tuple[int, ...]
    follow: dict[Plan, tuple[int, ...]]
    scan: tuple[int, ...]
    calls: tuple[int, int]


class ScanTeller:
    """Tells the shared events. A lesson tells those of its own walk with `say`."""

    def __init__(self, board: Board, lines: Lines, variables: Iterable[str] = ()) -> None:
        self.board, self.lines = board, lines
        names = ["edge e", "PLAN", "s, t", "k1, k2", "v", "found", *variables]
        self.facts = board.story.add(Facts("Variables", names))
        self._call_variables = [name for name in names if name not in ("edge e", "found")]
        self.edge: Edge | None = None
        self.s = self.t = self._wanted = self._found = 0
        self.plan = Plan.ANC
        self._cycle: list[Edge] = []
        self._walking = self._brief = False
        self._idle_edges = self._moves = 0
        self._explained: set[object] = set()
        board.story.legend("token", Mark.PLAIN, "where the walk is")

    def first_time(self, topic: object) -> bool:
        """True once for each topic, so that a reason is given in full only where it first applies."""
        new = topic not in self._explained and not self._brief
        if new:
            self._explained.add(topic)
        return new

    def say(
        self,
        narration: str,
        line: int | Iterable[int],
        ask: Question | None = None,
        *,
        key: bool = False,
        beat: bool = False,
    ) -> None:
        """Close a step with the edge being scanned in the light, unless that edge is being told in brief."""
        if self._brief:
            return
        if self.edge:
            self.board.glow(edges=[self.edge])
            self.board.hung.glow(edges=[self.edge.id])
        self.board.story.say(narration, line, ask=ask, key=key, beat=beat)

    def tell(self, event: Counted | Scanned | Called | Returned | Planned | Tested | Replaced | Finished) -> None:
        match event:
            case Counted():
                self._count(event)
            case Scanned():
                self._scan(event.edge)
            case Finished():
                self._finish(event.unscanned)
            case _ if self.on_a_loop:
                pass
            case Called():
                self._call(event)
            case Returned() | Planned():
                self._choose(event)
            case Tested():
                self._test(event)
            case Replaced():
                self._replace(event)

    @property
    def on_a_loop(self) -> bool:
        """A self-loop is told in one step, since neither of its calls does anything."""
        return self.edge is not None and self.edge.u == self.edge.v

    def move(self, vertex: int, k1: int, k2: int) -> str:
        """Show the walk at a new vertex, and return the sentence about the counter that follows it."""
        self._stand(vertex, k1, k2)
        self._moves += 1
        name = self.board.words.vertex(vertex)
        change = f"k1 becomes OUT[{name}] = {k1}" if self.plan is Plan.LEFT else f"k2 becomes IN[{name}] = {k2}"
        return f"Under plan {self.plan.name}, {change}."

    def _stand(self, vertex: int, k1: int, k2: int) -> None:
        self.board.hung.token(vertex)
        self.board.ruler.markers({"k1": k1, "k2": k2})
        self.board.ruler.glow(vertex)
        self.facts.show({"v": self.board.words.vertex(vertex), "k1, k2": f"{k1}, {k2}"})

    def _clear_call(self) -> None:
        self.board.hung.token(None)
        self.board.ruler.markers({})
        self.facts.show(dict.fromkeys(self._call_variables, ""))
        self._walking = False

    def _put_away(self) -> None:
        if self._brief and self.edge:
            self._brief = False
            self._clear_call()
            self.say(
                f"Next is {self.board.words.weighed(self.edge)}, in brief: all of its cycle has replacements already. "
                f"The walks from its two ends take {counted(self._moves, 'move')} in all, and set nothing.",
                self.lines.calls,
                beat=True,
            )
        self._clear_call()
        if self.edge:
            self.board.hung.remove(edges=[self.edge.id])
            if self.edge not in self.board.replacements.values():
                self.board.mark([self.edge], Mark.REJECTED)
        self.edge = None

    def _count(self, event: Counted) -> None:
        board, self._wanted = self.board, event.wanted
        board.mark(event.bridges, Mark.BRIDGE)
        self.facts.show({"found": f"0 of {event.wanted}"})
        here = f"{len(event.bridges)} ({board.words.edges(event.bridges, 3)})" if event.bridges else "none"
        self.say(
            "A bridge is a tree edge on no cycle, so nothing can replace it. A quick pass over the graph finds "
            f"{here}. That leaves {counted(event.wanted, 'replacement')} to find, and then the scan can stop.",
            self.lines.scan[0],
        )

    def _scan(self, edge: Edge) -> None:
        board, words = self.board, self.board.words
        first = self.first_time("scan")
        previous = self.edge
        self._put_away()
        self.edge, self._cycle = edge, board.forest.path(edge.u, edge.v)
        board.hung.edge(edge.id, Mark.PLAIN, ends=(edge.u, edge.v))
        board.glow(Glow.PATH, edges=self._cycle)
        self.facts.show({"edge e": words.edge(edge)})
        opening = f"The {'lightest' if first else 'next'} non-tree edge is {words.weighed(edge)}."
        if previous and previous not in board.replacements.values() and self.first_time("struck out"):
            opening = f"{words.edge(previous)} replaced nothing, so it is struck out. {opening}"
        waiting = [on for on in self._cycle if board.replacements[on] is None]
        if self.on_a_loop:
            rest = "It is a loop, from a vertex to itself, so its cycle holds no tree edge to repair."
        elif not waiting:
            self._idle_edges += 1
            self._brief, self._moves = self._idle_edges > _IDLE_EDGES_IN_FULL, 0
            rest = (
                "Every tree edge on its cycle has a replacement already, but the algorithm must walk to find that out."
            )
        else:
            rest = f"Its cycle holds {counted(len(self._cycle), 'tree edge')}."
            rest += f" Still without a replacement: {words.edges(waiting)}."
        self.say(f"{opening} {rest}", self.lines.scan, beat=True)

    def _call(self, call: Called) -> None:
        self._clear_call()
        self.s, self.t = call.s, call.t
        s, t = self.board.words.vertex(call.s), self.board.words.vertex(call.t)
        self.facts.show({"s, t": f"{s}, {t}"})
        self._light_ends()
        self.board.glow(Glow.PATH, edges=self._cycle)
        if call.second:
            narration = f"Now from the other end: PathLabel with s = {s} and t = {t}."
        elif self.first_time("call"):
            narration = (
                "The cycle is two climbs, one from each end of the edge up to the cycle's top. PathLabel(s, t) makes "
                f"the climb from s, by a plan that depends on where s lies from t. First s = {s} and t = {t}."
            )
        else:
            narration = f"PathLabel starts with s = {s} and t = {t}. Their intervals decide the plan for the walk."
        self.say(narration, self.lines.calls[call.second])

    def _light_ends(self) -> None:
        self.board.hung.glow(vertices=[self.s, self.t])
        self.board.ruler.glow(self.s, self.t)

    def _choose(self, choice: Returned | Planned) -> None:
        IN, OUT = self.board.forest.IN, self.board.forest.OUT
        s, t = self.board.words.vertex(self.s), self.board.words.vertex(self.t)
        in_s, in_t = f"IN[{s}] = {IN[self.s]}", f"IN[{t}] = {IN[self.t]}"
        out_s, out_t = f"OUT[{s}] = {OUT[self.s]}", f"OUT[{t}] = {OUT[self.t]}"
        self._light_ends()
        if isinstance(choice, Returned):
            answer, lines = _ANSWERS[None], (2, 3)
            why = f"{in_t} lies between {in_s} and {out_s}, so {s} is an ancestor of {t}."
            rest = f"There is nothing to climb from {s}: the walk from {t} covers the whole cycle. The call returns."
        else:
            self.plan, answer, lines = choice.plan, _ANSWERS[choice.plan], _PLAN_LINES[choice.plan]
            self.board.ruler.markers({"k1": choice.k1, "k2": choice.k2})
            self.facts.show({"PLAN": choice.plan.name, "k1, k2": f"{choice.k1}, {choice.k2}"})
            why, rest = {
                Plan.ANC: (
                    f"{in_s} lies between {in_t} and {out_t}, so {t} is an ancestor of {s}.",
                    f"Plan ANC (ancestor) sets two markers: k1 stays at {in_t}, "
                    f"while k2 starts at {in_s} and moves left as the walk climbs.",
                ),
                Plan.LEFT: (
                    f"{out_s} is less than {in_t}, so {s} lies left of {t}.",
                    f"Plan LEFT: marker k2 stays at {in_t}, while k1 starts at {out_s} and moves right as the walk "
                    "climbs.",
                ),
                Plan.RIGHT: (
                    f"{in_s} is greater than {out_t}, so {s} lies right of {t}.",
                    f"Plan RIGHT: marker k1 stays at {out_t}, while k2 starts at {in_s} and moves left as the walk "
                    "climbs.",
                ),
            }[choice.plan]
        options = [Option(text) for text in _ANSWERS.values()]
        question = Question(f"With s = {s} and t = {t}, which plan applies?", answer, why, options)
        self.say(f"{why} {rest}", lines, question, key=self.first_time(answer) and isinstance(choice, Planned))

    def _test(self, test: Tested) -> None:
        v, t = self.board.words.vertex(test.vertex), self.board.words.vertex(self.t)
        k1, k2 = test.k1, test.k2
        self._stand(test.vertex, k1, k2)
        if k1 < k2:
            why = f"k1 = {k1} is less than k2 = {k2}, so {v} is still below the top of the cycle."
        elif test.vertex == self.t:
            why = f"k1 and k2 have met at {k1}: the walk has reached {t} itself."
        else:
            why = (
                f"k1 = {k1} now lies right of k2 = {k2}. The markers have crossed: the interval of {v} covers that "
                f"of {t}, so {v} is above both ends."
            )
        if not self._walking:
            self._walking = True
            gap = ""
            if self.first_time("gap"):
                gap = f" As v climbs, its interval widens. The markers' gap closes once it covers that of {t}."
            self.say(f"The walk starts at v = {v}. {why}{gap}", (*self.lines.start, self.lines.test))
            return
        if k1 < k2:
            outcome = "The walk goes on."
        elif test.vertex == self.board.forest.common_ancestor(self.s, self.t):
            outcome = "This is the top of the cycle, so the walk stops."
        else:
            outcome = "The walk stops. It jumped past the cycle's top, but only over finished edges."
        options = [Option("goes on"), Option("stops")]
        question = Question(f"The walk is at {v}. Does it go on?", options[k1 >= k2].text, why, options)
        self.say(f"{why} {outcome}", self.lines.test, question)

    def _replace(self, event: Replaced) -> None:
        board, words = self.board, self.board.words
        edge = board.forest.up[event.vertex]
        board.cover(edge, event.edge)
        board.hung.edge(event.edge.id, Mark.REPAIR)
        board.glow(edges=[edge])
        self._found += 1
        self.facts.show({"found": f"{self._found} of {self._wanted}"})
        why = f"{words.edge(edge)}, the edge above {words.vertex(event.vertex)}, has no replacement yet."
        if self.first_time("replace"):
            rest = (
                f"No lighter spare had it on its cycle, so {words.weighed(event.edge)} is its cheapest repair. "
                f"That finishes {words.edge(edge)}: it turns green, labelled with its replacement."
            )
        else:
            rest = f"So {words.weighed(event.edge)} is its replacement."
        self.say(f"{why} {rest}", self.lines.replace, self.question_at(event.vertex, "set", why))

    def question_at(self, vertex: int, outcome: str, why: str) -> Question:
        """What the loop does with the edge above a vertex: the outcome is "set" or "leave"."""
        options = {"set": Option("Yes"), "leave": Option("No")}
        edge, spare = (
            self.board.words.edge(self.board.forest.up[vertex]),
            self.edge and self.board.words.edge(self.edge),
        )
        prompt = f"Does {spare} become the replacement of {edge}?"
        return Question(prompt, options[outcome].text, why, list(options.values()))

    def _finish(self, unscanned: tuple[Edge, ...]) -> None:
        self._put_away()
        self.facts.show({"edge e": ""})
        self.board.mark(unscanned, Mark.REJECTED)
        self.board.queue.glow(*(edge.id for edge in unscanned))
        done = f"Replacements found: {self._found} of {self._wanted}."
        if unscanned:
            rest = f"So the scan stops early, without even looking at {self.board.words.edges(unscanned, 3)}."
        else:
            rest = "No non-tree edge is left, and the scan is over."
        self.say(f"{done} {rest}", self.lines.scan[0], beat=True, key=True)
