"""The steps of the scan that belong to the later version: each find, move by move, and each link."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from mstviz.algorithms.gabow_tarjan import Advanced, Checked, Linked
from mstviz.algorithms.microsets import Leapt, Merged, Move, Probed
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.scenes.replacing.recap import vertex_options
from mstviz.lessons.scenes.replacing.scanning import ScanTeller
from mstviz.lessons.scenes.replacing.walks import Spare
from mstviz.lessons.topics.gabow_tarjan.masks import Masks
from mstviz.player.marks import Mark
from mstviz.player.questions import Idea, Question
from mstviz.wording import counted

MASKS = "the AND"
"""The variable that shows the latest look into a microset."""


_SETS = Idea("A set is a piece of finished tree, named by its top", "sets")


def cases_of(spare: Spare) -> Iterator[object]:
    """The plans and the claims are not among them: the lesson on Ripple has told those."""
    for before, event in pairwise(spare.events):
        if isinstance(event, Checked) and event.label != event.vertex:
            yield from (Checked, *map(type, event.moves[:-1]))
        elif isinstance(event, Advanced) and isinstance(before, Linked):
            yield from (Linked, ("advance", len(event.moves) > 1), *map(type, event.moves[:-1]))


def set_question(board: Board, spare: Spare) -> Question | None:
    """What find returns for an end of the spare once its walks are over, which is when this is asked."""
    forest, name = board.forest, board.words.vertex
    start = max(spare.edge.u, spare.edge.v, key=forest.depth.__getitem__)
    top = start
    while top in forest.up and board.replacements[forest.up[top]]:
        top = forest.P[top]
    prompt = f"The next spare is {board.words.weighed(spare.edge)}. After its walks, what will find({name(start)}) be?"
    return _find_question(board, prompt, start, top) if spare.claimed else None


def _find_question(board: Board, prompt: str, start: int, top: int) -> Question | None:
    forest, name, whys = board.forest, board.words.vertex, {}
    for vertex in range(board.graph.n):
        if not forest.contains(vertex, start):
            whys[vertex] = f"The top of a set is above all its members, and {name(vertex)} is not above {name(start)}."
        elif forest.depth[vertex] > forest.depth[top]:
            whys[vertex] = f"The edge above {name(vertex)} is finished, so the set reaches higher."
        else:
            whys[vertex] = f"The edge above {name(top)} is not finished, so the set ends there."
    why = f"Finished edges lead up from {name(start)} as far as {name(top)}, the top of its set."
    options = vertex_options(board, whys)
    return Question(prompt, name(top), why, options, _SETS) if options else None


class FindTeller:
    def __init__(self, teller: ScanTeller, masks: Masks) -> None:
        self.teller, self.masks, self.board = teller, masks, teller.board
        self.name = self.board.words.vertex
        self._question: Question | None = None
        self._macro_pointers: dict[int, int] = {}

    def check(self, event: Checked) -> None:
        """When v is its own label, the step that sets its replacement says so, after the first time."""
        v = self.name(event.vertex)
        if event.label != event.vertex:
            found = self._find(event.vertex, event.label, event.moves, 13)
            narration = f"{found} That is not {v}, so the edge above {v} is finished, and the walk jumps."
            self.teller.say(narration, 13, self._question, at="check", case=Checked)
        elif self.teller.first_time("own label"):
            found = self._find(event.vertex, event.label, event.moves, 13)
            narration = f"{found} A vertex tops its set just as long as the edge above it is unfinished."
            self.teller.say(narration, 13, at="check")

    def link(self, event: Linked) -> None:
        index, v = self.masks.sets.home[event.vertex], self.name(event.vertex)
        self.masks.show(index, event.unlinked)
        self.masks.glow(index)
        self.teller.facts.show({MASKS: ""})
        edge = self.board.forest.up[event.vertex]
        self.board.glow(edges=[edge])
        self.teller.say(
            f"{self.board.words.edge(edge)} is claimed, so link({v}) unites the set of {v} with that of its parent, "
            f"{self.name(self.board.forest.P[event.vertex])}. That only clears the bit of {v}: the mask unlinked "
            f"becomes {self.masks.bits(event.vertex, event.unlinked)}.",
            (14, 15),
            at="link",
            case=Linked,
        )

    def advance(self, event: Advanced, linked: bool) -> None:
        """Without a link since line 13, this find only repeats that one."""
        v, label = self.name(event.vertex), self.name(event.label)
        if linked:
            found = self._find(event.vertex, event.label, event.moves, 16)
        else:
            found = f"Line 16 asks again, and find({v}) is still {label}."
        edges = self.board.forest.depth[event.vertex] - self.board.forest.depth[event.label]
        goes = "The walk moves there." if edges == 1 else f"The walk jumps {counted(edges, 'edge')} to get there."
        counter = self.teller.move(event.label, event.k1, event.k2)
        narration, lines = f"{found} {goes}", [16]
        if not self.board.story.brief:
            narration, lines = f"{narration} {counter}", [16, 17, *self.teller.version.follow[self.teller.plan]]
        question = self._question if linked else None
        self.teller.say(narration, lines, question, at="advance", case=linked and ("advance", len(event.moves) > 1))

    def _find(self, vertex: int, top: int, moves: Sequence[Move], line: int) -> str:
        """Tell every move but the last, which is shown, and returned as the start of a narration."""
        opening = f"find({self.name(vertex)}): "
        prompt = f"Click the vertex that find({self.name(vertex)}) returns now."
        self._question = _find_question(self.board, prompt, vertex, top)
        for move in moves[:-1]:
            match move:
                case Probed():
                    self._say(opening + self._miss(move), line, at="miss", case=Probed)
                    opening = ""
                case Merged():
                    self._merge(vertex, move, line)
                case Leapt():
                    self._leap(vertex, move, line)
        last = moves[-1]
        assert isinstance(last, Probed)
        label = self.name(top)
        if moves[:-1]:
            opening = f"find({self.name(vertex)}) has come to the exit {self.name(last.vertex)}. "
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
            f"this microset. It goes on at the exit, {self.name(way_out)}."
        )

    def _merge(self, start: int, merge: Merged, line: int) -> None:
        """Point every exit of the lower macroset at the top of the united one."""
        top = self._macro_pointers.get(merge.upper, merge.upper)
        moved = [merge.lower, *(vertex for vertex, target in self._macro_pointers.items() if target == merge.lower)]
        for vertex in moved:
            self._macro_pointers[vertex] = top
            self.board.hung.arrow(vertex, Mark.POINTER, ends=(vertex, top))
        self.board.hung.glow(arrows=moved, vertices=[merge.lower, merge.upper])
        lower, upper = self.name(merge.lower), self.name(merge.upper)
        first = self.teller.first_time("macro")
        if first:
            narration = (
                f"find({self.name(start)}) came to the exit {lower}, but there too the AND leaves no 1. So all is "
                f"linked from {lower} up to the next exit, {upper}. The two exits are united, with a macro pointer, so "
                "that no find has to look there again."
            )
        else:
            narration = f"Everything from the exit {lower} up to the exit {upper} is linked, so they are united."
        self._say(narration, line, key=first, at="merge", case=Merged)

    def _leap(self, start: int, leap: Leapt, line: int) -> None:
        self.board.hung.glow(arrows=[leap.vertex], vertices=[leap.top])
        self._say(
            f"find({self.name(start)}) comes to the exit {self.name(leap.vertex)}, which is united with exits up to "
            f"{self.name(leap.top)}. It follows the macro pointer straight there, with no look into the microsets "
            "between.",
            line,
            key=self.teller.first_time("leap"),
            at="leap",
            case=Leapt,
        )

    def _say(self, narration: str, line: int, at: str, case: type, key: bool = False) -> None:
        """The first step that is told of a find asks for its result."""
        if self.teller.say(narration, line, self._question, at=at, case=case, key=key):
            self._question = None
