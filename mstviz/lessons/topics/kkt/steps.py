"""The six steps of a call, followed into the calls that it makes."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from mstviz.algorithms.boruvka import Phase
from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kkt import Called, Filtered, Returned, Sampled
from mstviz.algorithms.verification import Judged
from mstviz.lessons.scenes.building.contraction import ContractionPicture
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.scenes.building.sentences import heavy_or_light, how_many_pieces
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.words import label
from mstviz.player.marks import Glow, Mark
from mstviz.wording import counted


def _vertices(number: int) -> str:
    return counted(number, "vertex", "vertices")


@dataclass
class _Frame:
    """What a running call must remember to be drawn again."""

    phases: list[tuple[ContractionPicture, Phase]] = field(default_factory=list)
    """Each phase with the picture before it."""
    G1: list[Edge] = field(default_factory=list)
    calling_step: int = 0


class StepTeller:
    def __init__(self, board: CallBoard) -> None:
        self.board, self.view, self.words = board, board.view, board.words
        self._frames = [_Frame()]
        self._calls = iter(board.calls[1:])
        self._dropped_before = False

    @property
    def _at_top(self) -> bool:
        return len(self._frames) == 1

    def tell(self) -> None:
        self.board.chapter("Borůvka")
        for event in self.board.events[1:]:
            match event:
                case Called():
                    self._enter(event)
                case Phase():
                    self._contract(event)
                case Sampled():
                    self._sample(event)
                case Filtered():
                    self._filter(event)
                case Returned():
                    self._return(event)

    def _enter(self, call: Called) -> None:
        self._frames.append(_Frame())
        self.board.enter(next(self._calls))
        self.view.show_only(call.edges)
        size = f"{_vertices(call.n)} and {counted(len(call.edges), 'edge')}"
        self.board.say(
            f"We are inside the call on the {self.board.current.role}. Its whole world is this graph of {size}, and it "
            f"starts again at step 1. It adds {call.n} + {len(call.edges)} = {call.size} to the work.",
            1,
            at="enter",
        )

    def _contract(self, phase: Phase) -> None:
        frame, view = self._frames[-1], self.view
        frame.phases.append((view.scene, phase))
        number, before = len(frame.phases), len(phase.choices)
        first = self._at_top and number == 1
        view.show_only(phase.edges)
        view.mark(phase.marked, Mark.TREE)
        who = "each vertex" if before == len(view.scene.members) else "each vertex that has any edge"
        marked, kept = counted(len(phase.marked), "edge"), "C" if self._at_top else "this call's own C"
        result = f"That adds {marked} to {kept}."
        if first:
            result = (
                f"There is no cheaper way to connect that vertex, so the edge belongs in the tree. We collect such "
                f"edges in a set C: {marked} so far."
            )
        self.board.say(
            f"{'Step 1, ' if number == 1 else ''}Borůvka phase {number}: {who} marks its lightest edge. {result}",
            1,
            at="mark",
            beat=number == 1,
        )

        view.contract(phase)
        narration = (
            f"Each piece that the marks connect is contracted into one vertex, so {before} become {phase.groups}."
        )
        if first:
            narration += " A piece has at least two vertices, so a phase at least halves them."
        question, useless = how_many_pieces(phase), [*phase.loops, *phase.parallels]
        if useless and not self._dropped_before:
            self._dropped_before = True
            self.board.say(narration, 1, at="contract", ask=question)
            view.picture.glow(edges=[edge.id for edge in useless])
            question = None
            narration = (
                "Contraction can make edges useless. A loop has both ends in one vertex. Of parallel edges, which "
                "join the same two vertices, only the lightest matters."
            )
        view.mark(useless, Mark.REJECTED)
        kinds = [counted(len(phase.loops), "loop")] if phase.loops else []
        kinds += [counted(len(phase.parallels), "heavier parallel edge")] if phase.parallels else []
        self.board.say(
            f"{narration} We drop {' and '.join(kinds)}." if kinds else narration, 1, at="drop", ask=question
        )

    def _sample(self, event: Sampled) -> None:
        board, view, frame = self.board, self.view, self._frames[-1]
        frame.G1 = event.G1
        view.show_only(event.G1)
        n, shrink = board.current.input.n, 2**board.settings.phases
        idle = " (not counting those with no edge)" if event.n < len(view.scene.members) else ""
        narration = f"What is left is G₁: {event.n} vertices{idle} and {counted(len(event.G1), 'edge')}."
        if self._at_top:
            narration += (
                f" Halving guarantees at most {n}/{shrink} vertices, but nearly all edges might survive. "
                "That is what sampling is for."
            )
        board.say(narration, 1, at="contracted", key=True)

        if self._at_top:
            board.chapter("Sample")
        heads = set(event.G2)
        for edge in event.G1:
            mark, coin = (Mark.SAMPLED, "H") if edge in heads else (Mark.FADED, "T")
            view.picture.edge(edge.id, mark, text=f"{label(edge.weight)} {coin}")
        board.say(
            f"Step 2: flip a fair coin for each edge of G₁. Those with heads (H) form the sample G₂: here "
            f"{len(heads)} of {len(event.G1)}, and on average half.",
            2,
            at="flip",
            beat=True,
            key=True,
        )
        reason = ": a cheapest tree for each of its parts. F₂ only serves to expose useless edges"
        reason = reason if self._at_top else ""
        frame.calling_step = board.say(
            f"Step 3: the algorithm calls itself to get F₂, the sample's minimum spanning forest{reason}.",
            3,
            at="first-call",
            beat=True,
        )

    def _filter(self, event: Filtered) -> None:
        board, view, frame = self.board, self.view, self._frames[-1]
        if self._at_top:
            board.chapter("Filter")
        view.show_only(frame.G1)
        view.mark(event.F2, Mark.SECOND)
        self._resume(
            f"The call on the sample has returned F₂: {counted(len(event.F2), 'edge')}. We are back in G₁, with all of "
            "its edges, sampled or not.",
            3,
        )
        if self._at_top:
            board.say(
                "Step 4: an edge is F₂-heavy if F₂ joins its ends by lighter edges alone. As the heaviest edge on a "
                "cycle, it cannot be in the answer. Every other edge is F₂-light, F₂'s own too.",
                4,
                at="heavy-rule",
                beat=True,
            )
        # One edge without a path makes the point. The others wait for the summary.
        pathless = [verdict for verdict in event.verdicts if verdict.path is None][1:]
        telling = [verdict for verdict in event.verdicts if verdict not in pathless]
        for run in paced(telling + pathless, singly=min(8, len(telling)) if self._at_top else 0, batches=1):
            if len(run) == 1:
                self._judge(run[0])
            else:
                self._judge_all(run)

        view.show_only(event.G3, Mark.CANDIDATE)
        view.mark(event.F2, Mark.SECOND)
        n = board.current.children[0].input.n
        board.say(
            f"The light edges, F₂'s own among them, form G₃: {len(event.G3)} of G₁'s {len(frame.G1)}.",
            4,
            at="light-edges",
            key=True,
        )
        if self._at_top:
            board.say(
                "Can many edges be light? A light edge that flips heads ends up in F₂, and about every second flip is "
                f"heads. But F₂ is a forest on {n} vertices, so it has room for fewer than {n} edges.",
                4,
                at="room",
            )
            few = f" With only {len(frame.G1)} that is no news, but it would hold for a million."
            board.say(
                f"So on average at most 2 · {n} = {2 * n} edges are light. This is the sampling lemma, and it does not "
                f"depend on how many edges G₁ has.{few if len(frame.G1) <= 2 * n else ''}",
                4,
                at="lemma",
            )
        frame.calling_step = board.say(
            "Step 5: a second recursive call finds F₃, the minimum spanning forest of G₃. Only useless edges were "
            "dropped, so F₃ is right for G₁ too.",
            5,
            at="second-call",
            beat=True,
        )

    def _judge(self, verdict: Judged) -> None:
        words, edge, heaviest = self.words, verdict.edge, verdict.maximum
        name = words.weighed(edge)
        if self._at_top:
            self._light(verdict)
            ends = f"{self.view.name(edge.u)} and {self.view.name(edge.v)}"
            route = (
                f"F₂ joins them by {counted(len(verdict.path), 'edge')}" if verdict.path else "F₂ does not join them"
            )
            self.board.say(f"{name} runs between {ends}. {route}.", 4, at="trace")
        if heaviest is None:
            why = f"F₂ has no path between the ends of {name}, so it is F₂-light."
        elif verdict.heavy:
            why = f"{name} is F₂-heavy: even the heaviest edge on its path, {words.weighed(heaviest)}, "
            why += "is listed first and counts as lighter." if verdict.tied else "is lighter."
        else:
            why = f"{name} is F₂-light: {words.weighed(heaviest)}, on its path, "
            why += "is listed later and counts as heavier." if verdict.tied else "is heavier."
        self.view.mark([edge], Mark.REJECTED if verdict.heavy else Mark.CANDIDATE)
        self._light(verdict)
        rest = "It is struck out." if verdict.heavy else "It may be needed, so it stays."
        question = heavy_or_light(words, edge, verdict.heavy, why, "F₂") if self._at_top and not verdict.tied else None
        self.board.say(f"{'' if self._at_top else 'Step 4: '}{why} {rest}", 4, at="judge", ask=question)

    def _light(self, verdict: Judged) -> None:
        self.view.picture.glow(Glow.PATH, edges=[edge.id for edge in verdict.path or ()])
        self.view.picture.glow(edges=[verdict.edge.id])

    def _judge_all(self, verdicts: Sequence[Judged]) -> None:
        heavy = [verdict.edge for verdict in verdicts if verdict.heavy]
        self.view.mark([verdict.edge for verdict in verdicts], Mark.CANDIDATE)
        self.view.mark(heavy, Mark.REJECTED)
        which = f"The same test on the other {len(verdicts)} edges"
        if not self._at_top:
            which = f"Step 4: testing the {len(verdicts)} edges outside F₂ against their paths"
        self.board.say(
            f"{which} finds {len(heavy)} F₂-heavy, to be struck out, and {len(verdicts) - len(heavy)} F₂-light.",
            4,
            at="judge-all",
        )

    def _resume(self, narration: str, line: int) -> None:
        """The first step after a call, where stepping over it lands."""
        step = self.board.say(narration, line, at="resume", beat=True, key=True)
        self.board.story.step_over(self._frames[-1].calling_step, step)

    def _return(self, event: Returned) -> None:
        board, view, frame = self.board, self.view, self._frames[-1]
        if frame.G1:
            view.show_only(event.F3, Mark.TREE)
            self._resume(f"The call on the light edges has returned F₃: {counted(len(event.F3), 'edge')}.", 5)
        else:
            view.show_only([])
            if self._at_top:
                board.say(self._why_no_sampling(), 1, at="finished", offer=board.offer, key=True)
        if self._at_top:
            self._expand_by_phases(event)
        else:
            if frame.phases:
                view.show(frame.phases[0][0])
            view.show_only(event.C + event.F3, Mark.TREE)
            if frame.G1:
                narration = (
                    f"Step 6: the call undoes its contractions, and returns C and F₃ together: "
                    f"{len(event.C)} + {len(event.F3)} edges."
                )
            elif frame.phases:
                narration = (
                    "No edge is left, so this call needs no sample. It undoes its contractions and returns C: "
                    f"{counted(len(event.C), 'edge')}."
                )
            else:
                narration = "With no edge there is nothing to connect, so this call returns an empty forest at once."
            board.say(narration, 6 if frame.G1 else 1, at="return")
        board.tree.finish(board.current)
        board.current = board.current.parent or board.top
        self._frames.pop()

    def _expand_by_phases(self, event: Returned) -> None:
        frame, forest = self._frames[-1], list(event.F3)
        for number, (scene, phase) in reversed(list(enumerate(frame.phases, 1))):
            forest += phase.marked
            self.view.show(scene)
            self.view.show_only(self.board.top.input.edges if number == 1 else forest, Mark.REJECTED)
            self.view.mark(forest, Mark.TREE)
            if len(phase.marked) < len(forest):
                self.view.picture.glow(edges=[edge.id for edge in phase.marked])
            first = number == len(frame.phases)
            opening = (
                ("Step 6: the answer is C and F₃ together. " if frame.G1 else "The answer is C. ") if first else ""
            )
            ending = " We are back in the original graph." if number == 1 else ""
            self.board.say(
                f"{opening}Undoing phase {number} brings out its {counted(len(phase.marked), 'contracted edge')}, "
                f"so we have {counted(len(forest), 'edge')} of the answer.{ending}",
                6 if frame.G1 else 1,
                at="expand",
                beat=first,
                key=number == 1,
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
