"""The steps of the scan that both versions of PathLabel share: the calls, the plans and the loop's test."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.plans import Called, Counted, Finished, Plan, Planned, Replaced, Returned, Scanned, Tested
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.placing import placing
from mstviz.lessons.scenes.replacing.recap import claims, claims_question, end_question, route, spare_recap
from mstviz.lessons.scenes.replacing.walks import Spare, Walk
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Facts
from mstviz.player.questions import Question
from mstviz.wording import counted

SCAN_MOMENTS = "bridges scan call plan start test replace idle finish"
_IDLE_EDGES_IN_FULL = 4
"""At the pace of every line, so many edges that replace nothing are told line by line, and the rest in a step each."""
_ALWAYS = "always"


@dataclass(frozen=True)
class Version:
    """What differs between the two versions of the paper: their line numbers, and what their lessons dwell on."""

    start: tuple[int, ...]
    test: int
    replace: tuple[int, ...]
    follow: dict[Plan, tuple[int, ...]]
    scan: tuple[int, ...]
    calls: tuple[int, int]
    cases: Callable[[Spare], Iterable[object]]
    """The cases that a spare brings out. The short pace tells each in full where it first occurs."""
    ask: Callable[[Board, Spare], Question | None]
    """The lesson's own question on a spare that is told in one step."""


