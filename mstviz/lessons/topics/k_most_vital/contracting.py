"""The chapter on Lemma 5: sets with fewer than k tree edges, settled on a multigraph of a few nodes."""

from collections.abc import Iterable, Sequence
from statistics import fmean

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.k_most_vital import Contracted, Failure, Tried
from mstviz.lessons.pictures import graph_places
from mstviz.lessons.topics.k_most_vital.search import Scoreboard
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Mark
from mstviz.player.panels import Network, Table
from mstviz.player.questions import Question
from mstviz.weights import show
from mstviz.wording import counted

_CORNERS = {
    2: [(0.1, 0.5), (0.9, 0.5)],
    3: [(0.08, 0.88), (0.5, 0.1), (0.92, 0.88)],
    4: [(0.1, 0.15), (0.9, 0.15), (0.1, 0.85), (0.9, 0.85)],
}
"""Where the nodes stand. Two failures make four pieces when they hit different trees of a forest."""


class ContractionTeller:
    def __init__(self, search: Scoreboard, table: Table) -> None:
        self.search, self.table, self.scene = search, table, search.scene
        self.story, self.words, self.k = self.scene.story, self.scene.words, self.scene.k
        self.places, aspect = graph_places(self.scene.graph)
        self.multigraph = self.story.add(Network("", share=1.1, aspect=aspect))
        self._shaded: list[int] = []
        self._explained = False

    def tell(self, stages: Sequence[Sequence[Tried]]) -> None:
        scene, story, search = self.scene, self.story, self.search
        story.chapter(
            "With spares",
            top=[scene.picture, self.multigraph],
            bottom=[self.table],
            right=[scene.code, search.facts, search.bars],
        )
        story.legend("group", Mark.PLAIN, "a piece of the tree")
        for i, stage in enumerate(stages, start=1):
            self._show_tree()
            scene.fail()
            cases = counted(scene.certificate.case_count(i), "case")
            if i == 1:
                narration = (
                    "If only spares fail, nothing changes. So we group the sets of failures by how many tree edges "
                    f"they hold. First, 1 tree edge and up to {counted(self.k - 1, 'spare')}: {cases}. A set that "
                    "splits the network, a cut, is noted apart."
                )
            else:
                narration = f"Now the sets with two tree edges, and perhaps a spare: {cases}, one for each pair."
            if stage:
                story.say(narration, 3, at="stage", beat=True)
            for tried in search.playing(i, stage, 3):
                assert isinstance(tried.case, Contracted)
                self._contract(tried.case)
                self._settle(tried, tried.case)
                self._show_tree()

    def _show_tree(self) -> None:
        self.scene.picture.remove(groups=self._shaded)
        self.multigraph.clear()
        self.multigraph.retitle(f"The {self.scene.noun}, whole")
        self._place(range(self.scene.graph.n))
        for edge in self.scene.certificate.tree:
            self.multigraph.edge(edge.id, Mark.TREE, ends=(edge.u, edge.v))

    def _place(self, vertices: Iterable[int]) -> None:
        for vertex in vertices:
            self.multigraph.vertex(vertex, at=self.places[vertex], text=self.words.vertex(vertex))

    def _contract(self, case: Contracted) -> None:
        scene, words, rooted = self.scene, self.words, self.scene.certificate.rooted
        tops = {case.piece[end] for edge in case.failed for end in (edge.u, edge.v)}
        pieces = {top: [vertex for vertex in rooted.preorder if case.piece[vertex] == top] for top in tops}
        self._shaded = sorted(tops, key=lambda top: (rooted.root[top], fmean(self.places[v][0] for v in pieces[top])))
        scene.fail(case.failed)
        scene.light(case.failed)
        self.table.glow(*(edge.id for edge in case.failed))
        self.multigraph.clear()
        self.multigraph.retitle("The multigraph: one node for each piece")
        for top, corner in zip(self._shaded, _CORNERS[len(tops)], strict=True):
            members = pieces[top]
            scene.picture.group(top, members, along=[rooted.up[vertex].id for vertex in members[1:]])
            self._place(members)
            name = f"{len(members)} vertices" if members[1:] else words.vertex(top)
            self.multigraph.group(top, members, at=corner, text=name)
        for edge in case.kept:
            self.multigraph.edge(edge.id, Mark.PLAIN, ends=(edge.u, edge.v), text=label(edge.weight))

        fails = f"{listing(map(words.weighed, case.failed))} {'fail' if case.failed[1:] else 'fails'}"
        more = self.k - len(case.failed)
        if not case.kept:
            rest = "No spare joins them."
        elif len(case.failed) == 1:
            rest = f"Between them we keep just {listing(f'r{j + 1}' for j in range(len(case.kept)))}."
        else:
            rest = f"Between each two we keep up to {more + 1} spares, the lightest."
        if len(case.kept) > more and not self._explained:
            self._explained = True
            rest += f" That is enough: {counted(more, 'more failure')} cannot remove {more + 1} edges."
        self.story.say(
            f"{fails}, which leaves {len(tops)} pieces. Nothing changes inside a piece, so each shrinks to one node. "
            f"{rest}",
            4,
            at="contract",
            beat=True,
        )

    def _settle(self, tried: Tried, case: Contracted) -> None:
        scene, words, worst = self.scene, self.words, case.worst
        if case.cut and (tried.cut is case.cut or worst is None):
            self._show(case, case.cut, ())
            self.search.show_cut(tried)
            if worst is None:
                self.search.record(tried)
            also = case.cut[len(case.failed) :]
            lead = f"Take {words.edges(also)} as well, and the" if also else "So the"
            self.story.say(
                f"{lead} pieces cannot all be rejoined. A set that splits the network is a cut, here "
                f"{words.edges(case.cut)}. It has no price, so it is reported apart from the worst set.",
                5,
                at="cut",
                key=tried.cut is case.cut,
            )
        if worst is None:
            return
        self._show(case, worst.removed, worst.entering)
        standing = self.search.record(tried)
        also = worst.removed[len(case.failed) :]
        if also:
            choice = f"The most harm comes from losing {listing(map(words.weighed, also))} as well. Then"
        elif len(case.options) > 1:
            choice = "Losing a spare as well would add nothing here. As it is,"
        else:
            choice = "Short of a cut, no spare can fail as well. As it is,"
        enters = f"{listing(map(words.weighed, worst.entering))} {'enter' if worst.entering[1:] else 'enters'}"
        self.story.say(
            f"{choice} {enters}, and the total rises by {scene.sum(worst)}. {standing}",
            5,
            at="settle",
            ask=self._question(case, worst),
            key=worst is tried.worst and bool(also),
        )

    def _show(self, case: Contracted, removed: Sequence[Edge], entering: Sequence[Edge]) -> None:
        self.scene.fail(removed, entering)
        self.scene.light([*removed, *entering])
        for edge in case.kept:
            mark = Mark.FAILED if edge in removed else Mark.REPAIR if edge in entering else Mark.PLAIN
            self.multigraph.edge(edge.id, mark)

    def _question(self, case: Contracted, worst: Failure) -> Question:
        """With a choice of spares, which is worst. Otherwise, what it costs."""
        scene, words = self.scene, self.words
        rivals = [option for option in case.options if len(option.removed) == self.k and option is not worst]
        clear = rivals and all(option.increase < worst.increase for option in rivals)
        if clear and len(case.failed) == 2 and len(worst.removed) == self.k:
            spare = worst.removed[-1]
            wrong = [(o.removed[-1], f"That makes {scene.plus(o)}, less than {scene.plus(worst)}.") for o in rivals]
            why = f"Without {words.edge(spare)} the total rises by {scene.sum(worst)}."
            prompt = "Which spare does most harm if it fails too, short of a split? Click it."
            return Question(prompt, words.edge(spare), why, words.options(spare, wrong))
        more = counted(self.k - len(case.failed), "spare")
        prompt = f"With up to {more} failing too, but no split, how far can the total rise?"
        if len(case.options) == 1:
            prompt = f"Without {words.edges(case.failed)}, but with every spare working, how far does the total rise?"
        why = f"Without {words.edges(worst.removed)}: what enters, less the tree edges lost, is {scene.sum(worst)}."
        return Question(prompt, show(scene.weight(worst.increase)), why)
