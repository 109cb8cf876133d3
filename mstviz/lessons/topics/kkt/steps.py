"""The six steps of a call, followed into the calls that it makes."""

from dataclasses import dataclass, field

from mstviz.algorithms.boruvka import Phase
from mstviz.algorithms.kkt import Called, Filtered, Returned, Sampled
from mstviz.lessons.scenes.building.contraction import ContractionPicture
from mstviz.lessons.scenes.building.swap import swap_across
from mstviz.lessons.topics.kkt import questions
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.topics.kkt.filtering import tell_filter
from mstviz.lessons.topics.kkt.lemma import tell_lemma
from mstviz.lessons.topics.kkt.verifier import Filtering
from mstviz.lessons.words import label, listing, number
from mstviz.player.marks import Glow, Mark
from mstviz.weights import difference
from mstviz.wording import counted


def _vertices(size: int) -> str:
    return counted(size, "vertex", "vertices")


@dataclass
class _Frame:
    """What a running call must remember to be drawn again."""

    phases: list[tuple[ContractionPicture, Phase]] = field(default_factory=list)
    """Each phase with the picture before it."""
    sampled: Sampled | None = None
    calling_step: int = 0


class StepTeller:
    def __init__(self, board: CallBoard) -> None:
        self.board, self.view, self.words = board, board.view, board.words
        self.filtering: Filtering | None = None
        """The top call's step 4, once it is told."""
        self._frames = [_Frame()]
        self._calls = iter(board.calls[1:])
        self._dropped_before = False

    def tell(self) -> None:
        for event in self.board.events[1:]:
            match event:
                case Called():
                    self._enter(event)
                case Phase():
                    self._mark(event)
                    self._contract(event)
                case Sampled():
                    self._sample(event)
                case Filtered():
                    self._filter(event)
                case Returned():
                    self._return(event)

    def _enter(self, call: Called) -> None:
        board, sampled = self.board, self._frames[-1].sampled
        question = None
        if board.at_top and sampled:
            first = self.filtering is None
            question = questions.forest_of(
                board, sampled.G1 if first else call.edges, call.edges, "F₂" if first else "F₃"
            )
        self._frames.append(_Frame())
        board.enter(next(self._calls))
        self.view.show_only(call.edges)
        board.say(
            f"We are inside the call on the {board.current.role}. Its whole world is this graph of "
            f"{_vertices(call.n)} and {counted(len(call.edges), 'edge')}, and it starts again at step 1.",
            1,
            at="enter",
            ask=question,
            outline=True,
        )

    def _mark(self, phase: Phase) -> None:
        board, frame, view = self.board, self._frames[-1], self.view
        frame.phases.append((view.scene, phase))
        turn = len(frame.phases)
        board.count(phase)
        view.show_only(phase.edges)
        view.mark(phase.marked, Mark.TREE)
        who = "each vertex" if len(phase.choices) == len(view.scene.members) else "each vertex that has any edge"
        marked = counted(len(phase.marked), "edge")
        result = f"That adds {marked} to {'C' if board.at_top else 'a set C of its own'}."
        if board.at_top and turn == 1:
            result = f"These edges belong in the answer, and we collect them in a set C: {marked} so far."
        board.say(
            f"{'Step 1, ' if turn == 1 else ''}Borůvka phase {turn}: {who} marks its lightest edge. {result}",
            1,
            at="mark",
            ask=questions.marks(board, phase) if board.at_top else None,
            beat=turn == 1,
            outline=turn == 1,
        )
        if board.at_top and turn == 1:
            self._tell_cut_rule(phase)

    def _tell_cut_rule(self, phase: Phase) -> None:
        board, picture = self.board, self.view.picture
        swaps = ((vertex, swap_across(phase.edges, edge, [vertex])) for vertex, edge in sorted(phase.choices.items()))
        vertex, swap = next(((vertex, swap) for vertex, swap in swaps if swap), (0, None))
        if not swap:
            board.say("Each mark is safe: here it is the only way between its ends, so every tree has it.", 1, at="cut")
            return
        picture.vertex(vertex, Mark.APART)
        picture.glow(Glow.PATH, edges=[edge.id for edge in swap.detour])
        picture.glow(edges=[swap.edge.id, swap.rival.id])
        board.story.legend_glow(Glow.PATH, "another way round")
        saving, name = difference(swap.rival.weight, swap.edge.weight), self.view.name(vertex)
        board.say(
            f"Why is a mark safe? Cut {name} off from the rest: {board.weighed(swap.edge)} is the lightest edge "
            f"across. A tree without it has another way round, which also crosses, say by {board.weighed(swap.rival)}. "
            f"Swapping {f'saves {number(saving)}' if saving else 'costs nothing'}. This is the cut rule.",
            1,
            at="cut",
            key=True,
        )
        picture.vertex(vertex, Mark.PLAIN)
        board.usual_legend()

    def _contract(self, phase: Phase) -> None:
        board, view = self.board, self.view
        view.contract(phase)
        names = listing((view.name(vertex) for vertex in sorted(set(phase.merged_into.values()))), 7)
        narration = (
            f"Each piece that the marks connect is contracted into one vertex, so {len(phase.choices)} become "
            f"{phase.groups}: {names}."
        )
        if board.at_top and len(self._frames[-1].phases) == 1:
            narration += " A piece has at least two vertices, so a phase at least halves them."
        question, useless = None, [*phase.loops, *phase.parallels]
        if useless and not self._dropped_before:
            self._dropped_before = True
            board.say(narration, 1, at="contract")
            view.picture.glow(edges=[edge.id for edge in useless])
            question = questions.dropped(board, phase)
            narration = (
                "A loop has both ends in one vertex, so it connects nothing. Of parallel edges, which join the same "
                "two vertices, only the lightest matters: it can stand in for any of the others."
            )
        view.mark(useless, Mark.REJECTED)
        kinds = [counted(len(phase.loops), "loop")] if phase.loops else []
        kinds += [counted(len(phase.parallels), "heavier parallel edge")] if phase.parallels else []
        board.say(f"{narration} We drop {' and '.join(kinds)}." if kinds else narration, 1, at="drop", ask=question)

    def _sample(self, event: Sampled) -> None:
        board, view, frame = self.board, self.view, self._frames[-1]
        frame.sampled = event
        view.show_only(event.G1)
        n, shrink = board.current.input.n, 2**board.settings.phases
        idle = " (not counting those with no edge)" if event.n < len(view.scene.members) else ""
        left = f"{event.n} vertices{idle} and {counted(len(event.G1), 'edge')}"
        if board.at_top:
            narration = (
                f"What is left is G₁: {left}. Halving guarantees at most {n}/{shrink} vertices, but nearly all edges "
                "might survive. That is what sampling is for."
            )
        else:
            narration = f"Contraction leaves this call its own G₁: {left}. So it goes on to flip coins and make calls."
        board.say(narration, 1, at="contracted", key=True, outline=self.filtering is None)

        heads = set(event.G2)
        for edge in event.G1:
            mark, coin = (Mark.SAMPLED, "H") if edge in heads else (Mark.FADED, "T")
            view.picture.edge(edge.id, mark, text=f"{label(edge.weight)} {coin}")
        if board.at_top:
            board.chapter("Sample")
        board.say(
            f"Step 2: flip a fair coin for each edge of G₁. Those with heads (H) form the sample G₂: here "
            f"{len(heads)} of {len(event.G1)}, and on average half.",
            2,
            at="flip",
            beat=True,
            key=True,
        )
        purpose = " F₂ only serves to expose useless edges." if board.at_top else ""
        frame.calling_step = board.say(
            f"Step 3: the algorithm calls itself to get F₂, the sample's minimum spanning forest.{purpose}",
            3,
            at="first-call",
            beat=True,
        )

    def _filter(self, event: Filtered) -> None:
        board, view, frame = self.board, self.view, self._frames[-1]
        assert frame.sampled
        view.show_only(frame.sampled.G1)
        view.mark(event.F2, Mark.SECOND)
        if board.at_top:
            board.chapter("Filter")
            self.filtering = Filtering(view.scene, frame.sampled.G1, event.F2, event.verdicts, "F₂")
        self._resume(
            f"The call on the sample has returned F₂: {counted(len(event.F2), 'edge')}. We are back in G₁, with all of "
            "its edges, sampled or not.",
            3,
        )
        tell_filter(board, frame.sampled.G1, event)
        if board.at_top:
            tell_lemma(board, frame.sampled, event)
        view.show_only(event.G3)
        frame.calling_step = board.say(
            "Step 5: a second call finds F₃, the minimum spanning forest of G₃. Only useless edges were dropped, so F₃ "
            "is right for G₁ too.",
            5,
            at="second-call",
            ask=questions.how_many_light(frame.sampled) if board.at_top else None,
            beat=True,
        )

    def _resume(self, narration: str, line: int) -> None:
        """The first step after a call, where stepping over it lands."""
        step = self.board.say(narration, line, at="resume", beat=True, key=True)
        self.board.story.step_over(self._frames[-1].calling_step, step)

    def _return(self, event: Returned) -> None:
        board, view, frame = self.board, self.view, self._frames[-1]
        if frame.sampled:
            view.show_only(event.F3, Mark.TREE)
            self._resume(
                f"The call on the light edges has returned F₃: {counted(len(event.F3), 'edge')}. It dropped the others "
                "by the same rules.",
                5,
            )
        else:
            view.show_only([])
            if board.at_top:
                board.say(self._why_no_sampling(), 1, at="finished", offer=board.offer, key=True)
        if board.at_top:
            board.finish_race()
            self._expand_by_phases(event)
        else:
            if frame.phases:
                view.show(frame.phases[0][0])
            view.show_only(board.current.input.edges, Mark.REJECTED)
            view.mark(event.C + event.F3, Mark.TREE)
            if frame.sampled:
                narration = (
                    f"After {board.current.descendants} smaller calls, step 6 undoes the contractions. This call "
                    f"returns the {counted(len(event.C), 'edge')} that it marked, and {len(event.F3)} more from below."
                )
            elif frame.phases:
                narration = (
                    "Marking and contracting leave no edge, so this call needs no sample. It undoes its contractions "
                    f"and returns the {counted(len(event.C), 'edge')} that it marked."
                )
            else:
                narration = "With no edge there is nothing to connect, so this call returns an empty forest at once."
            board.say(narration, 6 if frame.sampled else 1, at="return", outline=self.filtering is None)
        board.tree.finish(board.current)
        board.current = board.current.parent or board.top
        self._frames.pop()

    def _expand_by_phases(self, event: Returned) -> None:
        frame, forest = self._frames[-1], list(event.F3)
        for turn, (scene, phase) in reversed(list(enumerate(frame.phases, 1))):
            forest += phase.marked
            self.view.show(scene)
            self.view.show_only(self.board.top.input.edges if turn == 1 else forest, Mark.REJECTED)
            self.view.mark(forest, Mark.TREE)
            if len(phase.marked) < len(forest):
                self.view.picture.glow(edges=[edge.id for edge in phase.marked])
            first = turn == len(frame.phases)
            opening = (
                ("Step 6: the answer is C and F₃ together. " if frame.sampled else "The answer is C. ") if first else ""
            )
            ending = " We are back in the original graph." if turn == 1 else ""
            self.board.say(
                f"{opening}Undoing phase {turn} brings out its {counted(len(phase.marked), 'contracted edge')}, "
                f"so we have {counted(len(forest), 'edge')} of the answer.{ending}",
                6 if frame.sampled else 1,
                at="expand",
                beat=first,
                key=turn == 1,
            )

    def _why_no_sampling(self) -> str:
        phases, allowed = [phase for _, phase in self._frames[-1].phases], self.board.settings.phases
        if not phases:
            return "No edge joins two different vertices here, so step 1 returns at once and nothing is sampled."
        limit = 2 ** (allowed + 1)
        if self.board.graph.n < limit:
            worst = " → ".join(str(2**power - 1) for power in range(allowed + 1, 0, -1))
            reason = f"Halving {counted(allowed, 'time')} finishes any graph of under {limit} vertices: {worst}."
        else:
            trail = " → ".join(map(str, [len(phases[0].choices), *(phase.groups for phase in phases)]))
            reason = f"Its vertices went {trail}, and nothing joins what is left."
        fewer = ", or fewer phases in Settings" if len(phases) > 1 else ""
        return (
            f"No edge is left: Borůvka alone has finished this graph. {reason} Steps 2 to 5 need another graph{fewer}."
        )
