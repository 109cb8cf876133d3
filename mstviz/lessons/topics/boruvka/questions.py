"""The questions in which the student does the work of a Borůvka phase."""

from collections.abc import Sequence
from dataclasses import dataclass

from mstviz.algorithms.boruvka import Phase
from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.building.choices import fit_a_line, some_edges
from mstviz.lessons.scenes.building.contraction import Contraction
from mstviz.lessons.words import Words
from mstviz.player.questions import Idea, Option, Question, reasons

MARKING = Idea("Each vertex marks its lightest edge", "mark")
WHY_SAFE = reasons(
    "why",
    "No vertex looks at what the others choose. Why does every marked edge belong in the tree all the same?",
    "Each is the lightest across the cut around one vertex.",
    "The cut rule holds for every cut at once, so the choices cannot clash.",
    {
        "Each is the lightest edge at both of its ends.": "One end is enough. The other may well mark a lighter edge.",
        "The marked edges are the lightest in the whole graph.": (
            "A vertex with only heavy edges marks a heavy one, while lighter ones elsewhere stay unmarked."
        ),
        "Some do not, but a later phase takes those back.": "A mark is never taken back: it vanishes inside its piece.",
    },
    Idea("A vertex's lightest edge is safe", "cut"),
)


@dataclass(frozen=True)
class Questions:
    words: Words
    view: Contraction
    edges: Sequence[Edge]
    """Of the original graph."""

    def which_marks(self, phase: Phase, vertices: Sequence[int]) -> Question | None:
        name, before = self.words.edge, {edge for vertex, edge in phase.choices.items() if vertex not in vertices}
        if len({edge.weight for edge in phase.edges}) < len(phase.edges):
            return None
        new = {phase.choices[vertex]: vertex for vertex in vertices if phase.choices[vertex] not in before}
        replies = {edge: f"{name(edge)} is the lightest edge at {self.view.name(by)}." for edge, by in new.items()}
        for edge in sorted(set(phase.edges) - set(phase.marked))[: max(2, 9 - len(new))]:
            replies[edge] = f"Each end of {name(edge)} has a lighter edge."
        prompt = "Now all the other vertices choose. Which of these edges get marked?"
        why = "Each is the lightest at one of its ends."
        return some_edges(self.words, prompt, new, why, replies, MARKING) if new else None

    def which_cross(self, vertex: int, crossing: Sequence[Edge]) -> Question | None:
        name, piece = self.words.edge, self.view.name(vertex)
        replies = {edge: f"{name(edge)} has exactly one end in {piece}." for edge in crossing}
        for edge in [edge for edge in self.edges if edge not in replies][: max(2, 9 - len(replies))]:
            replies[edge] = f"{name(edge)} has both ends in {piece}, or neither."
        prompt = f"In the original graph, {piece} is one side of a cut. Which of these edges cross it, dropped or not?"
        idea = Idea("A contracted vertex is one side of a cut", "piece-cut")
        return some_edges(self.words, prompt, crossing, f"Each has exactly one end in {piece}.", replies, idea)

    def which_piece(self, phase: Phase) -> Question | None:
        name, piece = self.view.name, phase.merged_into
        *others, last = sorted(phase.choices)
        mates = [vertex for vertex in others if piece[vertex] == piece[last]]
        if phase.groups == 1 or not fit_a_line([name(vertex) for vertex in others]):
            return None
        options = [
            Option(name(v), f"{'A' if v in mates else 'No'} path of marks joins {name(v)} to {name(last)}.", vertex=v)
            for v in others
        ]
        prompt = (
            f"The marked edges join the vertices into pieces. Mark every other vertex in the piece of {name(last)}."
        )
        idea = Idea("The marks join vertices into pieces", "pieces")
        return Question(prompt, tuple(map(name, mates)), "Marked edges lead to each of them.", options, idea)

    def which_loops(self, phase: Phase) -> Question | None:
        name = self.words.edge
        replies = {edge: f"Both ends of {name(edge)} lie in one piece." for edge in phase.loops}
        for edge in [*phase.rest, *phase.parallels][: max(2, 8 - len(replies))]:
            replies[edge] = f"{name(edge)} joins two different pieces, so it is no loop."
        prompt = "Each piece is about to become one vertex. Mark every edge that will then be a loop on one vertex."
        idea = Idea("Contraction turns inner edges into loops", "loops")
        why = "Each has both ends in one piece."
        return some_edges(self.words, prompt, phase.loops, why, replies, idea) if phase.loops else None
