"""Keeping score of the search, and choosing which of its many cases are played."""

from collections.abc import Iterator, Sequence

from mstviz.algorithms.k_most_vital import NOTHING, Failure, Tried
from mstviz.lessons.scenes.increases import fraction
from mstviz.lessons.topics.k_most_vital.scene import FailureScene
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars
from mstviz.wording import counted

_LEADERS = 4


class Scoreboard:
    """The worst sets so far as bars, with the count of cases."""

    def __init__(self, scene: FailureScene) -> None:
        self.scene = scene
        self.bars = scene.story.add(Bars("", snug=True))
        self.total = sum(scene.certificate.case_count(i) for i in range(1, scene.k + 1))
        self.worst = NOTHING
        self._tried = 0
        self._leaders = [NOTHING]
        self._draw()

    def playing(self, i: int, stage: Sequence[Tried], line: int) -> Iterator[Tried]:
        """The cases worth watching, which the caller must `record`. Those between them are summed up here."""
        bests = [self.worst, *(tried.worst for tried in stage)]
        improving = [index for index in range(len(stage)) if bests[index + 1] is not bests[index]]
        cutting = [index for index, tried in enumerate(stage) if tried.cut and tried.cut is tried.case.cut]
        done = 0
        for index in sorted({0, *improving[-2:], *cutting[:1], *cutting[-1:]}) if stage else ():
            self._skip(stage[done:index], line)
            yield stage[index]
            done = index + 1
        self._skip(stage[done:], line)
        if left := self.scene.certificate.case_count(i) - len(stage):
            self.scene.story.say(
                f"That leaves {counted(left, 'case')} of this kind, too many to work through while you wait. The "
                "lesson skips them, and will leave them to the solver.",
                line,
                at="unplayed",
            )

    def record(self, tried: Tried) -> str:
        """Show the score after a case, and return the sentence that compares the case with those before it."""
        before, found = self.worst, tried.case.worst
        self._enter([tried])
        if found is None:
            return ""
        if found in self._leaders:
            self.bars.glow(_key(found))
        if found.increase > before.increase:
            return "That is the worst so far." if before is NOTHING else f"That beats {self.scene.plus(before)}."
        if found.increase < before.increase:
            return f"The worst so far stays at {self.scene.plus(before)}."
        if found is tried.worst:
            return "That ties with the worst so far, and wins as the smaller or earlier set."
        if set(found.removed) == set(before.removed):
            return "That is the worst so far again, met in another order."
        return "That only ties with the worst so far."

    def _skip(self, cases: Sequence[Tried], line: int) -> None:
        if not cases:
            return
        scene, before = self.scene, self.worst
        self._enter(cases)
        scene.fail()
        single = len(cases[0].case.failed) == 1
        scene.light(tried.case.failed[0] for tried in cases if single)
        opening = "One more case goes" if len(cases) == 1 else f"The next {len(cases):,} cases go"
        skipped = scene.words.edges(tried.case.failed[0] for tried in cases)
        which = f", so we do not draw {'them' if cases[1:] else 'it'}" + f": {skipped}" * single
        if self.worst is NOTHING:
            outcome = "Nothing has raised the total yet."
        else:
            self.bars.glow(_key(self.worst))
            verb = "is still" if self.worst is before else "is now"
            outcome = f"The worst so far {verb} {scene.words.edges(self.worst.removed)}, at {scene.plus(self.worst)}."
        scene.story.say(f"{opening} the same way{which}. {outcome}", line, at="skip", beat=True)

    def _enter(self, cases: Sequence[Tried]) -> None:
        self.worst = cases[-1].worst
        self._tried += len(cases)
        found = [tried.case.worst for tried in cases if tried.case.worst and tried.case.worst.increase]
        distinct = {_key(failure): failure for failure in (*found, *self._leaders)}
        self.bars.remove(*map(_key, self._leaders))
        self._leaders = sorted(distinct.values(), key=lambda failure: failure.rank)[:_LEADERS]
        self._draw()

    def _draw(self) -> None:
        self.bars.retitle(f"Each case's worst set ({self._tried:,} of {self.total:,} tried)")
        for order, failure in enumerate(self._leaders, start=1):
            self.bars.bar(
                _key(failure),
                Mark.FAILED if order == 1 else Mark.PLAIN,
                text=", ".join(map(self.scene.words.edge, failure.removed)) or "no failure",
                value=self.scene.plus(failure),
                end=fraction(failure.increase, self.worst.increase),
                order=order,
            )


def _key(failure: Failure) -> str:
    return "+".join(map(str, sorted(edge.id for edge in failure.removed)))