class ScanTeller:
    """Tells the shared events. A lesson tells those of its own walk with `say`.

    At the short pace each spare ends with a step that sums it up, unless the lesson sums up each of its walks.
    """

    def __init__(self, board: Board, version: Version, spares: Sequence[Spare], variables: Iterable[str]) -> None:
        self.board, self.version, self._spares = board, version, iter(spares)
        names = ["spare", "PLAN", "s, t", "k1, k2", "v", "found", *variables]
        self.facts = board.story.add(Facts("Variables", names))
        self._call_variables = [name for name in names if name not in ("spare", "found")]
        self.spare: Spare | None = None
        self.walk, self.plan = Walk(0, 0), Plan.ANC
        self._wanted = self._found = self._idle_edges = self._passed_over = self._repeats = 0
        self._walking = self._silent = self._in_full = self._walk_told = self._summed_up = False
        self._explained: set[object] = set()
        self._seen: set[object] = set()
        self._untold: set[object] = set()
        self.notes_intervals = True
        self._noted = tuple(range(board.graph.n))
        self._note_intervals()
        board.story.legend("token", Mark.PLAIN, "where the walk is")

    def first_time(self, topic: object) -> bool:
        """True once for each topic, so that a reason is given in full only where it first applies."""
        new = topic not in self._explained and not self._silent
        if new:
            self._explained.add(topic)
        return new

    def say(
        self,
        narration: str,
        line: int | Iterable[int],
        ask: Question | None = None,
        *,
        at: str,
        case: object = None,
        key: bool = False,
        beat: bool = False,
    ) -> bool:
        """Pass a moment with the spare lit. False if it gets no step: the short pace tells only a new `case`."""
        if self._silent:
            return False
        story = self.board.story
        told = not story.brief or case == _ALWAYS or case in self._untold
        self._untold.discard(case)
        if self.spare:
            self.board.glow(edges=[self.spare.edge])
            self.board.hung.glow(edges=[self.spare.edge.id])
        if told and self._walking and not self._walk_told:
            narration = f"{self._catch_up()} {narration}"
        self._walk_told |= told
        with story.folded(not told):
            story.say(narration, line, at=at, ask=ask, key=key, beat=beat, look=self.board.hung)
        return told

    def _catch_up(self) -> str:
        """For the first step of a walk whose beginning was folded away."""
        assert self.spare is not None
        first, name = self.spare.walks[0], self.board.words.vertex
        if first is self.walk or not first.claimed or self._summed_up:
            return f"Take the walk from {name(self.walk.s)}."
        claimed = counted(len(first.claimed), "edge")
        return f"The walk from {name(first.s)} claimed {claimed}. Now from {name(self.walk.s)}."

    def tell(self, event: Counted | Scanned | Called | Returned | Planned | Tested | Replaced | Finished) -> None:
        match event:
            case Counted():
                self._count(event)
            case Scanned():
                self._scan()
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
        return self.spare is not None and not self.spare.cycle

    def move(self, vertex: int, k1: int, k2: int) -> str:
        """Show the walk at a new vertex, and return the sentence about the marker that follows it."""
        self._stand(vertex, k1, k2)
        name = self.board.words.vertex(vertex)
        change = f"k1 becomes OUT[{name}] = {k1}" if self.plan is Plan.LEFT else f"k2 becomes IN[{name}] = {k2}"
        return f"Its interval is wider, so {change}."

    def sum_up(self, more: str = "") -> None:
        """At the short pace, end a walk of a spare that has a new case."""
        if not (self.board.story.brief and self._in_full and self.spare and self.walk.moves):
            return
        board, walk = self.board, self.walk
        ask = end_question(board, self.spare, walk) if walk.moves > 1 and not self._walk_told else None
        board.glow(edges=walk.claimed)
        board.ruler.glow(walk.route[-1])
        self._walk_told = self._summed_up = True
        narration = f"The walk {route(board, walk.route)} {claims(board, walk)}. {self._stop(walk.route[-1])}"
        self.say(f"{narration} {more}".strip(), self.version.test, ask, at="walk", case=_ALWAYS)

    def _stop(self, vertex: int) -> str:
        name, walk = self.board.words.vertex, self.walk
        if vertex == walk.t:
            return f"At {name(vertex)} the markers meet, so it stops: this is the cycle's top."
        crossed = f"At {name(vertex)} the markers cross, so it stops: {name(vertex)} is above both ends."
        if vertex == self.board.forest.common_ancestor(walk.s, walk.t):
            return crossed
        return f"{crossed} It jumped past the cycle's top, but only over finished edges."

    def _stand(self, vertex: int, k1: int, k2: int) -> None:
        self.board.hung.token(vertex)
        self._note_intervals(vertex, self.walk.t)
        self.board.ruler.markers({"k1": k1, "k2": k2})
        self.board.ruler.glow(vertex)
        self.facts.show({"v": self.board.words.vertex(vertex), "k1, k2": f"{k1}, {k2}"})

    def _clear_call(self) -> None:
        self.board.hung.token(None)
        self._note_intervals()
        self.board.ruler.markers({})
        self.facts.show(dict.fromkeys(self._call_variables, ""))
        self._walking = self._walk_told = False

    def _put_away(self) -> None:
        self._clear_call()
        board, spare = self.board, self.spare
        if spare is None:
            return
        if self._silent:
            self._silent = False
            self.say(spare_recap(board, spare), self.version.calls, at="idle", beat=True)
        if board.story.brief and not self._summed_up:
            self._recap(spare)
        self._summed_up = False
        board.hung.remove(edges=[spare.edge.id])
        if not spare.claimed:
            board.mark([spare.edge], Mark.REJECTED)
        self.spare = None

    def _recap(self, spare: Spare) -> None:
        """Of the spares that claim nothing and bring no new case, only the first two take a step."""
        if not (spare.claimed or self._in_full) and self._idle_edges > 2:
            self._passed_over += 1
            return
        board, ask = self.board, None
        if not self._in_full:
            self._repeats += 1
            questions = [self.version.ask(board, spare), claims_question(board, spare)]
            ask = next(filter(None, questions if self._repeats % 2 else reversed(questions)), None)
        board.glow(Glow.PATH, edges=spare.cycle)
        board.glow(edges=spare.claimed)
        narration = self._passing() + ("In all, " if self._in_full else "Next, ") + spare_recap(board, spare)
        self.say(narration, self.version.calls, ask, at="spare", case=_ALWAYS, beat=not self._in_full)

    def _passing(self) -> str:
        count, self._passed_over = self._passed_over, 0
        return f"We pass {counted(count, 'spare')} with nothing to claim. " if count else ""

    def _count(self, event: Counted) -> None:
        board, self._wanted = self.board, event.wanted
        board.mark(event.bridges, Mark.BRIDGE)
        self.facts.show({"found": f"0 of {event.wanted}"})
        here = f"{len(event.bridges)} ({board.words.edges(event.bridges, 3)})" if event.bridges else "none"
        self.say(
            "A bridge is a tree edge on no cycle, so nothing can replace it. A quick pass over the graph finds "
            f"{here}. That leaves {counted(event.wanted, 'replacement')} to find, and then the scan can stop.",
            self.version.scan[0],
            at="bridges",
            case=_ALWAYS if event.bridges else None,
        )

    def _scan(self) -> None:
        board, words = self.board, self.board.words
        first, previous = self.first_time("scan"), self.spare
        self._put_away()
        spare = self.spare = next(self._spares)
        edge = spare.edge
        board.hung.edge(edge.id, Mark.PLAIN, ends=(edge.u, edge.v))
        board.glow(Glow.PATH, edges=spare.cycle)
        self.facts.show({"spare": words.edge(edge)})
        opening = f"The {'lightest' if first else 'next'} non-tree edge is {words.weighed(edge)}."
        if previous and not previous.claimed and self.first_time("struck out"):
            opening = f"{words.edge(previous.edge)} replaced nothing, so it is struck out. {opening}"
        if self.on_a_loop:
            rest = "It is a loop, from a vertex to itself, so its cycle holds no tree edge to repair."
        elif not spare.claimed:
            self._idle_edges += 1
            self._silent = self._idle_edges > _IDLE_EDGES_IN_FULL
            rest = "Every tree edge on its cycle is finished already, but the algorithm must walk to find that out."
        else:
            rest = f"Its cycle holds {counted(len(spare.cycle), 'tree edge')}."
            rest += f" Still without a replacement: {words.edges(spare.claimed)}."
        cases = set(self.version.cases(spare))
        self._untold = set() if self._silent or self.on_a_loop else cases - self._seen
        self._seen |= self._untold
        self._in_full = bool(self._untold)
        ask = None if first else claims_question(board, spare)
        narration = f"{self._passing() if self._in_full else ''}{opening} {rest}"
        self.say(narration, self.version.scan, ask, at="scan", case=self._in_full and _ALWAYS, beat=True)

    def _call(self, call: Called) -> None:
        assert self.spare is not None
        self._clear_call()
        self.walk = self.spare.walks[call.second]
        s, t = self.board.words.vertex(call.s), self.board.words.vertex(call.t)
        self.facts.show({"s, t": f"{s}, {t}"})
        self._light_ends()
        self.board.glow(Glow.PATH, edges=self.spare.cycle)
        if call.second:
            narration = f"Now from the other end: PathLabel with s = {s} and t = {t}."
        elif self.first_time("call"):
            narration = (
                "We walk a cycle as two climbs, one from each end. The rule for each: climb until the other end is "
                f"at or below you. PathLabel(s, t) makes the climb from s. First s = {s}, and the other end is t = {t}."
            )
        else:
            narration = f"PathLabel starts with s = {s} and t = {t}. Their intervals decide the plan for the walk."
        self.say(narration, self.version.calls[call.second], at="call", case="call")
        self._walk_told = not self.board.story.brief

    def _light_ends(self) -> None:
        self.board.hung.glow(vertices=[self.walk.s, self.walk.t])
        self.board.ruler.glow(self.walk.s, self.walk.t)
        self._note_intervals(self.walk.s, self.walk.t)

    def _note_intervals(self, *vertices: int) -> None:
        """Only the intervals that are being compared stand in the tree, which has pointers and labels to hold."""
        for vertex in self._noted:
            self.board.hung.vertex(vertex, note="")
        self._noted = vertices if self.notes_intervals else ()
        for vertex in self._noted:
            self.board.hung.vertex(vertex, note=self.board.interval(vertex))

    def _choose(self, choice: Returned | Planned) -> None:
        plan = choice.plan if isinstance(choice, Planned) else None
        told = placing(self.board, plan, self.walk.s, self.walk.t)
        self._light_ends()
        if isinstance(choice, Returned):
            self.say(f"{told.where} {told.markers}", told.lines, at="plan", case=Returned)
            return
        self.plan = choice.plan
        self.facts.show({"PLAN": choice.plan.name})
        narration, new = f"{told.where} {told.markers}", self.first_time(plan)
        if new:
            self.say(f"{told.where} {told.goal}", told.lines[0], at="place", case=plan in self._untold and _ALWAYS)
            self._light_ends()
            way = "right" if plan is Plan.LEFT else "left"
            narration = f"{told.markers} Climbing moves it {way}, and the walk goes on while k1 is less than k2."
        self.board.ruler.markers({"k1": choice.k1, "k2": choice.k2})
        self.facts.show({"k1, k2": f"{choice.k1}, {choice.k2}"})
        self.say(narration, told.lines[1] if new else told.lines, at="plan", case=plan, key=new)

    def _test(self, test: Tested) -> None:
        v = self.board.words.vertex(test.vertex)
        self._stand(test.vertex, test.k1, test.k2)
        below = f"k1 = {test.k1} is less than k2 = {test.k2}, so {v} is still below the top of the cycle."
        if not self._walking:
            self._walking = True
            self.say(f"The walk starts at v = {v}. {below}", (*self.version.start, self.version.test), at="start")
        elif test.k1 < test.k2:
            self.say(f"{below} The walk goes on.", self.version.test, at="test")
        else:
            self.say(f"The walk is over. {self._stop(test.vertex)}", self.version.test, at="test")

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
                f"No lighter spare had it on its cycle, so {words.weighed(event.edge)} claims it. "
                f"That finishes {words.edge(edge)}: it turns green, labelled with its replacement."
            )
        else:
            rest = f"So {words.weighed(event.edge)} claims it."
        self.say(f"{why} {rest}", self.version.replace, at="replace", case=Replaced)

    def _finish(self, unscanned: tuple[Edge, ...]) -> None:
        self._put_away()
        self.facts.show({"spare": ""})
        self.board.mark(unscanned, Mark.REJECTED)
        self.board.queue.glow(*(edge.id for edge in unscanned))
        done = f"Replacements found: {self._found} of {self._wanted}. "
        if self._wanted < len(self.board.tree):
            done += "That is every tree edge but the bridges, which lie on no cycle and are counted beforehand."
        else:
            done += "That is every tree edge."
        if unscanned:
            rest = f"So the scan stops early, without even looking at {self.board.words.edges(unscanned, 3)}."
        else:
            rest = "No non-tree edge is left, and the scan is over."
        self.say(f"{done} {rest}", self.version.scan[0], at="finish", case=_ALWAYS, beat=True, key=True)
