"""The steps of the scan that belong to the later version: each find, move by move, and each link."""

from collections.abc import Sequence

from mstviz.algorithms.gabow_tarjan import Advanced, Checked, Linked
from mstviz.algorithms.microsets import Leapt, Merged, Move, Probed
from mstviz.lessons.scenes.replacing.scanning import ScanTeller
from mstviz.lessons.topics.gabow_tarjan.masks import Masks
from mstviz.player.marks import Mark
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

MASKS = "the AND"
"""The variable that shows the latest look into a microset."""


class FindTeller:
    def __init__(self, teller: ScanTeller, masks: Masks) -> None:
        self.teller, self.masks, self.board = teller, masks, teller.board
        self.name = self.board.words.vertex
        self._macro_pointers: dict[int, int] = {}

    def check(self, event: Checked) -> None:
        """When v is its own label, the step that sets its replacement says so, after the first time."""
        v = self.name(event.vertex)
        if event.label != event.vertex:
            why = f"The edge above {v} is finished: {v} is linked, and find({v}) leads past it."
            question = self.teller.question_at(event.vertex, "leave", why)
            found = self._find(event.vertex, event.moves, 13, question)
            self.teller.say(
                f"{found} That is not {v}, so the edge above {v} has its replacement already.",
                13,
                question if len(event.moves) == 1 else None,
            )
        elif self.teller.first_time("own label"):
            found = self._find(event.vertex, event.moves, 13)
            self.teller.say(f"{found} A vertex tops its set just as long as the edge above it is unfinished.", 13)

    def link(self, event: Linked) -> None:
        index, v = self.masks.sets.home[event.vertex], self.name(event.vertex)
        self.masks.show(index, event.unlinked)
        self.masks.glow(index)
        self.teller.facts.show({MASKS: ""})
        narration = (
            f"link({v}) unites the set of {v} with that of its parent, {self.name(self.board.forest.P[event.vertex])}. "
            f"It clears the bit of {v}, and the mask unlinked becomes {self.masks.bits(event.vertex, event.unlinked)}."
        )
        if self.teller.first_time("link"):
            narration += " In the picture, a set is a piece of the tree that green edges hold together."
        self.teller.say(narration, 15)

    def advance(self, event: Advanced, linked: bool) -> None:
        """Without a link since line 13, this find only repeats that one."""
        v, label = self.name(event.vertex), self.name(event.label)
        question = self._question(event.vertex, event.label) if linked else None
        if linked:
            found = self._find(event.vertex, event.moves, 16, question)
        else:
            found = f"Line 16 asks again, and find({v}) is still {label}."
        edges = self.board.forest.depth[event.vertex] - self.board.forest.depth[event.label]
        goes = "The walk moves there." if edges == 1 else f"The walk jumps {counted(edges, 'edge')} to get there."
        counter = self.teller.move(event.label, event.k1, event.k2)
        lines = (16, 17, *self.teller.lines.follow[self.teller.plan])
        self.teller.say(f"{found} {goes} {counter}", lines, question if len(event.moves) == 1 else None)

    def _find(self, vertex: int, moves: Sequence[Move], line: int, question: Question | None = None) -> str:
        """Tell every move but the last, which is shown, and returned as the start of a narration."""
        opening = f"find({self.name(vertex)}): "
        for move in moves[:-1]:
            match move:
                case Probed():
                    self.teller.say(opening + self._miss(move), line, question)
                    opening, question = "", None
                case Merged():
                    self._merge(move, line)
                case Leapt():
                    self._leap(move, line)
        last = moves[-1]
        assert isinstance(last, Probed)
        assert last.hit is not None
        label = self.name(last.hit)
        return (
            f"{opening}{self._probe(last)} The rightmost 1 stands for {label}, so find({self.name(vertex)}) = {label}."
        )

    def _probe(self, probe: Probed) -> str:
        self.masks.glow(self.masks.sets.home[probe.vertex])
        self.board.hung.glow(vertices=[probe.vertex])
        conjunction = self.masks.conjunction(probe)
        self.teller.facts.show({MASKS: conjunction})
        return f"ancestors[{self.name(probe.vertex)}] AND unlinked is {conjunction}."

    def _miss(self, probe: Probed) -> str:
        way_out = self.masks.sets.microsets[self.masks.sets.home[probe.vertex]].exit
        assert way_out is not None
        return (
            f"{self._probe(probe)} No 1 is left: the way up from {self.name(probe.vertex)} is linked right through "
            f"this microset. The search goes on at its exit, {self.name(way_out)}."
        )

    def _merge(self, merge: Merged, line: int) -> None:
        """Point every exit of the lower macroset at the top of the united one."""
        top = self._macro_pointers.get(merge.upper, merge.upper)
        moved = [merge.lower, *(vertex for vertex, target in self._macro_pointers.items() if target == merge.lower)]
        for vertex in moved:
            self._macro_pointers[vertex] = top
            self.board.hung.arrow(vertex, Mark.POINTER, ends=(vertex, top))
        self.board.hung.glow(arrows=moved)
        lower, upper = self.name(merge.lower), self.name(merge.upper)
        first = self.teller.first_time("macro")
        if first:
            narration = (
                f"This search came in at one exit, {lower}, and leaves by the next, {upper}. The macro level unites "
                "the two in a macroset, with a pointer to its highest exit, so that no search has to take this way "
                "again."
            )
        else:
            narration = f"Everything from the exit {lower} up to the exit {upper} is linked, so their macrosets unite."
        self.teller.say(narration, line, key=first)

    def _leap(self, leap: Leapt, line: int) -> None:
        self.board.hung.glow(arrows=[leap.vertex], vertices=[leap.top])
        self.teller.say(
            f"The exit {self.name(leap.vertex)} is in a macroset whose highest exit is {self.name(leap.top)}. The "
            "search follows the macro pointer straight there, with no look into the microsets between.",
            line,
            key=self.teller.first_time("leap"),
        )

    def _question(self, vertex: int, label: int) -> Question:
        forest = self.board.forest
        wrong = {
            other: f"{self.name(other)} is linked to its parent, so its set reaches higher."
            for other in (vertex, forest.P[vertex])
        }
        for other in (forest.P[label], forest.root[label]):
            wrong[other] = f"{self.name(label)} is not linked to its parent, so the set ends there."
        wrong[label] = ""
        options = [Option(self.name(other), wrong[other]) for other in sorted(wrong, key=self.name)]
        why = f"The finished edges lead up from {self.name(vertex)} as far as {self.name(label)}, the top of its set."
        return Question(f"What does find({self.name(vertex)}) return now?", self.name(label), why, options)
