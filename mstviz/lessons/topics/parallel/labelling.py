"""The chapter in which labels spread along jump pointers, and each tree edge keeps its lightest."""

from collections.abc import Mapping, Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.parallel import Doubled, Reduced, Spread
from mstviz.lessons.topics.parallel import ideas
from mstviz.lessons.topics.parallel.climbing import ARROW, Climbs, follow_a_climb
from mstviz.lessons.topics.parallel.touring import TourTeller
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Table
from mstviz.player.questions import Option, Question
from mstviz.weights import show
from mstviz.wording import counted

_SLOTS_DRAWN = 8
"""With more edges in the second forest, a label array is shown as a list of its filled slots."""

_CRCW = "This memory is CRCW (concurrent read, concurrent write), and of several values it stores the minimum."
_CREW = (
    "CREW memory (concurrent read, exclusive write) lets just one write to a cell. So each jump keeps all its labels, "
    "in an array L with a slot for every edge of T′."
)


class LabelTeller:
    """A cell belongs to a jump, and is keyed by the vertex where the jump starts."""

    def __init__(self, touring: TourTeller, climbs: Climbs, second: Sequence[Edge], exclusive: bool) -> None:
        self.climbs, self.board, self.clock, self.side = climbs, touring.board, touring.clock, touring.side
        self.second, self.exclusive = second, exclusive
        self.story, self.words = self.board.story, self.board.words
        self._slotted = exclusive and len(second) <= _SLOTS_DRAWN
        if self._slotted:
            columns = [f"L[{slot + 1}]" for slot in range(len(second))]
        else:
            columns = ["labels in its array L"] if exclusive else ["written this round", "kept"]
        self.cells = self.story.add(Table("Shared memory", ["jump", *columns], share=0.85))
        self._held: Mapping[int, Sequence[Edge]] = {}
        self._jump = {vertex: self.board.forest.P[vertex] for vertex in self.board.forest.up}
        self._length = 1
        self._rule = _CREW if exclusive else _CRCW
        self._conflict_told = False
        self._slots = len(second)

        self.story.chapter("Labels", top=[self.cells, self.board.hung], right=self.side)
        self.story.legend("arrow", Mark.PLAIN, "jump")
        self.story.legend("arrow", Mark.POINTER, "jump, with its labels")
        self.board.hung.retitle("The jumps")
        for vertex in self.board.forest.preorder:
            self.board.hung.vertex(vertex, note="")
        self._draw({})
        self.story.say(
            "A climb that went edge by edge could take a round for every vertex. So we build longer jumps. To begin "
            "with, each vertex has a jump of one edge, to its parent, and a cell of shared memory for it.",
            "1c",
            at="jumps",
        )

    def double(self, event: Doubled) -> None:
        name, half = self.words.vertex, self._jump
        vertex = max(event.jump, key=self.board.forest.depth.__getitem__)
        self._jump, self._length = dict(event.jump), event.length
        self.clock.tick(*event.processors)
        self._draw({})
        self._light(vertex)
        self.story.say(
            f"Pointer jumping again: {name(vertex)} could jump to {name(half[vertex])}, and {name(half[vertex])} to "
            f"{name(event.jump[vertex])}, so now {name(vertex)} can jump {event.length} edges to "
            f"{name(event.jump[vertex])}. Every vertex with a jump tries the same in this round. The shorter "
            "jumps are kept.",
            "1c",
            at="double",
            ask=self._landing(vertex, half),
            beat=True,
        )

    def _landing(self, vertex: int, half: Mapping[int, int]) -> Question:
        name, middle, target = self.words.vertex, half[vertex], self._jump[vertex]
        forest = self.board.forest
        offered = (
            forest.preorder
            if len(forest.P) <= ideas.MOST_OPTIONS
            else {forest.P[vertex], middle, target, forest.P[target]}
        )
        options = [Option(name(other), vertex=other) for other in sorted(offered, key=name)]
        why = f"{name(vertex)} takes over the jump of {name(middle)}, which leads to {name(target)}."
        prompt = f"After one more round of pointer jumping, where will the jump of {name(vertex)} lead? Click it."
        return Question(prompt, name(target), why, options, ideas.DOUBLING)

    def _begin(self) -> None:
        """Follow one label on its own, and then turn to all of them."""
        self.board.hung.remove(arrows=self._jump)
        follow_a_climb(self.board, self.climbs, self.side)
        self.story.scene(top=[self.cells, self.board.hung], right=self.side)
        self.board.hung.retitle("The jumps")
        self._draw({})
        self.story.say(
            "All labels do this at once, in one round for each length of jump, from the longest down. The longest "
            f"climb has {counted(max(climb.length for climb in self.climbs.waiting), 'edge')}, so we start with the "
            f"jumps of {counted(self._length, 'edge')}.",
            "1d",
            at="long-enough",
        )

    def spread(self, event: Spread) -> None:
        earlier, first = self._held, not self._held
        if first:
            self._begin()
        leaping = [climb for climb in self.climbs.waiting if climb.length >= event.length]
        self._jump, self._length = dict(event.jump), event.length
        self.clock.tick(*event.processors)
        self.climbs.show(event.climbs)
        if first:
            followed, lit = leaping[0].label, [leaping[0].vertex]
            narration = (
                f"Each climb with {counted(event.length, 'edge')} or more to go writes its label on its jump, and "
                f"takes it. So {self.words.weighed(followed)} lands on {self._name(lit[0])}."
            )
        else:
            vertex = min(earlier, key=lambda vertex: earlier[vertex][0])
            followed, lit = earlier[vertex][0], [vertex, event.jump[vertex]]
            narration = (
                f"Each jump hands its {'labels' if self.exclusive else 'label'} to its two halves, so "
                f"{self.words.weighed(followed)} is written to {self._name(lit[0])} and to {self._name(lit[1])}."
            )
            if leaping:
                narration += " Climbs that are long enough take a jump too."
        question, lines = self._reached(followed, event), "1e" if first else ("1e", "1f")
        contested = [vertex for vertex, labels in event.written.items() if len(labels) > 1]
        self._held = {vertex: labels if self.exclusive else labels[:1] for vertex, labels in event.written.items()}
        repeat = self.story.brief and self._conflict_told and not self.exclusive and bool(contested)
        self._draw(event.written, settled=repeat)
        if repeat:
            with self.story.folded():
                self.story.say(narration, at="spread")
        self._light(*lit)
        self.climbs.light(leaping)
        if repeat:
            kept = listing(dict.fromkeys(label(self._held[vertex][0].weight) for vertex in lit))
            narration += f" But each jump keeps just the lightest that arrives, so these two show {kept}."
            self.story.say(narration, lines, at="settle", ask=question, beat=True)
            return
        narration += f" This round keeps {counted(event.processors[0], 'processor')} busy."
        self.story.say(narration, lines, at="spread", ask=question, beat=True)
        self._settle(event.written, contested)

    def _reached(self, followed: Edge, event: Spread) -> Question | None:
        name, starts = self.words.vertex, self.board.forest.up
        if len(starts) > ideas.MOST_OPTIONS:
            return None
        reached = [vertex for vertex, labels in event.written.items() if followed in labels]
        why = (
            f"It goes to {listing(map(self._name, reached))}. A climb that is long enough takes a jump, and a longer "
            "jump labels both halves."
        )
        prompt = (
            f"Next come the jumps of {counted(event.length, 'edge')}. To which is {self.words.weighed(followed)} "
            "written? Mark where they start."
        )
        options = [Option(name(vertex), vertex=vertex) for vertex in sorted(starts, key=name)]
        return Question(prompt, tuple(map(name, reached)), why, options, ideas.HALVING)

    def _settle(self, written: Mapping[int, Sequence[Edge]], contested: Sequence[int]) -> None:
        """What happens where several processors write to one jump."""
        if contested or self._length == 1:
            self.clock.facts.retitle(f"The machine ({'CREW' if self.exclusive else 'CRCW'})")
        if not contested:
            if self._length == 1 and not self._conflict_told:
                self.story.say(
                    f"No two labels were bound for one jump here, but they might have been. {self._rule}",
                    "2",
                    at="no-conflict",
                )
            return
        vertex = max(contested, key=lambda vertex: (min(len(written[vertex]), 3), written[vertex][0]))
        rivals = written[vertex]
        names = listing(map(self.words.weighed, rivals), 3)
        first, self._conflict_told = not self._conflict_told, True
        if self.exclusive:
            if first:
                self._light(vertex)
                self.story.say(
                    f"{names} are bound for one jump, {self._name(vertex)}. {self._rule}", "2", at="arrays", key=True
                )
            return
        if first:
            self._light(vertex)
            self.story.say(
                f"A write conflict: {names} go to the cell of {self._name(vertex)} in the same round. {self._rule}",
                "2",
                at="conflict",
            )
        self._draw(written, settled=True)
        self._light(vertex)
        self.cells.glow(*(other for other in contested if other != vertex), glow=Glow.PATH)
        others = f" {counted(len(contested) - 1, 'other conflict')} ended the same way." if contested[1:] else ""
        self.story.say(
            f"On {self._name(vertex)}, {self.words.weighed(rivals[0])} wins, within the round. Nothing is lost: it can "
            f"repair every edge under this jump, and none of its rivals is cheaper.{others}",
            "2",
            at="settle",
            ask=self._lightest(vertex, rivals[0]),
            key=first,
        )

    def reduce(self, event: Reduced) -> None:
        vertex = max(self._held, key=lambda vertex: len(self._held[vertex]) - len(event.arrays[vertex]))
        before, after = self._held[vertex], sorted(event.arrays[vertex].values())
        self._held = {vertex: sorted(array.values()) for vertex, array in event.arrays.items()}
        slots, self._slots = self._slots, (self._slots + 1) // 2
        self.clock.tick(*event.processors)
        self._draw(self._held, slots=event.arrays)
        self._light(vertex)
        question = None
        if slots == len(self.second):
            rule = "A reduction finds each array's minimum: neighbouring slots meet in pairs, and the lighter goes on."
            rounds = (slots - 1).bit_length()
            why = f"Each round halves the slots, rounding up, so {slots} take {counted(rounds, 'round')}."
            question = Question(
                f"Compared in pairs, in how many rounds do {slots} slots come down to 1?",
                str(rounds),
                why,
                idea=ideas.PAIRING,
            )
        else:
            rule = "The slots go on meeting in pairs, round after round."
        lost = [edge for edge in before if edge not in after]
        outcome = f" On {self._name(vertex)} that knocks out {self.words.edges(lost, 2)}." if lost else ""
        work = f"With {counted(event.processors[0], 'processor')}, one per pair, {slots} slots become {self._slots}."
        with self.story.folded(self.story.brief and not question and self._slots > 1):
            self.story.say(f"{rule} {work}{outcome}", "2", at="reduce", ask=question, beat=True)

    def finish(self, replacement: Mapping[Edge, Edge]) -> None:
        board = self.board
        board.hung.remove(arrows=board.forest.up)
        self.story.scene(top=[board.picture, board.hung], right=self.side)
        board.hung.retitle("Each edge with its replacement")
        for edge, spare in replacement.items():
            board.cover(edge, spare)
        bridges = [edge for edge in board.tree if edge not in replacement]
        board.mark(bridges, Mark.BRIDGE)
        narration = (
            "A jump of one edge is a tree edge. The label left on it is the lightest edge of T′ whose path covers it: "
            "its replacement."
        )
        if bridges:
            narration += f" No label reached {self.words.edges(bridges, 3)}: such an edge is a bridge, with no repair."
        self.story.say(narration, "2", at="replacements", key=True)
        self._check(replacement)

    def _check(self, replacement: Mapping[Edge, Edge]) -> None:
        """Hold one tree edge's label against all the edges of T′ that could replace it."""
        board, words, second = self.board, self.words, set(self.second)
        covering = {edge: [other for other in board.crossing(edge) if other in second] for edge in replacement}
        edge = min(covering, key=lambda edge: (abs(len(covering[edge]) - 3), edge))
        self.story.legend_glow(Glow.PATH, "its path covers that edge")
        board.picture.glow(Glow.PATH, edges=[other.id for other in covering[edge]])
        board.glow(edges=[edge])
        question = None
        if 1 < len(second) <= ideas.MOST_OPTIONS:
            options = [Option(words.edge(other), edge=other.id) for other in self.second]
            why = (
                f"A path covers {words.edge(edge)} when just one of its ends lies below it: "
                f"{words.edges(covering[edge])}."
            )
            prompt = f"Mark every edge of T′ whose path covers {words.edge(edge)}."
            question = Question(prompt, tuple(map(words.edge, covering[edge])), why, options, ideas.COVERING)
        self.story.say(
            f"Check {words.edge(edge)}. It lies on the path of {listing(map(words.weighed, covering[edge]))}. A label "
            "only ever gave way to a lighter one that covers the same edges, so the lightest had to arrive: "
            f"{words.edge(replacement[edge])}.",
            "2",
            at="covering",
            ask=question,
        )

    def _lightest(self, vertex: int, winner: Edge) -> Question:
        why = f"The cell stores the minimum, and nothing written to it is lighter than {self.words.weighed(winner)}."
        return Question(f"Which weight stays on {self._name(vertex)}?", show(winner.weight), why, idea=ideas.LIGHTEST)

    def _name(self, vertex: int) -> str:
        return f"{self.words.vertex(vertex)}{ARROW}{self.words.vertex(self._jump[vertex])}"

    def _light(self, *vertices: int) -> None:
        self.board.hung.glow(arrows=vertices)
        self.cells.glow(*vertices)

    def _draw(
        self,
        written: Mapping[int, Sequence[Edge]],
        settled: bool = False,
        slots: Mapping[int, Mapping[int, Edge]] | None = None,
    ) -> None:
        """The jumps of the current length, as arrows and as rows. Without `slots`, each label is in its own."""
        hung = self.board.hung
        self.cells.retitle(f"Shared memory: the jumps of {counted(self._length, 'edge')}")
        gone = [vertex for vertex in self.board.forest.up if vertex not in self._jump]
        hung.remove(arrows=gone)
        self.cells.remove(*gone)
        for vertex, target in self._jump.items():
            labels = written.get(vertex, [])
            kept = labels[:1] if settled or len(labels) == 1 else []
            mark = Mark.POINTER if labels else Mark.PLAIN
            hung.arrow(vertex, mark, ends=(vertex, target), text=_weights(kept or labels, 3))
            if self._slotted:
                array = slots.get(vertex, {}) if slots else {self.second.index(edge): edge for edge in labels}
                cells = [label(array[slot].weight) if slot in array else "·" for slot in range(self._slots)]
                cells += [""] * (len(self.second) - self._slots)
            elif self.exclusive:
                cells = [_weights(labels, 8)]
            else:
                cells = [_weights(labels, 4), "".join(map(self.words.weighed, kept))]
            self.cells.row(vertex, [self._name(vertex), *cells], mark, order=self.board.forest.IN[vertex])


def _weights(labels: Sequence[Edge], most: int) -> str:
    return ", ".join(label(edge.weight) for edge in labels[:most]) + (", …" if labels[most:] else "")
