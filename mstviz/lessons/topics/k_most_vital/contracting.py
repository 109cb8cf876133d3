"""The chapter on Lemma 5: sets with fewer than k tree edges, settled on a multigraph of a few nodes."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from statistics import fmean

from mstviz.algorithms.edges import Edge, edges_of
from mstviz.algorithms.k_most_vital import Certificate, Contracted, Failure, Tried
from mstviz.lessons.pictures import graph_places
from mstviz.lessons.topics.k_most_vital import ideas
from mstviz.lessons.topics.k_most_vital.search import Scoreboard
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Network, Notes
from mstviz.player.questions import Question
from mstviz.weights import show
from mstviz.wording import counted

_HEAVY_DRAWN = 3
"""How many of the spares that the multigraph does not keep are drawn in it, where it is explained."""
_CASES_TO_PICK_FROM = 30
_CORNERS = {
    2: [(0.1, 0.5), (0.9, 0.5)],
    3: [(0.08, 0.88), (0.5, 0.1), (0.92, 0.88)],
    4: [(0.1, 0.15), (0.9, 0.15), (0.1, 0.85), (0.9, 0.85)],
}
"""Where the nodes stand. Two failures make four pieces when they hit different trees of a forest."""


class ContractionTeller:
    def __init__(self, search: Scoreboard) -> None:
        self.search, self.scene = search, search.scene
        self.story, self.words, self.k = self.scene.story, self.scene.words, self.scene.k
        self.places, aspect = graph_places(self.scene.graph)
        self.multigraph = self.story.add(Network("", share=0.9, aspect=aspect))
        self._shaded: list[int] = []

    def tell(self, stages: Sequence[Sequence[Tried]]) -> None:
        scene, story, search, k = self.scene, self.story, self.search, self.k
        lemma = story.add(Notes("Sets with spares"))
        story.chapter("Spares", top=[scene.picture, self.multigraph], right=[scene.code, search.bars])
        story.legend("group", Mark.PLAIN, "a piece of the tree")
        story.legend("edge", Mark.REJECTED, "too heavy to matter")
        self._show_tree()
        if spares := scene.certificate.spares[:k]:
            scene.fail(spares)
            scene.light(spares)
            story.say(
                f"Now, which edges should fail? If only spares do, such as {self.words.edges(spares)}, the "
                f"{scene.noun} is whole and still the cheapest. So the worst set holds a tree edge, and we group the "
                "sets by how many they hold.",
                at="spares-only",
            )
        story.scene(top=[scene.picture, self.multigraph], right=[scene.code, lemma, search.bars])
        for i, stage in enumerate(stages, start=1):
            if not stage:
                continue
            scene.fail()
            cases, more = counted(scene.certificate.case_count(i), "case"), counted(k - i, "spare")
            lemma.note(
                "lemma",
                "Lemma 5",
                f"With {counted(i, 'tree edge')} out and {more} to lose, only the {k - i + 1} lightest spares between "
                f"{'the' if i == 1 else 'each'} two pieces matter.",
            )
            if i == 1:
                narration = (
                    f"First, the sets with 1 tree edge and up to {more}. Liang's Lemma 5 says that we need choose only "
                    f"the tree edge, which makes {cases}: the worst spares to lose with it are on its list. Here is "
                    "why."
                )
            else:
                narration = f"Now the sets with two tree edges, and perhaps a spare: {cases}, one for each pair."
            story.say(narration, 3, at="stage", beat=True)
            for tried in search.playing(i, stage, 3):
                assert isinstance(tried.case, Contracted)
                first = tried is stage[0]
                repeat = story.brief and not first
                with story.folded(repeat):
                    self._contract(tried.case, first)
                self._settle(tried, tried.case, f"{scene.fails(tried.case.failed)}. " * repeat)
                self._show_tree()
        if k == 2:
            self._tell_larger_k(lemma)

    def _tell_larger_k(self, lemma: Notes) -> None:
        """A case of k = 3, whose multigraph has three nodes."""
        scene, words = self.scene, self.words
        cases = islice(Certificate(scene.graph.n, edges_of(scene.graph), 3).cases(2), _CASES_TO_PICK_FROM)
        mixed = (case for case in cases if isinstance(case, Contracted) and case.worst and case.worst.removed[2:])
        if not (case := max(mixed, key=lambda case: len(case.kept), default=None)):
            return
        assert case.worst
        self._shrink(self._split(case), case.kept)
        self._show(case, case.worst.removed, case.worst.entering)
        lemma.note("lemma", "Lemma 5", "With i tree edges out, only the k − i + 1 lightest between two pieces matter.")
        self.story.say(
            f"With k = 3 it is the same. Fail {words.edges(case.failed)}: one spare may fail too, so we keep the 2 "
            "lightest between each two pieces. Fail each in turn, and rejoin the nodes by Kruskal. Losing "
            f"{words.weighed(case.worst.removed[-1])} is worst: {scene.plus(case.worst)}.",
            4,
            at="larger-k",
            beat=True,
        )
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

    def _split(self, case: Contracted) -> dict[int, list[int]]:
        """Fail the case's tree edges and shade the pieces. Returns the members of each, by its top vertex."""
        scene, rooted = self.scene, self.scene.certificate.rooted
        tops = {case.piece[end] for edge in case.failed for end in (edge.u, edge.v)}
        pieces = {top: [vertex for vertex in rooted.preorder if case.piece[vertex] == top] for top in tops}
        self._shaded = sorted(tops, key=lambda top: (rooted.root[top], fmean(self.places[v][0] for v in pieces[top])))
        scene.fail(case.failed)
        scene.light(case.failed)
        for top, members in pieces.items():
            scene.picture.group(top, members, along=[rooted.up[vertex].id for vertex in members[1:]])
        return pieces

    def _shrink(self, pieces: Mapping[int, Sequence[int]], edges: Iterable[Edge]) -> None:
        self.multigraph.clear()
        self.multigraph.retitle("The multigraph: a node for each piece")
        for top, corner in zip(self._shaded, _CORNERS[len(pieces)], strict=True):
            members = pieces[top]
            self._place(members)
            name = f"{len(members)} vertices" if members[1:] else self.words.vertex(top)
            self.multigraph.group(top, members, at=corner, text=name)
        for edge in edges:
            self.multigraph.edge(edge.id, Mark.PLAIN, ends=(edge.u, edge.v), text=label(edge.weight))

    def _contract(self, case: Contracted, explain: bool) -> None:
        scene, words, pieces = self.scene, self.words, self._split(case)
        opening = f"{scene.fails(case.failed)}, which leaves {len(pieces)} pieces."
        between = [edge for edge in scene.certificate.spares if case.piece[edge.u] != case.piece[edge.v]]
        if explain:
            self._tell_pieces(case, opening, between)

        heavy = [edge for edge in between if edge not in case.kept][: _HEAVY_DRAWN * explain]
        self._shrink(pieces, (*case.kept, *heavy))
        if explain:
            self._tell_shrinking(between, len(case.kept) + len(heavy))
        for edge in heavy:
            self.multigraph.edge(edge.id, Mark.REJECTED)

        more = self.k - len(case.failed)
        if not case.kept:
            kept = "No spare joins them."
        elif len(case.failed) == 1:
            ranked = listing(f"r{j} = {words.weighed(edge)}" for j, edge in enumerate(case.kept, start=1))
            kept = f"We keep just the tree edge's list: {ranked}."
        else:
            kept = f"Between each two pieces we keep up to {more + 1} spares, the lightest."
        if explain:
            opening = (
                f"{counted(more, 'more failure')} cannot remove {more + 1} edges. So of the {more + 1} lightest "
                "between two nodes one survives, and a heavier one never enters."
            )
        self.multigraph.glow(edges=[edge.id for edge in case.kept if explain])
        self.story.say(f"{opening} {kept}", 4, at="contract", beat=not explain, key=explain)

    def _tell_pieces(self, case: Contracted, opening: str, between: Sequence[Edge]) -> None:
        self.multigraph.retitle("The tree edges that stay")
        self.multigraph.remove(edges=[edge.id for edge in case.failed])
        inside = [edge for edge in self.scene.certificate.spares if edge not in between][:1]
        self.story.legend_glow(Glow.PATH, "a spare inside a piece")
        self.scene.picture.glow(Glow.PATH, edges=[edge.id for edge in inside])
        such = f", such as {self.words.edges(inside)}," * len(inside)
        self.story.say(
            f"{opening} Every other tree edge stays: it is still the lightest between its own two sides. So a spare "
            f"inside a piece{such} never enters, and losing it would change nothing.",
            4,
            at="pieces",
            beat=True,
        )

    def _tell_shrinking(self, between: Sequence[Edge], drawn: int) -> None:
        scene, name = self.scene, self.words.edge
        scene.light(between)
        options = scene.options(
            scene.certificate.spares,
            lambda edge: f"{name(edge)} has its ends in {'two pieces' if edge in between else 'one piece'}.",
        )
        why = "Only a spare between two pieces can help to rejoin them."
        prompt = "Mark every spare that joins two different pieces."
        some = f", of which {drawn} are drawn" * (drawn < len(between))
        self.story.say(
            "So we shrink each piece to one node. That leaves the spares between the pieces, here "
            f"{len(between)}{some}. Several may join the same two nodes, so this is called a multigraph.",
            4,
            at="shrink",
            ask=Question(prompt, tuple(map(name, between)), why, options, ideas.BETWEEN) if options else None,
        )

    def _settle(self, tried: Tried, case: Contracted, opening: str) -> None:
        """`opening` names the failed tree edges, if no step has shown them yet."""
        scene, words, worst = self.scene, self.words, case.worst
        cut_shown = bool(case.cut) and (tried.cut is case.cut or worst is None)
        if case.cut and cut_shown:
            self._show(case, case.cut, ())
            if worst is None:
                self.search.record(tried)
            also = case.cut[len(case.failed) :]
            lead = f"Take {words.edges(also)} as well, and the" if also else "So the"
            self.story.say(
                f"{opening}{lead} pieces cannot all be rejoined. A set that splits the network is a cut, here "
                f"{words.edges(case.cut)}. It has no price, so it is reported apart from the worst set.",
                5,
                at="cut",
                key=tried.cut is case.cut,
                beat=bool(opening),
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
        deep = [edge for edge in worst.entering if edge in scene.certificate.forests[-1]]
        if deep and self.story.first_time("the last forest"):
            standing += f" {words.edge(deep[0])} is from T{self.k + 1}, so {self.k} forests would be too few."
        # A question is asked over the step before, which must show these tree edges failed and no others.
        question = None if opening or cut_shown else self._question(case, worst)
        self.story.say(
            f"{'' if cut_shown else opening}{choice} {scene.enters(worst.entering)}, and the total rises by "
            f"{scene.sum(worst)}. {standing}",
            5,
            at="settle",
            ask=question,
            key=worst is tried.worst and bool(also),
            beat=bool(opening) and not cut_shown,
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
            return Question(prompt, words.edge(spare), why, words.options(spare, wrong), ideas.LEMMA_5)
        more = counted(self.k - len(case.failed), "spare")
        prompt = f"With up to {more} failing too, but no split, how far can the total rise?"
        if len(case.options) == 1:
            prompt = f"Without {words.edges(case.failed)}, but with every spare working, how far does the total rise?"
        why = f"Without {words.edges(worst.removed)}: what enters, less the tree edges lost, is {scene.sum(worst)}."
        return Question(prompt, show(scene.weight(worst.increase)), why, idea=ideas.LEMMA_5)
