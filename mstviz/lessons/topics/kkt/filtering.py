"""Step 4: each edge against its path in F₂."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kkt import Filtered
from mstviz.algorithms.verification import Judged
from mstviz.lessons.scenes.building.heavy import cycle_rule, light_path, mark_heavy, type_maximum
from mstviz.lessons.scenes.building.pacing import paced
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.topics.kkt.questions import HEAVY
from mstviz.player.marks import Mark
from mstviz.wording import counted


def tell_filter(board: CallBoard, G1: Sequence[Edge], event: Filtered) -> None:
    _FilterTeller(board, G1, event).tell()


class _FilterTeller:
    def __init__(self, board: CallBoard, G1: Sequence[Edge], event: Filtered) -> None:
        self.board, self.view, self.story, self.G1, self.event = board, board.view, board.story, G1, event
        self._judged: list[Judged] = []

    def tell(self) -> None:
        board, story, event = self.board, self.story, self.event
        if board.at_top:
            board.say(
                "Step 4: an edge is F₂-heavy if F₂ joins its ends by lighter edges alone, so that it is the heaviest "
                "on a cycle. Every other edge is F₂-light, F₂'s own too.",
                4,
                at="heavy-rule",
                beat=True,
            )
        # One edge without a path makes the point. The others wait for the summary.
        pathless = [verdict for verdict in event.verdicts if verdict.path is None][1:]
        telling = [verdict for verdict in event.verdicts if verdict not in pathless]
        put_off: list[Judged] = []
        for run in paced(telling + pathless, singly=min(8, len(telling)) if board.at_top else 0, batches=1):
            new = len(run) == 1 and board.at_top and story.first_time(("verdict", run[0].heavy, not run[0].path))
            with story.folded(story.brief and not new):
                if len(run) == 1:
                    self._judge(run[0], new)
                else:
                    self._judge_all(run, "judge-all")
                put_off += run if story.folding else []
        if put_off:
            self._judge_all(put_off, "judge-rest")
        board.count(event)
        self.view.show_only(event.G3, Mark.CANDIDATE)
        self.view.mark(event.F2, Mark.SECOND)
        board.say(
            f"The light edges, F₂'s own among them, form G₃: {len(event.G3)} of G₁'s {len(self.G1)}. A light edge "
            "may or may not be in the answer. The heavy ones are gone for good.",
            4,
            at="light-edges",
            key=True,
        )

    def _judge(self, verdict: Judged, new: bool) -> None:
        board, heaviest = self.board, verdict.maximum
        name = board.weighed(verdict.edge)
        question = mark_heavy(self.event.verdicts, board.name, "F₂", HEAVY) if new and not self._judged else None
        if board.at_top:
            light_path(self.view.picture, verdict)
            route = (
                f"joins its ends by {counted(len(verdict.path), 'edge')}" if verdict.path else "does not join its ends"
            )
            with self.story.folded(self.story.brief and not verdict.path):
                board.say(f"Take {name}. F₂ {route}.", 4, at="trace", ask=question)
                question = question if self.story.folding else None
        if heaviest is None:
            why = f"F₂ has no path between the ends of {name}, so it is F₂-light."
        elif verdict.heavy:
            why = f"{name} is F₂-heavy: even the heaviest edge on its path, {board.weighed(heaviest)}, "
            why += "is listed first and counts as lighter." if verdict.tied else "is lighter."
        else:
            why = f"{name} is F₂-light: {board.weighed(heaviest)}, on its path, "
            why += "is listed later and counts as heavier." if verdict.tied else "is heavier."
        self._record([verdict])
        light_path(self.view.picture, verdict)
        if board.at_top:
            prompt = f"What is the largest weight on the path in F₂ between the ends of {name}?"
            question = question or type_maximum(prompt, verdict, board.name, HEAVY)
        rest = "It is struck out." if verdict.heavy else "It may be needed, so it stays."
        board.say(f"{'' if board.at_top else 'Step 4: '}{why} {rest}", 4, at="judge", ask=question)
        if new and verdict.heavy:
            with cycle_rule(
                self.story, self.view.picture, self.G1, verdict, board.name, self.view.scene.members
            ) as why:
                board.say(why, 4, at="cycle", key=True)
            board.usual_legend()
            self.view.show_only(self.G1)
            self.view.mark(self.event.F2, Mark.SECOND)
            self._draw()

    def _judge_all(self, verdicts: Sequence[Judged], at: str) -> None:
        self._record(verdicts)
        self.view.picture.glow(edges=[verdict.edge.id for verdict in verdicts])
        heavy = sum(verdict.heavy for verdict in verdicts)
        which = f"The same test on the other {counted(len(verdicts), 'edge')}"
        if not self.board.at_top:
            which = f"Step 4: testing the {len(verdicts)} edges outside F₂ against their paths"
        self.board.say(
            f"{which} finds {heavy} F₂-heavy, to be struck out, and {len(verdicts) - heavy} F₂-light.", 4, at=at
        )

    def _record(self, verdicts: Sequence[Judged]) -> None:
        """A verdict that is folded away is drawn with the summary."""
        if not self.story.folding:
            self._judged += verdicts
            self._draw()

    def _draw(self) -> None:
        for verdict in self._judged:
            self.view.mark([verdict.edge], Mark.REJECTED if verdict.heavy else Mark.CANDIDATE)
